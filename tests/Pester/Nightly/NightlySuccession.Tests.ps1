BeforeAll {
    . "$PSScriptRoot/Site.ps1"

    function Set-FormattedSchedule([hashtable] $Site, [object[]] $Heats, [string] $Format) {
        $rows = $Heats | ForEach-Object {
            [string]::Format([cultureinfo]::InvariantCulture, $Format, $_.HeatId, $_.Start, $_.End)
        }
        $null = Set-File $Site.Inbox 'tapping.csv' (@('HeatId,Start,End') + $rows)
    }

    function Get-HeatsServed([hashtable] $Site) {
        4 * 50 - (Get-Published $Site 'fleet.csv' | Measure-Object HeatsLeft -Sum).Sum
    }
}

Describe 'Invoke-NightlyPlan.ps1 with the exports that plants have' {
    BeforeEach {
        $site = New-Site
    }

    It 'counts every heat when the numbers start again with each shift' {
        $task = @{ Fleet = Set-Fleet $site 'P' '2026-03-16 05:00' }
        foreach ($first in 0, 12, 24) {
            $shift = Get-Heat $first ($first + 11)
            0..11 | ForEach-Object { $shift[$_].HeatId = "H$_" }
            Complete-Night $site $shift $task
        }
        Complete-Night $site $shift[1..11]

        Get-HeatsServed $site | Should -Be 35
    }

    It 'replaces a night that is moved as a whole by <_> minutes' -ForEach 130, -130 {
        $first, $second = (Get-Heat 0 29), (Get-Heat 36 71)
        Complete-Night $site $first
        Complete-Night $site $second
        foreach ($heat in $second) {
            Move-Heat $heat $_
        }
        Complete-Night $site $second

        (Get-ChildItem -LiteralPath $site.Output -Filter 'ladle-plan-*.csv').Count | Should -Be 2
        Assert-OnePlan $site ($first + $second)
    }

    It 'keeps the heats that overtook the first one of the night' {
        $heats = Get-Heat 0 35
        Complete-Night $site $heats
        Move-Heat $heats[0] 170
        Complete-Night $site (@($heats[0]) + $heats[5..35])

        Get-Log $site | Should -Match 'count as delayed, not as run: H0\.'
        (Get-Published $site 'ladle-plan-2026-03-16_0850.csv').Count | Should -Be 36
    }

    It 'warns of changed heats only if they are past: <Warns>' -ForEach @(
        @{ Days = -3; Warns = $true }, @{ Days = 3; Warns = $false }
    ) {
        $heats = Get-Heat 0 11
        $minutes = ([datetime]::Today.AddDays($Days) - $heats[0].Start).TotalMinutes
        $heats | ForEach-Object { Move-Heat $_ $minutes }
        Complete-Night $site $heats
        $heats[0].End = $heats[11].End
        Complete-Night $site $heats

        (Get-Log $site).Contains('pass -From') | Should -Be $Warns
    }

    It 'refuses a heat that is dated <_> days early, and keeps the earlier nights' -ForEach 1, 30 {
        Complete-Night $site (Get-Heat 0 35)
        $good = Get-Snapshot $site
        $heats = Get-Heat 36 71
        Move-Heat $heats[10] (-1440 * $_)
        Set-Schedule $site $heats

        Invoke-Here $site | Should -Be 2
        Get-Log $site | Should -Match 'with H46\.'
        Get-Snapshot $site | Should -Be $good
    }

    It 'cancels the heats of a long stop when -From confirms it' {
        Complete-Night $site (Get-Heat 0 35)
        $heats = Get-Heat 0 71
        Complete-Night $site (@($heats[10]) + $heats[36..71]) @{ From = $heats[10].Start }
        Assert-OnePlan $site ($heats[0..10] + $heats[36..71])
    }

    It 'refuses dates whose guessed order leads weeks away, until -Culture states it' {
        $heats = Get-Heat 0 56
        $heats | ForEach-Object { Move-Heat $_ (-1440 * 42) }
        Complete-Night $site $heats[0..20]
        # Dots are read day first in every culture, so 3 February becomes 2 March.
        Set-FormattedSchedule $site $heats[36..56] '{0},{1:MM.dd.yyyy HH:mm},{2:MM.dd.yyyy HH:mm}'

        Invoke-Here $site | Should -Be 2
        Invoke-Here $site @{ Culture = 'en-US' } | Should -Be 0
        (Get-Published $site 'ladle-plan-2026-02-03.csv').Count | Should -Be 21
    }

    It 'counts each heat once when the times end in <_> and the plant has another zone' -ForEach 'Z', '+08:00' {
        $task = @{
            Fleet = Set-Fleet $site 'P' '2026-03-15 12:00'
            Plant = Set-File $site.Root 'plant.json' '{ "TimeZone": "W. Europe Standard Time" }'
        }
        foreach ($first in 0, 36) {
            Set-FormattedSchedule $site (Get-Heat $first ($first + 53)) "{0},{1:s}$_,{2:s}$_"
            Invoke-Here $site $task | Should -Be 0
        }
        Get-HeatsServed $site | Should -Be 90
    }

    It 'reads -From on the plant''s clock when the times are in UTC' {
        $task = @{ Plant = Set-File $site.Root 'plant.json' '{ "TimeZone": "W. Europe Standard Time" }' }
        Set-FormattedSchedule $site (Get-Heat 0 35) '{0},{1:s}Z,{2:s}Z'
        Invoke-Here $site $task | Should -Be 0

        Set-FormattedSchedule $site (@(Get-Heat 0 11) + (Get-Heat 13 35)) '{0},{1:s}Z,{2:s}Z'
        Invoke-Here $site ($task + @{ From = '2026-03-16 14:50' }) | Should -Be 0
        Get-Log $site | Should -Match 'cancelled: H12\.' -Because 'it was to start at 15:00 in the plant'
        (Get-Published $site 'ladle-plan-2026-03-16.csv').Count | Should -Be 35
    }

    It 'takes \t for a tab' {
        $null = Set-File $site.Inbox 'tapping.txt' "HeatId`tStart`tEnd", "1`t2026-03-16 06:00`t2026-03-16 07:00"
        Invoke-Here $site @{ Delimiter = '\t' } | Should -Be 0
    }

    It 'exits with 6 while fleet.csv is held open' {
        Complete-Night $site (Get-Heat 0 5)
        Set-Schedule $site (Get-Heat 36 41)
        $held = [IO.File]::Open((Join-Path $site.Output 'fleet.csv'), 'Open', 'ReadWrite', 'None')
        try {
            Invoke-Here $site | Should -Be 6
        }
        finally {
            $held.Dispose()
        }
    }
}
