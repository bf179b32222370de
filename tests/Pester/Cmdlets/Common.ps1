# What the tests of the cmdlets share. Dot-source it in BeforeAll.

$repository = Split-Path (Split-Path (Split-Path $PSScriptRoot))
$modulePath = Join-Path $repository 'output/LadlePS'
$samples = Join-Path $modulePath 'Samples'
Import-Module $modulePath

# A and B overlap. C fits after either, and waits 30 minutes after B or 60 after A. So the one best plan has A on
# L01, B and C on L02, and 30 minutes of waiting.
$threeHeats = @(
    'HeatId,Start,End'
    'A,2026-03-16 06:00,2026-03-16 07:00'
    'B,2026-03-16 06:30,2026-03-16 07:30'
    'C,2026-03-16 08:00,2026-03-16 09:00'
)
$bestOfThree = 'A:L01 B:L02 C:L02'

function Get-ThreeHeat {
    $threeHeats | ConvertFrom-Csv
}

# The three heats as a plant's log, on the given ladles.
function Get-ThreeHeatLog([string[]] $Ladle) {
    $heats = @(Get-ThreeHeat)
    0..2 | ForEach-Object { $heats[$_] | Add-Member Ladle $Ladle[$_] -PassThru }
}

function Get-Sample([string] $Name) {
    Join-Path $samples $Name
}

function Format-Plan {
    @($input | ForEach-Object { "$($_.HeatId):$($_.Ladle)" }) -join ' '
}

# Every property of every object, the same in any culture.
function Format-Exact {
    @($input | ForEach-Object { @($_.PSObject.Properties | ForEach-Object { "$($_.Value)" }) -join '|' }) -join "`n"
}

# The lines that a console of 120 columns shows.
function Format-Screen {
    ($input | Out-String -Width 120) -replace '\x1b\[[0-9;]*m' -split '\r?\n' -replace '\s+$' -ne ''
}

# Makes a new, empty folder the current location. Undo it with Pop-Location.
function Push-NewFolder {
    Push-Location -LiteralPath (New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid()))).FullName
}

function Use-Culture([cultureinfo] $Culture, [scriptblock] $Script) {
    $thread = [Threading.Thread]::CurrentThread
    $before = $thread.CurrentCulture
    $thread.CurrentCulture = $Culture
    try { & $Script } finally { $thread.CurrentCulture = $before }
}

# The script must end in our terminating error, with no output before it.
function Assert-Fault([string] $Id, [string] $Like, [scriptblock] $Script) {
    $output = [Collections.Generic.List[object]]::new()
    $fault = try { & $Script | ForEach-Object { $output.Add($_) } } catch { $_ }
    $fault.FullyQualifiedErrorId | Should -BeLike "$Id,LadlePS.Commands.*" -Because "the error is '$fault'"
    $fault.Exception.Message | Should -BeLike $Like
    $output.Count | Should -Be 0
}

# A PowerShell of its own with the module loaded, to see a script's streams or to stop it. Dispose of it.
function New-Shell([scriptblock] $Script) {
    $shell = [powershell]::Create()
    $null = $shell.AddCommand('Import-Module').AddArgument($modulePath).Invoke()
    $shell.Commands.Clear()
    $shell.AddScript($Script)
}
