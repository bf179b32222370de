# The schedule's clock, which is the plant's unless its times have an offset of their own, as those in UTC do.

# Offset is null for the plant's clock. Heats do not show their offset, but a saved plan does.
function Get-ScheduleClock([object[]] $Nights, [string] $ZoneId) {
    $clock = @{ Zone = $null; Offset = $null }
    if (-not $ZoneId -or -not $Nights) {
        return $clock
    }
    $clock.Zone = [TimeZoneInfo]::FindSystemTimeZoneById($ZoneId)
    $saved = [IO.File]::ReadAllText((Join-Path $Nights[0].Folder 'plan.json'))
    foreach ($start in [regex]::Matches($saved, '"Start": *"([^"]+(Z|[+-]\d\d:\d\d))"')) {
        $time = [DateTimeOffset] $start.Groups[1].Value
        if ($time.Offset -ne $clock.Zone.GetUtcOffset($time)) {
            $clock.Offset = $time.Offset
        }
    }
    $clock
}

function ConvertTo-ScheduleTime([datetime] $PlantTime, [hashtable] $Clock) {
    if ($null -eq $Clock.Offset) {
        return $PlantTime
    }
    $PlantTime - $Clock.Zone.GetUtcOffset($PlantTime) + $Clock.Offset
}

# The cmdlets read a time without an offset on the plant's clock.
function Add-Offset([datetime] $Time, [hashtable] $Clock) {
    if ($null -eq $Clock.Offset) { $Time } else { [DateTimeOffset]::new($Time.Ticks, $Clock.Offset) }
}

# A time in the hour that is repeated when the clocks go back cannot part the heats before it from those after it.
function Get-UnambiguousTime([datetime] $Time, [hashtable] $Clock) {
    while ($Clock.Zone -and $null -eq $Clock.Offset -and $Clock.Zone.IsAmbiguousTime($Time)) {
        $Time = $Time.AddMinutes(-1)
    }
    $Time
}
