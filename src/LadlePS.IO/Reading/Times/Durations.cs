using System.Globalization;
using System.Text.RegularExpressions;
using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Times;

/// <summary>
/// Reads a column of durations: numbers in the header's unit, 1:50, 1 h 50 min, PT1H50M or time cells.
/// </summary>
internal sealed class Durations(string header)
{
    private const string Number = "[0-9]+(?:[.,][0-9]+)?";
    private const int LongestText = 40;

    // No heat lasts 20 hours or 1,000 seconds, so a number between the two can only be minutes.
    private const double FewestBareMinutes = 20;
    private const double MostBareMinutes = 1000;
    private const double MostHoursInMinutes = 10;

    private static readonly Regex Colons =
        new(@"^(?:([0-9]+)(?:\.| days? ))?([0-9]+):([0-5][0-9])(?::([0-5][0-9](?:[.,][0-9]+)?))?(?: ?h)?$");
    private static readonly Regex Amounts = new($@"^(?:p(?:0d)?t)?(?:({Number}) ?(\p{{L}}+)\.? ?)+([0-5][0-9])?$");

    private static readonly Regex MinutesAndSecondsHeader =
        new(@"(?<![:\p{L}])\[?m(m|in)?\]? ?: ?s(s|ec)?\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static readonly Regex MinutesAndSeconds = new("^([0-9]+):([0-5][0-9])$");

    private readonly int? _unit = ColumnNames.UnitOf(header);
    private readonly bool _hasNoHours = MinutesAndSecondsHeader.IsMatch(header);

    /// <summary>The seconds, or null.</summary>
    public double? Read(object? cell) => _hasNoHours ? ReadWithoutHours(cell) : ReadAny(cell);

    // A spreadsheet takes a typed 45:00 for hours and minutes, so only a time cell that is short enough is believed.
    private double? ReadWithoutHours(object? cell) =>
        cell is string text && MinutesAndSeconds.Match(Characters.Plain(text)) is { Success: true } parts
            ? (Numbers.Read(parts.Groups[1].Value) * 60) + Numbers.Read(parts.Groups[2].Value)
            : cell is not DateTime { Year: 1900 } && ReadAny(cell) is < MostHoursInMinutes * 3600 and double seconds
                ? seconds
                : null;

    private double? ReadAny(object? cell) => cell switch
    {
        TimeSpan span => span.TotalSeconds,
        DateTime time => WrittenTime.Of(time) is { HasDate: false } clock ? clock.Clock?.TotalSeconds : null,
        _ when Numbers.Read(cell) is double number => FromNumber(number, Numbers.MayBeThousands(cell)),
        string { Length: <= LongestText } text => FromText(Characters.Plain(text).ToLowerInvariant()),
        _ => null,
    };

    private double? FromNumber(double number, bool mayBeThousands) => _unit switch
    {
        null => number is >= FewestBareMinutes and <= MostBareMinutes ? number * 60 : null,
        < 3600 when mayBeThousands && number < FewestBareMinutes => null,
        int unit => number * unit,
    };

    private double? FromText(string text)
    {
        if (Colons.Match(text) is { Success: true } clock)
        {
            double Part(int group) => Numbers.Read(clock.Groups[group].Value) ?? 0;

            // Under "min", 45:00 may as well be minutes and seconds.
            return _unit < 3600 && !clock.Groups[4].Success && Part(2) >= FewestBareMinutes ? null
                : (((((Part(1) * 24) + Part(2)) * 60) + Part(3)) * 60) + Part(4);
        }

        Match amounts = Amounts.Match(text);
        double? seconds = amounts.Success ? 0 : null;
        int? unit = null;
        for (int i = 0; i < amounts.Groups[1].Captures.Count; i++)
        {
            string word = amounts.Groups[2].Captures[i].Value;
            unit = word is "時間" or "时" ? 3600 : ColumnNames.UnitOf(word);
            seconds += Numbers.Read(amounts.Groups[1].Captures[i].Value) * unit;
        }

        // 1h50
        return !amounts.Groups[3].Success ? seconds
            : unit == 3600 ? seconds + (int.Parse(amounts.Groups[3].Value, CultureInfo.InvariantCulture) * 60)
            : null;
    }
}
