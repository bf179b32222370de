# The scheduled task's command line.

# Windows splits a command line at spaces outside double quotes; single quotes mean nothing. Backslashes are plain
# unless a quote follows them, so those, and the ones before our closing quote, are doubled.
function ConvertTo-Argument([string] $Text) {
    if ($Text -match '^[\w.:\\/-]+$') {
        return $Text
    }
    '"' + ($Text -replace '(\\*)"', '$1$1\"' -replace '(\\+)\z', '$1$1') + '"'
}

# A task starts in the system folder, and sees neither the console's location nor its mapped drives.
function ConvertTo-TaskPath([string] $Path) {
    if ($Path -notmatch '^([a-z]:[\\/]|\\\\)') {
        $Path = Get-FullPath $Path
    }
    if ($Path -notmatch '^([a-z]):(.*)$') {
        return $Path
    }
    $letter, $rest = $Matches[1], $Matches[2]
    $drive = Get-PSDrive -Name $letter -PSProvider FileSystem -ErrorAction Ignore
    # An elevated prompt does not see the user's mapped drives, but the registry has those that are restored at logon.
    $mapping = if (-not $drive) { Get-ItemProperty "HKCU:\Network\$letter" -ErrorAction Ignore }
    $share = if ($drive) { $drive.DisplayRoot } elseif ($mapping) { $mapping.RemotePath }
    if (-not $drive -and -not $mapping) {
        Write-Warning "There is no drive ${letter}: here. If it is a mapped drive, give the \\server\share path."
    }
    if ($share -like '\\*') { $share.TrimEnd('\') + $rest } else { $Path }
}

function ConvertTo-ColumnMapText([object] $Value) {
    $map = ConvertTo-ColumnMap $Value
    if (@($map.Values) -match ';') {
        throw 'A scheduled task cannot pass a column name with a semicolon in -ColumnMap. Rename the column.'
    }
    ($map.Keys | Sort-Object | ForEach-Object { "$_=$($map[$_])" }) -join ';'
}

function Get-TaskArgument([string] $Script, [hashtable] $Given) {
    $words = @('-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass', '-File', (ConvertTo-TaskPath $Script))
    $names = 'Path', 'OutputFolder', 'Plant', 'Fleet', 'MaxAgeHours', 'TimeLimitSeconds', 'MaxLadles', 'Worksheet',
    'Delimiter', 'Encoding', 'Culture', 'DateFormat', 'ColumnMap', 'AsRun', 'Outage', 'Pin', 'Inspection'
    foreach ($name in $names | Where-Object { $Given.ContainsKey($_) }) {
        $text = switch -Regex ($name) {
            $PathParameter { ConvertTo-TaskPath $Given[$name] }
            '^ColumnMap$' { ConvertTo-ColumnMapText $Given[$name] }
            default { "$($Given[$name])" }
        }
        # On its own, a value that starts with a dash would be taken for the next parameter.
        $words += if ($text -match '^[-\u2013-\u2015]') { "-${name}:$text" } else { "-$name", $text }
    }
    $words += 'FleetOnly', 'WidestMargin', 'LookAhead', 'AllowGradeExceptions' |
        Where-Object { $Given[$_] } | ForEach-Object { "-$_" }
    ($words | ForEach-Object { ConvertTo-Argument $_ }) -join ' '
}
