BeforeAll { . (Join-Path $PSScriptRoot 'Common.ps1') }

Describe 'Get-Help <_>' -ForEach @(
    (Import-PowerShellDataFile (Join-Path $PSScriptRoot '../../../module/LadlePS.psd1')).CmdletsToExport
) {
    BeforeAll {
        $name = $_
        $help = Get-Help $name -Full
    }

    It 'describes the cmdlet, its output and every parameter' {
        $command = Get-Command $name
        $help.Synopsis | Should -Match '^[A-Z].+\.$'
        $help.returnValues.returnValue.type.name | Should -Be $command.OutputType.Name
        $described = $help.parameters.parameter | Where-Object { $_.description.Text }
        $described.name | Sort-Object | Should -Be (
            $command.Parameters.Keys | Where-Object { $_ -notin [Management.Automation.PSCmdlet]::CommonParameters } |
                Sort-Object)
    }

    It 'has examples that run on the samples, give output and raise no error or warning' {
        $examples = @($help.examples.example)
        $examples.Count | Should -BeGreaterThan 1
        foreach ($example in $examples) {
            Push-NewFolder
            try {
                Get-ChildItem -LiteralPath $samples | Copy-Item
                $ErrorActionPreference = $WarningPreference = 'Stop'
                & ([scriptblock]::Create($example.code)) | Format-Screen | Should -Not -BeNullOrEmpty
            }
            finally {
                Pop-Location
            }
        }
    }
}

Describe 'about_LadlePS' {
    It 'is found by Get-Help and names every cmdlet' {
        $topic = Get-Help about_LadlePS | Out-String
        foreach ($name in (Get-Module LadlePS).ExportedCmdlets.Keys) {
            $topic | Should -Match $name
        }
    }

    It 'has examples that run' {
        $page = Get-Content -LiteralPath (Join-Path $repository 'docs/en-US/about_LadlePS.md') -Raw
        $code = [regex]::Matches($page, '(?s)```powershell(.+?)```') | ForEach-Object { $_.Groups[1].Value }
        Push-NewFolder
        try {
            # The module is loaded already, and is not installed where its name alone would find it.
            $output = & ([scriptblock]::Create(-join $code -replace 'Import-Module LadlePS'))
            'plan.html' | Should -Exist
        }
        finally {
            Pop-Location
        }
        $output[0].Heats, $output[1] | Should -Be 79, 'No schedule yet'
    }
}

Describe 'Tab completion' {
    BeforeAll {
        Push-NewFolder
        Get-ThreeHeat | Invoke-LadleSchedule | Export-LadlePlan plan.xlsx
    }
    AfterAll { Pop-Location }

    It 'completes <Line>' -ForEach @(
        @{ Line = 'Invoke-LadleSchedule -Algorithm T'; Offer = 'ThreeStep' }
        @{ Line = 'Export-LadlePlan -Format x'; Offer = 'Xlsx' }
        @{ Line = 'New-TappingSchedule -Density S'; Offer = 'Sparse' }
        @{ Line = 'Import-TappingSchedule -Encoding windows-125'; Offer = 'windows-1252' }
        @{ Line = 'Import-LadlePlan -Culture de-'; Offer = 'de-DE' }
        @{ Line = 'New-LadlePlant -TimeZone UT'; Offer = 'UTC' }
        @{ Line = 'Import-TappingSchedule plan.xlsx -Worksheet '; Offer = 'Summary' }
        @{ Line = 'Import-LadlePlan -LiteralPath plan.xlsx -Worksheet r'; Offer = 'Repairs' }
    ) {
        (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText | Should -Contain $Offer
    }
}

Describe 'The default views' {
    BeforeAll {
        $plant = New-LadlePlant (Get-Sample plant.json)
        $heats = Import-TappingSchedule (Get-Sample tapping.csv)
        $plan = $heats | Invoke-LadleSchedule -Plant $plant
    }

    It 'show <Name> within 120 columns' -ForEach @(
        @{ Name = 'heats'; Lines = 81; Shows = 'H0001 +2026-03-16 08:25 .+ S235JR'; Objects = { $heats } }
        @{ Name = 'a plan'; Lines = 81; Shows = '\d\.\d Sand\+SlidePlate'; Objects = { $plan } }
        @{ Name = 'repairs'; Lines = 81; Shows = 'RepairStand'; Objects = { $plan | Format-Table -View Repairs } }
        @{ Name = 'a summary'; Lines = 18; Shows = 'Kg +: \d+ \(estimate\)'; Objects = { $plan | Measure-LadlePlan } }
        @{ Name = 'a plant'; Lines = 19; Shows = 'CC1=3; CC2=5'; Objects = { $plant } }
        @{
            Name = 'ladles'; Lines = 4; Shows = 'L02 +2 +\d+\.0 .+ Sand=1'
            Objects = { Get-ThreeHeat | Invoke-LadleSchedule | Measure-LadlePlan -ByLadle }
        }
        @{
            Name = 'a fleet'; Lines = 4; Shows = 'L02 +2026-03-16 09:00:00 SlidePlate=2;Nozzle=2'
            Objects = { Get-ThreeHeat | Invoke-LadleSchedule | Get-LadleFleet }
        }
    ) {
        $screen = & $Objects | Format-Screen
        $screen.Count | Should -Be $Lines
        $screen -join "`n" | Should -Match $Shows
    }
}
