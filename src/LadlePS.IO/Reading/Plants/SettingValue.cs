using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Plants;

/// <summary>One value of a plant file or hashtable, with the path by which an error names it.</summary>
internal sealed class SettingValue(object? value, string source, string path = "", string key = "")
{
    private const string Flattened = "If ConvertTo-Json wrote the file, give it -Depth 5.";

    public object? Value { get; } = value;

    public string Key { get; } = key;

    /// <summary>The members of an object. No key may come twice, in any letter case.</summary>
    public List<SettingValue> Members(string example)
    {
        IEnumerable<KeyValuePair<string, object?>> pairs =
            NamedValues.Of(Value) ?? throw Wrong($"an object such as {example}");
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var members = new List<SettingValue>();
        foreach (KeyValuePair<string, object?> pair in pairs.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            string name = Characters.Trim(pair.Key);
            members.Add(seen.Add(name)
                ? new SettingValue(pair.Value, source, path.Length == 0 ? name : $"{path}.{name}", name)
                : throw Error($"has the key {Quote.Value(name)} twice. Keep one of them."));
        }

        return members;
    }

    /// <summary>The members of an object whose keys are fixed, by the known spelling of each.</summary>
    public Dictionary<string, SettingValue> Known(string[] keys, string example) =>
        Members(example).ToDictionary(member =>
            Array.Find(keys, known => known.Equals(member.Key, StringComparison.OrdinalIgnoreCase))
            ?? throw Error($"has the unknown key {Quote.Value(member.Key)}. {NearestName.Suggest(member.Key, keys)}"));

    /// <summary>The items of a list. One value counts as a list, since PowerShell unwraps a list of one.</summary>
    public List<SettingValue> Items()
    {
        // Windows PowerShell writes some arrays as { "value": [...], "Count": 2 }.
        List<KeyValuePair<string, object?>>? pairs = NamedValues.Of(Value)?.ToList();
        object? list = pairs is { Count: 2 } && pairs[0].Key == "value" && pairs[1].Key == "Count" ? pairs[0].Value
            : pairs is null ? Value
            : null;
        return list is IEnumerable items and not string
            ? items.Cast<object?>().Select((item, i) => new SettingValue(item, source, $"{path}[{i + 1}]")).ToList()
            : [this];
    }

    /// <summary>
    /// A list of grades or names. Beyond its -Depth, ConvertTo-Json writes a list as one text with spaces. That shows
    /// where a star ends a word, since a grade such as SUM 22 may have a space too.
    /// </summary>
    /// <param name="strict">Refuses a text with spaces that may be either.</param>
    public IReadOnlyList<string> Patterns(bool strict = false)
    {
        if (Value is not string)
        {
            return [.. Items().Select(item => item.Text())];
        }

        string text = Text();
        string[] words = text.Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries);
        bool isList = words.Length > 1 && words.Take(words.Length - 1).All(word => word[word.Length - 1] == '*');
        bool isUnclear = words.Length > 1 && (strict || words.Take(words.Length - 1).Any(word => word.Contains("*")));
        return isList ? words
            : isUnclear || text.StartsWith("System.", StringComparison.Ordinal)
                ? throw Error($"is {Quote.Value(text)}, which may be a list that was made one text. Write it in "
                    + $"brackets, like [\"DC*\", \"SUM 22\"]. {Flattened}")
            : [text];
    }

    public double Number() => Numbers.MayBeThousands(Value)
        ? throw Wrong("a number without quotes or a thousands separator")
        : Numbers.Read(Value) ?? throw Wrong("a number");

    public double Minutes() => Value is TimeSpan span ? span.TotalMinutes : Number();

    public int WholeNumber() => Numbers.ReadWhole(Value) ?? throw Wrong("a whole number");

    public string Text() => Value switch
    {
        string text => Characters.Trim(text),
        TimeZoneInfo zone => zone.Id,
        int or long => Convert.ToString(Value, CultureInfo.InvariantCulture),
        _ => throw Wrong("text in quotes"),
    };

    public LadleException Error(string problem) =>
        new(ErrorId.InvalidPlant, path.Length == 0 ? $"{source} {problem}" : $"{source}: {path} {problem}");

    private LadleException Wrong(string expected) => Error(
        $"must be {expected}, but is {Quote.Value(Value)}."
        + (Value is string text && Regex.IsMatch(text, @"^(@\{|System\.|LadlePS\.)") ? $" {Flattened}" : ""));
}
