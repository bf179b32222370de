# Plans one night.

# A corrected night keeps its file names, so that no outdated plan is left beside the new one.
function Get-NightName([datetime] $FirstStart, [object[]] $Replaced, [object[]] $Earlier) {
    if ($Replaced) {
        return $Replaced | ForEach-Object { $_.Names } | Sort-Object -Unique
    }
    $name = 'ladle-plan-' + $FirstStart.ToString('yyyy-MM-dd', [cultureinfo]::InvariantCulture)
    if ($Earlier | Where-Object { $_.Names -like "$name*" }) {
        $name += $FirstStart.ToString('_HHmm', [cultureinfo]::InvariantCulture)
    }
    $name
}

# The only use of the clock in planning, and it changes nothing: the same files always give the same plan.
function Write-ChangedPast([object[]] $Rows, [object[]] $Previous) {
    $before = [hashtable]::new([StringComparer]::Ordinal)
    foreach ($row in $Previous) {
        $before[$row.HeatId] = "$($row.Ladle)|$($row.Repairs)"
    }
    $now = [datetime]::Now
    $changed = @($Rows | Where-Object {
            $_.Start -lt $now -and $before[$_.HeatId] -and $before[$_.HeatId] -cne "$($_.Ladle)|$($_.Repairs)"
        })
    if ($changed) {
        Write-Warning ("Heats that have begun by this computer's clock now have another ladle or other repairs: " +
            "$(Format-HeatId $changed). If the schedule repeats heats that have been run, pass -From.")
    }
}

function New-Night([hashtable] $Schedule, [object[]] $Nights, [hashtable] $Options) {
    if ($Options.ResetFleet) {
        $Nights = @()
    }
    $replaced = @(Get-ReplacedNight $Schedule $Nights)
    if ($Nights) {
        Assert-Successor $Schedule $Nights $replaced
    }
    $earlier = @($Nights | Select-Object -Skip $replaced.Count -First 1)
    $names = @(Get-NightName $Schedule.FirstStart $replaced $earlier)
    $joint = Join-History $Schedule $replaced $earlier $Options.From
    $solve = $Options.Solve + $joint.CarryOver

    # With the state folder gone, a plan of this name is all that shows that fleet.csv has this night's wear already.
    $wasPlanned = -not $Nights -and [IO.File]::Exists((Join-Path $Options.OutputFolder "$($names[0]).json"))
    $fleet = Get-GivenFleet $Nights $Options ($solve.ContainsKey('PreviousPlan') -or $wasPlanned)
    if ($fleet) {
        $solve.Fleet = $fleet
    }
    $rows = @($Schedule.Heats | Invoke-LadleSchedule -Plant $Schedule.Plant @solve)
    if ($solve.ContainsKey('PreviousPlan') -and -not $Options.From) {
        Write-ChangedPast $rows $solve.PreviousPlan
    }
    @{
        Rows        = $rows
        Names       = $names
        Schedule    = $Schedule.Path
        Fingerprint = $Schedule.Fingerprint
        Follows     = "$($earlier | ForEach-Object { Split-Path $_.Folder -Leaf })"
        From        = $joint.From
        Cut         = $joint.Cut
        FirstStart  = $Schedule.FirstStart
        LastStart   = $Schedule.LastStart
    }
}

function Format-Night([hashtable] $Night) {
    $summary = $Night.Rows | Measure-LadlePlan
    "Wrote $($Night.Names -join ' and '): $($summary.Heats) heats on $($summary.Ladles) ladles, " +
    "$([Math]::Round($summary.WaitMinutes)) minutes of waiting, $($summary.Status)."
}
