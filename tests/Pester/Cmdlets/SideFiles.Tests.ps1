# Fleets, logs, outages and pins as people and programs save them. Each folder of Fixtures/side-files is one case.

BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    function Get-Plan { Import-TappingSchedule schedule.csv | Invoke-LadleSchedule @args }
    function Get-Start { Import-TappingSchedule schedule.csv @args | ForEach-Object { '{0:s}' -f $_.Start } }
    function Test-Used([string] $Ladle) { @($input | Where-Object Ladle -EQ $Ladle).Count -gt 0 }
    function Get-NextLadle { Get-Plan -Fleet fleet.csv @args | Get-LadleFleet | ForEach-Object Ladle | Sort-Object }
    function Test-OutageOf07([string] $File = 'outage.csv') { Get-Plan -Fleet fleet.csv -Outage $File | Test-Used '07' }
}

Describe 'The files beside a schedule' {
    BeforeEach { Push-NewFolder }
    AfterEach { Pop-Location }

    It 'reads <Case>' -ForEach @(
        @{ Case = 'wear-split'; Gives = 'Sand+Nozzle'; Run = { (Get-Plan -Fleet fleet.csv)[0].Repairs } }
        @{ Case = 'fleet-marked'; Gives = '08 09 12'; Warns = 'Active'; Run = { Get-NextLadle } }
        @{ Case = 'outage-marked'; Gives = 'True'; Run = { Test-OutageOf07 } }
        @{ Case = 'outage-days'; Gives = 'False'; Run = { Test-OutageOf07 outage.xlsx } }
        @{ Case = 'outage-end-date'; Gives = 'True'; Run = { Test-OutageOf07 } }
        @{ Case = 'outage-closed-later'; Gives = 'True'; Run = { Test-OutageOf07 } }
        @{ Case = 'mixed-separator'; Gives = 'False'; Run = { Test-OutageOf07 } }
        @{
            Case = 'log-far-end'; Gives = '2026'
            Run  = { (Get-Plan -Fleet fleet.csv -AsRun log.csv | Get-LadleFleet).ReadyAt.Year | Sort-Object -Unique }
        }
        @{
            Case = 'log-no-ladle'; Gives = 'InvalidRows'
            Run  = { try { Get-Plan -AsRun log.csv } catch { $_.FullyQualifiedErrorId.Split(',')[0] } }
        }
        @{
            Case = 'log-planned-rows'; Gives = '6 False'
            Run  = {
                $plan = Get-Plan -Fleet fleet.csv -AsRun log.csv -Outage @{ Ladle = '07'; From = '2026-03-16 07:00' }
                $plan.Count, ($plan | Test-Used '07')
            }
        }
        @{ Case = 'log-advice'; Gives = '5'; Run = { (Get-Plan -Fleet fleet.csv -AsRun log.csv).Count } }
        @{ Case = 'grade-list'; Gives = '4'; Run = { ((Get-Plan -Plant plant.json).LadleType -eq 'Clean').Count } }
        @{
            Case = 'serialized-plan'; Gives = 'False'; Warns = 'outside'
            Run  = {
                Get-Plan -Fleet fleet.csv -Outage outage.csv | Export-Clixml night.xml
                Import-TappingSchedule changed.csv |
                    Invoke-LadleSchedule -PreviousPlan (Import-Clixml night.xml) -From '2026-03-16 08:00' |
                    Test-Used 12
            }
        }
        @{ Case = 'quoted-lines'; Gives = '07 08 09 12'; Run = { Get-NextLadle } }
        @{ Case = 'zeros-log-ladle'; Gives = '07 08 09 12'; Run = { Get-NextLadle -AsRun log.csv } }
        @{ Case = 'float-ladle'; Gives = '12 7 8 9'; Run = { Get-NextLadle -AsRun log.csv } }
        @{ Case = 'zeros-log-heat'; Gives = '5'; Run = { (Get-Plan -Fleet fleet.csv -AsRun log.csv).Count } }
        @{
            Case = 'zeros-pin'; Gives = '12'; Warns = '^(?!.*pin)'
            Run  = {
                $night = Invoke-LadleNight schedule.csv out -Fleet fleet.csv -Pin pin.csv
                (Import-LadlePlan $night.PlanPath | Where-Object HeatId -EQ '04105').Ladle
            }
        }
        @{
            Case = 'zeros-night-fleet'; Gives = '07 08 09 12'; Warns = '.'
            Run  = {
                $null = Invoke-LadleNight schedule.csv out -Fleet fleet.csv
                Copy-Item saved.csv out/fleet.csv
                $null = Invoke-LadleNight schedule.csv out -From '2026-03-16 08:00'
                (Import-Csv out/fleet.csv).Ladle | Sort-Object
            }
        }
        @{
            Case = 'night-fleet-dates'; Gives = '2026-04'; Warns = '.'
            Run  = {
                $null = Invoke-LadleNight schedule.csv out -Fleet fleet.csv
                Copy-Item saved.csv out/fleet.csv
                $null = Invoke-LadleNight next.csv out
                (Import-Csv out/fleet.csv).ReadyAt.Substring(0, 7) | Sort-Object -Unique
            }
        }
        @{ Case = 'hhmmss'; Gives = '2026-03-16T06:00:00 2026-03-16T06:45:00 2026-03-16T07:30:00'; Run = { Get-Start } }
        @{
            Case = 'date-rows'; Gives = '2026-03-16T20:00:00 2026-03-16T22:00:00 2026-03-17T23:00:00'
            Run  = { Get-Start -Date 2026-03-16 }
        }
        @{ Case = 'oracle-chinese'; Gives = '2026-03-16T06:00:00'; Run = { Get-Start } }
        @{ Case = 'timed-non-heat'; Gives = '8'; Warns = 'Tundish'; Run = { (Get-Start).Count } }
    ) {
        Copy-Item "$PSScriptRoot/Fixtures/side-files/$Case/*" .
        $all = Use-Culture en-US { & $Run 3>&1 }
        $warnings = @($all | Where-Object { $_ -is [Management.Automation.WarningRecord] })

        "$($all | Where-Object { $_ -isnot [Management.Automation.WarningRecord] })" | Should -Be $Gives
        "$warnings" | Should -Match $(if ($_.ContainsKey('Warns')) { $Warns } else { '^$' })
    }

    It 'keeps the outages of a plan that a job made, and has no new column for that' {
        Copy-Item "$PSScriptRoot/Fixtures/side-files/serialized-plan/*" .
        $plan = Get-Plan -Fleet fleet.csv -Outage outage.csv
        $copy = $plan | ForEach-Object {
            [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_))
        }

        $copy | Invoke-LadleSchedule | Test-Used 12 | Should -BeFalse
        @($plan[0].PSObject.Properties).Count, @($copy[0].PSObject.Properties).Count | Should -Be 16, 16
        $null = $copy | Select-Object -Skip 1 | Measure-LadlePlan -WarningVariable warnings 3> $null
        "$warnings" | Should -BeLike '*outages and pins are lost*'
    }

    It 'shows the shift a warning that it must act on, from a cmdlet and from a night' {
        Copy-Item "$PSScriptRoot/Fixtures/side-files/log-advice/*" .
        Set-Content pin.csv 'HeatId,Ladle', '04101,12'
        Get-Plan -Fleet fleet.csv -AsRun log.csv -Pin pin.csv 3> $null | Export-LadlePlan plan.html
        $night = Invoke-LadleNight schedule.csv out -Fleet fleet.csv -AsRun log.csv -Pin pin.csv 3> $null

        'plan.html', ($night.PlanPath -replace 'json$', 'html') | Should -FileContentMatch 'Warning<.*A pin is ignored'
    }

    It 'finds names that have lost their zeros wherever two inputs meet' {
        Copy-Item "$PSScriptRoot/Fixtures/side-files/zeros-pin/*" .
        $plan = Get-Plan -Fleet fleet.csv
        $plan | Export-LadlePlan plan.json
        $plan | Select-Object *, @{ n = 'Heat'; e = { [int] $_.HeatId } }, @{ n = 'Pfanne'; e = { [int] $_.Ladle } } `
            -ExcludeProperty HeatId, Ladle | Export-Csv saved.csv -NoTypeInformation
        (Get-Content fleet.csv) -replace '^0' | Set-Content saved-fleet.csv
        $replan = @{ From = '2026-03-16 08:00'; WarningAction = 'SilentlyContinue' }

        (Import-LadlePlan saved.csv -Fleet fleet.csv | Get-LadleFleet).Ladle | Should -Be '07', '08', '09', '12'
        Import-LadlePlan saved.csv | Test-LadlePlan -Fleet fleet.csv -Schedule schedule.csv | Should -BeTrue
        Get-Plan -PreviousPlan saved.csv -Fleet fleet.csv @replan | Format-Plan | Should -Be ($plan | Format-Plan)
        Get-Plan -PreviousPlan plan.json -Fleet saved-fleet.csv @replan | Format-Plan | Should -Be ($plan | Format-Plan)
        ($plan | Compare-LadlePlan -Against saved.csv -Fleet fleet.csv).LadlesSaved | Should -Be 0
        $plan | Export-LadlePlan plan.html -PreviousPlan saved.csv
        'plan.html' | Should -FileContentMatch 'Nothing changes'

        $heat = @{ HeatId = 1; Start = '2026-03-16 06:00'; End = '2026-03-16 07:00'; Furnace = 1; Grade = 355 }
        $plant = @{ LadleTypes = @{ Clean = '0355'; Basic = '*' }; ToFurnaceMinutes = @{ '01' = 10; '*' = 0 } }
        $plant.GradeRules = @{ Grades = '0355'; Ladles = '07' }
        $fleet = 8, 7 | ForEach-Object { @{ Ladle = $_; LadleType = 'Clean'; ReadyAt = '2026-03-16 05:40' } }
        $row = $heat | Invoke-LadleSchedule -Plant $plant -Fleet $fleet
        $row.LadleType, $row.Ladle, $row.WaitMinutes | Should -Be 'Clean', '7', 10
    }

    It 'reads a log by -ColumnMap and -Date' {
        Copy-Item "$PSScriptRoot/Fixtures/side-files/log-advice/*" .
        Set-Content log.csv 'HT,T_A,T_B,LDL', '04101,06:00,07:50,12', '04102,06:45,,07'
        $options = @{ Fleet = 'fleet.csv'; AsRun = 'log.csv'; Date = '2026-03-16' }
        $options.ColumnMap = @{ HeatId = 'HT'; Start = 'T_A'; End = 'T_B'; Ladle = 'LDL' }

        (Import-TappingSchedule schedule.csv | Invoke-LadleSchedule @options -WarningAction Stop).Count | Should -Be 6
        (Import-Csv schedule.csv | Invoke-LadleSchedule @options).Count | Should -Be 6
        $null = Invoke-LadleNight schedule.csv out @options 3> $null
        (Get-LadleHistory out)[0, 1].Ladle | Should -Be '12', '07'
    }
}
