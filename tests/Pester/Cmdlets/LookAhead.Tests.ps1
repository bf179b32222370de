BeforeAll { . (Join-Path $PSScriptRoot 'Common.ps1') }

Describe 'A plan that looks ahead, and its jobs' {
    BeforeAll {
        $settings = @{ ReheatMinutes = 150; LiningHeats = 90; RelineHours = 72; RelineBays = 2; Preheaters = 2 }
        $plant = New-LadlePlant (Get-Sample plant.json) @settings
        $heats = Import-TappingSchedule (Get-Sample tapping.csv)
        $fleet = Import-Csv (Get-Sample fleet.csv)
        $fleet[0].HeatsLeft = 2
        $plan = $heats | Invoke-LadleSchedule -Plant $plant -Fleet $fleet -LookAhead -From '2026-03-16 04:00' 3> $null
    }
    BeforeEach { Push-NewFolder }
    AfterEach { Pop-Location }

    It 'lists flat jobs in order of time, with the relining of a worn ladle in a bay' {
        $jobs = $plan | Get-LadleJob

        $jobs.At | Should -Be ($jobs.At | Sort-Object)
        $jobs.Job | Sort-Object -Unique | Should -Be 'Repair', 'BurnerOn', 'BurnerOff', 'Reline'
        $relining = $jobs | Where-Object { $_.Job -eq 'Reline' -and $_.Ladle -eq $fleet[0].Ladle }
        ($relining.Until - $relining.At).TotalHours, $relining.Place | Should -Be 72, 1
    }

    It 'keeps its jobs and its status in a <_> file' -ForEach 'json', 'xlsx' {
        $plan | Export-LadlePlan "plan.$_" 3> $null
        $read = Import-LadlePlan "plan.$_"

        $read | Get-LadleJob | Format-Exact | Should -Be ($plan | Get-LadleJob | Format-Exact)
        $read | Measure-LadlePlan | Format-Exact | Should -Be ($plan | Measure-LadlePlan | Format-Exact)
    }

    It 'hands its orders to the next plan through a saved fleet' {
        $next = $plan | Get-LadleFleet 3> $null
        $next | Export-Csv fleet.csv -NoTypeInformation -Encoding UTF8
        $tomorrow = New-TappingSchedule -Start '2026-03-17 08:00'
        $night = @{ Plant = $plant; LookAhead = $true; From = '2026-03-17 06:00'; WarningAction = 'SilentlyContinue' }

        $next.Orders -join ';' | Should -Match 'BurnerO'
        $tomorrow | Invoke-LadleSchedule @night -Fleet fleet.csv | Get-LadleJob | Format-Exact |
            Should -Be ($tomorrow | Invoke-LadleSchedule @night -Fleet $next | Get-LadleJob | Format-Exact)
    }

    It 'names the heat whose ladle has stood cold for too long' {
        $cold = @{ Ladle = 'P01'; ReadyAt = '2026-03-06 06:00' }
        $late = Get-ThreeHeat | Select-Object -First 1 |
            Invoke-LadleSchedule -Plant $plant -Fleet $cold -From '2026-03-16 05:50' -WarningVariable told 3> $null

        ($late | Measure-LadlePlan).Status | Should -Be 'Feasible'
        "$told" | Should -BeLike "*'P01' is not ready for heat 'A'*143 min*"
        ($late | Get-LadleJob).At | Where-Object { $_ -lt [datetime] '2026-03-16 05:50' } | Should -BeNullOrEmpty
    }

    It 'is refused by <_>' -ForEach 'ThreeStep', 'FirstInFirstOut' {
        $algorithm = $_
        Assert-Fault UnsupportedRule '*-LookAhead*' {
            Get-ThreeHeat | Invoke-LadleSchedule -Algorithm $algorithm -LookAhead
        }
    }
}
