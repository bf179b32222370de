BeforeAll { . (Join-Path $PSScriptRoot 'Common.ps1') }

Describe 'New-LadlePlant' {
    BeforeAll {
        $settings = @{
            Components        = @(
                @{ Name = 'Sand'; Minutes = 2.5; Life = 1 }
                [pscustomobject] @{ Name = 'Plug'; Minutes = 20; Life = 2; Cost = 90 }
            )
            FromCasterMinutes = @{ CC1 = 4; '*' = 5 }
            ToFurnaceMinutes  = @{ '*' = 3 }
            BufferMinutes     = 1.5
            LadleTypes        = @{ Basic = 'S*', 'B*'; Clean = '*' }
            ReheatMinutes     = 240
            RepairStands      = 3
            TimeZone          = 'UTC'
            BurnerKW          = 500
            CO2KgPerKWh       = 0.2
            LiningHeats       = 80
            RelineHours       = 60
            DelayMinutes      = 4
            RelineBays        = 2
            Preheaters        = 3
            GradeRules        = @(@{ Grades = 'IF*'; NotAfter = '11SMn*' })
            TapCorrection     = @{ EmptyMinutes = @{ '60' = 0; '180' = 12 } }
        }
        $plant = New-LadlePlant @settings
        $heats = Import-TappingSchedule (Get-Sample tapping.csv) | Select-Object -First 25
        $expected = $heats | Invoke-LadleSchedule -Plant $plant | Format-Exact
    }
    BeforeEach { Push-NewFolder }
    AfterEach { Pop-Location }

    It 'starts from the plant of the paper' {
        (New-LadlePlant).Components | Format-Exact | Should -Be "Sand|2|1|2`nSlidePlate|12|5|12`nNozzle|18|8|18"
    }

    It 'has a parameter for every setting' {
        $plant.PSObject.Properties.Name | Sort-Object | Should -Be ($settings.Keys | Sort-Object)
        $plant.Components | Format-Exact | Should -Be "Sand|2.5|1|2.5`nPlug|20|2|90"
        $plant.FromCasterMinutes['CC1'], $plant.ToFurnaceMinutes['*'] | Should -Be 4, 3
        $plant.LadleTypes['Basic'] | Should -Be 'S*', 'B*'
        foreach ($name in $settings.Keys | Where-Object { $settings[$_] -is [ValueType] -or $_ -eq 'TimeZone' }) {
            $plant.$name | Should -Be $settings[$name]
        }
    }

    It 'changes only the settings given in a file, and switches a rule off with $null' {
        $plant | ConvertTo-Json | Set-Content plant.json
        $changed = New-LadlePlant plant.json -BufferMinutes 0 -RepairStands $null -TimeZone ([TimeZoneInfo]::Utc)
        $changed.BufferMinutes, $changed.ReheatMinutes, $changed.TimeZone | Should -Be 0, 240, 'UTC'
        $changed.RepairStands | Should -Be $null
    }

    It 'takes the parts of another plant' {
        $copy = New-LadlePlant -Components $plant.Components -LadleTypes $plant.LadleTypes
        $copy.Components[1].Cost | Should -Be 90
        $copy.LadleTypes['Basic'] | Should -Be 'S*', 'B*'
    }

    It 'is the same plant to -Plant as <Name>' -ForEach @(
        @{ Name = 'a hashtable'; Form = { $settings } }
        @{ Name = 'a file of its JSON'; Form = { $plant | ConvertTo-Json | Set-Content p.json; 'p.json' } }
        @{ Name = 'a file object'; Form = { $plant | ConvertTo-Json | Set-Content p.json; Get-Item p.json } }
        @{ Name = 'parsed JSON'; Form = { $plant | ConvertTo-Json | ConvertFrom-Json } }
        @{
            Name = 'the copy that a job or a remote session gets'
            Form = { ($serializer = [Management.Automation.PSSerializer])::Deserialize($serializer::Serialize($plant)) }
        }
        @{ Name = 'CLIXML'; Form = { $plant | Export-Clixml p.xml; Import-Clixml p.xml } }
    ) {
        Use-Culture de-DE { $heats | Invoke-LadleSchedule -Plant (& $Form) } | Format-Exact | Should -Be $expected
    }

    It 'refuses what is no plant' {
        Assert-Fault InvalidPlant '*RepairStands*' { New-LadlePlant -RepairStands 1.5 }
        Assert-Fault InvalidPlant '*BufferMinutes*' { $heats | Invoke-LadleSchedule -Plant @{ BuferMinutes = 5 } }
        Assert-Fault InvalidArgument '*-Plant takes*' { $heats | Invoke-LadleSchedule -Plant 5 }
        Assert-Fault InvalidPath '*empty*' { $heats | Invoke-LadleSchedule -Plant '' }
        Assert-Fault FileNotFound '*no.json*' { New-LadlePlant no.json }
        Set-Content a.json, b.json '{}'
        Assert-Fault InvalidPath '*matches 2*' { New-LadlePlant *.json }
        $loop = @{}
        $loop.Components = $loop
        Assert-Fault InvalidInput '*nested*' { $heats | Invoke-LadleSchedule -Plant $loop }
    }

    It 'warns of a guessed code page wherever a plant file is read' {
        $path = Join-Path $TestDrive 'legacy.json'
        $json = '{ "Components": [{ "Name": "D' + [char] 0xFC + 'se", "Minutes": 2, "Life": 1 }] }'
        [IO.File]::WriteAllBytes($path, [Text.Encoding]::GetEncoding(28591).GetBytes($json))
        $log = Join-Path $TestDrive 'log.csv'
        Get-ThreeHeatLog 1, 2, 2 | Export-Csv $log -NoTypeInformation
        $streams = { New-LadlePlant $path }, { Get-ThreeHeat | Invoke-LadleSchedule -Plant $path },
            { Import-LadlePlan $log -Plant $path } | ForEach-Object { & $_ 3>&1 }
        @($streams -like '*legacy.json*is a guess*').Count | Should -Be 3
    }
}
