using System.Globalization;

namespace LadlePS;

/// <summary>
/// Repair stands and when each is free again: <c>1=2026-03-16 23:40:00;3=2026-03-16 23:55:00</c>. A time may end in an
/// offset such as <c>+01:00</c>.
/// </summary>
internal static class StandsText
{
    private static readonly string[] Formats =
        [ClockTime.Format, "yyyy-MM-dd HH:mm", "yyyy-MM-dd'T'HH:mm:ss", "yyyy-MM-dd'T'HH:mm"];

    public static string Format(IEnumerable<(int Stand, ClockTime Until)> stands) =>
        string.Join(";", stands.Select(entry =>
            $"{Wording.Number(entry.Stand)}={entry.Until}{ClockTime.OffsetText(entry.Until.Offset)}"));

    public static (int Stand, ClockTime Until)[] Parse(string text, string ladle = "") =>
    [
        .. text.Split(';').Where(entry => entry.Trim().Length > 0)
            .Select(entry => ParseEntry(entry) ?? throw Unreadable(text, ladle)),
    ];

    private static LadleException Unreadable(string text, string ladle) => new(
        ErrorId.InvalidFleet,
        $"StandsBusyUntil{(ladle.Length > 0 ? $" of ladle '{ladle}'" : "")} is '{text}'. Write each stand's number "
        + "and the time when it is free, like '1=2026-03-16 23:40:00;2=2026-03-16 23:55:00', or leave it empty.");

    private static (int Stand, ClockTime Until)? ParseEntry(string entry)
    {
        string[] pair = entry.Split('=');
        return pair.Length == 2
            && int.TryParse(pair[0].Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out int stand)
            && stand > 0
            && ParseTime(pair[1].Trim()) is ClockTime until
                ? (stand, until)
                : null;
    }

    public static ClockTime? ParseTime(string text)
    {
        CultureInfo culture = CultureInfo.InvariantCulture;
        if (DateTime.TryParseExact(text, Formats, culture, DateTimeStyles.None, out DateTime clock))
        {
            return new ClockTime(clock);
        }

        string[] withOffset = [.. Formats.Select(format => format + "K")];
        return DateTimeOffset.TryParseExact(text, withOffset, culture, DateTimeStyles.None, out DateTimeOffset time)
            ? new ClockTime(time.DateTime, time.Offset)
            : null;
    }
}
