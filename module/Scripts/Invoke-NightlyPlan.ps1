<#
.SYNOPSIS
Plans a tapping schedule unattended, and carries the ladle fleet from night to night.

.DESCRIPTION
Writes ladle-plan-<date>.csv, .json, .html and .xlsx, fleet.csv, status.json and nightly.log to the output folder. The
date is that of the schedule's first heat. The same input again changes no plan. A changed schedule, log, outage or pin
plans the heats again that have not begun. A run that fails or is killed leaves the last good plan and fleet as they
were. With -WhatIf it plans, says what it would write, and writes nothing.

Exit codes:
  0  The plan is written, was written already, or the schedule has no heats.
  1  Anything else.
  2  Bad input: a file cannot be read, or the schedule cannot be planned.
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
Replaces the fleet by -Fleet, or without it by new ladles. Heats that have begun stay as they are.

.PARAMETER FleetOnly
Fails if the fleet is too small, instead of taking ladles from outside it.

.PARAMETER AsRun
A file, folder or wildcard with logs of the heats that are done or running. They override the saved plans.

.PARAMETER Outage
A file with the columns Ladle, From and Until. An empty Until is for good.

.PARAMETER Pin
A file with the columns HeatId and Ladle.

.PARAMETER Inspection
A file with the columns Ladle, At and HeatsLeft, which is a number or the word New. Each line counts once.

.PARAMETER From
A time such as '2026-03-16 14:00', in place of the clock. Planned heats that start before it have begun and keep their
ladles; the rest are replaced by the schedule.

.PARAMETER TimeLimitSeconds
As for Invoke-LadleSchedule.

.PARAMETER MaxLadles
As for Invoke-LadleSchedule.

.PARAMETER AllowGradeExceptions
Where the grade rules cannot all be met, waives them for few heats and names each, instead of making no plan.

.PARAMETER LookAhead
Keeps the fleet fit for the days that follow, as for Invoke-LadleSchedule. Use it for a running plant.

.PARAMETER WidestMargin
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
As for Import-TappingSchedule. It also holds for the logs.

.PARAMETER Date
As for Import-TappingSchedule. It also holds for a log that has only clock times.

.PARAMETER ColumnMap
The column names of the schedule and the logs, as text such as 'Start=Tap time;End=Cast end' or as a hashtable. A key
such as LogStart is for the logs alone.

.PARAMETER Unknown
Do not give it. It catches a stray value, such as the second half of a path that has spaces and no quotes.

.EXAMPLE
powershell -NoProfile -File Invoke-NightlyPlan.ps1 -Path \\mes\tapping -OutputFolder D:\Plans -MaxAgeHours 24

.EXAMPLE
.\Invoke-NightlyPlan.ps1 -Path tapping.csv -OutputFolder D:\Plans -Fleet counted.csv -ResetFleet
#>

#Requires -Version 5.1

# No CmdletBinding or Parameter attribute here: under AppLocker or WDAC, -File refuses a trusted script that has one.
# Nothing is mandatory or a number: PowerShell would prompt, or refuse it with the exit code for anything else.
param(
    [string] $Path,
    [string] $OutputFolder,
    # Every parameter has a position in such a script, so the third catches a stray value.
    [string] $Unknown,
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
    [switch] $FleetOnly,
    [string] $AsRun,
    [string] $Outage,
    [string] $Pin,
    [string] $Inspection,
    [switch] $WidestMargin,
    [switch] $LookAhead,
    [switch] $AllowGradeExceptions,
    [switch] $WhatIf,
    [switch] $Confirm,
    [switch] $Verbose
)

Set-StrictMode -Version 3.0
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'

. (Join-Path $PSScriptRoot 'Nightly/Options.ps1')

# Monitoring depends on these numbers: never change one.
function Get-ExitCode([Management.Automation.ErrorRecord] $Failure) {
    if (($library -and -not $options) -or $Failure.Exception -is [Management.Automation.ParameterBindingException]) {
        return 5
    }
    if ($Failure.Exception.GetType().FullName -ne 'LadlePS.LadleException') {
        return 1
    }
    $codes = @{
        PlanCheckFailed = 1; StateDamaged = 1
        NoSchedule = 3; OutputFolderBusy = 4; InvalidArgument = 5; WriteFailed = 6
    }
    $id = $Failure.FullyQualifiedErrorId.Split(',')[0]
    if ($codes.ContainsKey($id)) { $codes[$id] } else { 2 }
}

# The log must never be the reason that a shift has no plan, so a line that cannot be added is only reported.
function Write-RunLog([string] $Level, [string] $Text) {
    # A name from a file could otherwise clear the screen of whoever reads the log, or overwrite a line of it.
    $Text = [regex]::Replace($Text, '(?!\r?\n|\t)[\p{Cc}\u2028\u2029]', { '<U+{0:X4}>' -f [int] $args[0].Value[0] })
    switch ($Level) {
        'ERROR' { $Host.UI.WriteErrorLine($Text) }
        'WARNING' { Write-Warning $Text }
        default { Write-Host $Text }
    }
    $said[$Level] += @($Text)
    if (-not $folder) {
        return
    }
    $time = [DateTimeOffset]::Now.ToString('yyyy-MM-dd HH:mm:ss zzz', [cultureinfo]::InvariantCulture)
    $line = "$time $($Level.PadRight(7)) $Text" -replace '\r?\n', "$([Environment]::NewLine)    "
    try {
        $log = Join-Path ([IO.Directory]::CreateDirectory($folder).FullName) 'nightly.log'
        $writer = [IO.StreamWriter]::new([IO.File]::Open($log, 'Append', 'Write', 'ReadWrite'), [Text.Encoding]::UTF8)
        try { $writer.WriteLine($line) } finally { $writer.Dispose() }
    }
    catch {
        $Host.UI.WriteErrorLine("The log cannot be written: $($_.Exception.GetBaseException().Message)")
    }
}

# Without the module. It keeps what a failed run keeps, and writes pure ASCII, as NightStatus does.
function Write-PlainStatus([string] $Message) {
    $file = Join-Path $folder 'status.json'
    $before = if ([IO.File]::Exists($file)) { [IO.File]::ReadAllText($file) } else { '' }
    $now = [DateTimeOffset]::Now.ToString("yyyy-MM-dd'T'HH:mm:sszzz", [cultureinfo]::InvariantCulture)
    $quoted = [regex]::Replace($Message, '[^ -~]|["\\]', { '\u{0:x4}' -f [int] $args[0].Value[0] })
    $members = "`"ExitCode`": $exitCode", "`"Message`": `"$quoted`"", '"Warnings": []', "`"LastRun`": `"$now`"",
    '"Outcome": "Failed"'
    $kept = '(?m)^ *("(?!ExitCode|Message|LastRun|Outcome)\w+": *("([^"\\]|\\.)*"|[-\w.]+))'
    $members += [regex]::Matches($before, $kept) | ForEach-Object { $_.Groups[1].Value }
    [IO.File]::WriteAllText($file, "{`n  $($members -join ",`n  ")`n}")
}

# NightStatus and ScriptOptions are internal classes, there for this script.
function Write-Status([string] $Message) {
    if ($library) {
        $library.GetType('LadlePS.Nightly.NightStatus')::Write($folder, $exitCode, $Message, $said.WARNING, $result)
        }
    else {
        Write-PlainStatus $Message
    }
}

# PowerShell's common parameters, which a script without CmdletBinding gets in $args. The rest is stray.
$stray = @(if ($Unknown) { $Unknown })
for ($i = 0; $i -lt $args.Count; $i++) {
    if ("$($args[$i])" -match '^-(Warning|Information)Action:?$' -and $i + 1 -lt $args.Count) {
        Set-Variable "$($Matches[1])Preference" $args[++$i] -WhatIf:$false
    }
    elseif ("$($args[$i])" -match '^-(\w+(Action|Variable)|OutBuffer|[eiw][av]|o[bv]|pv):?$') { $i++ }
    elseif ("$($args[$i])" -ne '-Debug') { $stray += "$($args[$i])" }
}
$PSBoundParameters.Unknown = [string[]] $stray

$folder = $library = $options = $result = $null
$said = @{ INFO = @(); WARNING = @(); ERROR = @() }
$exitCode = 0
try {
    try {
        Import-Module (Join-Path (Split-Path $PSScriptRoot) 'LadlePS.psd1') -Verbose:$false
        $library = (Get-Command Invoke-LadleNight).OutputType[0].Type.Assembly
    }
    finally {
        # After a stray value, the folder's name may be the first half of a path with spaces.
        $path = if ($OutputFolder -and -not ($WhatIf -or $WhatIfPreference)) { Get-FullPath $OutputFolder }
        $folder = if ("$stray" -notmatch '^[^-]' -or [IO.Directory]::Exists($path)) { $path }
    }
    $given = $library.GetType('LadlePS.Nightly.ScriptOptions')::Read($PSBoundParameters)
    foreach ($name in @($given.Keys) -match $PathParameter) { $given[$name] = Get-FullPath $given[$name] }
    if ($null -ne $ColumnMap) { $given.ColumnMap = ConvertTo-ColumnMap $ColumnMap }
    $options = $given
    Invoke-LadleNight @options 3>&1 6>&1 | ForEach-Object {
        if ($_ -is [Management.Automation.WarningRecord]) { Write-RunLog WARNING $_.Message }
        elseif ($_ -is [Management.Automation.InformationRecord]) { Write-RunLog INFO $_.MessageData }
        else { $result = $_ }
    }
    $message = if ($result.Outcome -eq 'NoHeats') { $said.WARNING[-1] } else { $said.INFO[-1] }
}
catch {
    $exitCode = Get-ExitCode $_
    $message = if ($_.FullyQualifiedErrorId -eq 'LadleException') { $_.Exception.InnerException.Message } else { "$_" }
    $isUnexpected = $exitCode -eq 1 -and $_.FullyQualifiedErrorId -notlike 'StateDamaged,*'
    Write-RunLog ERROR (@($message; if ($isUnexpected) { $_.Exception.StackTrace; $_.ScriptStackTrace }) -join "`n")
}
try { if ($folder) { Write-Status $message } } catch { Write-RunLog WARNING "status.json is not written: $_" }
Write-RunLog INFO "Exit code $exitCode."
exit $exitCode
