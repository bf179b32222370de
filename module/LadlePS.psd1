@{
    RootModule             = 'LadlePS.dll'
    NestedModules          = @('LadlePS.Startup.dll')
    ModuleVersion          = '1.2.0'
    GUID                   = '3a7eb570-57e8-4694-b9b7-c03412883b10'
    Author                 = 'LadlePS maintainers'
    Description            = 'Plans which ladle serves each heat of a steel plant, and when its parts are replaced.'

    CompatiblePSEditions   = @('Desktop', 'Core')
    PowerShellVersion      = '5.1'
    DotNetFrameworkVersion = '4.7.2'

    FormatsToProcess       = @('LadlePS.Format.ps1xml')
    CmdletsToExport        = @(
        'Compare-LadlePlan'
        'Export-LadlePlan'
        'Get-LadleAlternative'
        'Get-LadleFleet'
        'Get-LadleForecast'
        'Get-LadleHistory'
        'Get-LadleJob'
        'Get-LadleTradeoff'
        'Import-LadlePlan'
        'Import-TappingSchedule'
        'Initialize-LadleShop'
        'Invoke-LadleNight'
        'Invoke-LadleSchedule'
        'Measure-LadlePlan'
        'New-LadlePlant'
        'New-TappingSchedule'
        'Optimize-TappingSchedule'
        'Test-LadlePlan'
    )
    FunctionsToExport      = @()
    AliasesToExport        = @()
    VariablesToExport      = @()

    PrivateData            = @{
        PSData = @{
            Tags         = @('Steel', 'Ladle', 'Scheduling', 'Optimization', 'Manufacturing', 'Windows', 'Linux')
            ReleaseNotes = 'As-run logs, linings, outages, pins and margins. docs/upgrading.md says what differs.'
        }
    }
}
