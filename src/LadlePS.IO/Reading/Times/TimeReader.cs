using System.Text.RegularExpressions;
using LadlePS.IO.Reading.Rows;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Times;

/// <summary>
/// Reads the times of the current row in the light of the whole table. What fails is noted on the row.
/// </summary>
internal sealed class TimeReader(RowReader row)
{
    // Nothing but zeros and signs, or the first or last day that a program knows.
    private const string Placeholder =
        @"^(?!00:00\.0$)[0\W]*$|^(NaT|None)$|\b(0001|1753|1899|1900|1970|9999)\b|/Date\((-|0\)|2534)"
        + @"|^(2[2-9]|[3-9]\d)\d\d[./-]\d\d?[./-]|[./-]\d\d?[./-](2[2-9]|[3-9]\d)\d\d\b";
    private const string ReadAsMidnight = "has no time of day, and was read as the midnight that begins that day.";
    private const int YearsToFarOff = 10;
    private const string MinutesOnly = @"^[0-5]?\d:[0-5]\d[.,]\d$";

    private readonly TimeCells _cells = new(row.Session.Options, row.Table.SerialShift);
    private readonly List<TimeColumn> _columns = [];
    private readonly Dictionary<string, TimeZoneInfo?> _zones = new(StringComparer.Ordinal);
    private TimeSurvey? _survey;

    private static Message OrGiveFormat =>
        Message.Naming(Parameter.DateFormat, ", or give its format with -DateFormat") + ".";

    private TimeSurvey Survey => _survey ??= new TimeSurvey(row, _columns, _cells);

    /// <summary>Every column must be added before the first row is read, the start first.</summary>
    public TimeColumn Add(string field, string? dateField = null, string? offsetField = null)
    {
        var column = new TimeColumn(row, field, dateField, offsetField);
        _columns.Add(column);
        return column;
    }

    /// <summary>The cell's time, which has a clock time and may lack a date.</summary>
    public WrittenTime? Read(TimeColumn column)
    {
        WrittenTime? time = CellTime(column);
        return time is { HasDate: true, Clock: not null, Form: not TimeForm.ShortSerial } ? time : Settle(time, column);
    }

    /// <summary>A time with its date, from its own cell or the date column.</summary>
    public ClockTime? ReadDated(TimeColumn column)
    {
        WrittenTime? time = Read(column);
        if (time is not null && !HasDate(time, column))
        {
            row.FailOnValue(column.Value, "has no date. Write it like 2026-03-16 06:00.");
        }
        else if (time is not null && row.Current.ShowsOnlyDate(column.Value))
        {
            row.WarnOnce(column.Value, ReadAsMidnight);
        }

        return time is not null && !row.IsBad && DayOf(time, column) is DateTime day ? At(day, time, column) : null;
    }

    /// <summary>
    /// An end that has only a clock time is on the day of its start. If that is before the start it is on the next
    /// day, unless that makes the time so long that it must be a typing error.
    /// </summary>
    public ClockTime? ReadEnd(TimeColumn column, ClockTime start)
    {
        if (Read(column) is not WrittenTime time)
        {
            return null;
        }

        if (HasDate(time, column))
        {
            return DayOf(time, column) is DateTime day ? At(day, time, column) : null;
        }

        ClockTime sameDay = At(start.Clock.Date.AddDays(-time.Clock.GetValueOrDefault().Days), time, column);
        var end = new ClockTime(sameDay.Clock, sameDay.Offset ?? start.Offset);
        return start.Seconds - end.Seconds >= 12 * Duration.Hour
            ? new ClockTime(end.Clock.AddDays(1), end.Offset)
            : end;
    }

    /// <summary>The midnight that begins the day, where the row names a day and no time of day.</summary>
    public ClockTime? WholeDay(TimeColumn column)
    {
        bool isInDateColumn = column.HasOwnDateColumn && row.IsNull(column.Value);
        WrittenTime? time = isInDateColumn ? _cells.ReadDay(row.Current[column.Date]) : CellTime(column);
        if (time is not { HasDate: true } || !(isInDateColumn || time.Clock is null || IsBareDay(time, column)))
        {
            return null;
        }

        return DayOf(time, column) is DateTime day ? At(day, new WrittenTime(), column) : null;
    }

    /// <summary>A DateTime cannot show whether its midnight was meant, or only its day.</summary>
    public bool IsTypedMidnight(TimeColumn column) =>
        row.Current[column.Value] is DateTime time && time == time.Date && !row.Current.ShowsOnlyDate(column.Value);

    /// <summary>Whether the time is so long after the start that it stands for no end, as 2099 does.</summary>
    public bool IsFarOff(TimeColumn column, ClockTime start)
    {
        WrittenTime? time = CellTime(column);
        if (time is not { HasDate: true } && column.HasOwnDateColumn)
        {
            time = _cells.ReadDay(row.Current[column.Date]);
        }

        // The day of 26/03/31 must not pass for its year.
        return !row.Table.IsOurs && time is { HasDate: true, LacksYear: false }
            && (time.DateIn(DateOrder.DayFirst) ?? time.DateIn(DateOrder.MonthFirst))?.Year is > 2031 and int year
            && year >= start.Clock.Year + YearsToFarOff;
    }

    /// <summary>Whether the cell is empty, or holds what a program writes for a time that nobody has set.</summary>
    public bool IsUnset(TimeColumn column) => IsUnset(CellTime(column), column);

    public bool HasDate(WrittenTime time, TimeColumn column) => time.HasDate || row.Current[column.Date] is not null;

    public DateTime? DayOf(WrittenTime time, TimeColumn column)
    {
        int position = time.HasDate ? column.Value : column.Date;
        WrittenTime? dated = time.HasDate ? time : _cells.ReadDay(row.Current[position]);
        if (dated is { LacksYear: true } && row.Session.Options.Date is null)
        {
            throw new LadleException(
                ErrorId.DateMissing,
                $"In {row.Origin}, {Quote.Value(row.Current[position])} has no year. "
                + Message.Naming(Parameter.Date, "Give the day of the first heat with -Date.", "Add it."));
        }

        DateTime? day = dated is { HasDate: true }
            ? dated.DateIn(dated.IsOpen ? Survey.Order : default, row.Session.Options.Date)
            : null;
        if (day is null)
        {
            row.FailOnValue(
                position,
                dated is { IsOpen: true }
                    ? "is not a date in the day and month order of -Culture. Fix it, or change -Culture."
                : "is not a date. Write it like 2026-03-16" + OrGiveFormat);
        }
        else if (time.HasDate && column.HasOwnDateColumn)
        {
            RefuseOtherDate(day.Value, column);
        }

        return day;
    }

    public ClockTime At(DateTime day, WrittenTime time, TimeColumn column)
    {
        var clock = new ClockTime(day + time.Clock.GetValueOrDefault(), time.Offset ?? OffsetOf(column))
        {
            IsBareInstant = time.Form == TimeForm.Instant,
        };
        return time.Region is null || clock.Offset is not null ? clock : InRegion(clock, time.Region, column);
    }

    private WrittenTime? CellTime(TimeColumn column) => _cells.Read(column.CellOf(row.Current));

    // A workbook's cell that shows no time, or a serial number without decimals.
    private bool IsBareDay(WrittenTime time, TimeColumn column) => time.Clock == TimeSpan.Zero
        && (row.Current.ShowsOnlyDate(column.Value) || DigitClocks.NumberIn(row.Current[column.Value]) is not null);

    // Windows PowerShell knows no such names. The clock times are still right, and the plant's zone can do the rest.
    private ClockTime InRegion(ClockTime clock, string region, TimeColumn column)
    {
        if (!_zones.TryGetValue(region, out TimeZoneInfo? zone))
        {
            _zones[region] = zone = Offsets.FindZone(region);
        }

        ClockTime[] readings = zone is null ? [clock] : TimeZones.Readings(zone, clock);
        if (zone is null)
        {
            row.WarnOnce(
                column.Value,
                $"names the zone {region}, which this computer does not know. Only the clock time was read. Set the " +
                "plant's TimeZone, so that a change of the clocks is counted.");
        }
        else if (readings.Length != 1)
        {
            row.FailOnValue(column.Value, "is in the hour in which the clocks change. Export it with its offset.");
        }

        return readings.Length > 0 ? readings[0] : clock;
    }

    private bool IsUnset(WrittenTime? time, TimeColumn column)
    {
        if (time is null || time.HasDate || time.Clock != TimeSpan.Zero)
        {
            return time is null && IsPlaceholder(column.Value);
        }

        // Midnight without a date is a time only where no date is due. The survey fills in the columns.
        _ = Survey;
        return column.HasDates
            || (column.HasOwnDateColumn && _cells.Read(row.Current[column.Date]) is not { HasDate: true }
                && IsPlaceholder(column.Date))
            || (time.IsOnDayZero && _columns[0].HasDates && !column.HasBareClocks);
    }

    private bool IsPlaceholder(int column) =>
        row.IsNull(column) || Regex.IsMatch(row.Current.TextAt(column), Placeholder)
        || Flags.IsNoValue(row.Current.TextAt(column))
        || (new Phrase(row.Current.TextAt(column)) is var words && words.Begins(Meaning.Endless)
            && words.LengthAt(0, Meaning.Endless) == words.Length);

    // Converting a bare clock time to a DateTime gives it the date of the day on which that was done.
    private void RefuseOtherDate(DateTime day, TimeColumn column)
    {
        if (_cells.ReadDay(row.Current[column.Date]) is { HasDate: true } stated
            && stated.DateIn(DateOrder.DayFirst, day) != day && stated.DateIn(DateOrder.MonthFirst, day) != day
            && stated.DateIn(DateOrder.YearFirst, day) != day)
        {
            string date = Quote.Value(row.Current[column.Date]);
            row.FailOnValue(column.Value, $"is not on the date in its date column, {date}. Fix one of the two.");
        }
    }

    private TimeSpan? OffsetOf(TimeColumn column)
    {
        if (row.Current[column.Offset] is not object cell)
        {
            return column.StatedOffset;
        }

        TimeSpan? offset = Offsets.Read(cell);
        if (offset is null)
        {
            row.FailOnValue(column.Offset, "is not an offset from UTC. Write it like +01:00.");
        }

        return offset;
    }

    private WrittenTime? Settle(WrittenTime? time, TimeColumn column)
    {
        Message? problem = row.Current[column.Value] is null ? "Fill in the time, or delete the row."
            : IsUnset(time, column) ? "stands for a time that was never set. Fill it in, or delete the row."
            : time is null ? Unreadable(column)
            : Doubt(time, column);
        if (problem is not null)
        {
            row.FailOnValue(column.Value, problem);
            return null;
        }

        if (time!.Form == TimeForm.FractionOrDotted && Survey.Saw(TimeForm.Fraction))
        {
            return NumericTime.Fraction(Numbers.Read(row.Current[column.Value]).GetValueOrDefault(), TimeForm.Fraction);
        }

        if (time.Clock is null)
        {
            row.WarnOnce(column.Value, ReadAsMidnight);
        }
        else if (time.Form == TimeForm.ShortSerial && time.Clock.Value.Seconds != 0 && !Survey.Saw(TimeForm.Serial))
        {
            row.WarnOnce(
                column.Value, "has too few decimals to be exact to the second. Export times, not serial numbers.");
        }

        return time;
    }

    private Message Unreadable(TimeColumn column) => row.Current[column.Value] switch
    {
        _ when row.Session.Options.DateFormats is { Count: > 0 } =>
            "does not match -DateFormat. Fix it, or add its format.",
        _ when row.Current.TextAt(column.Value) is { Length: 10 } digits && digits.All(Characters.IsDigit) =>
            "has several meanings. " + Message.Naming(
                Parameter.DateFormat,
                $"Choose one, such as -DateFormat {StatedFormats.UnixSeconds} or yyMMddHHmm.",
                "Write it like 2026-03-16 06:00."),
        string text when Regex.IsMatch(text, MinutesOnly) =>
            "has only minutes and seconds. Excel does this when it saves a CSV file whose times have milliseconds. " +
            "Import the original export, without saving it in Excel.",
        _ => "is not a time. Write it like 2026-03-16 06:00" + OrGiveFormat,
    };

    private Message? Doubt(WrittenTime time, TimeColumn column)
    {
        if (time is { HasDate: true, Clock: not null })
        {
            return null;
        }

        TimeSurvey survey = Survey;
        bool isUnclear = time.Form switch
        {
            TimeForm.FractionOrDotted => survey.Saw(TimeForm.Fraction) == survey.Saw(TimeForm.Dotted),
            TimeForm.Fraction => survey.Saw(TimeForm.Dotted) || survey.Saw(TimeForm.FourDigits),
            TimeForm.FourDigits => survey.Saw(TimeForm.SixDigits),
            TimeForm.FewDigits when time.Clock == TimeSpan.Zero =>
                !survey.Saw(TimeForm.Fraction) && !survey.Saw(TimeForm.FourDigits) && !survey.Saw(TimeForm.SixDigits),
            TimeForm.FewDigits => !survey.Saw(TimeForm.FourDigits) || survey.Saw(TimeForm.SixDigits),
            _ => false,
        };
        if (isUnclear)
        {
            return "could be more than one time of day, since it may have lost leading zeros. Write it like 06:00.";
        }

        if (!column.HasClocks)
        {
            return "has no time of day. Add one"
                + Message.Naming(Parameter.ColumnMap, ", or name the column that has it with -ColumnMap") + ".";
        }

        return !time.HasDate && column.HasDates
            ? "has no date, unlike others in its column. Write it like 2026-03-16 06:00."
            : (Message?)null;
    }
}
