BeforeAll { . (Join-Path $PSScriptRoot 'Common.ps1') }

Describe 'Get-LadleFleet' {
    BeforeAll { $plan = Get-ThreeHeat | Invoke-LadleSchedule }

    It 'gives each ladle as the plan leaves it' {
        $fleet = $plan | Get-LadleFleet
        $fleet.Ladle | Should -Be 'L01', 'L02'
        $fleet[1].ReadyAt | Should -Be ([datetime] '2026-03-16 09:00')
        $fleet[1].Wear | Should -Be 'SlidePlate=2;Nozzle=2'
    }

    It 'counts only the heats begun by -At' {
        $ladle = ($plan | Get-LadleFleet -At '2026-03-16 07:00')[1]
        $ladle.ReadyAt | Should -Be ([datetime] '2026-03-16 07:30')
        $ladle.Wear | Should -Be 'SlidePlate=1;Nozzle=1'
    }

    It 'keeps a ladle that the plan left unused, and counts down the lining of the others' {
        $fleet = @{ Ladle = 'P1'; ReadyAt = '2026-03-16 05:00'; HeatsLeft = 9 },
            @{ Ladle = 'P2'; ReadyAt = '2026-03-17 05:00'; HeatsLeft = 4 }
        (Get-ThreeHeat)[0, 2] | Invoke-LadleSchedule -Fleet $fleet | Get-LadleFleet |
            Select-Object Ladle, HeatsLeft | Format-Exact | Should -Be "P1|7`nP2|4"
    }

    It 'passes the fleet through a day without production' {
        $fleet = $plan | Get-LadleFleet
        @() | Get-LadleFleet -Fleet $fleet | Format-Exact | Should -Be ($fleet | Format-Exact)
    }

    It 'carries a week through fleet files under <Culture>, so that its nights join into one valid plan' -ForEach @(
        @{ Culture = 'en-US'; Plant = @{} }
        @{ Culture = 'de-DE'; Plant = @{ RepairStands = 2; ReheatMinutes = 240; BufferMinutes = 3 } }
    ) {
        $week = New-TappingSchedule -Heats 400 -Ladles 6 -Density Dense
        $nights = @($week | Group-Object { $_.Start.ToString('yyyyMMdd') } | Sort-Object Name)
        $nights.Count | Should -Be 7
        $fleet = @()
        $joined = Use-Culture $Culture {
            foreach ($night in $nights) {
                $rows = $night.Group | Invoke-LadleSchedule -Plant $Plant -Fleet $fleet
                $fleet = "TestDrive:/fleet-$($night.Name).csv"
                $rows | Get-LadleFleet | Export-Csv $fleet -NoTypeInformation
                $rows
            }
        }
        ($joined | Test-LadlePlan -Plant $Plant -Schedule $week -Detailed).Message | Should -Be $null
        ($joined | Measure-LadlePlan -Plant $Plant).Ladles | Should -BeLessOrEqual 8

        # The check has teeth: nights that each begin with new ladles wear them out.
        $forgetful = foreach ($night in $nights) { $night.Group | Invoke-LadleSchedule -Plant $Plant }
        ($forgetful | Test-LadlePlan -Plant $Plant -Detailed).Rule | Should -Contain WornOut
    }
}
