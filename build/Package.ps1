# The Package and Install tasks.

function Get-Manifest {
    Import-PowerShellDataFile -LiteralPath (Get-RepositoryPath 'output/LadlePS/LadlePS.psd1')
}

# The zip holds one folder, LadlePS, so that it can be expanded straight into a Modules folder.
function New-ModuleZip([string] $Path) {
    Add-Type -AssemblyName System.IO.Compression, System.IO.Compression.FileSystem
    $module = Get-RepositoryPath 'output/LadlePS'
    $zip = [IO.Compression.ZipFile]::Open($Path, 'Create')
    try {
        foreach ($file in Get-ChildItem -LiteralPath $module -Recurse -File) {
            # Left to itself, Windows PowerShell writes backslashes, which other systems take for part of the name.
            $name = 'LadlePS' + $file.FullName.Substring($module.Length).Replace('\', '/')
            $null = [IO.Compression.ZipFileExtensions]::CreateEntryFromFile($zip, $file.FullName, $name)
        }
    }
    finally {
        $zip.Dispose()
    }
}

# The tags are those by which Find-Module and Find-PSResource tell a module, its editions and its cmdlets.
function New-ModuleNuspec([hashtable] $Manifest, [string] $Path) {
    $tags = @(
        'PSModule', 'PSIncludes_Cmdlet'
        $Manifest.PrivateData.PSData.Tags
        $Manifest.CompatiblePSEditions | ForEach-Object { "PSEdition_$_" }
        $Manifest.CmdletsToExport | ForEach-Object { "PSCmdlet_$_", "PSCommand_$_" }
    )
    $nuspec = [xml] '<package><metadata /><files><file src="LadlePS/**" target="" /></files></package>'
    $fields = [ordered] @{
        id           = 'LadlePS'
        version      = $Manifest.ModuleVersion
        authors      = $Manifest.Author
        description  = $Manifest.Description
        releaseNotes = $Manifest.PrivateData.PSData.ReleaseNotes
        tags         = $tags -join ' '
    }
    foreach ($name in $fields.Keys) {
        $nuspec.SelectSingleNode('//metadata').AppendChild($nuspec.CreateElement($name)).InnerText = $fields[$name]
    }
    $nuspec.Save($Path)
}

function New-Package([string] $Folder) {
    Reset-Folder $Folder
    $manifest = Get-Manifest
    New-ModuleZip (Join-Path $Folder "LadlePS.$($manifest.ModuleVersion).zip")

    $nuspec = Get-RepositoryPath 'output/LadlePS.nuspec'
    New-ModuleNuspec $manifest $nuspec
    # NuGet's advice is for libraries: it would have the DLLs under lib/ and no scripts.
    Invoke-DotNet pack $nuspec --output $Folder --verbosity quiet '--property' 'NoWarn=NU5100;NU5110;NU5111'
    Get-ChildItem -LiteralPath $Folder | ForEach-Object { Write-Host "Packed $($_.FullName)" }
}

# On Windows both editions get the module, whichever of them runs the build.
function Get-UserModuleFolder {
    if ($env:OS -eq 'Windows_NT') {
        $documents = [Environment]::GetFolderPath('MyDocuments')
        'WindowsPowerShell', 'PowerShell' | ForEach-Object { Join-Path $documents "$_\Modules" }
    }
    elseif ($env:XDG_DATA_HOME) {
        Join-Path $env:XDG_DATA_HOME 'powershell/Modules'
    }
    else {
        Join-Path $HOME '.local/share/powershell/Modules'
    }
}

function Install-BuiltModule([string] $ModuleFolder) {
    $parent = [IO.Directory]::CreateDirectory((Join-Path $ModuleFolder 'LadlePS')).FullName
    $target = Join-Path $parent (Get-Manifest).ModuleVersion

    # Renames, so that a copy which a console has loaded is replaced whole or not at all.
    Remove-Folder "$target-new"
    Remove-Folder "$target-old"
    Copy-Item -LiteralPath (Get-RepositoryPath 'output/LadlePS') -Destination "$target-new" -Recurse
    if (Test-Path -LiteralPath $target) {
        [IO.Directory]::Move($target, "$target-old")
    }
    [IO.Directory]::Move("$target-new", $target)
    Remove-Folder "$target-old"
    Write-Host "Installed $target"
}
