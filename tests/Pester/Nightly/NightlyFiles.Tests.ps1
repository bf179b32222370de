BeforeAll {
    . "$PSScriptRoot/Site.ps1"
}

Describe 'Invoke-NightlyPlan.ps1 and its files' {
    BeforeEach {
        $site = New-Site
    }

    It 'takes the newest schedule of a folder, and not lock files, temporary files or its own' {
        $site.Output = $site.Inbox
        Set-Schedule $site (Get-Heat 0 3) 'b.csv' -AgeHours 3
        Set-Schedule $site (Get-Heat 0 5) 'a.csv' -AgeHours 2
        '~$a.xlsx', 'c.csv.tmp', '.c.csv', 'notes.docx' | ForEach-Object { $null = Set-File $site.Inbox $_ 'x' }
        $plant = @{ Plant = Set-File $site.Inbox 'plant.json' '{}' }

        1..2 | ForEach-Object { Invoke-Here $site $plant | Should -Be 0 }
        (Get-Published $site 'ladle-plan-2026-03-16.csv').Count | Should -Be 6
        Get-Log $site | Should -Match 'planned already'

        Invoke-Here $site @{ Path = Join-Path $site.Inbox 'b*.csv' } | Should -Be 0
        (Get-Published $site 'ladle-plan-2026-03-16.csv').Count | Should -Be 4
    }

    It 'passes the import options on' {
        $null = Set-File $site.Inbox 'a.csv' 'Nr;Von 1;Bis 1', '7;03.04.2026 06:00;03.04.2026 07:15'
        $options = @{ Culture = 'de-DE'; Delimiter = ';'; ColumnMap = 'HeatId=Nr; Start=Von 1;End=Bis 1' }
        Invoke-Here $site ($options + @{ TimeLimitSeconds = '5' }) | Should -Be 0
        (Get-Published $site 'ladle-plan-2026-04-03.csv').End | Should -Be '2026-04-03 07:15:00'
    }

    It 'exits with <Code> for <Fault>' -ForEach @(
        @{ Code = 3; Fault = 'a path that does not exist'; More = { @{ Path = "$($site.Inbox)/none.csv" } } }
        @{ Code = 3; Fault = 'a folder without a schedule'; More = { @{ Path = $site.Root } } }
        @{ Code = 2; Fault = 'a plant file that does not exist'; More = { @{ Plant = "$($site.Root)/none.json" } } }
        @{ Code = 2; Fault = 'a bad plant'; More = { @{ Plant = Set-File $site.Root 'p.json' '{ "Bufer": 1 }' } } }
        @{ Code = 2; Fault = 'too few ladles'; More = { @{ MaxLadles = 1 } } }
        @{ Code = 5; Fault = 'a decimal comma'; More = { @{ MaxAgeHours = '1,5' } } }
        @{ Code = 5; Fault = 'half a ladle'; More = { @{ MaxLadles = '9.5' } } }
        @{ Code = 5; Fault = 'an unknown culture'; More = { @{ Culture = 'no such culture' } } }
        @{ Code = 5; Fault = 'a hashtable passed as text'; More = { @{ ColumnMap = "$(@{ Start = 'a' })" } } }
        @{ Code = 5; Fault = 'an empty plant'; More = { @{ Plant = '' } } }
        @{ Code = 5; Fault = 'a drive that is not mapped'; More = { @{ Path = 'Unmapped:\tapping' } } }
        @{ Code = 6; Fault = 'a file as the folder'; More = { @{ OutputFolder = "$($site.Inbox)/tapping.csv" } } }
    ) {
        Set-Schedule $site (Get-Heat 0 5)
        Invoke-Here $site (& $More) | Should -Be $Code
        Test-Path -LiteralPath (Join-Path $site.Output 'fleet.csv') | Should -BeFalse
    }

    It 'exits with 1 for a damaged state folder' {
        Complete-Night $site (Get-Heat 0 5)
        $null = Set-File $site.Output 'state/000001/night.json' '{'
        Invoke-Here $site | Should -Be 1
        Get-Log $site | Should -Match 'night.json.* is damaged'
    }

    It 'changes nothing while a plan that it must replace is open' {
        Complete-Night $site (Get-Heat 0 5)
        $good = Get-Snapshot $site
        Set-Schedule $site (Get-Heat 0 4)

        $open = [IO.File]::Open((Join-Path $site.Output 'ladle-plan-2026-03-16.html'), 'Open', 'Read', 'Read')
        $code = Invoke-Here $site
        $open.Dispose()
        $code | Should -Be 6
        Get-Snapshot $site | Should -Be $good
    }

    It 'writes a deleted plan again on a rerun' {
        Complete-Night $site (Get-Heat 0 5)
        $good = Get-Snapshot $site
        Remove-Item -LiteralPath (Join-Path $site.Output 'ladle-plan-2026-03-16.json')
        Invoke-Here $site | Should -Be 0
        Get-Snapshot $site | Should -Be $good
    }
}
