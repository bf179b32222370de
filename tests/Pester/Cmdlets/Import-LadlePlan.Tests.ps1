BeforeAll { . (Join-Path $PSScriptRoot 'Common.ps1') }

Describe 'Import-LadlePlan' {
    BeforeAll {
        $rules = @{ Plant = Get-Sample plant.json; Fleet = Get-Sample fleet.csv }
        $plan = Import-TappingSchedule (Get-Sample tapping.csv) | Select-Object -First 30 |
            Invoke-LadleSchedule @rules
    }
    BeforeEach { Push-NewFolder }
    AfterEach { Pop-Location }

    It 'gives a <_> plan back whole' -ForEach 'csv', 'json', 'xlsx' {
        $plan | Export-LadlePlan "plan.$_"
        $rows = Import-LadlePlan "plan.$_" @rules -WarningAction Stop
        $rows | Format-Exact | Should -Be ($plan | Format-Exact)
        $rows | Test-LadlePlan | Should -BeTrue
    }

    It 'brings the plant and fleet of a JSON plan along' {
        $plan | Export-LadlePlan plan.json
        Get-Item plan.json | Import-LadlePlan | Get-LadleFleet | Format-Exact |
            Should -Be ($plan | Get-LadleFleet | Format-Exact)
    }

    It 'gives a formula back as the text that it was' {
        @{ HeatId = '=1+1'; Start = '2026-03-16 06:00'; End = '2026-03-16 07:00' } |
            Invoke-LadleSchedule | Export-LadlePlan plan.csv
        (Get-Content plan.csv)[1] | Should -Not -Match '^"?='
        (Import-LadlePlan plan.csv).HeatId | Should -Be '=1+1'
    }

    It 'fills in the repairs of a log, with the options of Import-TappingSchedule' {
        Set-Content log.csv 'Heat,Start,End,Pot', 'A,06:00,07:00,7', 'B,08:00,09:00,7'
        $rows = Import-LadlePlan log.csv -Date 2026-03-16 -ColumnMap @{ Ladle = 'Pot' }
        $rows[1] | Select-Object Ladle, Turn, Repairs, WaitMinutes | Format-Exact | Should -Be '7|2|Sand|60'
    }

    It 'imports an impossible log' {
        Get-ThreeHeatLog P1, P1, P2 | Export-Csv log.csv -NoTypeInformation
        (Import-LadlePlan log.csv 3> $null | Measure-LadlePlan).Status | Should -Be Invalid
    }

    It 'refuses a schedule without ladles, and a plan from a newer release' {
        Assert-Fault ColumnNotFound '*Ladle*' { Import-LadlePlan (Get-Sample tapping.csv) }
        Set-Content plan.json '{ "FormatVersion": 2, "Assignments": [] }'
        Assert-Fault UnsupportedFormatVersion '*2*' { Import-LadlePlan plan.json }
    }

    It 'takes -Encoding for a JSON plan that was saved again in a code page, and warns without it' {
        $path = Join-Path $TestDrive 'legacy.json'
        $id = 'L' + [char] 0xE4 + 'nge1'
        @{ HeatId = 'NAME'; Start = '2026-03-16 06:00'; End = '2026-03-16 07:00' } | Invoke-LadleSchedule |
            Export-LadlePlan $path
        $json = [IO.File]::ReadAllText($path).Replace('NAME', $id)
        [IO.File]::WriteAllBytes($path, [Text.Encoding]::GetEncoding(28591).GetBytes($json))
        (Import-LadlePlan $path -Encoding 1252 -WarningAction Stop).HeatId | Should -BeExactly $id
        (Import-LadlePlan $path 3>&1)[0] | Should -BeLike '*is a guess*'
    }
}
