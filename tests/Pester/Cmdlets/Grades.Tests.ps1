BeforeAll { . (Join-Path $PSScriptRoot 'Common.ps1') }

Describe 'Grade rules' {
    BeforeAll {
        $plant = New-LadlePlant -LiningHeats 50 -GradeRules @{ Grades = 'IF*'; NotAfter = '11SMn*', '100Cr*' }
        $heats = 'HeatId,Start,End,Grade', 'A,2026-03-16 06:00,2026-03-16 07:00,11SMn30',
        'B,2026-03-16 07:30,2026-03-16 08:30,IF-DC05' | ConvertFrom-Csv
        $fleet = 'Ladle,ReadyAt,Wear,HeatsLeft,LastGrades', 'P,2026-03-16 05:40,,40,S235;S355',
        'Q,2026-03-16 05:00,,40,S355', 'R,2026-03-16 04:00,,40,100Cr6' | ConvertFrom-Csv
        $plan = $heats | Invoke-LadleSchedule -Plant $plant -Fleet $fleet
        $dirty = $fleet | Where-Object Ladle -EQ R
    }
    BeforeEach { Push-NewFolder }
    AfterEach { Pop-Location }

    It 'keeps clean steel out of a soiled ladle, and carries the grades into the next fleet' {
        $plan | Get-LadleFleet | Export-Csv next.csv -NoTypeInformation

        $plan.Ladle | Should -Be 'Q', 'P'
        (Import-Csv next.csv).LastGrades | Should -Be 'S235;S355;IF-DC05', 'S355;11SMn30', '100Cr6'
    }

    It 'gives other plants no such column' {
        ($heats | Invoke-LadleSchedule | Get-LadleFleet)[0].PSObject.Properties.Name | Should -Not -Contain LastGrades
    }

    It 'keeps rules, last grades and exceptions in a <_> plan' -ForEach 'json', 'xlsx' {
        $heats | Invoke-LadleSchedule -Plant $plant -Fleet $dirty -FleetOnly -AllowGradeExceptions `
            -WarningVariable warnings -WarningAction SilentlyContinue | Export-LadlePlan "plan.$_"
        $read = Import-LadlePlan "plan.$_"

        "$warnings" | Should -BeLike "*waived. Heat 'B'*held '11SMn30'*"
        ($read | Measure-LadlePlan).Reason | Should -BeLike "*waived for 1 heat: 'B'*"
        $read | Test-LadlePlan | Should -BeTrue
        ($read | Get-LadleFleet).LastGrades | Should -Be '100Cr6;11SMn30;IF-DC05'
    }

    It 'finds a broken rule in an edited plan' {
        $rows = $plan | Select-Object HeatId, Start, End, Grade, Repairs, @{ Name = 'Ladle'; Expression = { 'P' } }

        ($rows | Test-LadlePlan -Plant $plant -Fleet $fleet -Detailed).Rule | Should -Be GradeRule
    }

    It 'names the heat and the rule of a clash' {
        Assert-Fault GradeRulesClash "*proven*Heat 'B'*grade rule 1*-AllowGradeExceptions*" {
            $heats | Invoke-LadleSchedule -Plant $plant -Fleet $dirty -Pin @{ B = 'R' }
        }
    }

    It 'refuses the rule <Text>' -ForEach @(
        @{ Text = '{"Grades":["IF*"]}'; Message = '*Rule 1*asks nothing*' }
        @{ Text = '{"NotAfter":["S*"]}'; Message = '*has no Grades*' }
        @{ Text = '{"Grades":["IF*"],"NotAfter":["S*"],"WashHeats":4}'; Message = '*WashHeats 4*from 1 to 3*' }
        @{ Text = '{"Grades":["IF*"],"MinLiningAge":9,"MaxLiningAge":5}'; Message = '*no ladle could meet it*' }
        @{ Text = '{"Grades":["IF*"],"NotAftr":["S*"]}'; Message = '*unknown key*NotAfter*' }
    ) {
        Assert-Fault InvalidPlant $Message { $heats | Invoke-LadleSchedule -Plant "{`"GradeRules`":[$Text]}" }
    }

    It 'carries the grades from night to night, and takes an edit of them' {
        $plant | ConvertTo-Json -Depth 5 | Set-Content plant.json
        $fleet | Export-Csv fleet.csv -NoTypeInformation
        $heats | Export-Csv first.csv -NoTypeInformation
        'HeatId,Start,End,Grade', 'C,2026-03-16 10:00,2026-03-16 11:00,IF-DC06' | Set-Content second.csv

        $null = Invoke-LadleNight first.csv out -Plant plant.json -Fleet fleet.csv -WarningAction SilentlyContinue
        (Get-Content out/fleet.csv) -replace 'S355;IF-DC05', 'S355;100Cr6' | Set-Content edited.csv
        Copy-Item edited.csv out/fleet.csv
        $null = Invoke-LadleNight second.csv out -Plant plant.json -WarningAction SilentlyContinue

        (Import-Csv out/fleet.csv | Where-Object LastGrades -Like '*IF-DC06').Outside | Should -Be 'True'
    }

    It 'says why a heat did not get another ladle' {
        $list = $plan | Get-LadleAlternative -HeatId B

        $list.Possible | Should -Be $false, $false
        $list.Reason | Should -BeLike "It has held '*'. That breaks grade rule 1*"
        $best = ($plan | Get-LadleAlternative -HeatId A)[0]
        $best.Ladle, $best.ExtraLadles, $best.ExtraWaitMinutes, $best.HeatsMoved | Should -Be 'P', 0, 0, 2
        Assert-Fault InvalidArgument "*no heat 'Z'*" { $plan | Get-LadleAlternative -HeatId Z }
    }
}
