#Requires -Version 5.1
<#
.SYNOPSIS
Plans a tapping schedule unattended, and carries the ladle fleet from night to night.

.DESCRIPTION
Writes ladle-plan-<date>.csv, .json and .html, fleet.csv and nightly.log to the output folder. The date is that of the
schedule's first heat. Running a night again changes nothing, a corrected schedule replaces its night, and a schedule
that overlaps the last plan is replanned from its first heat. A run that fails or is killed leaves the last good plan
and fleet as they were.

Exit codes:
  0  The plan is written, was written already, or the schedule has no heats.
  1  Anything else.
  2  Bad input: the schedule, plant or fleet cannot be read or cannot be planned.
  3  The schedule is missing, stale, or older than the last one planned.
  4  Another run is using the output folder.
  5  A parameter is missing or wrong.
  6  The output folder, or a file in it, cannot be written.

.PARAMETER Path
Required. A schedule file, or a folder or wildcard whose newest schedule is taken.

.PARAMETER OutputFolder
Required. The folder for the plans, the fleet, the log and the saved nights. It is created if need be.

.PARAMETER Plant
A plant file (JSON).

.PARAMETER MaxAgeHours
A schedule that was last saved longer ago than this is stale. 0, the default, accepts any age.

.PARAMETER Fleet
A file with the ladles in service before the first night. Later nights ignore it, unless -ResetFleet is given.

.PARAMETER ResetFleet
Forgets the earlier nights and plans this one from -Fleet, or without it from new ladles.

.PARAMETER From
A time such as '2026-03-16 14:00'. Heats of the last plan that start before it have begun and keep their ladles; the
rest are replaced by the schedule. The default is the schedule's first heat.

.PARAMETER TimeLimitSeconds
As for Invoke-LadleSchedule.

.PARAMETER MaxLadles
As for Invoke-LadleSchedule.

.PARAMETER Worksheet
As for Import-TappingSchedule.

.PARAMETER Delimiter
As for Import-TappingSchedule. \t stands for a tab.

.PARAMETER Encoding
As for Import-TappingSchedule.

.PARAMETER Culture
As for Import-TappingSchedule.

.PARAMETER DateFormat
As for Import-TappingSchedule.

.PARAMETER Date
As for Import-TappingSchedule.

.PARAMETER ColumnMap
The schedule's own column names, as text such as 'Start=Tap time;End=Cast end' or as a hashtable.

.EXAMPLE
powershell -NoProfile -File Invoke-NightlyPlan.ps1 -Path \\mes\tapping -OutputFolder D:\Plans -MaxAgeHours 24

.EXAMPLE
.\Invoke-NightlyPlan.ps1 -Path tapping.csv -OutputFolder D:\Plans -Fleet counted.csv -ResetFleet
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    # Nothing is mandatory or a number here: PowerShell would prompt, or refuse it with the exit code for anything else.
    [Parameter(Position = 0)] [string] $Path,
    [Parameter(Position = 1)] [string] $OutputFolder,
    [string] $Plant,
    [string] $MaxAgeHours,
    [string] $Fleet,
    [switch] $ResetFleet,
    [string] $From,
    [string] $TimeLimitSeconds,
    [string] $MaxLadles,
    [string] $Worksheet,
    [string] $Delimiter,
    [string] $Encoding,
    [string] $Culture,
    [string[]] $DateFormat,
    [string] $Date,
    [object] $ColumnMap,
    [Parameter(ValueFromRemainingArguments, DontShow)] [string[]] $Unknown
)

Set-StrictMode -Version 3.0
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'

$parts = 'Failures', 'Options', 'Schedule', 'Store', 'Publishing', 'Fleet', 'Clock', 'Succession', 'History', 'Planning'
foreach ($part in $parts) {
    . (Join-Path $PSScriptRoot "Nightly/$part.ps1")
}

function Invoke-Night([hashtable] $Options) {
    $folder = $Options.OutputFolder
    $nights = @(Get-SavedNight $folder)
    if ($nights -and (Test-Unpublished $nights[0])) {
        Write-Warning "An earlier run was cut off after it saved $($nights[0].Names[0]). Its files are written now."
        Publish-Night $nights[0] $folder
    }

    if ($nights -and $Options.Fleet -and -not $Options.ResetFleet) {
        '-Fleet is not read, because the fleet is carried over. Add -ResetFleet to start from it again.'
    }

    $file = Find-Schedule $Options
    "Reading $($file.FullName)"
    $schedule = Read-Schedule $file $Options
    if (-not $schedule) {
        Write-Warning 'There is nothing to plan. The last plan and the fleet stay as they are.'
    }
    elseif (Test-Rerun $schedule $nights $Options) {
        Restore-MissingFile $nights[0] $folder
        "This schedule is planned already, in $($nights[0].Names[0])."
    }
    else {
        $night = New-Night $schedule $nights $Options
        $saved = Save-Night $night $folder
        Publish-Night $saved $folder
        Remove-ForgottenNight $folder
        Format-Night $night
    }
}

$log = $null
$lock = $null
$exitCode = $ExitCodes.Success
try {
    if ($OutputFolder) {
        $log = Join-Path (Get-FullPath $OutputFolder) 'nightly.log'
    }
    $options = Read-Option $PSBoundParameters
    $lock = Lock-OutputFolder $options.OutputFolder
    Import-Module (Join-Path (Split-Path $PSScriptRoot) 'LadlePS.psd1') -Verbose:$false
    Invoke-Night $options 3>&1 | Write-RunLog $log
}
catch {
    $exitCode = Get-ExitCode $_
    $_ | Write-RunLog $log
}
finally {
    if ($lock) {
        $lock.Dispose()
    }
}
"Exit code $exitCode." | Write-RunLog $log
exit $exitCode
