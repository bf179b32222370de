using System.Text.RegularExpressions;
using LadlePS.IO.Reading.Json;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Times;

/// <summary>Reads the dates that Windows PowerShell's ConvertTo-Json and older .NET services write.</summary>
internal static class JsonDate
{
    private static readonly Regex Milliseconds = new(@"^\\?/Date\(([0-9]{1,14})([+-][0-9]{4})?\)\\?/$");

    /// <summary>
    /// <c>/Date(1773691200000)/</c> is an instant that its writer made of a local time. Without an offset it is shown
    /// on this computer's clock, which gives that local time back wherever both are in one zone.
    /// </summary>
    public static WrittenTime? Parse(string text)
    {
        Match match = Milliseconds.Match(text);
        if (NumericTime.FromUnix((Numbers.Read(match.Groups[1].Value) ?? 0) / 1000) is not DateTime utc)
        {
            return null;
        }

        TimeSpan? offset = match.Groups[2].Success
            ? PlainTime.ParseOffset(match.Groups[2].Value)
            : TimeZoneInfo.Local.GetUtcOffset(new DateTimeOffset(utc, TimeSpan.Zero));
        return offset is null ? null : WrittenTime.Of(utc + offset.Value, offset, TimeForm.Plain);
    }

    /// <summary>
    /// <c>{ "value": "/Date(...)/", "DateTime": "Monday, March 16, 2026 8:00:00 PM" }</c>. The second shows the
    /// writer's clock, and with the first gives its offset.
    /// </summary>
    public static WrittenTime? FromMembers(List<KeyValuePair<string, object?>> members, TimeCells cells)
    {
        WrittenTime? value = JsonValues.Member(members, "value") is string text ? cells.Read(text) : null;
        WrittenTime? shown = JsonValues.Member(members, "DateTime") is string display ? cells.Read(display) : null;
        if (value?.Offset is TimeSpan known
            && shown is { IsOpen: false, LacksYear: false, HasDate: true, Clock: not null })
        {
            TimeSpan ahead =
                (shown.DateIn(default) + shown.Clock - (value.DateIn(default) + value.Clock)).GetValueOrDefault();
            shown.Offset = TimeSpan.FromMinutes(Math.Round((known + ahead).TotalMinutes));
            return Math.Abs(shown.Offset.Value.TotalHours) <= 14 ? shown : null;
        }

        return value;
    }
}
