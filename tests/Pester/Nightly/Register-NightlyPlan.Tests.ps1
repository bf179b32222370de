BeforeAll {
    . "$PSScriptRoot/Site.ps1"
    $register = Join-Path $ModuleFolder 'Scripts/Register-NightlyPlan.ps1'

    # These stand in for the ScheduledTasks module, so that no test creates a task, even on Windows.
    $registered = [Collections.Generic.List[object]]::new()
    function New-ScheduledTaskAction($Execute, $Argument) { $PSBoundParameters }
    function New-ScheduledTaskTrigger([switch] $Daily, $At) { @{ Daily = $Daily; StartBoundary = 'in UTC' } }
    function New-ScheduledTaskSettingsSet { }
    function New-ScheduledTaskPrincipal($UserId, $LogonType) { $PSBoundParameters }
    function Register-ScheduledTask($TaskName, $Action, $Trigger, $Principal, $User, $Password) {
        $registered.Add($PSBoundParameters)
    }
}

Describe 'Register-NightlyPlan.ps1' {
    BeforeEach {
        $registered.Clear()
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
