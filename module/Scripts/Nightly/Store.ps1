# The saved nights, in <output folder>/state.
#
# Each night is a numbered folder with its plan, the fleet after it, and night.json. That file is written last, by one
# rename, and a folder without it does not count: the rename is the commit. The files that people open are copies. While
# they are being made, the night holds a file named unpublished, which tells the next run to finish the job.

$PlanExtensions = 'csv', 'json', 'html'
$NightsKept = 8

function New-WriteFailure([string] $Path, [Management.Automation.ErrorRecord] $Failure) {
    New-Failure CannotWrite ("'$Path' cannot be written: $($Failure.Exception.GetBaseException().Message) Check that " +
        "the account $([Environment]::UserName) may modify it, that the disk has room, and that nobody has it open.")
}

# The system holds the lock, not the file's existence, so it ends with the process however that ends.
function Lock-OutputFolder([string] $Folder) {
    try {
        $state = [IO.Directory]::CreateDirectory([IO.Path]::Combine($Folder, 'state'))
        [IO.File]::Open((Join-Path $state.FullName 'lock'), 'OpenOrCreate', 'ReadWrite', 'None')
    }
    catch {
        # A sharing or lock violation on Windows, and EWOULDBLOCK on Linux and macOS.
        if ($_.Exception.GetBaseException().HResult -in 0x80070020, 0x80070021, 11, 35) {
            throw (New-Failure Busy "Another run is using '$Folder'. This one changed nothing; try again later.")
        }
        throw (New-WriteFailure $Folder $_)
    }
}

function Write-WholeFile([string] $Path, [byte[]] $Bytes, [string] $NightFolder) {
    $temporary = Join-Path $NightFolder 'writing.tmp'
    $stream = [IO.File]::Create($temporary)
    try {
        $stream.Write($Bytes, 0, $Bytes.Length)
        $stream.Flush($true)
    }
    finally {
        $stream.Dispose()
    }
    if ([IO.File]::Exists($Path)) {
        [IO.File]::Replace($temporary, $Path, [NullString]::Value, $true)
    }
    else {
        [IO.File]::Move($temporary, $Path)
    }
}

function Get-NightFolder([string] $Folder) {
    Get-ChildItem -LiteralPath (Join-Path $Folder 'state') -Directory |
        Where-Object Name -Match '^\d{6}$' |
        Sort-Object Name -Descending
}

function Read-Night([string] $NightFolder) {
    $path = Join-Path $NightFolder 'night.json'
    try {
        $saved = [IO.File]::ReadAllText($path) | ConvertFrom-Json
        @{
            Folder      = $NightFolder
            Names       = [string[]] $saved.Names
            Fingerprint = [string] $saved.Fingerprint
            Follows     = [string] $saved.Follows
            From        = [datetime] $saved.From
            Cut         = [datetime] $saved.Cut
            FirstStart  = [datetime] $saved.FirstStart
            LastStart   = [datetime] $saved.LastStart
        }
    }
    catch {
        throw "'$path' is damaged: $_ Restore it, or move the state folder away and run again with -Fleet -ResetFleet."
    }
}

function Get-NightRow([hashtable] $Night) {
    if (-not $Night.ContainsKey('Rows')) {
        $Night.Rows = @(Import-LadlePlan -LiteralPath (Join-Path $Night.Folder 'plan.json'))
    }
    $Night.Rows
}

# The last night first, then the one that it follows, and so on. A night that was corrected is not among them.
function Get-SavedNight([string] $Folder) {
    $night = $null
    foreach ($candidate in Get-NightFolder $Folder) {
        $isNext = -not $night -or $night.Follows -eq $candidate.Name
        if ($isNext -and [IO.File]::Exists((Join-Path $candidate.FullName 'night.json'))) {
            $night = Read-Night $candidate.FullName
            $night
        }
    }
}

function Remove-ForgottenNight([string] $Folder) {
    $kept = @(Get-SavedNight $Folder | Select-Object -First $NightsKept | ForEach-Object { $_.Folder })
    foreach ($old in Get-NightFolder $Folder | Where-Object FullName -NotIn $kept) {
        try {
            [IO.File]::Delete((Join-Path $old.FullName 'night.json'))
            $old.Delete($true)
        }
        catch {
            Write-Warning "'$($old.FullName)' is no longer needed, but cannot be deleted: $_"
        }
    }
}

function Save-Night([hashtable] $Night, [string] $Folder) {
    Assert-Replaceable $Night $Folder
    $number = 1
    Get-NightFolder $Folder | Select-Object -First 1 | ForEach-Object { $number += [int] $_.Name }
    $target = [IO.Path]::Combine($Folder, 'state', $number.ToString('000000'))

    $fleet = ConvertTo-FleetCsv @($Night.Rows | Get-LadleFleet)
    $record = [ordered] @{}
    'Names', 'Schedule', 'Fingerprint', 'Follows' | ForEach-Object { $record[$_] = $Night[$_] }
    'From', 'Cut', 'FirstStart', 'LastStart' | ForEach-Object { $record[$_] = Format-Time $Night[$_] }
    $texts = [ordered] @{ 'fleet.csv' = $fleet; 'unpublished' = ''; 'night.json' = $record | ConvertTo-Json }
    try {
        $null = [IO.Directory]::CreateDirectory($target)
        foreach ($extension in $PlanExtensions) {
            $Night.Rows | Export-LadlePlan -LiteralPath (Join-Path $target "plan.$extension")
        }
        foreach ($name in $texts.Keys) {
            Write-WholeFile (Join-Path $target $name) ([Text.Encoding]::UTF8.GetBytes($texts[$name])) $target
        }
    }
    catch {
        throw (New-WriteFailure $target $_)
    }
    Read-Night $target
}
