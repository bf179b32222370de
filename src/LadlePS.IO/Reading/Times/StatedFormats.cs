using System.Globalization;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Times;

/// <summary>Reads a time by .NET's format strings: those of -DateFormat, or a culture's own.</summary>
internal static class StatedFormats
{
    public const string UnixSeconds = nameof(UnixSeconds);

    private const DateTimeStyles Styles =
        DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.NoCurrentDateDefault | DateTimeStyles.AdjustToUniversal;

    public static WrittenTime? Parse(string text, IEnumerable<string> formats, CultureInfo culture) => formats
        .Select(format => Parse(text, format, culture)
            ?? Parse(Characters.Plain(text), format, CultureInfo.InvariantCulture))
        .FirstOrDefault(time => time is not null);

    /// <summary>What Export-Csv writes in this culture, whatever its calendar.</summary>
    public static WrittenTime? ParseCultureDefault(string text, CultureInfo culture) =>
        Parse(text, "G", culture) ?? Parse(text, "g", culture);

    private static WrittenTime? Parse(string text, string format, CultureInfo culture)
    {
        if (format.Equals(UnixSeconds, StringComparison.OrdinalIgnoreCase))
        {
            return NumericTime.FromUnix(Numbers.Read(text) ?? 0) is DateTime utc
                ? WrittenTime.Of(utc, TimeSpan.Zero, TimeForm.Plain)
                : null;
        }

        try
        {
            return DateTime.TryParseExact(text, format, culture, Styles, out DateTime time)
                ? Describe(time, text, format, culture)
                : null;
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            throw new LadleException(
                ErrorId.InvalidArgument,
                $"-DateFormat {Quote.Value(format)} is not a .NET date format. Write it like 'dd.MM.yyyy HH:mm'.",
                error);
        }
    }

    private static WrittenTime? Describe(DateTime time, string text, string format, CultureInfo culture)
    {
        TimeSpan? offset = null;
        const DateTimeStyles WithOffset = DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.AssumeUniversal;
        if (time.Kind == DateTimeKind.Utc
            && DateTimeOffset.TryParseExact(text, format, culture, WithOffset, out DateTimeOffset zoned))
        {
            (time, offset) = (zoned.DateTime, zoned.Offset);
        }

        // .NET fills in whatever the format leaves out, and none of that may pass for the table's word.
        string pattern = format.Length == 1 ? culture.DateTimeFormat.GetAllDateTimePatterns(format[0])[0] : format;
        bool Has(char letter) => pattern.IndexOf(letter) >= 0;
        var written = new WrittenTime { Offset = offset, Clock = Has('H') || Has('h') ? time.TimeOfDay : null };
        int year = Has('y') ? time.Year : WrittenTime.NoYear;
        bool isWhole = Has('d')
            ? Has('M') && year is WrittenTime.NoYear or >= 100 && written.SetDate(year, time.Month, time.Day)
            : written.Clock is not null;
        return isWhole ? written : null;
    }
}
