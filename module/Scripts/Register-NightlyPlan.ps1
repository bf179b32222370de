<#
.SYNOPSIS
Creates the Windows scheduled task that runs Invoke-NightlyPlan.ps1 every day.

.DESCRIPTION
Run it as an administrator, from the place where the module is to stay: the task names the script beside this one.
Relative paths are made absolute, and mapped drives become \\server\share paths. It returns the task's name, account,
time and command line. With -WhatIf it returns the same and creates nothing, on any system.

The parameters from -Path to -ColumnMap, and those from -FleetOnly to the last, are passed on.
Get-Help Invoke-NightlyPlan.ps1 describes them.

.PARAMETER MaxAgeHours
Passed on as 24 unless given, so that a schedule which stops arriving is noticed. 0 accepts any age.

.PARAMETER At
The time of day, such as 22:30. The default is 02:00. Where the clocks skip that time in spring, the task also gets a
start one hour later on that day, for each of the next ten years.

.PARAMETER TaskName
The default is 'LadlePS nightly plan'.

.PARAMETER Credential
The service account and its password, which Task Scheduler stores.

.PARAMETER User
An account that needs no password: a group managed service account (DOMAIN\name$), SYSTEM, LOCAL SERVICE or NETWORK
SERVICE, also under its local name or its SID. Any other account, and the current one if none is given, runs without
access to network shares.

.PARAMETER PowerShell
The program that the task starts. The default is Windows PowerShell; give the path of pwsh.exe for PowerShell 7.

.PARAMETER Force
Replaces a task of the same name.

.EXAMPLE
.\Register-NightlyPlan.ps1 -Path \\mes\tapping -OutputFolder 'D:\Ladle plans' -At 22:30 -User 'PLANT\ladle$' -WhatIf
#>

#Requires -Version 5.1
[CmdletBinding(SupportsShouldProcess, DefaultParameterSetName = 'User')]
param(
    [Parameter(Mandatory, Position = 0)] [string] $Path,
    [Parameter(Mandatory, Position = 1)] [string] $OutputFolder,
    [ValidateNotNullOrEmpty()] [string] $Plant,
    [ValidateRange(0, 100000)] [double] $MaxAgeHours = 24,
    [ValidateNotNullOrEmpty()] [string] $Fleet,
    [ValidateRange(1, 86400)] [int] $TimeLimitSeconds,
    [ValidateRange(1, 1000000)] [int] $MaxLadles,
    [ValidateNotNullOrEmpty()] [string] $Worksheet,
    [ValidateNotNullOrEmpty()] [string] $Delimiter,
    [ValidateNotNullOrEmpty()] [string] $Encoding,
    [ValidateNotNullOrEmpty()] [string] $Culture,
    [ValidateNotNullOrEmpty()] [string] $DateFormat,
    [ValidateNotNullOrEmpty()] [object] $ColumnMap,
    [ValidatePattern('^([01]?[0-9]|2[0-3]):[0-5][0-9]$')] [string] $At = '02:00',
    [ValidateNotNullOrEmpty()] [string] $TaskName = 'LadlePS nightly plan',
    [Parameter(Mandatory, ParameterSetName = 'Credential')] [pscredential] $Credential,
    [Parameter(ParameterSetName = 'User')]
    [string] $User = "$([Environment]::UserDomainName)\$([Environment]::UserName)",
    [ValidateNotNullOrEmpty()] [string] $PowerShell = '%SystemRoot%\System32\WindowsPowerShell\v1.0\powershell.exe',
    [switch] $Force,
    [switch] $FleetOnly,
    [ValidateNotNullOrEmpty()] [string] $AsRun,
    [ValidateNotNullOrEmpty()] [string] $Outage,
    [ValidateNotNullOrEmpty()] [string] $Pin,
    [ValidateNotNullOrEmpty()] [string] $Inspection,
    [switch] $WidestMargin,
    [switch] $LookAhead,
    [switch] $AllowGradeExceptions
)

Set-StrictMode -Version 3.0
$ErrorActionPreference = 'Stop'

. (Join-Path $PSScriptRoot 'Nightly/Options.ps1')
. (Join-Path $PSScriptRoot 'Nightly/CommandLine.ps1')

function Get-LogonType([string] $Account) {
    # The built-in accounts have other names in other languages. Only Windows can look those up.
    $sid = try { [Security.Principal.NTAccount]::new($Account).Translate([Security.Principal.SecurityIdentifier]) }
    catch { $Account }
    if ("$sid" -match '^(S-1-5-(18|19|20)|SYSTEM|(LOCAL|NETWORK) ?SERVICE)$|^(NT.AUT\w+|AUTORITE NT)\\') {
        'ServiceAccount'
    }
    elseif ($Credential -or $Account.EndsWith('$')) {
        'Password'
    }
    else {
        'S4U'
    }
}

function Get-Trigger([datetime] $Start, [hashtable] $Kind) {
    # The trigger is made in UTC, which would move the run by an hour when the clocks change.
    $trigger = New-ScheduledTaskTrigger @Kind -At $Start
    $trigger.StartBoundary = $Start.ToString('s')
    $trigger
}

function Register-Task([psobject] $Task) {
    if (-not (Get-Command Register-ScheduledTask -ErrorAction Ignore)) {
        throw 'Scheduled tasks need Windows. Elsewhere, -WhatIf shows the command line, and cron can run the script.'
    }
    # These commands are functions of a module, and do not see this script's $ErrorActionPreference.
    $PSDefaultParameterValues = @{ 'New-ScheduledTask*:ErrorAction' = 'Stop' }
    $start = [datetime]::Today + [timespan] $Task.At
    # Microsoft does not say what happens to a start in the hour that the clocks skip. A second run does no harm.
    $extra = @(0..3653 | ForEach-Object { $start.AddDays($_).Ticks } |
        Where-Object { [TimeZoneInfo]::Local.IsInvalidTime([datetime]::new($_)) } |
        ForEach-Object { Get-Trigger ([datetime]::new($_).AddHours(1)) @{ Once = $true } })
    # The default, 7, is below normal, so that a busy server would reach the time limit with a worse plan.
    $normalPriority = 4
    $definition = @{
        TaskName    = $Task.TaskName
        Description = 'Plans the ladles for the newest tapping schedule. A last run result other than 0 is a failure.'
        Action      = New-ScheduledTaskAction -Execute $Task.Execute -Argument $Task.Arguments
        Trigger     = @(Get-Trigger $start @{ Daily = $true }) + $extra
        Settings    = New-ScheduledTaskSettingsSet -StartWhenAvailable -MultipleInstances IgnoreNew `
            -AllowStartIfOnBatteries -DontStopIfGoingOnBatteries -Priority $normalPriority `
            -ExecutionTimeLimit ([timespan]::FromSeconds(3600 + $TimeLimitSeconds))
        Force       = $Force
    }
    if ($Credential) {
        $definition.User = $Task.User
        $definition.Password = $Credential.GetNetworkCredential().Password
    }
    else {
        $definition.Principal = New-ScheduledTaskPrincipal -UserId $Task.User -LogonType $Task.LogonType
    }
    $null = Register-ScheduledTask @definition -ErrorAction Stop
}

$given = @{ MaxAgeHours = $MaxAgeHours }
$PSBoundParameters.Keys | ForEach-Object { $given[$_] = $PSBoundParameters[$_] }
$arguments = Get-TaskArgument (Join-Path $PSScriptRoot 'Invoke-NightlyPlan.ps1') $given
$account = if ($Credential) { $Credential.UserName } else { $User }
$program = if ($PowerShell -match ' ') { "`"$PowerShell`"" } else { $PowerShell }
$task = [pscustomobject] @{
    TaskName    = $TaskName
    At          = $At
    User        = $account
    LogonType   = Get-LogonType $account
    Execute     = $program
    Arguments   = $arguments
    CommandLine = "$program $arguments"
}

if ($task.LogonType -eq 'S4U' -and $arguments -match '[ "]\\\\') {
    Write-Warning "Without a password, $account cannot reach network shares. Give -Credential, or -User DOMAIN\name$."
}
if ($arguments -match '%\w+%') {
    Write-Warning "Task Scheduler replaces $($Matches[0]) with the environment variable of that name, if there is one."
}
if ($PSCmdlet.ShouldProcess($TaskName, "Run every day at $At as ${account}: $($task.CommandLine)")) {
    Register-Task $task
}
$task
