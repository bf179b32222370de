BeforeDiscovery {
    [xml] $format = Get-Content -LiteralPath "$PSScriptRoot/../../../module/LadlePS.Format.ps1xml" -Raw
    $views = foreach ($view in $format.Configuration.ViewDefinitions.View) {
        @{
            View    = $view.SelectSingleNode('Name').InnerText
            Type    = $view.ViewSelectedBy.TypeName -replace '^LadlePS\.'
            Kind    = $view.LastChild.LocalName -replace 'Control$'
            Columns = $view.SelectNodes('.//TableColumnItem').Count
        }
    }
}

BeforeAll {
    . "$PSScriptRoot/../../../build/Common.ps1"
    Import-Module (Get-RepositoryPath 'output/LadlePS')

    function Format-Window([int] $Width = 80) {
        ($input | Out-String -Width $Width) -replace '\x1b\[[0-9;]*m' -split '\r?\n' -replace '\s+$' -ne ''
    }
}

Describe 'The views in a narrow window' {
    BeforeAll {
        $samples = Get-RepositoryPath 'module/Samples'
        $heats = Import-TappingSchedule "$samples/tapping.csv" | Select-Object -First 16
        $fleet = Import-Csv "$samples/fleet.csv" | Select-Object -First 11 Ladle, ReadyAt, Wear
        $plant = New-LadlePlant "$samples/plant.json" -LiningHeats 90
        $plan = $heats | Invoke-LadleSchedule -Plant $plant -Fleet $fleet 3> $null
        $log = $heats | Select-Object HeatId, Start, End, @{ Name = 'Ladle'; Expression = { 'P01' } }
        $null = Invoke-LadleNight "$samples/tapping.csv" (Join-Path $TestDrive 'plans')
        $history = Get-LadleHistory (Join-Path $TestDrive 'plans')
        $objects = @{
            'LadleAssignment#History' = $history
            DaySummary      = $history | Measure-LadlePlan -ByDay
            ForecastDay     = $history | Get-LadleForecast -Days 2 3> $null
            Heat            = $heats
            'Heat#TapDelay' = $heats | Optimize-TappingSchedule -Ladles 11
            LadleAssignment = $plan
            LadleState      = $plan | Get-LadleFleet
            LadleSummary    = $plan | Measure-LadlePlan -ByLadle
            PlanViolation   = $log | Test-LadlePlan -Detailed
            Component       = $plant.Components
            Plant           = $plant
            PlanSummary     = $plan | Measure-LadlePlan
            PlanComparison  = $plan | Compare-LadlePlan 3> $null
            Tradeoff        = $heats | Get-LadleTradeoff
            HeatSummary     = $plan | Measure-LadlePlan -ByHeat
            Job             = $plan | Get-LadleJob
            Alternative     = $plan | Get-LadleAlternative -HeatId $plan[12].HeatId
            ShopFinding     = Initialize-LadleShop "$samples/month-log.csv" (Join-Path $TestDrive 'shop')
        }
    }

    It 'show <View> as a <Kind> in 80 columns' -ForEach $views {
        $shown = @($objects[$Type])
        $shown[0] | Should -Not -BeNullOrEmpty
        # Without -AutoSize, the widths come from the rows that arrive first, and so depend on the host's speed.
        $options = if ($Kind -eq 'Table') { @{ View = $View; AutoSize = $true } } else { @{ View = $View } }
        $narrow = $shown | & "Format-$Kind" @options | Format-Window
        $wide = $shown | & "Format-$Kind" @options | Format-Window 400

        if ($Kind -eq 'Table') {
            @($narrow[1].Trim() -split ' +').Count | Should -Be $Columns
        }
        if ($Kind -ne 'Table' -or $Type -in 'PlanViolation', 'ShopFinding', 'Alternative') {
            # Sentences wrap, and lose nothing.
            -join $narrow -replace '\s' | Should -Be (-join $wide -replace '\s')
        }
        else {
            $narrow | Should -Be $wide
        }
    }

    It 'mark a ladle from outside the fleet, and no other' {
        @($objects.LadleState | Format-Window) -match 'True' -replace ' .*' | Should -Be 'L01'
    }
}

Describe 'The views with long lists' {
    BeforeAll {
        $components = 1..8 | ForEach-Object { @{ Name = "ComponentWithALongName$_"; Minutes = 1; Life = 2 } }
        $plan = New-TappingSchedule -Heats 20 -Seed 1 | Invoke-LadleSchedule -Plant @{ Components = $components }
    }

    It 'keep the heat beside the repairs' {
        ($plan | Where-Object Repairs | Format-Table -View Repairs | Format-Window)[0] | Should -Match 'HeatId.*Repairs'
    }

    It 'keep the lining beside the wear' {
        ($plan | Get-LadleFleet | Format-Window)[0] | Should -Match 'HeatsLeft.*Wear'
    }
}
