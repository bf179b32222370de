BeforeAll { . (Join-Path $PSScriptRoot 'Common.ps1') }

Describe 'New-TappingSchedule' {
    It 'generates the heats asked for, from the start given' {
        $heats = New-TappingSchedule -Heats 30 -Ladles 5 -Start '2026-05-18 06:00'
        $heats.Count | Should -Be 30
        ($heats[0].Start - [datetime] '2026-05-18 06:00').TotalHours | Should -BeGreaterOrEqual 0
        ($heats[4].Start - [datetime] '2026-05-18 06:00').TotalHours | Should -BeLessThan 3
        ($heats | Invoke-LadleSchedule | Measure-LadlePlan).Ladles | Should -BeLessOrEqual 5
    }

    It 'gives the same schedule for the same seed, and another for another' {
        $first = New-TappingSchedule -Seed 7 | Format-Exact
        New-TappingSchedule -Seed 7 | Format-Exact | Should -BeExactly $first
        New-TappingSchedule -Seed 8 | Format-Exact | Should -Not -Be $first
    }

    It 'spreads a sparse schedule over more time than a dense one' {
        $dense = (New-TappingSchedule -Density Dense)[-1].End
        (New-TappingSchedule -Density Sparse)[-1].End | Should -BeGreaterThan $dense.AddHours(5)
    }

    It 'refuses a start that is no time' {
        Assert-Fault InvalidTime '*-Start*soon*' { New-TappingSchedule -Start soon }
    }
}
