BeforeAll {
    . (Join-Path $PSScriptRoot 'Cmdlets/Common.ps1')

    function Get-PageCode([string] $Page) {
        $text = Get-Content -LiteralPath (Join-Path $repository $Page) -Raw
        $code = [regex]::Matches($text, '(?s)```powershell(.+?)```') | ForEach-Object { $_.Groups[1].Value }
        # The module is loaded already, and is not installed where its name alone would find it.
        [scriptblock]::Create(-join $code -replace 'Import-Module LadlePS')
    }
}

Describe 'The commands in the docs' {
    BeforeEach { Push-NewFolder }
    AfterEach { Pop-Location }

    It 'lead from the README to a proven plan and a saving' {
        $output = . (Get-PageCode 'README.md')

        ($plan | Measure-LadlePlan).Status | Should -Be 'Optimal'
        'plan.html' | Should -Exist
        ($output | Where-Object { $_ -is [LadlePS.PlanComparison] }).LadlesSaved | Should -BeGreaterThan 0

        $readme = Get-Content -LiteralPath (Join-Path $repository 'README.md')
        $table = @($output | Where-Object { $_ -is [LadlePS.Tradeoff] } | Format-Screen)
        $table.Count | Should -BeGreaterThan 3
        $table | Should -BeIn $readme
    }

    It 'answer what managers ask' {
        $null = . (Get-PageCode 'docs/managers.md') 3> $null

        $saving.GasKWhSaved | Should -BeGreaterThan 0
        'march.html' | Should -Exist
    }

    It 'walk through a night and a delay' {
        $null = . (Get-PageCode 'docs/shop.md') 3> $null

        $replanned | Test-LadlePlan -Schedule $delayed | Should -BeTrue
        @(Import-Csv next-fleet.csv).Count | Should -Be 12
    }
}

Describe 'The links in the docs' {
    It 'lead to files and headings that exist' {
        $pages = @(Get-Item (Join-Path $repository 'README.md')) + @(Get-ChildItem (Join-Path $repository 'docs/*.md'))
        $links = foreach ($page in $pages) {
            [regex]::Matches((Get-Content -LiteralPath $page.FullName -Raw), '\]\((?!https?:)([^)#]*)#?([^)]*)\)') |
                ForEach-Object {
                    $file = if ($_.Groups[1].Value) { $_.Groups[1].Value } else { $page.Name }
                    @{ Path = Join-Path $page.DirectoryName $file; Heading = $_.Groups[2].Value }
                }
        }

        $links.Count | Should -BeGreaterThan 20
        foreach ($link in $links) {
            $link.Path | Should -Exist
            if ($link.Heading) {
                $headings = @(Get-Content -LiteralPath $link.Path) -match '^#' -replace '^#+ |[^\w -]' -replace ' ', '-'
                $headings | Should -Contain $link.Heading
            }
        }
    }
}
