# Turns the Markdown pages of docs/en-US into what Get-Help reads: MAML for the cmdlets, text for the about topic.
# The words come from the pages. Syntax, types and positions come from the built module, so they cannot drift.
param(
    [Parameter(Mandatory)] [string] $Source,

    # The language folder inside the built module.
    [Parameter(Mandatory)] [string] $Destination
)

Set-StrictMode -Version 3
$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'HelpPages.ps1')

$namespaces = @{
    maml    = 'http://schemas.microsoft.com/maml/2004/10'
    command = 'http://schemas.microsoft.com/maml/dev/command/2004/10'
    dev     = 'http://schemas.microsoft.com/maml/dev/2004/10'
}
$commonParameters = [Management.Automation.PSCmdlet]::CommonParameters

# $Content is text, or a script block that writes the children.
function Write-Element([string] $Name, [object] $Content, [Collections.IDictionary] $Attributes = @{}) {
    $prefix, $localName = $Name.Split(':')
    $xml.WriteStartElement($prefix, $localName, $namespaces[$prefix])
    foreach ($attribute in $Attributes.GetEnumerator()) {
        $xml.WriteAttributeString($attribute.Key, $attribute.Value)
    }
    if ($Content -is [scriptblock]) { & $Content } else { $xml.WriteString($Content) }
    $xml.WriteEndElement()
}

function Write-Prose([string] $Element, [string] $Markdown) {
    Write-Element $Element {
        foreach ($paragraph in ConvertTo-Paragraph $Markdown) { Write-Element maml:para $paragraph }
    }
}

function Write-Parameter([Management.Automation.CommandParameterInfo] $Parameter, [string] $Markdown) {
    $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType)
    if (-not $type) { $type = $Parameter.ParameterType }
    $piped = @(
        if ($Parameter.ValueFromPipeline) { 'ByValue' }
        if ($Parameter.ValueFromPipelineByPropertyName) { 'ByPropertyName' }
    ) -join ', '
    $wildcards = @($Parameter.Attributes | Where-Object { $_ -is [SupportsWildcards] }).Count -gt 0
    $default = if ($Markdown -match 'The\sdefault\sis\s`([^`]+)`') { $Matches[1] } else { 'None' }
    $attributes = [ordered] @{
        required      = "$($Parameter.IsMandatory)".ToLowerInvariant()
        globbing      = "$wildcards".ToLowerInvariant()
        pipelineInput = if ($piped) { "True ($piped)" } else { 'False' }
        position      = if ($Parameter.Position -ge 0) { "$($Parameter.Position)" } else { 'named' }
        aliases       = if ($Parameter.Aliases.Count) { $Parameter.Aliases -join ', ' } else { 'none' }
    }
    Write-Element command:parameter -Attributes $attributes {
        Write-Element maml:name $Parameter.Name
        Write-Prose maml:description $Markdown
        if ($type.IsEnum) {
            Write-Element command:parameterValueGroup {
                foreach ($value in [Enum]::GetNames($type)) {
                    Write-Element command:parameterValue $value @{ required = 'false' }
                }
            }
        }
        if ($type -ne [switch]) { Write-Element command:parameterValue $type.Name @{ required = 'true' } }
        Write-Element dev:type { Write-Element maml:name $type.Name }
        Write-Element dev:defaultValue $default
    }
}

function Write-ParameterList([Management.Automation.CmdletInfo] $Command, [Collections.IDictionary] $Texts) {
    $all = $Command.ParameterSets.Parameters | Where-Object Name -NotIn $commonParameters | Sort-Object Name -Unique
    Write-Element command:syntax {
        foreach ($set in $Command.ParameterSets) {
            Write-Element command:syntaxItem {
                Write-Element maml:name $Command.Name
                foreach ($parameter in $set.Parameters | Where-Object Name -NotIn $commonParameters |
                        Sort-Object { $_.Position -lt 0 }, Position, { -not $_.IsMandatory }, Name) {
                    Write-Parameter $parameter ''
                }
            }
        }
    }
    Write-Element command:parameters {
        foreach ($parameter in $all) {
            $key = "-$($parameter.Name)"
            $text = if ($Texts.Contains($key)) { $Texts[$key] } else { $sharedParameters[$key] }
            if (-not $text) { throw "$($Command.Name).md does not describe $key." }
            Write-Parameter $parameter $text
        }
    }
}

function Write-TypeList([string] $List, [string] $Item, [Collections.IDictionary] $Types) {
    Write-Element $List {
        foreach ($type in $Types.GetEnumerator()) {
            Write-Element $Item {
                Write-Element dev:type { Write-Element maml:name $type.Key }
                Write-Prose maml:description $type.Value
            }
        }
    }
}

function Write-Example([string] $Title, [string] $Markdown) {
    if ($Markdown -notmatch '(?s)^```powershell\n(.+?)\n```(.*)$') { throw "'$Title' does not begin with its code." }
    $code, $remarks = $Matches[1], $Matches[2]
    Write-Element command:example {
        Write-Element maml:title "--- $Title ---"
        Write-Element dev:code $code
        # Get-Help puts no blank line between examples, but shows an empty paragraph as one.
        Write-Element dev:remarks {
            foreach ($paragraph in @(ConvertTo-Paragraph $remarks) + '') { Write-Element maml:para $paragraph }
        }
    }
}

function Write-Command([Management.Automation.CmdletInfo] $Command) {
    $page = Split-Section (Read-Page (Join-Path $Source "$($Command.Name).md")) '##'
    Write-Element command:command {
        Write-Element command:details {
            Write-Element command:name $Command.Name
            Write-Element command:verb $Command.Verb
            Write-Element command:noun $Command.Noun
            Write-Prose maml:description $page['Synopsis']
        }
        Write-Prose maml:description $page['Description']
        Write-ParameterList $Command (Split-Section $page['Parameters'] '###')
        Write-TypeList command:inputTypes command:inputType (Split-Section $page['Inputs'] '###')
        Write-TypeList command:returnValues command:returnValue (Split-Section $page['Outputs'] '###')
        Write-Element command:examples {
            foreach ($example in (Split-Section $page['Examples'] '###').GetEnumerator()) {
                Write-Example $example.Key $example.Value
            }
        }
        Write-Element maml:relatedLinks {
            foreach ($link in [regex]::Matches($page['Related links'], '\[(.+?)\]')) {
                Write-Element maml:navigationLink { Write-Element maml:linkText $link.Groups[1].Value }
            }
        }
    }
}

$folder = [IO.Directory]::CreateDirectory($PSCmdlet.GetUnresolvedProviderPathFromPSPath($Destination))
$module = Import-Module (Join-Path $folder.Parent.FullName 'LadlePS.dll') -PassThru
$sharedParameters = Split-Section (Read-Page (Join-Path $Source 'SharedParameters.md')) '##'

$settings = [Xml.XmlWriterSettings] @{ Indent = $true }
$xml = [Xml.XmlWriter]::Create((Join-Path $folder.FullName 'LadlePS.dll-Help.xml'), $settings)
try {
    $xml.WriteStartElement('helpItems', 'http://msh')
    $xml.WriteAttributeString('schema', 'maml')
    foreach ($prefix in $namespaces.Keys | Sort-Object) {
        $xml.WriteAttributeString('xmlns', $prefix, 'http://www.w3.org/2000/xmlns/', $namespaces[$prefix])
    }
    foreach ($command in $module.ExportedCmdlets.Values | Sort-Object Name) { Write-Command $command }
    $xml.WriteEndElement()
}
finally {
    $xml.Dispose()
}

$about = ConvertTo-AboutText 'about_LadlePS' (Read-Page (Join-Path $Source 'about_LadlePS.md'))
[IO.File]::WriteAllLines((Join-Path $folder.FullName 'about_LadlePS.help.txt'), $about, [Text.Encoding]::UTF8)
