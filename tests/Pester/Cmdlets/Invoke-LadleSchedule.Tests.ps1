BeforeAll { . (Join-Path $PSScriptRoot 'Common.ps1') }

Describe 'Invoke-LadleSchedule' {
    BeforeAll {
        function New-Table {
            $table = [Data.DataTable]::new()
            $null = $table.Columns.Add('HeatId'), $table.Columns.Add('Start', [datetime]),
                $table.Columns.Add('End', [datetime]), $table.Columns.Add('Caster')
            foreach ($heat in Get-ThreeHeat) {
                $null = $table.Rows.Add($heat.HeatId, [datetime] $heat.Start, [datetime] $heat.End, [DBNull]::Value)
            }
            , $table
        }
    }
    BeforeEach {
        Push-NewFolder
        Set-Content day.csv $threeHeats
    }
    AfterEach { Pop-Location }

    It 'goes from Import-Csv to Export-Csv' {
        Import-Csv day.csv | Invoke-LadleSchedule | Export-Csv plan.csv -NoTypeInformation
        $rows = Import-Csv plan.csv
        $rows | Format-Plan | Should -Be $bestOfThree
        $rows[2] | Select-Object Turn, Repairs, RepairMinutes, WaitMinutes, Wear | Format-Exact |
            Should -Be '2|Sand|2|30|SlidePlate=2;Nozzle=2'
    }

    It 'plans <Name>' -ForEach @(
        @{ Name = 'heats'; Objects = { Import-TappingSchedule day.csv } }
        @{ Name = 'rows in reverse'; Objects = { (Get-ThreeHeat)[2..0] } }
        @{ Name = 'an array as one object'; Objects = { , @(Get-ThreeHeat) } }
        @{ Name = 'rows among nulls'; Objects = { $null; Get-ThreeHeat; $null } }
        @{ Name = 'a mix'; Objects = { (Import-TappingSchedule day.csv)[0]; (Get-ThreeHeat)[1, 2] } }
        @{ Name = 'the rows of a plan'; Objects = { Get-ThreeHeat | Invoke-LadleSchedule } }
        @{ Name = 'parsed JSON'; Objects = { Import-TappingSchedule day.csv | ConvertTo-Json | ConvertFrom-Json } }
        @{ Name = 'CLIXML'; Objects = { Import-TappingSchedule day.csv | Export-Clixml h.xml; Import-Clixml h.xml } }
        @{
            Name    = 'XML elements'
            Objects = {
                $elements = Get-ThreeHeat |
                    ForEach-Object { "<h Heat='$($_.HeatId)' Start='$($_.Start)' End='$($_.End)'/>" }
                ([xml] "<day>$elements</day>").day.h
            }
        }
        @{ Name = 'data rows'; Objects = { (New-Table).Rows } }
        @{ Name = 'a data table'; Objects = { New-Table } }
        @{ Name = 'a data view'; Objects = { (New-Table).DefaultView } }
        @{ Name = 'a data reader'; Objects = { , (New-Table).CreateDataReader() } }
        @{ Name = 'deserialized data rows'; Objects = { (New-Table).Rows | Export-Clixml r.xml; Import-Clixml r.xml } }
        @{
            Name    = 'one hashtable that is filled again and again'
            Objects = {
                $row = @{}
                foreach ($heat in Get-ThreeHeat) {
                    $row.heat, $row.start, $row.end = $heat.HeatId, (Get-Date $heat.Start), $heat.End
                    $row
                }
            }
        }
    ) {
        $plan = & $Objects | Invoke-LadleSchedule -WarningAction Stop
        $plan | Format-Plan | Should -Be $bestOfThree
        $plan[2].Start | Should -Be ([datetime] '2026-03-16 08:00')
        $plan[2].Caster | Should -BeExactly ''
    }

    It 'takes a list or a table as -InputObject' {
        Invoke-LadleSchedule -InputObject (Get-ThreeHeat) | Format-Plan | Should -Be $bestOfThree
        $table = New-Table
        $table.AcceptChanges()
        $table.Rows[0].Delete()
        Invoke-LadleSchedule -InputObject $table | Format-Plan | Should -Be 'B:L01 C:L01'
    }

    It 'reads piped objects with -ColumnMap, -Date, -Culture and -DateFormat' {
        $map = @{ HeatId = 'CHG'; Start = 'T_A'; End = 'T_Z' }
        $row = @{ CHG = '007'; T_A = '23:30'; T_Z = '00:45' } |
            Invoke-LadleSchedule -ColumnMap $map -Date 03/04/2026 -Culture en-GB
        $row.HeatId | Should -BeExactly '007'
        $row.End | Should -Be ([datetime] '2026-04-04 00:45')
        $row = @{ Heat = 1; Start = '06h16032026'; End = '07h16032026' } |
            Invoke-LadleSchedule -DateFormat "HH'h'ddMMyyyy"
        $row.End | Should -Be ([datetime] '2026-03-16 07:00')
    }

    It 'says what to do with <Name>' -ForEach @(
        @{ Name = 'a path'; Like = '*day.csv*Import-TappingSchedule*'; Objects = { 'day.csv' } }
        @{ Name = 'a file'; Like = '*day.csv*Import-TappingSchedule*'; Objects = { Get-Item day.csv } }
        @{ Name = 'a formatted table'; Like = '*Format-Table*'; Objects = { Get-ThreeHeat | Format-Table } }
        @{ Name = 'a fleet'; Like = '*-Fleet*'; Objects = { Get-ThreeHeat | Invoke-LadleSchedule | Get-LadleFleet } }
        @{ Name = 'a variable that was never set'; Like = '*$null*'; Objects = { $null } }
    ) {
        Assert-Fault InvalidInput $Like { & $Objects | Invoke-LadleSchedule }
    }

    It 'plans a heat by a time that Add-Member laid over it' {
        $heats = Import-TappingSchedule day.csv
        $heats[0] | Add-Member End ([datetime] '2026-03-16 07:45') -Force
        $heats | Invoke-LadleSchedule | Format-Plan | Should -Be 'A:L01 B:L02 C:L01'
    }

    It 'drops a heat that two imports share, and refuses one that they disagree about' {
        $heats = Import-TappingSchedule day.csv
        $heats + $heats[1] | Invoke-LadleSchedule -WarningVariable warnings 3> $null | Format-Plan |
            Should -Be $bestOfThree
        "$warnings" | Should -BeLike "*'B'*dropped*"
        $changed = @{ HeatId = 'B'; Start = '2026-03-16 06:35'; End = '2026-03-16 07:30' }
        Assert-Fault DuplicateHeat "*'B'*" { $heats + $changed | Invoke-LadleSchedule }
    }

    It 'warns of a day without heats' {
        $plan = @() | Invoke-LadleSchedule -WarningVariable warnings 3> $null
        @($plan).Count | Should -Be 0
        "$warnings" | Should -BeLike '*no heats*'
    }

    It 'obeys -MaxLadles or says where the peak is' {
        Get-ThreeHeat | Invoke-LadleSchedule -MaxLadles 2 | Format-Plan | Should -Be $bestOfThree
        Assert-Fault MaxLadlesExceeded '*06:30*' { Get-ThreeHeat | Invoke-LadleSchedule -MaxLadles 1 }
    }

    It 'tells of each step of ThreeStep' {
        $output = Get-ThreeHeat | Invoke-LadleSchedule -Algorithm ThreeStep -Verbose 4>&1
        "$($output | Where-Object { $_ -is [Management.Automation.VerboseRecord] })" |
            Should -BeLike '*forward-insert*backward-insert*forward-reinsert*'
        ($output | Where-Object { $_ -is [LadlePS.LadleAssignment] } | Measure-LadlePlan).Algorithm |
            Should -Be ThreeStep
    }

    It 'starts from a fleet, or from none if it is empty' {
        $fleet = @{ Ladle = 'P7'; ReadyAt = '2026-03-16 05:00'; Wear = 'SlidePlate=5;Nozzle=1' }
        $first = (Get-ThreeHeat | Invoke-LadleSchedule -Fleet $fleet)[0]
        $first.Ladle, $first.Repairs, $first.WaitMinutes | Should -Be 'P7', 'Sand+SlidePlate', 60
        Set-Content fleet.csv @()
        foreach ($none in @(), $null, 'fleet.csv') {
            Get-ThreeHeat | Invoke-LadleSchedule -Fleet $none 3> $null | Format-Plan | Should -Be $bestOfThree
        }
        Assert-Fault FileNotFound '-Fleet: *no.csv*' { Get-ThreeHeat | Invoke-LadleSchedule -Fleet no.csv }
    }

    It 'keeps the plant and fleet of a plan that is piped in again' {
        $fleet = @{ Ladle = 'P7'; ReadyAt = '2026-03-16 05:00' }
        $plan = Get-ThreeHeat | Invoke-LadleSchedule -Plant @{ BufferMinutes = 40 } -Fleet $fleet
        $plan | Invoke-LadleSchedule | Format-Plan | Should -Be 'A:P7 B:L01 C:P7'
    }
}

Describe 'Replanning' {
    BeforeAll {
        $previous = Get-ThreeHeatLog P1, P2, P1
        $plant = Get-Sample plant.json
        $heats = Import-TappingSchedule (Get-Sample tapping.csv) | Select-Object -First 50
        $plan = $heats | Invoke-LadleSchedule -Plant $plant
    }

    It 'keeps what has begun by -From <From>' -ForEach @(
        @{ From = '2026-03-16 08:00'; Expected = 'A:P1 B:P2 C:P2' }
        @{ From = '16.03.2026 08:01'; Expected = 'A:P1 B:P2 C:P1' }
        @{ From = [datetime] '2026-03-16 08:01'; Expected = 'A:P1 B:P2 C:P1' }
        @{ From = [datetimeoffset] '2026-03-16 08:01 +00:00'; Expected = 'A:P1 B:P2 C:P1' }
    ) {
        Get-ThreeHeat | Invoke-LadleSchedule -PreviousPlan $previous -From $From 3> $null |
            Format-Plan | Should -Be $Expected
    }

    It 'keeps only the names without -From' {
        Get-ThreeHeat | Invoke-LadleSchedule -PreviousPlan $previous | Format-Plan | Should -Be 'A:P1 B:P2 C:P2'
    }

    It 'refuses -From without a previous plan' {
        Assert-Fault InvalidArgument '*-PreviousPlan*' { Get-ThreeHeat | Invoke-LadleSchedule -From 2026-03-16 }
    }

    It 'does not guess the day and month of -From' {
        Assert-Fault InvalidTime '*-From*03/04/2026*' {
            Get-ThreeHeat | Invoke-LadleSchedule -PreviousPlan $previous -From '03/04/2026 08:00'
        }
    }

    It 'gives an unchanged schedule its plan back, with the plant of a JSON plan' {
        $plan | Export-LadlePlan TestDrive:/plan.json
        $heats | Invoke-LadleSchedule -PreviousPlan TestDrive:/plan.json -From '2026-03-16 18:00' | Format-Exact |
            Should -Be ($plan | Format-Exact)
    }

    It 'keeps the past and mends the rest when a caster runs late' {
        $now = [datetime] '2026-03-16 18:00'
        $late = foreach ($heat in $heats) {
            $row = $heat | Select-Object *
            if ($row.Caster -eq 'CC2' -and $row.Start -ge $now) {
                $row.Start, $row.End = $row.Start.AddMinutes(25), $row.End.AddMinutes(25)
            }
            $row
        }
        $new = $late | Invoke-LadleSchedule -PreviousPlan $plan -From $now
        $new | Test-LadlePlan -Schedule $late -Plant $plant | Should -BeTrue
        $new | Where-Object Start -LT $now | Format-Exact |
            Should -Be ($plan | Where-Object Start -LT $now | Format-Exact)
    }

    It 'names the heats that clash in the past' {
        $late = Get-ThreeHeat
        $late[0].End = '2026-03-16 08:10'
        Assert-Fault FrozenHeatsClash '*C*' {
            $late | Invoke-LadleSchedule -PreviousPlan $previous -From '2026-03-16 08:30'
        }
    }
}

Describe 'A long solve' {
    BeforeAll {
        # Five slow parts with short lives over many heats: far more than can be proven in the time given.
        $hardSolve = {
            param([double] $Seconds)
            $parts = 2..6 | ForEach-Object { @{ Name = "Part$_"; Minutes = 14 + $_; Life = $_ } }
            New-TappingSchedule -Heats 300 -Ladles 30 -Density Dense |
                Invoke-LadleSchedule -Plant @{ Components = $parts } -TimeLimitSeconds $Seconds | Measure-LadlePlan
        }
    }
    AfterEach { $shell.Dispose() }

    It 'shows its progress, and ends at the time limit with a valid plan and a warning' {
        $shell = (New-Shell $hardSolve).AddArgument(2)
        $shell.Invoke()[0].Status | Should -Be Feasible
        "$($shell.Streams.Warning)" | Should -BeLike '*TimeLimitSeconds*'
        $progress = @($shell.Streams.Progress | Where-Object Activity -EQ 'Planning 300 heats')
        $progress[0].PercentComplete | Should -BeGreaterOrEqual 50 -Because 'the first second shows nothing'
        $progress[-1].RecordType | Should -Be Completed
    }

    It 'shows its best plan, stops on Ctrl+C and leaves the session usable' {
        $shell = (New-Shell $hardSolve).AddArgument(600)
        $run = $shell.BeginInvoke()
        do {
            Start-Sleep -Milliseconds 100
            $best = @($shell.Streams.Progress.ReadAll() | ForEach-Object StatusDescription) -like 'Best:*'
        } until ($best -or $run.IsCompleted)
        $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(60000) | Should -BeTrue
        $best[0] | Should -Match '^Best: \d+ ladles, \d+ min waiting\. Bound: \d+, \d+ min\.$'
        $shell.InvocationStateInfo.State | Should -Be Stopped
        $shell.Streams.Error.Count | Should -Be 0
        $shell.Commands.Clear()
        $shell.AddScript('New-TappingSchedule 5 | Invoke-LadleSchedule').Invoke().Count | Should -Be 5
    }
}
