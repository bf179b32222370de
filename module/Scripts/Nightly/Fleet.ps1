# fleet.csv, which people may edit, and -Fleet.

function ConvertTo-FleetCell([object] $Value) {
    if ($Value -is [datetime]) {
        return Format-Time $Value
    }
    # The apostrophe keeps a spreadsheet from running the text, and is taken off again when the fleet is read.
    '"' + ("$Value" -replace "^'*[-=+@\uFF1D\uFF0B\uFF0D\uFF20]", '''$0').Replace('"', '""') + '"'
}

# Export-Csv would write times in the account's culture, and no header for an empty fleet.
function ConvertTo-FleetCsv([object[]] $Ladles) {
    $columns = 'Ladle', 'LadleType', 'ReadyAt', 'Wear', 'HeatsLeft', 'StandsBusyUntil'
    $rows = foreach ($ladle in $Ladles) {
        ($columns | ForEach-Object { ConvertTo-FleetCell $ladle.$_ }) -join ','
    }
    $byteOrderMark = [char] 0xFEFF
    $byteOrderMark + (@($columns -join ','; $rows) -join "`r`n") + "`r`n"
}

# The output folder's fleet.csv, if it is not the one that the last night wrote.
function Get-EditedFleet([object[]] $Nights, [string] $Folder) {
    $path = Join-Path $Folder 'fleet.csv'
    if (-not [IO.File]::Exists($path)) {
        return
    }
    $written = if ($Nights) { [IO.File]::ReadAllText((Join-Path $Nights[0].Folder 'fleet.csv')) }
    try {
        $text = [IO.File]::ReadAllText($path)
    }
    catch {
        # On Windows it cannot be read like this while Excel has it open, and could not be replaced afterwards.
        throw (New-WriteFailure $path $_)
    }
    if ($text -cne $written) {
        $path
    }
}

# A fleet file to start from in place of the carried fleet, or nothing.
function Get-GivenFleet([object[]] $Nights, [hashtable] $Options, [bool] $Overlaps) {
    if ($Options.ResetFleet) {
        return $Options.Fleet
    }
    $edited = Get-EditedFleet $Nights $Options.OutputFolder
    if ($edited -and $Overlaps) {
        throw (New-Failure BadInput ("'$edited' was edited, or its saved night is gone. It is the fleet after the " +
                'last plan, but this schedule starts within that plan. Run once with -ResetFleet and a -Fleet file ' +
                'that has the ladles as they are before this schedule, or delete fleet.csv to do without it.'))
    }
    if ($edited) {
        Write-Warning "'$edited' is not the fleet that the last run wrote. Tonight starts from it as it is now."
        return $edited
    }
    if (-not $Nights) {
        $Options.Fleet
    }
}
