# The commands that shipped and build scripts may use, with the parameters that they may pass.
# Before adding one, look it up in Microsoft's reference for Windows PowerShell 5.1. Commands that write text are left
# out, because their default encoding differs between 5.1 and 7: use [IO.File].
@{
    'Add-Type'                     = 'AssemblyName'
    'ConvertFrom-Json'             = @()
    'ConvertTo-Json'               = @()
    'Copy-Item'                    = 'LiteralPath', 'Destination', 'Recurse'
    'Export-Clixml'                = 'LiteralPath'
    'ForEach-Object'               = 'Process'
    'Get-ChildItem'                = 'LiteralPath', 'Filter', 'File', 'Directory', 'Recurse'
    'Get-Command'                  = 'Name', 'CommandType'
    'Get-Content'                  = 'LiteralPath', 'Raw', 'Encoding'
    'Get-Item'                     = 'LiteralPath', 'Force'
    'Get-ItemProperty'             = 'Path'
    'Get-Process'                  = 'Id'
    'Get-PSDrive'                  = 'Name', 'PSProvider'
    'Import-Clixml'                = 'LiteralPath'
    'Import-Module'                = 'Name', 'PassThru'
    'Import-PowerShellDataFile'    = 'LiteralPath'
    'Join-Path'                    = 'Path', 'ChildPath'
    'New-ScheduledTaskAction'      = 'Execute', 'Argument'
    'New-ScheduledTaskPrincipal'   = 'UserId', 'LogonType'
    'New-ScheduledTaskSettingsSet' = 'StartWhenAvailable', 'MultipleInstances', 'ExecutionTimeLimit',
    'AllowStartIfOnBatteries', 'DontStopIfGoingOnBatteries', 'Priority'
    'New-ScheduledTaskTrigger'     = 'Daily', 'Once', 'At'
    'Out-Host'                     = @()
    'Out-String'                   = 'Width'
    'Register-ScheduledTask'       = @()
    'Remove-Item'                  = 'LiteralPath', 'Recurse', 'Force'
    'Select-Object'                = 'First', 'Last', 'Skip', 'SkipLast'
    'Set-Variable'                 = 'Name', 'Value', 'WhatIf'
    'Set-StrictMode'               = 'Version'
    'Sort-Object'                  = 'Property', 'Descending', 'Unique'
    'Split-Path'                   = 'Path', 'Leaf'
    'Test-Path'                    = 'LiteralPath'
    'Where-Object'                 = 'FilterScript', 'Property', 'Value', 'GE', 'LE', 'LT', 'Like', 'Match', 'NotIn'
    'Write-Host'                   = 'Object'
    'Write-Warning'                = 'Message'
}
