# Runs an installed LadlePS as a user would, found by name in one Modules folder, and leaves its plans in $Folder.
param([string] $Modules, [string] $Folder)

$ErrorActionPreference = 'Stop'
$env:PSModulePath = $Modules, (Join-Path $PSHOME 'Modules') -join [IO.Path]::PathSeparator
Set-Location -LiteralPath $Folder

$installed = (Get-Command Invoke-LadleSchedule).Module.ModuleBase
Import-TappingSchedule "$installed/Samples/tapping.csv" | Invoke-LadleSchedule | Export-LadlePlan plan.csv
& "$installed/Scripts/Invoke-NightlyPlan.ps1" -Path "$installed/Samples/tapping.csv" -OutputFolder nightly 6> $null
if ($LASTEXITCODE -eq 0 -and (Get-Help Invoke-LadleSchedule).examples) {
    (Get-Module LadlePS).ModuleBase
}
