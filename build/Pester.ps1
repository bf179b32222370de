# Runs the Pester tests against output/LadlePS, and exits with 1 unless there are some and all pass.
param(
    [string] $Filter = '*',
    [string] $Folder = (Join-Path $PSScriptRoot '../tests/Pester'),
    [string] $TallyPath
)

$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'Common.ps1')
Import-Module (Join-Path (Get-ToolPath 'Pester') 'tools/Pester.psd1')

$files = @(Get-ChildItem -LiteralPath $Folder -Filter '*.Tests.ps1' -Recurse | Where-Object Name -Like $Filter)
if (-not $files) {
    throw "No test file in $Folder matches $Filter."
}

$configuration = New-PesterConfiguration
$configuration.Run.Path = [string[]] $files.FullName
$configuration.Run.PassThru = $true
if ([Console]::IsOutputRedirected) {
    $configuration.Output.RenderMode = 'Plaintext'
}

# The tests see the preference that a user's console has.
$ErrorActionPreference = 'Continue'
$run = Invoke-Pester -Configuration $configuration
$ErrorActionPreference = 'Stop'

$tally = @{
    Passed  = $run.PassedCount
    Failed  = @(
        $run.Failed | ForEach-Object { $_.ExpandedPath }
        $run.FailedBlocks | ForEach-Object { "The setup or teardown of $($_.Path -join '.')" }
        $run.FailedContainers | ForEach-Object { "The file $($_.Item)" }
        $run.Containers | Where-Object { $_.TotalCount -eq 0 -and $_.Result -ne 'Failed' } |
            ForEach-Object { "No test was found in $($_.Item)" }
    )
    Skipped = @(
        @($run.Skipped) + @($run.Inconclusive) | ForEach-Object { "$($_.ExpandedPath) $($_.ErrorRecord)".Trim() }
    )
}
if ($TallyPath) {
    $tally | Export-Clixml -LiteralPath $TallyPath
}
exit [int] ($tally.Failed.Count -gt 0)
