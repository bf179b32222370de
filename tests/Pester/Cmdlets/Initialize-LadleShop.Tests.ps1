BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Initialize-LadleShop' {
    BeforeEach {
        Push-NewFolder
        $lines = Get-Content (Get-Sample as-run.csv)
        Set-Content log.csv (@($lines[0] -replace 'Ladle\b', 'LDL') + ($lines | Select-Object -Skip 1))
        $map = @{ Ladle = 'LDL' }
    }
    AfterEach { Pop-Location }

    It 'writes files from which the task is registered and the first night is planned' {
        $folder = "shift's shop [1]"
        $found = Initialize-LadleShop log.csv $folder -ColumnMap $map -Plant @{ LiningHeats = 90 }
        (Get-ChildItem -LiteralPath $folder).Name | Sort-Object |
            Should -Be 'fleet.csv', 'inspections.csv', 'outages.csv', 'pins.csv', 'plant.json', 'Register-Task.ps1'
        ($found | Where-Object Item -EQ LiningHeats).Basis | Should -Be Given
        (Import-Csv -LiteralPath "$folder/fleet.csv").HeatsLeft | Should -Match '^\d+\?$'

        $task = & (Join-Path $PWD.ProviderPath "$folder/Register-Task.ps1") -WhatIf 3> $null
        $task.Arguments | Should -BeLike '*-ColumnMap "LogLadle=LDL"*inspections.csv*-LookAhead*'
        $found[-1].Value | Should -BeLike "*Register-NightlyPlan.ps1' -Path *"

        Set-Content next.csv 'HeatId,Start,End', 'N1,2026-03-17 12:00,2026-03-17 13:30'
        $files = @{ Plant = "$folder/plant.json"; Fleet = "$folder/fleet.csv"; Outage = "$folder/outages.csv" }
        $files += @{ Pin = "$folder/pins.csv"; Inspection = "$folder/inspections.csv"; AsRun = 'log.csv' }
        $night = Invoke-LadleNight next.csv out @files -ColumnMap @{ LogLadle = 'LDL' } -FleetOnly -wv warnings 3> $null
        $night.Heats | Should -Be 1
        "$warnings" | Should -BeLike '*is only a guess*'
        (Get-LadleHistory out).HeatId | Should -Be 'N1'

    }

    It 'overwrites nothing, and then writes nothing' {
        Set-Content pins.csv 'mine'
        Assert-Fault FileExists "*'pins.csv'*" { Initialize-LadleShop log.csv . -ColumnMap $map }
        (Initialize-LadleShop log.csv . -ColumnMap $map -WhatIf).Count | Should -BeGreaterThan 10
        (Get-ChildItem).Name | Sort-Object | Should -Be 'log.csv', 'pins.csv'
        Get-Content pins.csv | Should -Be 'mine'
    }

    It 'refuses a log without heats' {
        Set-Content log.csv 'HeatId,Start,End,Ladle'
        Assert-Fault InvalidInput '*no heat*' { Initialize-LadleShop log.csv shop }
    }
}
