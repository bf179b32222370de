# Whether tonight's schedule repeats, corrects or follows the saved nights: by its heats alone, never by the clock.

# Schedules whose first heats are this close are versions of one night.
$SameNight = [timespan]::FromHours(1)

# Some plants number their heats from 1 every day. A number that comes back further away than this is another heat.
$SameHeat = [timespan]::FromHours(12)

# With day and month swapped, the next day is at least four weeks away.
$LongestGuessedStep = [timespan]::FromDays(21)

function Format-HeatId([object[]] $Heats) {
    $text = ($Heats | Select-Object -First 20).HeatId -join ', '
    if ($Heats.Count -gt 20) { "$text and $($Heats.Count - 20) more" } else { $text }
}

# Sorts the rows of earlier plans into the heats that the schedule has too, and the others.
function Split-PlannedHeat([object[]] $Planned, [hashtable] $Schedule) {
    $starts = [hashtable]::new([StringComparer]::Ordinal)
    foreach ($heat in $Schedule.Heats) {
        $starts[$heat.HeatId] = $heat.Start
    }
    $isListed = { $starts[$_.HeatId] -and ($starts[$_.HeatId] - $_.Start).Duration() -lt $SameHeat }
    $listed, $unlisted = @($Planned).Where($isListed, 'Split')
    @{ Listed = @($listed); Unlisted = @($unlisted) }
}

# When a schedule follows a plan and has most of its numbers, they start again with every shift.
function Test-NumbersRestart([hashtable] $Schedule, [object[]] $Rows) {
    $Schedule.FirstStart -gt $Rows[-1].Start -and 2 * (Split-PlannedHeat $Rows $Schedule).Listed.Count -gt $Rows.Count
}

function Test-Rerun([hashtable] $Schedule, [object[]] $Nights, [hashtable] $Options) {
    $Nights -and -not $Options.ResetFleet -and $Nights[0].Fingerprint -ceq $Schedule.Fingerprint -and
    (-not $Options.From -or $Options.From -eq $Nights[0].From)
}

# Whether the schedule is that night moved as a whole: it has most of its heats, and leaves none behind as run.
function Test-MovedNight([hashtable] $Schedule, [hashtable] $Night) {
    $rows = @(Get-NightRow $Night)
    $heats = Split-PlannedHeat $rows $Schedule
    $heats.Listed -contains $rows[0] -and 4 * $heats.Listed.Count -ge 3 * $rows.Count -and
    -not ($heats.Unlisted | Where-Object Start -LT $Schedule.FirstStart) -and -not (Test-NumbersRestart $Schedule $rows)
}

# The nights of which the schedule leaves nothing standing, the last first.
function Get-ReplacedNight([hashtable] $Schedule, [object[]] $Nights) {
    foreach ($night in $Nights) {
        if ($Schedule.FirstStart -gt $night.FirstStart + $SameNight -and -not (Test-MovedNight $Schedule $night)) {
            return
        }
        $night
    }
}

function Test-Older([hashtable] $Schedule, [object[]] $Nights, [object[]] $Replaced) {
    $last = $Nights[0]
    $isForgotten = $Nights[-1].Follows -and $Replaced.Count -eq $Nights.Count
    if ($isForgotten -or $Schedule.FirstStart -ge $last.FirstStart - $SameNight) {
        return [bool] $isForgotten
    }
    $isKnown = $Nights | Select-Object -Skip 1 | Where-Object { $_.Fingerprint -ceq $Schedule.Fingerprint }
    $isMovedUp = $Replaced.Count -eq 1 -and (Test-MovedNight $Schedule $last)
    $isKnown -or ($Schedule.LastStart -lt $last.LastStart - $SameNight -and -not $isMovedUp)
}

function Assert-Successor([hashtable] $Schedule, [object[]] $Nights, [object[]] $Replaced) {
    $last = $Nights[0]
    $start = "'$($Schedule.Path)' starts at $(Format-Time $Schedule.FirstStart) and is"
    $lastNight = "the schedule of $($last.Names[0]), which starts at $(Format-Time $last.FirstStart)."
    if ($Schedule.HasGuessedDates -and ($Schedule.FirstStart - $last.FirstStart).Duration() -gt $LongestGuessedStep) {
        throw (New-Failure BadInput ("$start weeks away from $lastNight Its day and month may be swapped. Nothing " +
                'was changed. Give -Culture: en-GB for the day first, en-US for the month first.'))
    }
    if (Test-Older $Schedule $Nights $Replaced) {
        throw (New-Failure NoSchedule ("$start older than $lastNight Nothing was changed. To plan it anyway, use " +
                'another -OutputFolder, or -Fleet with -ResetFleet.'))
    }
}

# One heat with too early a date would cancel all the planned heats between it and the rest, and their wear with them.
function Assert-NoStrayHeat([hashtable] $Schedule, [object[]] $Cancelled) {
    if (-not $Cancelled) {
        return
    }
    $early = @($Schedule.Heats | Where-Object Start -LE $Cancelled[-1].Start)
    if ($early -and $early.Count -lt $Schedule.Heats.Count -and 8 * $early.Count -lt $Cancelled.Count) {
        $start = Format-Time $Schedule.FirstStart
        throw (New-Failure BadInput ("'$($Schedule.Path)' starts at $start, long before its other heats, with " +
                "$(Format-HeatId $early). That would cancel $($Cancelled.Count) planned heats, so nothing was " +
                "changed. Correct the date or, if they are cancelled, run once with -From '$start'."))
    }
}
