BeforeAll {
    . "$PSScriptRoot/../../../build/Common.ps1"
    $module = Get-RepositoryPath 'output/LadlePS'
    Import-Module $module
    $private = [Reflection.BindingFlags] 'NonPublic, Static'
    $workbook = Get-RepositoryPath 'tests/LadlePS.Tests/Reading/Fixtures/title.xlsx'
    $readWorkbook = 'Import-Module $args[0]; @(Import-TappingSchedule $args[1]).Count'
}

Describe 'The start of the module' {
    It 'can say on any .NET Framework that it needs 4.7.2' {
        (Import-PowerShellDataFile "$module/LadlePS.psd1").NestedModules | Should -Be 'LadlePS.Startup.dll'
        [LadlePS.Startup.ModuleStart].Assembly.GetReferencedAssemblies().Name | Sort-Object |
            Should -Be 'mscorlib', 'System.Core', 'System.Management.Automation'

        $require = [LadlePS.Startup.ModuleStart].GetMethod('RequireFramework', $private)
        { $require.Invoke($null, @($false)) } | Should -Throw '*needs .NET Framework 4.7.2*Install*'
    }

    It 'has a warm-up that runs to its end, although a fault in it would be hidden' {
        $warmUp = (Get-Command Invoke-LadleSchedule).ImplementingType.Assembly.GetType('LadlePS.Commands.WarmUp')
        { $warmUp.GetMethod('Run').Invoke($null, @()) } | Should -Not -Throw
    }

    It 'gives the same plan with the portable libraries, where the precompiled ones are <Name>' -ForEach @(
        @{ Name = 'missing'; Change = { Remove-Item $_.FullName } }
        @{ Name = 'from another build'; Change = { Copy-Item "$module/LadlePS.dll" $_.FullName } }
        @{ Name = 'cut off'; Change = { [IO.File]::WriteAllText($_.FullName, 'MZ') } }
    ) {
        $copy = Join-Path (New-Item "$TestDrive/$Name" -ItemType Directory).FullName LadlePS
        Copy-Item $module $copy -Recurse
        Get-ChildItem $copy -Recurse -Filter LadlePS.*.dll | Where-Object DirectoryName -NE $copy |
            ForEach-Object $Change
        $job = {
            Import-Module $args[0]
            Import-TappingSchedule "$($args[0])/Samples/tapping.csv" | Invoke-LadleSchedule | ConvertTo-Csv
        }
        Set-Content "$TestDrive/job.ps1" "$job", 'Split-Path ([LadlePS.Heat].Assembly.Location)'

        Invoke-PowerShell "$TestDrive/job.ps1" $copy | Should -Be (@(& $job $module) + $copy)
    }

    It 'reads a workbook where the precompiled workbook reader is <Name>' -ForEach @(
        @{ Name = 'lost'; Change = { Remove-Item $_.FullName } }
        @{ Name = 'half there'; Change = { $file = $_.OpenWrite(); $file.SetLength($_.Length / 2); $file.Dispose() } }
    ) {
        $copy = Join-Path (New-Item "$TestDrive/$Name" -ItemType Directory).FullName LadlePS
        Copy-Item $module $copy -Recurse
        Get-ChildItem $copy -Recurse -Filter ExcelDataReader.dll | Where-Object DirectoryName -NE $copy |
            ForEach-Object $Change
        Set-Content "$TestDrive/job.ps1" $readWorkbook

        Invoke-PowerShell "$TestDrive/job.ps1" $copy $workbook | Should -Be 8
    }

    It 'reads a workbook after another module has loaded an older workbook reader' {
        if (-not ('Reflection.Emit.PersistedAssemblyBuilder' -as [type])) {
            Set-ItResult -Skipped -Because 'this host cannot write an assembly'
        }
        $name = [Reflection.AssemblyName]::GetAssemblyName("$module/ExcelDataReader.dll")
        $name.Version = '1.0.0.0'
        $older = New-Object Reflection.Emit.PersistedAssemblyBuilder $name, ([object].Assembly), $null
        $null = $older.DefineDynamicModule('ExcelDataReader')
        $older.Save("$TestDrive/ExcelDataReader.dll")
        Set-Content "$TestDrive/job.ps1" '$null = [Reflection.Assembly]::LoadFrom($args[2])', $readWorkbook

        Invoke-PowerShell "$TestDrive/job.ps1" $module $workbook "$TestDrive/ExcelDataReader.dll" | Should -Be 8
    }
}
