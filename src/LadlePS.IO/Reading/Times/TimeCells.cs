using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Times;

/// <summary>The one place where a value of any type is read as a time, as far as it can be on its own.</summary>
internal sealed class TimeCells(ReadOptions options, int serialShift = 0)
{
    private const string Region = @"^(.*[\dMm]) (\p{L}{2,}/[\p{L}_/-]{3,})( \p{L}{3,4})?$";

    private readonly CultureInfo _culture = options.Culture ?? CultureInfo.CurrentCulture;
    private WordedTime? _worded;
    private Durations? _durations;

    /// <summary>Null if the value is no time.</summary>
    public WrittenTime? Read(object? value) => value is string text ? ReadText(text) : ReadTyped(value);

    /// <summary>A cell of a date column. Services write a day as its midnight in UTC, whatever their zone.</summary>
    public WrittenTime? ReadDay(object? value)
    {
        WrittenTime? time = value is DateTime { Kind: DateTimeKind.Utc, Year: > 100 } day
            ? WrittenTime.OfInstant(day)
            : Read(value);
        return time is { Form: TimeForm.Instant } && time.DateIn(default) + time.Clock - time.Offset is DateTime utc
            && utc == utc.Date ? WrittenTime.Of(utc, null, TimeForm.Plain) : time;
    }

    private WrittenTime? ReadText(string text)
    {
        if (options.DateFormats is { Count: > 0 } formats)
        {
            // Beside the stated formats, only what cannot be misread is let through, unless they may be
            // meant for another table.
            WrittenTime? stated = StatedFormats.Parse(text, formats, _culture)
                ?? (PlainTime.Parse(text) is { IsOpen: false } plain ? plain : null);
            if (stated is not null || !options.IsShared)
            {
                return stated;
            }
        }

        WrittenTime? time = PlainTime.Parse(text);
        return time is { IsOpen: false } ? time : ReadRegional(text, time);
    }

    private WrittenTime? ReadRegional(string text, WrittenTime? plain)
    {
        // The year 47 of the Hijri calendar would pass for 2047.
        bool isGregorian = _culture.DateTimeFormat.Calendar is GregorianCalendar;
        if (!isGregorian && StatedFormats.ParseCultureDefault(text, _culture) is WrittenTime converted)
        {
            return converted;
        }

        // 20.40.00 is a time of day in Helsinki, and nobody plans for the year 2000.
        if (plain is not null
            && !(plain is { IsDottedDate: true, Clock: null } && text.EndsWith(".00", StringComparison.Ordinal)))
        {
            return plain;
        }

        string ascii = Characters.Plain(text);
        return plain is not null ? PlainTime.Parse(text.Replace('.', ':'))
            : NumericTime.IsNumber(ascii) ? NumericTime.FromText(ascii, serialShift)
            : text.IndexOf("/Date(", StringComparison.Ordinal) >= 0 ? JsonDate.Parse(text)
            : text.StartsWith("PT", StringComparison.Ordinal) ? SinceMidnight((_durations ??= new("")).Read(text))
            : PlainTime.Parse(ascii) ?? (_worded ??= new WordedTime(_culture)).Parse(text)
                ?? StatedFormats.ParseCultureDefault(text, _culture) ?? ReadWithRegion(text);
    }

    // Oracle may add the zone's short name, which tells summer from winter if it is a known one.
    private WrittenTime? ReadWithRegion(string text)
    {
        if (text.Length > WordedTime.LongestText || Regex.Match(text, Region) is not { Success: true } match)
        {
            return null;
        }

        WrittenTime? time = ReadText(match.Groups[1].Value + match.Groups[3].Value) ?? ReadText(match.Groups[1].Value);
        time?.Region = match.Groups[2].Value;
        return time;
    }

    private static WrittenTime? SinceMidnight(double? seconds) =>
        seconds is >= 0 and < 2 * Duration.Day ? new WrittenTime { Clock = TimeSpan.FromSeconds(seconds.Value) } : null;

    private static bool IsWindowsPowerShell => typeof(object).Assembly.GetName().Name == "mscorlib";

    private WrittenTime? ReadTyped(object? value) => value switch
    {
        null => null,
        DateTime { Ticks: < TimeSpan.TicksPerDay } clock => WrittenTime.Of(clock.AddYears(1899)),
        DateTime { Year: < 100 } or DateTimeOffset { Year: < 100 } => null,
        DateTime { Kind: DateTimeKind.Utc } time => WrittenTime.OfInstant(time, showInUtc: !IsWindowsPowerShell),
        DateTime time => WrittenTime.Of(time),
        DateTimeOffset time => WrittenTime.Of(time.DateTime, time.Offset),
        ClockTime time => WrittenTime.Of(time.Clock, time.Offset),
        TimeSpan span => SinceMidnight(span.TotalSeconds),
        IEnumerable members => JsonDate.FromMembers(members, this),
        FormattedNumber shown => ReadText(shown.ToString()) ?? ReadTyped(shown.Value),
        _ when Numbers.Read(value) is double number => ReadNumber(number),

        // .NET Standard has no names for these two.
        IFormattable other when value.GetType().Name is "DateOnly" or "TimeOnly" =>
            PlainTime.Parse(other.ToString("o", CultureInfo.InvariantCulture)),
        _ => null,
    };

    private WrittenTime? ReadNumber(double number) =>
        (options.DateFormats is { Count: > 0 } formats
            ? StatedFormats.Parse(number.ToString("R", CultureInfo.InvariantCulture), formats, _culture)
            : null)
        ?? NumericTime.FromNumber(number, serialShift);
}
