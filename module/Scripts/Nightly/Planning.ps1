# Joins tonight's schedule to the saved nights, from the heats' times alone and never from the clock.
#
# A night's plan holds the heats from its cut on, and its fleet is the state at that cut. So no heat is counted in two
# nights, and a plan stays the size of its schedule however often the schedules overlap.

# Schedules whose first heats are this close are versions of one night.
$SameNight = [timespan]::FromHours(1)

# Some plants number their heats from 1 every day. A number that comes back further away than this is another heat.
$SameHeat = [timespan]::FromHours(12)

function Format-Time([datetime] $Time) {
    $Time.ToString('yyyy-MM-dd HH:mm:ss', [cultureinfo]::InvariantCulture)
}

function Get-Earliest([datetime[]] $Times) {
    $Times | Sort-Object | Select-Object -First 1
}

function Test-Rerun([hashtable] $Schedule, [object[]] $Nights, [hashtable] $Options) {
    $Nights -and -not $Options.ResetFleet -and $Nights[0].Fingerprint -ceq $Schedule.Fingerprint -and
    (-not $Options.From -or (Format-Time $Options.From) -eq $Nights[0].From)
}

function Assert-NotOlder([hashtable] $Schedule, [object[]] $Nights) {
    $last = $Nights[0]
    $isEarlier = $Schedule.FirstStart -lt $last.FirstStart - $SameNight
    $isKnown = $Nights | Select-Object -Skip 1 | Where-Object { $_.Fingerprint -ceq $Schedule.Fingerprint }
    $isForgotten = $Nights[-1].Follows -and $Schedule.FirstStart -le $Nights[-1].FirstStart + $SameNight
    if ($isForgotten -or ($isEarlier -and ($isKnown -or $Schedule.LastStart -lt $last.LastStart - $SameNight))) {
        throw (New-Failure NoSchedule ("'$($Schedule.Path)' starts at $(Format-Time $Schedule.FirstStart) and is " +
                "older than the schedule of $($last.Names[0]), which starts at $(Format-Time $last.FirstStart). " +
                'Nothing was changed. To plan it all the same, use another -OutputFolder, or -Fleet with -ResetFleet.'))
    }
}

# Loads each night's plan, oldest first. Standing holds the rows that no later night has replaced.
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

# Heats from this time on are planned anew: all of the schedule's, unless it is the last one with heats added at its
# end. Such a file repeats the heats that have been run, and those must keep their ladles.
function Get-DefaultFrom([hashtable] $Schedule, [object[]] $Planned, [object[]] $Replaced) {
    $first = Get-Earliest (@($Schedule) + $Replaced | ForEach-Object { $_.FirstStart })
    if (-not $Replaced) {
        return $first
    }
    $last = $Replaced[0].LastStart
    $repeated = Get-HeatFingerprint @($Schedule.Heats | Where-Object { $_.Start -le $last })
    if ($Schedule.LastStart -gt $last -and $repeated -ceq (Get-HeatFingerprint @($Planned | Where-Object Start -GE $first))) {
        return $last.AddSeconds(1)
    }
    $first
}

function Write-CancelledHeat([object[]] $Heats, [object[]] $Replanned) {
    $listed = [Collections.Generic.HashSet[string]]::new([string[]] $Heats.HeatId)
    $cancelled = @($Replanned | ForEach-Object { $_.HeatId } | Where-Object { -not $listed.Contains($_) })
    if ($cancelled) {
        Write-Warning "The schedule no longer lists these planned heats, so they count as cancelled: $($cancelled -join ', ')"
    }
}

# The time from which tonight's plan takes over. It is before From when a delayed heat was to start earlier.
function Get-Cut([datetime] $From, [object[]] $Heats, [object[]] $Planned, [object[]] $Replaced) {
    $starts = [hashtable]::new([StringComparer]::Ordinal)
    $Heats | ForEach-Object { $starts[$_.HeatId] = $_.Start }
    Get-Earliest @(
        $From
        $Heats | ForEach-Object { $_.Start }
        $Replaced | ForEach-Object { $_.Cut }
        $Planned | Where-Object { $starts[$_.HeatId] -and ($starts[$_.HeatId] - $_.Start).Duration() -lt $SameHeat } |
            ForEach-Object { $_.Start }
    )
}

# The output folder's fleet.csv, if it is not the one that the last night wrote.
function Get-EditedFleet([object[]] $Nights, [string] $Folder) {
    $path = Join-Path $Folder 'fleet.csv'
    if (-not [IO.File]::Exists($path)) {
        return
    }
    $written = if ($Nights) { [IO.File]::ReadAllText((Join-Path $Nights[0].Folder 'fleet.csv')) }
    if ([IO.File]::ReadAllText($path) -cne $written) {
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
        throw (New-Failure BadInput ("'$edited' was changed by hand. It is the fleet after the last plan, but this " +
                'schedule starts within that plan. Delete the file to drop the change, or run once with -ResetFleet ' +
                'and a -Fleet file that has the ladles as they are before the first heat of this schedule.'))
    }
    if ($edited) {
        Write-Warning "'$edited' is not the fleet that the last run wrote. Tonight starts from it as it is now."
        return $edited
    }
    if (-not $Nights) {
        $Options.Fleet
    }
}

# The -Fleet, -PreviousPlan and -From of Invoke-LadleSchedule that continue the saved nights.
function Get-CarryOver([object[]] $History, [datetime] $Cut, [datetime] $From) {
    $carryOver = @{}
    $previous = @($History | ForEach-Object { $_.Standing } | Where-Object Start -GE $Cut)
    if ($previous) {
        $carryOver = @{ PreviousPlan = $previous; From = $From }
        $source = $History | Where-Object { $_.Standing -contains $previous[0] } | Select-Object -First 1
        $carryOver.Fleet = @($source.Rows | Get-LadleFleet -At $Cut)
    }
    elseif ($History) {
        $carryOver.Fleet = @($History[-1].Rows | Get-LadleFleet)
    }
    $carryOver
}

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
    $history = @(Read-History ($replaced + $earlier))

    $planned = @($history | ForEach-Object { $_.Standing })
    $from = if ($Options.From) { $Options.From } else { Get-DefaultFrom $Schedule $planned $replaced }
    $cut = Get-Cut $from $Schedule.Heats $planned $replaced
    Write-CancelledHeat $Schedule.Heats @($planned | Where-Object Start -GE $from)
    $solve = $Options.Solve + (Get-CarryOver $history $cut $from)

    $isUnsaved = -not $Nights -and [IO.File]::Exists((Join-Path $Options.OutputFolder "$($names[0]).json"))
    $fleet = Get-GivenFleet $Nights $Options ($solve.ContainsKey('PreviousPlan') -or $isUnsaved)
    if ($fleet) {
        $solve.Fleet = $fleet
    }
    @{
        Rows        = @($Schedule.Heats | Invoke-LadleSchedule -Plant $Schedule.Plant @solve)
        Names       = $names
        Schedule    = $Schedule.Path
        Fingerprint = $Schedule.Fingerprint
        Follows     = "$($earlier | ForEach-Object { Split-Path $_.Folder -Leaf })"
        From        = Format-Time $from
        Cut         = $cut
        FirstStart  = $Schedule.FirstStart
        LastStart   = $Schedule.LastStart
    }
}

function Format-Night([hashtable] $Night) {
    $summary = $Night.Rows | Measure-LadlePlan
    "Wrote $($Night.Names -join ' and '): $($summary.Heats) heats on $($summary.Ladles) ladles, " +
    "$([Math]::Round($summary.WaitMinutes)) minutes of waiting, $($summary.Status)."
}
