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

    It 'refuses rows that have lost their plant, even after a way through <Name>' -ForEach @(
        @{ Name = 'lost.csv' }, @{ Name = 'lost.json' }, @{ Name = 'lost.xlsx' }
    ) {
        $plant = @{ FromCasterMinutes = @{ '*' = 10 } }
        $rows = Get-ThreeHeat | Invoke-LadleSchedule -Plant $plant | ConvertTo-Csv | ConvertFrom-Csv
        $path = Join-Path $TestDrive $Name
        $WarningPreference = 'SilentlyContinue'
        $rows | Export-LadlePlan $path
        Assert-Fault InvalidPlan '*another plant*-Plant*' { Import-LadlePlan $path | Get-LadleFleet }
        Assert-Fault InvalidPlan '*another plant*-Plant*' {
            Get-ThreeHeat | Invoke-LadleSchedule -PreviousPlan $path -From '2026-03-16 07:00'
        }
        (Import-LadlePlan $path | Get-LadleFleet -Plant $plant)[1].ReadyAt | Should -Be ([datetime] '2026-03-16 09:10')
        (Import-LadlePlan $path | Get-LadleFleet -Plant @{})[1].ReadyAt | Should -Be ([datetime] '2026-03-16 09:00')
    }

    It 'warns when -Date is mistaken for -At' {
        $null = $plan | Get-LadleFleet -Date '2026-03-16 07:00' -WarningVariable warned -WarningAction SilentlyContinue
        $warned | Should -BeLike '-Date*no effect*'
    }

    It 'warns when an idle day or a filter would lose what the ladles have done' {
        @() | Get-LadleFleet 3>&1 | Should -BeLike '*-Fleet*'
        $day = New-TappingSchedule -Heats 20 -Ladles 2 | Invoke-LadleSchedule
        $last = ($day | Where-Object Ladle -NE $day[-1].Ladle)[-1]
        ($day -ne $last | Get-LadleFleet 3>&1)[0] | Should -BeLike "Heat '$($last.HeatId)'*whole plan*"
        foreach ($rows in $day[0..9], $day[10..19], ($day | Where-Object Ladle -EQ L01)) {
            Get-LadleFleet $rows -WarningAction Stop | Should -BeOfType LadlePS.LadleState
        }
    }

    It 'reads wear as people type it' -ForEach @(
        @{ Wear = @{ SlidePlate = 3; Nozzle = 6 } }
        @{ Wear = [pscustomobject] @{ SlidePlate = 3; Nozzle = 6 } }
        @{ Wear = 'SlidePlate: 3, Nozzle: 6' }
    ) {
        $fleet = @{ Ladle = 'P1'; ReadyAt = '2026-03-16 05:00'; Wear = $Wear }
        (Invoke-LadleSchedule (Get-ThreeHeat)[0] -Fleet $fleet).Wear | Should -Be 'SlidePlate=4;Nozzle=7'
    }

    It 'refuses wear in a column for each component, which would leave the ladle new' {
        $fleet = @{ Ladle = 'P1'; ReadyAt = '2026-03-16 05:00'; 'Slide plate heats' = 5 }
        Assert-Fault InvalidFleet "*'Slide plate heats'*Wear*" {
            Get-ThreeHeat | Invoke-LadleSchedule -Fleet $fleet -WarningAction SilentlyContinue
        }
    }
}
