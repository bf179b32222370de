BeforeAll { . (Join-Path $PSScriptRoot 'Common.ps1') }

Describe 'What managers ask' {
    BeforeAll {
        $PSDefaultParameterValues = @{ '*-Ladle*:WarningAction' = 'SilentlyContinue' }
        $plant = New-LadlePlant (Get-Sample plant.json) -ReheatMinutes 480 -LiningHeats 90 -RelineHours 72
        $log = Import-Csv (Get-Sample month-log.csv) | Select-Object -First 160

        function Get-Column { ($input | ConvertTo-Csv -NoTypeInformation)[0] -replace '"' }
    }
    BeforeEach { Push-NewFolder }
    AfterEach { Pop-Location }

    It 'gives days as flat rows, with a number for each component' {
        $days = $log | Measure-LadlePlan -ByDay

        $days | Get-Column | Should -Be 'Date,Heats,Ladles,WaitMinutes,GasKWh,Relinings,Sand,SlidePlate,Nozzle'
        ($days | Measure-Object Heats -Sum).Sum | Should -Be 160
        $days[1].Sand | Should -BeOfType int
    }

    It 'keeps a component apart from a column of its name' {
        $own = @{ Components = @(@{ Name = 'Heats'; Minutes = 1; Life = 1 }) }
        $day = Get-ThreeHeat | Invoke-LadleSchedule -Plant $own | Measure-LadlePlan -ByDay
        $day.Heats, $day.HeatsReplaced | Should -Be 3, 1
    }

    It 'gives the same saving for a log with its own headers as for its rows' {
        $saving = $log | Compare-LadlePlan -AsRun -Plant $plant
        $log | Select-Object @{ Name = 'K1'; Expression = 'HeatId' }, Start, End, Furnace, Caster, Grade, Ladle |
            Export-Csv own.csv -NoTypeInformation

        $saving.GasKWhSavedPercent | Should -BeGreaterThan 20
        $saving.Status, $saving.LadlesSaved -join ' ' | Should -Match '^Feasible \d+$'
        ('own.csv' | Compare-LadlePlan -AsRun -Plant $plant -ColumnMap @{ HeatId = 'K1' }).GasKWhSaved |
            Should -Be $saving.GasKWhSaved
        Assert-Fault InvalidArgument '*-Against*' { $log | Compare-LadlePlan -AsRun -Against own.csv }
    }

    It 'forecasts flat days and their totals' {
        $heats = Import-TappingSchedule (Get-Sample tapping.csv) | Where-Object Caster -EQ CC1
        $options = @{ Plant = $plant; Fleet = Get-Sample fleet.csv; Days = 3 }
        $days = $heats | Get-LadleForecast @options
        $summary = $heats | Get-LadleForecast @options -Summary

        $days | Get-Column | Should -Be 'Date,Heats,Ladles,InRelining,Relinings,Short,Sand,SlidePlate,Nozzle'
        $summary.SlidePlate | Should -Be ($days | Measure-Object SlidePlate -Sum).Sum
        $summary.LadlesToOwn | Should -BeLessThan $summary.Ladles
        $summary.FirstShortDay | Should -BeNullOrEmpty
        Assert-Fault InvalidInput '*four hours*' { Get-ThreeHeat | Get-LadleForecast }
    }

    It 'takes a history as facts, also in part and through Export-Csv' {
        Get-ThreeHeat | Export-Csv tapping.csv -NoTypeInformation
        $null = Invoke-LadleNight tapping.csv plans
        Get-ThreeHeat | Select-Object -First 2 HeatId, Start, End, @{ Name = 'Ladle'; Expression = { 'L01' } } |
            Export-Csv log.csv -NoTypeInformation
        $null = Invoke-LadleNight tapping.csv plans -AsRun log.csv
        $history = Get-LadleHistory plans

        ($history | Where-Object { $_.Ladle -ne $_.PlannedLadle }).HeatId | Should -Be B
        $history | Test-LadlePlan | Should -BeFalse
        foreach ($rows in $history, $history[0, 1], ($history | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv)) {
            ($rows | Measure-LadlePlan).Status | Should -Be Feasible
        }
        ($history | Compare-LadlePlan).Assumptions | Should -Not -BeNullOrEmpty
        (Get-LadleHistory plans -From '2026-03-16 06:10' -Until $history[2].Start).HeatId | Should -Be B
        Assert-Fault FileNotFound '*no saved night*' { Get-LadleHistory . }
    }
}

Describe 'An inspection' {
    BeforeAll {
        $fleet = 'Ladle,ReadyAt,HeatsLeft', 'P,2026-03-16 06:20,9', 'Q,2026-03-16 05:00,9' | ConvertFrom-Csv
        $plan = Get-ThreeHeat | Invoke-LadleSchedule -Fleet $fleet
        $worn = @{ Ladle = 'P'; At = '2026-03-16 07:00'; HeatsLeft = 0 }
    }
    BeforeEach { Push-NewFolder }
    AfterEach { Pop-Location }

    It 'is obeyed by a replan, which remembers it' {
        Get-ThreeHeat | Invoke-LadleSchedule -PreviousPlan $plan -From $worn.At -Inspection $worn |
            Export-LadlePlan plan.json

        Import-LadlePlan plan.json | Format-Plan | Should -Be 'A:Q B:P C:Q'
        (Import-LadlePlan plan.json | Get-LadleFleet).HeatsLeft | Should -Be 0, 7
        Get-ThreeHeat | Invoke-LadleSchedule -PreviousPlan plan.json -From $worn.At | Format-Plan |
            Should -Be 'A:Q B:P C:Q'
    }

    It 'is known to Test-LadlePlan and Get-LadleFleet' {
        'Ladle,At,HeatsLeft', 'P,2026-03-16 07:00,5' | Set-Content found.csv

        ($plan | Test-LadlePlan -Inspection $worn -Detailed).Rule | Should -Be HeatsLeft
        ($plan | Get-LadleFleet -Inspection found.csv).HeatsLeft | Should -Be 4, 8
        ($plan | Select-Object -First 2 | Get-LadleFleet -AsRun -Inspection found.csv).HeatsLeft | Should -Be 5, 8
    }

    It 'reaches a night through the script' {
        Get-ThreeHeat | Export-Csv tapping.csv -NoTypeInformation
        $fleet | Export-Csv fleet.csv -NoTypeInformation
        'Ladle,At,HeatsLeft', 'P,2026-03-16 06:00,1' | Set-Content found.csv
        & (Join-Path $modulePath 'Scripts/Invoke-NightlyPlan.ps1') tapping.csv plans -Fleet fleet.csv `
            -Inspection found.csv *> $null

        (Import-Csv plans/fleet.csv).HeatsLeft | Should -Be 0, 7
    }
}
