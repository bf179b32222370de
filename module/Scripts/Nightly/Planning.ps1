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

function New-Night([hashtable] $Schedule, [object[]] $Nights, [hashtable] $Options) {
    if ($Options.ResetFleet) {
        $Nights = @()
    }
    if ($Nights) {
        Assert-NotOlder $Schedule $Nights
    }
    $replaced = @($Nights | Where-Object { $Schedule.FirstStart -le $_.FirstStart + $SameNight })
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
    @{
        Rows        = @($Schedule.Heats | Invoke-LadleSchedule -Plant $Schedule.Plant @solve)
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
