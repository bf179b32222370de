using System.Globalization;

namespace LadlePS.IO.Formats;

/// <summary>Figures and times as the report and the workbook word them.</summary>
internal static class Words
{
    public static string Whole(double value) => Math.Round(value).ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>An estimated count, no more exact than it deserves.</summary>
    public static string About(double count) => count < 1 ? "under 1" : "about " + Whole(count);

    public static string Count(long count, string noun) => $"{Whole(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary><c>45 min</c>, <c>16 h</c>, <c>16 h 33 min 20 s</c>.</summary>
    public static string Span(long seconds) =>
        seconds < 3600 ? Wording.Span(seconds)
        : seconds % 3600 == 0 ? $"{Whole(seconds / 3600)} h"
        : $"{Whole(seconds / 3600)} h {Wording.Span(seconds % 3600)}";

    /// <summary>For a headline, where the seconds of a long span are noise.</summary>
    public static string RoughSpan(long seconds) => Span(seconds < 3600 ? seconds : (seconds + 30) / 60 * 60);

    /// <summary>To the nearest hour, from two hours on.</summary>
    public static string Hours(long seconds) =>
        seconds < 2 * Duration.Hour ? RoughSpan(seconds) : $"{Whole(seconds / (double)Duration.Hour)} h";

    public static string Date(DateTime time, string format) => time.ToString(format, CultureInfo.InvariantCulture);

    public static string Day(DateTime time) => Date(time, "dddd d MMMM yyyy");

    public static string Time(DateTime time) => Date(time, time.Second == 0 ? "HH:mm" : "HH:mm:ss");

    public static string Moment(DateTime time) => $"{Date(time, "ddd d MMM yyyy")}, {Time(time)}";

    /// <summary>The time, with its day if that is not the day of <paramref name="known"/>.</summary>
    public static string TimeAfter(DateTime known, DateTime time) =>
        time.Date == known.Date ? Time(time) : $"{Date(time, "d MMM")} {Time(time)}";

    /// <summary><c>Mon 16 Mar 14:00</c>, where the year goes without saying.</summary>
    public static string Near(DateTime time) => $"{Date(time, "ddd d MMM")} {Time(time)}";

    /// <summary><c>Mon 16 Mar 16:00 to 22:00</c>.</summary>
    public static string Between(DateTime from, DateTime to) =>
        $"{Near(from)} to {(to.Date == from.Date ? Time(to) : Near(to))}";

    /// <summary><c>Sand + SlidePlate</c>.</summary>
    public static string Parts(string repairs) => repairs.Replace("+", " + ");

    /// <summary><c>1 heat has</c>, <c>3 heats have</c>.</summary>
    public static string Heats(int count, string one, string many) =>
        $"{Count(count, "heat")} {(count == 1 ? one : many)}";

    public static string Period(DateTime from, DateTime to) =>
        $"{Moment(from)} to {(to.Date == from.Date ? Time(to) : Moment(to))}";

    public static string Ladle(string name, string type = "") =>
        (name.Length > 0 ? name : "(no ladle)") + (type.Length > 0 ? " · " + type : "");

    /// <summary><c>a, b and c</c>.</summary>
    public static string And(IReadOnlyList<string> items) => items.Count < 2
        ? string.Concat(items)
        : $"{string.Join(", ", items.Take(items.Count - 1))} and {items[items.Count - 1]}";
}
