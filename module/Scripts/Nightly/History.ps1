# Places tonight's schedule among the saved nights, by the heats' times alone and never by the clock.
#
# A night's plan holds the heats from its cut on, and its fleet is the state at that cut. So no heat is counted in two
# nights, and a plan stays the size of its schedule however often the schedules overlap.

# Schedules whose first heats are this close are versions of one night.
$SameNight = [timespan]::FromHours(1)

# Some plants number their heats from 1 every day. A number that comes back further away than this is another heat.
$SameHeat = [timespan]::FromHours(12)

function Get-Earliest([datetime[]] $Times) {
    $Times | Sort-Object | Select-Object -First 1
}

function Test-Rerun([hashtable] $Schedule, [object[]] $Nights, [hashtable] $Options) {
    $Nights -and -not $Options.ResetFleet -and $Nights[0].Fingerprint -ceq $Schedule.Fingerprint -and
    (-not $Options.From -or $Options.From -eq $Nights[0].From)
}

function Assert-NotOlder([hashtable] $Schedule, [object[]] $Nights) {
    $last = $Nights[0]
    $isEarlier = $Schedule.FirstStart -lt $last.FirstStart - $SameNight
    $isKnown = $Nights | Select-Object -Skip 1 | Where-Object { $_.Fingerprint -ceq $Schedule.Fingerprint }
    $isForgotten = $Nights[-1].Follows -and $Schedule.FirstStart -le $Nights[-1].FirstStart + $SameNight
    if ($isForgotten -or ($isEarlier -and ($isKnown -or $Schedule.LastStart -lt $last.LastStart - $SameNight))) {
        throw (New-Failure NoSchedule ("'$($Schedule.Path)' starts at $(Format-Time $Schedule.FirstStart) and is " +
                "older than the schedule of $($last.Names[0]), which starts at $(Format-Time $last.FirstStart). " +
                'Nothing was changed. To plan it anyway, use another -OutputFolder, or -Fleet with -ResetFleet.'))
    }
}

# Loads each night's plan, and gives the oldest first. Standing holds the rows that no later night has replaced.
function Read-History([object[]] $Nights) {
    $until = [datetime]::MaxValue
    $history = @()
    foreach ($night in $Nights) {
        $rows = @(Import-LadlePlan -LiteralPath (Join-Path $night.Folder 'plan.json'))
        $history = @(@{ Rows = $rows; Standing = @($rows | Where-Object Start -LT $until) }) + $history
        $until = $night.Cut
    }
    $history
}

# Sorts the rows of earlier plans into the heats that the schedule has too, and the others.
function Split-PlannedHeat([object[]] $Planned, [object[]] $Heats) {
    $starts = [hashtable]::new([StringComparer]::Ordinal)
    foreach ($heat in $Heats) {
        $starts[$heat.HeatId] = $heat.Start
    }
    $isListed = { $starts[$_.HeatId] -and ($starts[$_.HeatId] - $_.Start).Duration() -lt $SameHeat }
    $listed, $unlisted = @($Planned).Where($isListed, 'Split')
    @{ Listed = @($listed); Unlisted = @($unlisted) }
}

# Heats from this time on are planned anew: all of the schedule's, unless it is the last one with heats added at its
# end. Such a file repeats the heats that have been run, and those must keep their ladles.
function Get-DefaultFrom([hashtable] $Schedule, [object[]] $Planned, [object[]] $Replaced) {
    $first = Get-Earliest (@($Schedule) + $Replaced | ForEach-Object { $_.FirstStart })
    if (-not $Replaced -or $Schedule.LastStart -le $Replaced[0].LastStart) {
        return $first
    }
    $last = $Replaced[0].LastStart
    $now = Get-HeatFingerprint @($Schedule.Heats | Where-Object { $_.Start -le $last })
    $before = Get-HeatFingerprint @($Planned | Where-Object Start -GE $first)
    if ($now -ceq $before) { $last.AddSeconds(1) } else { $first }
}

# A time in the hour that is repeated when the clocks go back cannot part the heats before it from those after it.
function Get-UnambiguousTime([datetime] $Time, [string] $Zone) {
    while ($Zone -and [TimeZoneInfo]::FindSystemTimeZoneById($Zone).IsAmbiguousTime($Time)) {
        $Time = $Time.AddMinutes(-1)
    }
    $Time
}

# The -Fleet, -PreviousPlan and -From of Invoke-LadleSchedule that continue the saved nights.
function Get-CarryOver([object[]] $History, [datetime] $Cut, [datetime] $From) {
    $carryOver = @{}
    $previous = @($History | ForEach-Object { $_.Standing } | Where-Object Start -GE $Cut)
    if ($previous) {
        $carryOver = @{ PreviousPlan = $previous; From = $From }
        $source = $History | Where-Object { $_.Standing -contains $previous[0] } | Select-Object -First 1
        # The warning would be that no ladle is in service yet, which is right when the first night is corrected.
        $carryOver.Fleet = @($source.Rows | Get-LadleFleet -At $Cut -WarningAction SilentlyContinue)
    }
    elseif ($History) {
        $carryOver.Fleet = @($History[-1].Rows | Get-LadleFleet)
    }
    $carryOver
}

# $Replaced are the nights that the schedule corrects, and $Earlier is the one before them, if there is one.
function Join-History([hashtable] $Schedule, [object[]] $Replaced, [object[]] $Earlier, [Nullable[datetime]] $From) {
    $history = @(Read-History ($Replaced + $Earlier))
    $planned = @($history | ForEach-Object { $_.Standing })
    if (-not $From) {
        $From = Get-DefaultFrom $Schedule $planned $Replaced
    }

    $heats = Split-PlannedHeat $planned $Schedule.Heats
    $cancelled = @($heats.Unlisted | Where-Object Start -GE $From | ForEach-Object { $_.HeatId })
    if ($cancelled) {
        Write-Warning "Planned heats that the schedule no longer lists count as cancelled: $($cancelled -join ', ')."
    }

    # A heat that is delayed into this night takes the cut back to where it stood.
    $cut = Get-Earliest @(
        $From, $Schedule.FirstStart
        $Replaced | ForEach-Object { $_.Cut }
        $heats.Listed | ForEach-Object { $_.Start }
    )
    if ($planned | Where-Object Start -GE $cut) {
        $cut = Get-UnambiguousTime $cut $Schedule.Plant.TimeZone
    }
    @{ From = $From; Cut = $cut; CarryOver = Get-CarryOver $history $cut $From }
}
