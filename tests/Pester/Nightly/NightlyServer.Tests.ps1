BeforeAll {
    . "$PSScriptRoot/Site.ps1"
}

Describe 'Invoke-NightlyPlan.ps1 on a server' {
    It 'is a simple script, which -File also starts under AppLocker and WDAC' {
        (Get-Command $NightlyScript).Parameters.Keys | Should -Not -Contain 'ErrorAction'
    }

    It 'still takes the common parameters' {
        $site = New-Site
        Set-Schedule $site (Get-Heat 0 5)
        Invoke-Here $site @{ ErrorAction = 'Stop'; WarningAction = 'Continue'; Confirm = $false } | Should -Be 0
        Invoke-Child ((Get-SiteArgument $site) + '-Verbose', '-ea', 'Stop', '-OutVariable', 'x') | Should -Be 0
    }

    It 'writes no control character from a file to the log' {
        $site = New-Site
        $ladle = "P$([char] 27)[2J`r1"
        $fleet = Set-File $site.Root 'own.csv' 'Ladle,ReadyAt,Wear', "`"$ladle`",2026-03-16 05:00,Lid=1"
        Set-Schedule $site (Get-Heat 0 5)

        Invoke-Here $site @{ Fleet = $fleet } | Should -Be 2
        Get-Log $site | Should -BeLike '*P<U+001B>?2J<U+000D>1*'
        Get-Log $site | Should -Not -Match '\x1B|\r[^\n]'
    }

    It 'keeps the last success in status.json when the module cannot be loaded' {
        $site = New-Site
        Complete-Night $site (Get-Heat 0 5)
        $before = Get-Status $site
        $broken = Join-Path $site.Root "M$([char] 0xFC)ll"
        $null = New-Item $broken -ItemType Directory
        Copy-Item (Split-Path $NightlyScript) $broken -Recurse

        1..2 | ForEach-Object {
            Invoke-Child (Get-SiteArgument $site) "$broken/Scripts/Invoke-NightlyPlan.ps1" | Should -Be 1
        }
        $after = Get-Status $site
        $after.ExitCode, $after.Outcome | Should -Be 1, 'Failed'
        $after.Message | Should -BeLike "*M$([char] 0xFC)ll*"
        'LastSuccess', 'PlanPath', 'Heats', 'Status' | ForEach-Object { $after.$_ | Should -Be $before.$_ }
        [IO.File]::ReadAllBytes((Join-Path $site.Output 'status.json')) -gt 127 | Should -BeNullOrEmpty
    }
}
