BeforeAll { . (Join-Path $PSScriptRoot 'Common.ps1') }

Describe 'A night on which the clocks change' {
    BeforeAll { $berlin = @{ TimeZone = 'W. Europe Standard Time' } }
    BeforeEach { Push-NewFolder }
    AfterEach { Pop-Location }

    It 'takes a duration of <Minutes> min from <Start> as elapsed time' -ForEach @(
        @{ Start = '2026-03-29 01:30'; Minutes = 100; End = '2026-03-29 04:10'; Next = '2026-03-29 03:30'; Ladles = 2 }
        @{ Start = '2026-03-29 01:30'; Minutes = 60; End = '2026-03-29 03:30'; Next = '2026-03-29 03:40'; Ladles = 1 }
        @{ Start = '2026-10-25 01:30'; Minutes = 120; End = '2026-10-25 02:30'; Next = '2026-10-25 03:00'; Ladles = 1 }
    ) {
        Set-Content day.csv 'HeatId,Start,Duration (min)', "H1,$Start,$Minutes", "H2,$Next,60"
        $plan = Import-TappingSchedule day.csv | Invoke-LadleSchedule -Plant $berlin -WarningAction Stop
        $plan[0].End | Should -Be ([datetime] $End)
        ($plan | Measure-LadlePlan).Ladles | Should -Be $Ladles
        $plan | Test-LadlePlan -Schedule day.csv | Should -BeTrue

        $twice = @(Import-TappingSchedule day.csv) + @(Import-TappingSchedule day.csv)
        $twice | Invoke-LadleSchedule -Plant $berlin -WarningAction SilentlyContinue | Format-Exact |
            Should -Be ($plan | Format-Exact)

        Set-Content longer.csv 'HeatId,Start,Duration (min)', "H1,$Start,$($Minutes + 60)", "H2,$Next,60"
        ($plan | Test-LadlePlan -Schedule longer.csv -Detailed).Rule | Should -Be ChangedHeat
    }

    It 'keeps the offsets of heats and rows through Select-Object and Export-Csv' {
        Set-Content day.csv @(
            'HeatId,Start,End'
            'H1,2026-03-29T00:30+01:00,2026-03-29T01:55+01:00'
            'H2,2026-03-29T03:05+02:00,2026-03-29T04:00+02:00'
        )
        $heats = Import-TappingSchedule day.csv
        $heats[0] | Should -BeOfType LadlePS.Heat
        $heats | Export-Csv copy.csv -NoTypeInformation
        ($heats | Select-Object * | Invoke-LadleSchedule)[1].WaitMinutes | Should -Be 10
        $plan = Import-TappingSchedule copy.csv | Invoke-LadleSchedule
        $plan[1].WaitMinutes | Should -Be 10
        ($plan | Measure-LadlePlan).Algorithm | Should -Be Optimal

        $plan | Export-LadlePlan plan.json -PassThru | Export-Csv plan.csv -NoTypeInformation
        (Import-Csv plan.csv | Measure-LadlePlan -WarningAction Stop).WaitMinutes | Should -Be 10
        (Import-LadlePlan plan.json)[1].RepairStartOffset | Should -Be '+01:00'
    }

    It 'adds no columns where all times have one offset' {
        Set-Content day.csv 'HeatId,Start,End', 'H1,2026-03-16T06:00+01:00,2026-03-16T07:00+01:00'
        (Import-TappingSchedule day.csv).PSObject.Properties.Name | Should -Not -Contain StartOffset
    }

    It 'says on which clock it reads a bare time among heats in UTC' {
        Set-Content day.csv 'HeatId,Start,End', 'H1,2026-03-16T06:00Z,2026-03-16T07:00Z'
        $plan = Import-TappingSchedule day.csv | Invoke-LadleSchedule -Plant $berlin
        ($plan | Get-LadleFleet -At '2026-03-16 09:00' 3>&1)[0] | Should -BeLike '-At*zone*08:00:00*+00:00*'
        $fleet = $plan | Get-LadleFleet -At '2026-03-16T09:00Z' -WarningAction Stop
        $fleet.ReadyAt | Should -Be ([datetime] '2026-03-16 08:00')
    }

    It 'keeps the offset of a fleet that is saved before the change and used after it' {
        @{ HeatId = 'H1'; Start = '2026-03-29T00:30+01:00'; End = '2026-03-29T01:55+01:00' } |
            Invoke-LadleSchedule | Get-LadleFleet | Export-Csv fleet.csv -NoTypeInformation
        $row = @{ HeatId = 'H2'; Start = '2026-03-29T03:05+02:00'; End = '2026-03-29T04:00+02:00' } |
            Invoke-LadleSchedule -Fleet fleet.csv -WarningAction Stop
        $row.WaitMinutes | Should -Be 10
    }

    It 'joins the saved nights around the change into one valid plan' {
        $fleet = @()
        foreach ($day in 24, 25, 26) {
            $rows = @{ HeatId = "A$day"; Start = "2026-10-$day 00:10"; End = "2026-10-$day 01:30" },
                @{ HeatId = "B$day"; Start = "2026-10-$day 03:30"; End = "2026-10-$day 05:00" } |
                Invoke-LadleSchedule -Plant $berlin -Fleet $fleet
            $fleet = $rows | Get-LadleFleet
            $rows | Export-LadlePlan "n$day.csv"
        }
        (Get-Content n25.csv)[0] | Should -BeLike '*StartOffset*'
        foreach ($week in (Import-Csv n24.csv, n25.csv, n26.csv), (Import-LadlePlan n*.csv -Plant $berlin)) {
            $week | Test-LadlePlan -Plant $berlin | Should -BeTrue
            ($week | Measure-LadlePlan -Plant $berlin).WaitMinutes | Should -Be (120 + 1150 + 180 + 1150 + 120)
        }
    }
}
