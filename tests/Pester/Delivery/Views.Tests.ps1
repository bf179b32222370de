BeforeAll {
    . "$PSScriptRoot/../../../build/Common.ps1"
    Import-Module (Get-RepositoryPath 'output/LadlePS')
}

Describe 'The views at 120 columns' {
    BeforeAll {
        $components = 1..8 | ForEach-Object { @{ Name = "ComponentWithALongName$_"; Minutes = 1; Life = 2 } }
        $plan = New-TappingSchedule -Heats 20 -Seed 1 | Invoke-LadleSchedule -Plant @{ Components = $components }
    }

    It 'keep the heat beside a long list of repairs' {
        $plan | Where-Object Repairs | Format-Table -View Repairs | Out-String -Width 120 | Should -Match 'HeatId'
    }

    It 'keep the lining beside a long list of wear' {
        $plan | Get-LadleFleet | Out-String -Width 120 | Should -Match 'HeatsLeft'
    }
}
