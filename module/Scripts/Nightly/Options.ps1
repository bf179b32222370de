# The parameters that both scripts must read.

$PathParameter = '^(Path|OutputFolder|Plant|Fleet|AsRun|Outage|Pin|Inspection)$'

function Get-FullPath([string] $Path) {
    try {
        $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Path)
    }
    catch {
        throw ("'$Path' cannot be used: $($_.Exception.GetBaseException().Message) " +
            'A scheduled task does not see mapped drives; give the \\server\share path.')
    }
}

function ConvertTo-ColumnMap([object] $Value) {
    if ($Value -is [Collections.IDictionary]) {
        return $Value
    }
    $map = [ordered] @{}
    foreach ($pair in @($Value) -split ';' -match '\S') {
        if ($pair -notmatch '^\s*(\w+)\s*=\s*(.*?)\s*$' -or $map.Contains($Matches[1])) {
            throw ("-ColumnMap cannot use '$pair'. Name each column once, as in " +
                '"Start=Tap time;End=Cast end". A scheduled task cannot pass a hashtable.')
        }
        $map[$Matches[1]] = $Matches[2]
    }
    $map
}
