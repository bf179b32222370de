BeforeAll { . (Join-Path $PSScriptRoot 'Common.ps1') }

Describe 'Test-LadlePlan' {
    BeforeAll { $plan = Get-ThreeHeat | Invoke-LadleSchedule }

    It 'passes a valid plan' {
        $plan | Test-LadlePlan | Should -BeExactly $true
        @($plan | Test-LadlePlan -Detailed).Count | Should -Be 0
    }

    It 'names two heats that overlap on one ladle' {
        $log = Get-ThreeHeatLog P1, P1, P2
        $log | Test-LadlePlan | Should -BeExactly $false
        $log | Test-LadlePlan -Detailed | Select-Object Rule, HeatId, Ladle, OtherHeatId | Format-Exact |
            Should -Be 'Overlap|B|P1|A'
    }

    It 'allows an exact fit and no more' {
        $plan | Test-LadlePlan -Plant @{ BufferMinutes = 28 } | Should -BeTrue
        ($plan | Test-LadlePlan -Plant @{ BufferMinutes = 28.02 } -Detailed).Rule | Should -Contain GapTooShort
    }

    It 'checks an edited row among the others' {
        $edited = $plan[2] | Select-Object *
        $edited.Repairs = ''
        ($plan[0], $plan[1], $edited | Test-LadlePlan -Detailed 3> $null).Rule | Should -Contain WornOut
    }

    It 'checks a ladle changed with Add-Member, by the plant that the other rows remember' {
        $rows = Get-ThreeHeat | Invoke-LadleSchedule -Plant @{ BufferMinutes = 40 }
        $rows | Add-Member Shift Early
        ($rows | Measure-LadlePlan).Algorithm | Should -Be Optimal
        $rows[2] | Add-Member Ladle L02 -Force
        ($rows | Test-LadlePlan -Detailed 3> $null).Rule | Should -Contain GapTooShort
    }

    It 'finds a missing heat with -Schedule as a path or as objects' {
        Set-Content TestDrive:/day.csv $threeHeats
        foreach ($schedule in 'TestDrive:/day.csv', (Get-ThreeHeat)) {
            $plan[1, 2] | Test-LadlePlan -Schedule $schedule -Detailed | Select-Object Rule, HeatId | Format-Exact |
                Should -Be 'MissingHeat|A'
        }
    }

    It 'checks against -Fleet' {
        $fleet = @{ Ladle = 'P1'; ReadyAt = '2026-03-16 06:10' }
        (Get-ThreeHeatLog P1, P2, P2 | Test-LadlePlan -Fleet $fleet -Detailed).Rule | Should -Be NotReady
    }

    It 'passes an empty plan only for an empty schedule' {
        @() | Test-LadlePlan | Should -BeTrue
        @() | Test-LadlePlan -Schedule (Get-ThreeHeat) | Should -BeFalse
        $plan | Test-LadlePlan -Schedule @() | Should -BeFalse
    }

    It 'warns of a missing plant only where the rows are judged without it' {
        $plant = '{ "FromCasterMinutes": { "*": 10 } }'
        $path = Join-Path $TestDrive 'transfers.csv'
        Get-ThreeHeat | Invoke-LadleSchedule -Plant $plant | Export-LadlePlan $path
        $rows = Import-LadlePlan $path -WarningAction Stop
        Test-LadlePlan $rows -Plant $plant -WarningAction Stop | Should -BeTrue
        (Test-LadlePlan $rows 3>&1)[0] | Should -BeLike '*another plant*-Plant*'
    }

    It 'takes commas between repairs' {
        $rows = Get-ThreeHeat | Invoke-LadleSchedule | Select-Object *
        $rows[2].Repairs = 'sand, nozzle'
        (Measure-LadlePlan $rows -WarningAction Stop).Repairs | Should -Be 'Sand=1;SlidePlate=0;Nozzle=1'
        Test-LadlePlan $rows | Should -BeTrue
    }
}
