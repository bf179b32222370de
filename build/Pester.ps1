# Runs the Pester tests against output/LadlePS, and exits with 1 unless there are some and all pass.
param(
    [string] $Filter = '*'
)

$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'Common.ps1')
Import-Module (Join-Path (Get-ToolPath 'Pester') 'tools/Pester.psd1')

$files = @(Get-ChildItem -LiteralPath (Get-RepositoryPath 'tests/Pester') -Filter '*.Tests.ps1' -Recurse |
        Where-Object Name -Like $Filter)
if (-not $files) {
    throw "No file in tests/Pester matches $Filter."
}

$configuration = New-PesterConfiguration
$configuration.Run.Path = [string[]] $files.FullName
$configuration.Run.PassThru = $true
$ErrorActionPreference = 'Continue'
$run = Invoke-Pester -Configuration $configuration
exit [int] ($run.Result -ne 'Passed' -or $run.PassedCount -eq 0)
