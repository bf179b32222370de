# Mono implements the .NET Framework's API, so it is the nearest that Linux comes to running under 5.1.

Describe 'Under Mono (install mono-devel and set LADLEPS_ALL_TESTS=1)' -Skip:(-not $env:LADLEPS_ALL_TESTS) {
    BeforeAll {
        . "$PSScriptRoot/../../../build/Common.ps1"
        $module = Get-RepositoryPath 'output/LadlePS'
        Import-Module $module
        $day = Import-TappingSchedule "$module/Samples/tapping.csv"

        # The program runs beside the DLLs that are shipped, not those that its own build would choose.
        $mono = (New-Item "$TestDrive/mono" -ItemType Directory).FullName
        Invoke-DotNet build (Get-RepositoryPath 'tests/LadlePS.MonoCheck') -c Release --verbosity quiet --nologo
        $program = Get-RepositoryPath 'output/artifacts/bin/LadlePS.MonoCheck/release/LadlePS.MonoCheck.exe'
        Copy-Item $program, "$module/*.dll" $mono
        $released = Get-RepositoryPath 'tests/LadlePS.Tests/Nightly/Fixtures'
        Copy-Item $released "$mono/nightly" -Recurse
        $tightDays = Get-RepositoryPath 'tests/LadlePS.Tests/Solvers/Fixtures/tight-days'
        mono "$mono/LadlePS.MonoCheck.exe" "$module/Samples" $mono $tightDays | Out-Host
        Assert-ExitCode 'mono'

        function Get-CsvText([object[]] $Plan) {
            $Plan.Count | Should -BeGreaterThan 0
            $Plan | Export-LadlePlan "$TestDrive/plan.csv"
            [IO.File]::ReadAllText("$TestDrive/plan.csv")
        }

        function Assert-SamePlan([string] $Name, [object[]] $Plan) {
            [IO.File]::ReadAllText("$mono/$Name.csv") | Should -BeExactly (Get-CsvText $Plan) -Because $Name
        }
    }

    It '<_> gives the same plans for the sample and for generated schedules' -ForEach 'Optimal', 'ThreeStep' {
        Assert-SamePlan $_ ($day | Invoke-LadleSchedule -Algorithm $_)
        foreach ($density in 'Dense', 'Medium', 'Sparse') {
            foreach ($seed in 1..3) {
                $heats = New-TappingSchedule -Heats 50 -Ladles 5 -Density $density -Seed $seed -Start '2026-03-16 06:00'
                Assert-SamePlan "$_-$density-$seed" ($heats | Invoke-LadleSchedule -Algorithm $_)
            }
        }
    }

    It 'a tree that works on two branches at once proves the same plan' {
        $plan = Import-TappingSchedule "$tightDays.csv" |
            Invoke-LadleSchedule -Plant "$tightDays.plant.json" -TimeLimitSeconds 300

        ($plan | Measure-LadlePlan).Status | Should -Be Optimal
        Assert-SamePlan 'parallel' $plan
    }

    It 'the sample plant and fleet give the same plan' {
        $plan = $day | Invoke-LadleSchedule -Plant "$module/Samples/plant.json" -Fleet "$module/Samples/fleet.csv"
        Assert-SamePlan 'shop' $plan
    }

    It 'a night joins on to the released output folder in the same way' {
        Copy-Item "$released/output" "$TestDrive/here" -Recurse
        Invoke-LadleNight "$released/input/night4.csv" "$TestDrive/here" -Plant "$released/input/plant.json" `
            -TimeLimitSeconds 7.5 -MaxLadles 9

        Get-Content "$mono/nightly/outcomes.txt" | Should -Be 'AlreadyPlanned Planned'
        foreach ($name in 'ladle-plan-2026-03-19.csv', 'fleet.csv') {
            Get-Content "$mono/nightly/output/$name" | Should -BeExactly (Get-Content "$TestDrive/here/$name")
        }
    }

    It 'a <_> plan is written and read the same' -ForEach 'csv', 'json', 'xlsx' {
        Assert-SamePlan 'Optimal' (Import-LadlePlan "$mono/Optimal.$_")
        Assert-SamePlan "reread-$_" ($day | Invoke-LadleSchedule)
    }
}
