BeforeAll { . (Join-Path $PSScriptRoot 'Common.ps1') }

Describe 'Measure-LadlePlan' {
    BeforeAll { $plan = Get-ThreeHeat | Invoke-LadleSchedule -Plant @{ BurnerKW = 600; CO2KgPerKWh = 0.2 } }

    It 'knows the plant and proof of a whole plan, in any order' {
        $plan[2..0] | Measure-LadlePlan |
            Select-Object Heats, Ladles, WaitMinutes, Status, LadlesLowerBound, WaitLowerBound, GasKWh, CO2Kg, Algorithm |
            Format-Exact | Should -Be '3|2|30|Optimal|2|30|300|60|Optimal'
    }

    It 'lets -Plant replace the remembered plant' {
        ($plan | Measure-LadlePlan -Plant @{ BurnerKW = 100 }).GasKWh | Should -Be 50
        $summary = $plan | Measure-LadlePlan -Plant @{ BufferMinutes = 29 }
        $summary.Status | Should -Be Invalid
        $summary.Reason | Should -BeLike '*L02*'
    }

    It 'claims no solve for some of the rows' {
        $summary = $plan[1, 2] | Measure-LadlePlan
        $summary.Heats, $summary.Ladles, $summary.GasKWh | Should -Be 2, 1, 300
        $summary.Algorithm | Should -Be $null
    }

    It 'does not call a wasteful log optimal' {
        $summary = Get-ThreeHeatLog P1, P2, P1 | Measure-LadlePlan
        $summary.Status, $summary.WaitMinutes, $summary.WaitLowerBound | Should -Be 'Feasible', 60, 30
    }

    It 'gives a row for each ladle' {
        $plan | Measure-LadlePlan -ByLadle | Select-Object Ladle, Heats, WaitMinutes | Format-Exact |
            Should -Be "L01|1|0`nL02|2|30"
    }

    It 'gives zeros for an empty plan' {
        @() | Measure-LadlePlan | Select-Object Heats, Ladles, WaitMinutes, GasKWh | Format-Exact | Should -Be '0|0|0|0'
    }

    It 'says that heats must be planned first' {
        Assert-Fault InvalidInput '*Invoke-LadleSchedule*' { New-TappingSchedule | Measure-LadlePlan }
    }

    It 'reads a plan back from <Format> under <Culture>' -ForEach @(
        foreach ($culture in 'en-US', 'de-DE') {
            @{ Culture = $culture; Format = 'Csv'; Options = @{ NoTypeInformation = $true } }
            @{ Culture = $culture; Format = 'Clixml'; Options = @{} }
        }
    ) {
        # Generated times have seconds, so the minutes have decimals.
        $original = New-TappingSchedule -Heats 40 | Invoke-LadleSchedule
        $rows = Use-Culture $Culture {
            $original | & "Export-$Format" TestDrive:/plan @Options
            & "Import-$Format" TestDrive:/plan | Export-LadlePlan TestDrive:/plan.csv -PassThru -WarningAction Stop
        }
        $rows | Format-Exact | Should -Be ($original | Format-Exact)
        ($rows | Measure-LadlePlan).WaitMinutes | Should -Be ($original | Measure-LadlePlan).WaitMinutes
    }
}
