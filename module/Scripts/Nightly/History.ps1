# Joins tonight's schedule to the plans of the saved nights.
#
# A night's plan holds the heats from its cut on, and its fleet is the state at that cut. So no heat is counted in two
# nights, and a plan stays the size of its schedule however often the schedules overlap.

function Get-Earliest([datetime[]] $Times) {
    $Times | Sort-Object | Select-Object -First 1
}

# Loads each night's plan, and gives the oldest first. Standing holds the rows that no later night has replaced.
function Read-History([object[]] $Nights) {
    $until = [datetime]::MaxValue
    $history = @()
    foreach ($night in $Nights) {
        $rows = @(Get-NightRow $night)
        $history = @(@{ Rows = $rows; Standing = @($rows | Where-Object Start -LT $until) }) + $history
        $until = $night.Cut
    }
    $history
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

# The -Fleet, -PreviousPlan and -From of Invoke-LadleSchedule that continue the saved nights.
function Get-CarryOver([object[]] $History, [datetime] $Cut, [datetime] $From, [hashtable] $Clock) {
    $carryOver = @{}
    $previous = @($History | ForEach-Object { $_.Standing } | Where-Object Start -GE $Cut)
    if ($previous) {
        $carryOver = @{ PreviousPlan = $previous; From = Add-Offset $From $Clock }
        $source = $History | Where-Object { $_.Standing -contains $previous[0] } | Select-Object -First 1
        # The warning would be that no ladle is in service yet, which is right when the first night is corrected.
        $carryOver.Fleet = @($source.Rows | Get-LadleFleet -At (Add-Offset $Cut $Clock) -WarningAction SilentlyContinue)
    }
    elseif ($History) {
        $carryOver.Fleet = @($History[-1].Rows | Get-LadleFleet)
    }
    $carryOver
}

# The standing rows that the schedule lists again, and the others.
function Split-History([object[]] $History, [hashtable] $Schedule) {
    $heats = @{ Listed = @(); Unlisted = @() }
    foreach ($night in $History) {
        if (Test-NumbersRestart $Schedule $night.Rows) {
            Write-Warning 'The schedule follows an earlier plan and has its heat numbers. They count as new heats.'
            $heats.Unlisted += $night.Standing
            continue
        }
        $split = Split-PlannedHeat $night.Standing $Schedule
        $heats.Listed += $split.Listed
        $heats.Unlisted += $split.Unlisted
    }
    $heats
}

function Write-ScheduleChange([hashtable] $Heats, [hashtable] $Schedule, [datetime] $From) {
    $cancelled = @($Heats.Unlisted | Where-Object Start -GE $From)
    if ($cancelled) {
        Write-Warning "Planned heats that the schedule no longer lists count as cancelled: $(Format-HeatId $cancelled)."
    }
    $delayed = @($Heats.Listed | Where-Object Start -LT ($Schedule.FirstStart - $SameNight))
    if ($delayed) {
        Write-Warning ('Heats that were planned before this schedule starts are in it again, and count as delayed, ' +
            "not as run: $(Format-HeatId $delayed).")
    }
}

# $Replaced are the nights that the schedule corrects, and $Earlier is the one before them, if there is one.
function Join-History([hashtable] $Schedule, [object[]] $Replaced, [object[]] $Earlier, [Nullable[datetime]] $From) {
    $history = @(Read-History ($Replaced + $Earlier))
    $planned = @($history | ForEach-Object { $_.Standing })
    $heats = Split-History $history $Schedule
    $clock = Get-ScheduleClock ($Replaced + $Earlier) $Schedule.Plant.TimeZone
    if ($From) {
        $anew = ConvertTo-ScheduleTime $From $clock
    }
    else {
        $From = $anew = Get-DefaultFrom $Schedule $planned $Replaced
        Assert-NoStrayHeat $Schedule @($heats.Unlisted | Where-Object Start -GE $anew)
    }
    Write-ScheduleChange $heats $Schedule $anew

    # A heat that is delayed into this night takes the cut back to where it stood.
    $cut = Get-Earliest @(
        $anew, $Schedule.FirstStart
        $Replaced | ForEach-Object { $_.Cut }
        $heats.Listed | ForEach-Object { $_.Start }
    )
    if ($planned | Where-Object Start -GE $cut) {
        $cut = Get-UnambiguousTime $cut $clock
    }
    @{ From = $From; Cut = $cut; CarryOver = Get-CarryOver $history $cut $anew $clock }
}
