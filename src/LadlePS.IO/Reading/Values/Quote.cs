using System.Collections;
using System.Globalization;

namespace LadlePS.IO.Reading.Values;

/// <summary>Shows users' values in messages: short, on one line, and the same in every culture.</summary>
internal static class Quote
{
    private const int MostNames = 40;

    public static string Value(object? value) => value switch
    {
        null => "nothing",
        string text => $"'{Shorten(text, 60)}'",
        DateTime time => $"'{new ClockTime(time)}'",
        IDictionary or IEnumerable<KeyValuePair<string, object?>> => "an object",
        IEnumerable => "a list",
        _ => Value(Convert.ToString(value, CultureInfo.InvariantCulture)),
    };

    public static string Names(IEnumerable<string> names) =>
        Wording.Series(names.Where(name => name.Length > 0).Select(Value), MostNames) is { Length: > 0 } listed
            ? listed
            : "none";

    public static string Shorten(string text, int length)
    {
        string line = new(text.Take(length).Select(c => char.IsControl(c) ? ' ' : c).ToArray());
        return text.Length > length ? line + "..." : line;
    }
}
