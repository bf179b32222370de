using System.Globalization;
using System.Text.RegularExpressions;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Times;

/// <summary>
/// Rewrites a time as people and regional settings spell it, for <see cref="PlainTime"/> to read. The text goes into
/// lower case, which frees the capitals A to L to stand for the months and Z for UTC. Anything left unexplained fails.
/// </summary>
internal sealed class WordedTime(CultureInfo culture)
{
    public const int LongestText = 100;

    private const string DatePart = @"(?>\d{1,4}|[A-L])";
    private const string WholeDate = $"{DatePart}[ ./-]*{DatePart}[ ./-]*{DatePart}[ .,_-]+";

    // Drops the weekday, completes the year, and turns 2026年3月16日 20時40分 into 2026-3-16 20:40.
    private static readonly (Regex Pattern, string Replacement)[] EastAsianUnits =
    [
        (new(@"(星期|周|週)[一二三四五六日天]|[月火水木金土日]曜日?|\([月火水木金土日]\)"), " "),
        (new(@"^(\d\d?)-(\d\d?) ?[月월] ?-(\d{4}|\d\d)(?!\d)"), "$3年$2月$1日"), // Oracle's 16-3月 -26
        (new(@"(?<!\d)(\d\d) ?(?=[年년])"), "20$1"),
        (new(@"^ *(?=\d\d? ?[月월] ?\d\d? ?[日号일])"), "0000年"),
        (new(@"(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日号일]?"), "$1-$2-$3 "),
        (new(@"(?<=[时時点點시分분] ?)(\d ?[分분秒초])"), "0$1"),
        (new(@"(\d) ?[时時点點시] ?(\d\d) ?[分분]? ?(\d\d) ?[秒초]"), "$1:$2:$3"),
        (new(@"(\d) ?[时時点點시] ?(\d\d) ?[分분]?"), "$1:$2"),
        (new(@"(\d) ?[时時点點시]"), "$1:00"),
    ];

    private static readonly (Regex Pattern, string Replacement)[] Spellings =
    [
        (new(@"(?<=\d{4}) \([a-z ]{12,}\)$|(?<=:\d\d)\[[a-z_/]+\]$"), ""), // A zone's name after its offset
        (new(@"(?<!\p{L})([ap])\. ?m\b\.?"), "$1m"), // p. m.
        (new(@"(\d) ?h ?(\d\d) ?min ?(\d\d) ?s"), "$1:$2:$3"), // 20 h 40 min 00 s
        (new(@"(\d) ?h ?(\d\d)(?!\d)"), "$1:$2"), // 20h40
        (new(@"(?<=^|[ ,])(\d\d?) ?(?=(?:[ap]m|uhr|h)$)"), "$1:00 "), // 8 pm
        (new(@"^mar\.?,? (?=\d\d?(?:[/.-]\d\d?[/.-]\d| (?:de )?\p{L}{3}))"), ""), // Tuesday in French and Spanish
    ];

    private static readonly (Regex Pattern, string Replacement)[] Digits =
    [
        // 20260316, 2026-03-16 2040 and 16.03.2026 20.40.00, with the colon that the last two may leave over
        (new(@"^(\d{4})(\d\d)(\d\d)(?=(?:\d{4}|\d{6})?(?!\d))"), "$1-$2-$3 "),
        (new($@"^({WholeDate})(\d\d)(\d\d)(\d\d)?(?![\d:])"), "$1$2:$3:$4"),
        (new($@"^({WholeDate}|(?!.*\d:\d))(\d\d?)([.-])(\d\d)(?:\3(\d\d))?(?![\d:])(?(5)|(?![.,]))"), "$1$2:$4:$5"),
        (new(@"(:\d\d):(?!\d)"), "$1"),

        // SQL Server's 20:40:00:000
        (new(@"(:\d\d:\d\d):(\d{3})(?!\d)"), "$1.$2"),

        // UTC+8 and GMT+0100
        (new(@"Z ?([+-])(\d)(?!\d)"), "${1}0$2"),
        (new(@"Z ?(?=[+-])"), ""),
    ];

    private static readonly Regex Word = new(@"[\p{L}\p{M}]+");
    private static readonly Regex Clock =
        new(@"(?<!\d)(\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?)(?!\d) *(Z|[+-]\d\d(?::?\d\d)?(?!\d))?");
    private static readonly Regex Date = new(@"^[ ,-]*(?:(\d+(?!\d)|[A-L])[ .,:/_-]*){2,3}$");

    private readonly TimeWords _words = TimeWords.Of(culture);

    public WrittenTime? Parse(string written)
    {
        if (written.Length > LongestText || written.EndsWith(":", StringComparison.Ordinal))
        {
            return null;
        }

        string text = Characters.Plain(written).ToLowerInvariant().TrimStart('\'').Trim();
        text = Rewrite(Characters.IsAscii(text) ? text : Rewrite(text, EastAsianUnits), Spellings);
        string halfOfDay = "";
        text = Word.Replace(text, word => Translate(word.Value, ref halfOfDay)).Replace('(', ' ').Replace(')', ' ')
            .Trim(' ', ',', '.');

        // "16.03.26 г." is a date by now, and must not become a dotted clock time.
        text = text.Length <= 10 && PlainTime.Parse(text) is not null ? text : Rewrite(text, Digits);
        Match clock = Clock.Match(text);
        string rest = (clock.Success ? text.Remove(clock.Index, clock.Length).Insert(clock.Index, " ") : text).Trim();
        string? date = rest.Length == 0 ? "" : PlainDate(rest);
        return date is null ? null : PlainTime.Parse($"{date} {clock.Groups[1]}{halfOfDay}{clock.Groups[2]}".Trim());
    }

    private static string Rewrite(string text, (Regex Pattern, string Replacement)[] rules) =>
        rules.Aggregate(text, (current, rule) => rule.Pattern.Replace(current, rule.Replacement));

    private string Translate(string word, ref string halfOfDay)
    {
        string? meaning = _words.MeaningOf(word);
        halfOfDay += meaning is "AM" or "PM" ? " " + meaning : "";
        return meaning switch
        {
            null => "?",
            "AM" or "PM" or TimeWords.Skip => " ",
            _ when Numbers.ReadWhole(meaning) is int month => ((char)('A' + month - 1)).ToString(),
            _ => meaning,
        };
    }

    private static string? PlainDate(string text)
    {
        List<string> parts = Date.Match(text).Groups[1].Captures.Cast<Capture>().Select(part => part.Value).ToList();
        int month = parts.FindIndex(part => !Characters.IsDigit(part[0]));
        if (month < 0)
        {
            string separator = text.Contains(".") ? "." : "/";
            return parts.Count == 0 ? null : string.Join(separator, parts.Count == 2 ? parts.Append("0000") : parts);
        }

        int number = parts[month][0] - 'A' + 1;
        parts.RemoveAt(month);
        string year = parts.Count == 1 ? "0000" : parts[0].Length == 4 ? parts[0] : parts[1];
        string day = parts.Count == 2 && parts[0].Length == 4 ? parts[1] : parts[0];
        return string.Format(
            CultureInfo.InvariantCulture, "{0}-{1}-{2}", year.Length == 2 ? "20" + year : year, number, day);
    }
}
