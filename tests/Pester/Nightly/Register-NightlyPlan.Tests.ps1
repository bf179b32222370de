BeforeAll {
    . "$PSScriptRoot/Site.ps1"
    $register = Join-Path $ModuleFolder 'Scripts/Register-NightlyPlan.ps1'

    # These stand in for the ScheduledTasks module, so that no test creates a task, even on Windows.
    $registered = [Collections.Generic.List[object]]::new()
    function New-ScheduledTaskAction($Execute, $Argument) { $PSBoundParameters }
    function New-ScheduledTaskTrigger([switch] $Daily, [switch] $Once, $At) { @{ StartBoundary = 'in UTC' } }
    function New-ScheduledTaskSettingsSet { "$args" }
    function New-ScheduledTaskPrincipal($UserId, $LogonType) { $PSBoundParameters }
    function Register-ScheduledTask($TaskName, $Action, $Trigger, $Settings, $Principal, $User, $Password) {
        $registered.Add($PSBoundParameters)
    }
}

Describe 'Register-NightlyPlan.ps1' {
    BeforeEach {
        $registered.Clear()
        $WarningPreference = 'SilentlyContinue'
    }

    It 'writes the path <Path> as <Written>' -ForEach @(
        @{ Path = 'D:\tapping\'; Written = 'D:\tapping\' }
        @{ Path = 'D:\Melt shop\in'; Written = '"D:\Melt shop\in"' }
        @{ Path = 'D:\Melt shop\'; Written = '"D:\Melt shop\\"' }
        @{ Path = "\\mes\d`$\shift's"; Written = "`"\\mes\d`$\shift's`"" }
    ) {
        $task = & $register -Path $Path -OutputFolder 'D:\plans' -User SYSTEM
        $task.Arguments.Substring($task.Arguments.IndexOf(' -Path ')) |
            Should -BeExactly " -Path $Written -OutputFolder D:\plans -MaxAgeHours 24"
    }

    It 'creates nothing with -WhatIf, and gives a command line that plans the night' {
        $site = New-Site
        $null = Set-File $site.Inbox 'a.csv' "Nr;Tap's time;End", '7;03.04.2026 06:00;03.04.2026 07:15'
        Push-Location -LiteralPath $site.Root
        $task = & $register -Path 'in box [1]' -OutputFolder "$($site.Output)\" -Culture de-DE -Delimiter ';' `
            -MaxAgeHours 1.5 -ColumnMap @{ HeatId = 'Nr'; Start = "Tap's time" } -WhatIf
        Pop-Location
        $registered.Count | Should -Be 0

        # .NET splits this text by the rules of Windows, on every system.
        $program, $dll = Get-PowerShellCommand | Where-Object { Test-Path -LiteralPath $_ }
        $prefix = if ($dll) { "`"$dll`" " }
        $start = [Diagnostics.ProcessStartInfo]::new($program, "$prefix$($task.Arguments)")
        $start.UseShellExecute = $false
        $start.RedirectStandardOutput = $true
        $process = [Diagnostics.Process]::Start($start)
        $null = $process.StandardOutput.ReadToEnd()
        $process.WaitForExit()

        $process.ExitCode | Should -Be 0
        (Get-Published $site 'ladle-plan-2026-04-03.csv').HeatId | Should -Be '7'
    }

    It 'registers the command line that it shows, at the local time' {
        $task = & $register 'D:\in' 'D:\out' -At 22:30 -User 'PLANT\ladle$' -PowerShell 'C:\Program Files\pwsh.exe'

        $task.CommandLine | Should -BeLike '"C:\Program Files\pwsh.exe" -NoProfile -NonInteractive *'
        "$($registered[0].Action.Execute) $($registered[0].Action.Argument)" | Should -BeExactly $task.CommandLine
        $registered[0].Trigger.StartBoundary | Should -BeLike '*T22:30:00'
        $registered[0].Principal.LogonType | Should -Be 'Password'
    }

    It 'passes on the files and switches of the shop' {
        $task = & $register 'D:\in' 'D:\out' -AsRun 'D:\log' -Outage 'D:\o.csv' -Pin 'D:\p.csv' -FleetOnly -WidestMargin
        $task.Arguments | Should -BeLike '* -AsRun D:\log -Outage D:\o.csv -Pin D:\p.csv -FleetOnly -WidestMargin'
    }

    It 'fails when Task Scheduler refuses the task' {
        # Like the real command, a function of a module does not see its caller's preference.
        $null = New-Module Refusing {
            function Register-Refused {
                [CmdletBinding()]
                param($TaskName, $Description, $Action, $Trigger, $Settings, $Force, $Principal)
                $ErrorActionPreference = if ($PSBoundParameters['ErrorAction']) { 'Stop' } else { 'SilentlyContinue' }
                Write-Error 'Access is denied.'
            }
        }
        Set-Alias Register-ScheduledTask Register-Refused
        { & $register 'D:\in' 'D:\out' } | Should -Throw '*Access is denied*'
    }

    It 'lets the task run on a battery, and at normal priority' {
        $null = & $register 'D:\in' 'D:\out'
        $registered[0].Settings | Should -BeLike '*-AllowStartIfOnBatteries -DontStopIfGoingOnBatteries -Priority 4*'
    }

    It 'knows the account <_>' -ForEach 'S-1-5-20', "NT-AUTORIT$([char] 0xC4)T\NETZWERKDIENST", 'LocalService' {
        (& $register 'D:\in' 'D:\out' -User $_).LogonType | Should -Be 'ServiceAccount'
    }

    It 'adds a start for each night on which the clocks skip its time' -Skip:($env:OS -eq 'Windows_NT') {
        $zone, $env:TZ = $env:TZ, 'Europe/Berlin'
        try {
            [TimeZoneInfo]::ClearCachedData()
            '02:00', '03:00' | ForEach-Object { $null = & $register 'D:\in' 'D:\out' -At $_ }
        }
        finally {
            $env:TZ = $zone
            [TimeZoneInfo]::ClearCachedData()
        }
        @($registered[0].Trigger.StartBoundary -like '*-03-??T03:00:00').Count | Should -BeIn 10, 11
        $registered[1].Trigger.Count | Should -Be 1
    }

    It 'finds a mapped drive that an elevated prompt does not see, and warns of an unknown one' {
        Mock Get-PSDrive { }
        Mock Get-ItemProperty { if ($Path -eq 'HKCU:\Network\M') { @{ RemotePath = '\\mes\exports' } } }
        $task = & $register 'M:\tapping' 'N:\out' -User SYSTEM -WarningVariable warnings

        $task.Arguments | Should -BeLike '* -Path \\mes\exports\tapping *'
        "$warnings" | Should -BeLike '*There is no drive N:*'
    }

    It 'gives a password to Task Scheduler and to nobody else' {
        $password = [Net.NetworkCredential]::new('', 'made-up').SecurePassword
        $task = & $register 'D:\in' 'D:\out' -Credential ([pscredential]::new('PLANT\planner', $password))

        $registered[0].User, $registered[0].Password | Should -Be 'PLANT\planner', 'made-up'
        $task | Out-String | Should -Not -Match 'made-up'
    }

    It 'turns a mapped drive into its share, and warns when the account cannot reach that' {
        Mock Get-PSDrive { [pscustomobject] @{ DisplayRoot = '\\mes\exports' } } -ParameterFilter { $Name -eq 'M' }
        Mock Get-PSDrive { }
        $task = & $register 'M:\tapping' 'D:\out' -WarningVariable warnings -WarningAction SilentlyContinue

        $task.Arguments | Should -BeLike '* -Path \\mes\exports\tapping *'
        "$warnings" | Should -Match 'cannot reach network shares'
    }
}
