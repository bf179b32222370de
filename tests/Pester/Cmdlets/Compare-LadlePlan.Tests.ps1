BeforeAll { . (Join-Path $PSScriptRoot 'Common.ps1') }

Describe 'Compare-LadlePlan' {
    BeforeAll { $log = Get-ThreeHeatLog P1, P2, P1 }

    It 'sets a log against the optimal plan' {
        $log | Compare-LadlePlan -TimeLimitSeconds 10 |
            Select-Object Ladles, AgainstLadles, WaitMinutes, WaitMinutesSaved, GasKWhSaved, HeatsMoved, AgainstStatus |
            Format-Exact | Should -Be '2|2|60|30|205|1|Optimal'
    }

    It 'finds the optimum for the same plant and fleet' {
        ($log | Compare-LadlePlan -Plant @{ BufferMinutes = 40 }).WaitMinutesSaved | Should -Be 0
        $fleet = @{ Ladle = 'P1'; ReadyAt = '2026-03-16 05:00' }
        $comparison = $log | Compare-LadlePlan -Fleet $fleet
        $comparison.WaitMinutes, $comparison.AgainstWaitMinutes | Should -Be 120, 90
    }

    It 'judges bare rows by the plant of the other plan, on either side' {
        $plan = Get-ThreeHeat | Invoke-LadleSchedule -Plant @{ BurnerKW = 600 }
        $log | Export-Csv TestDrive:/log.csv -NoTypeInformation
        ($plan | Compare-LadlePlan -Against TestDrive:/log.csv).GasKWhSaved | Should -Be -300
        ($plan | Compare-LadlePlan -Against $log).GasKWhSaved | Should -Be -300
        (Import-LadlePlan TestDrive:/log.csv | Compare-LadlePlan -Against $plan).GasKWhSaved | Should -Be 300
    }

    It 'leaves each solved plan its own plant' {
        $cautious = Get-ThreeHeat | Invoke-LadleSchedule -Plant @{ BufferMinutes = 40 }
        $comparison = $cautious | Compare-LadlePlan -Against (Get-ThreeHeat | Invoke-LadleSchedule) 3> $null
        $comparison.Status, $comparison.AgainstStatus | Should -Be 'Optimal', 'Optimal'
        $comparison.WaitMinutesSaved | Should -Be 30
    }

    It 'says that a log is invalid, and why' {
        $comparison = Get-ThreeHeatLog P1, P1, P2 | Compare-LadlePlan -WarningVariable warnings 3> $null
        $comparison.Status | Should -Be Invalid
        "$warnings" | Should -BeLike '*P1*'
        ($log + $log[0] | Compare-LadlePlan 3> $null).Status | Should -Be Invalid
        "$($comparison | Format-Screen)" | Should -BeLike '*Invalid*P1*'
    }

    It 'shows the two plans and the saving side by side' {
        $screen = Use-Culture en-US { $log | Compare-LadlePlan | Format-Screen }
        $screen[0] | Should -Match '^3 heats +This plan +Optimal +Saving$'
        $screen[3] | Should -Match '^Waiting \(min\) +60 +30 +30 +50\.0 %$'
        $screen[5] | Should -Match '^Gas \(kWh, estimate\) +410 +205 +205 '
    }

    It 'finds two ladles to spare in the sample log' {
        (Import-LadlePlan (Get-Sample as-run.csv) | Compare-LadlePlan).LadlesSaved | Should -Be 2
    }
}
