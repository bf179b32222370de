using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;

namespace LadlePS.Nightly;

/// <summary>Checks the parameters of Invoke-NightlyPlan.ps1, which a scheduled task can only pass as text.</summary>
internal static class ScriptOptions
{
    /// <summary>What the script could not give to any of its parameters.</summary>
    private const string Unknown = nameof(Unknown);

    /// <summary>The last form is what PowerShell makes of a DateTime, in every culture.</summary>
    private static readonly string[] TimeFormats =
        ["yyyy-MM-dd HH:mm", "yyyy-MM-dd HH:mm:ss", "yyyy-MM-ddTHH:mm", "s", "MM/dd/yyyy HH:mm:ss"];

    /// <returns>The parameters for Invoke-LadleNight. Paths and -ColumnMap are left for the script.</returns>
    public static Hashtable Read(IDictionary given)
    {
        CheckNames(given);
        var options = new Hashtable(StringComparer.OrdinalIgnoreCase);
        foreach (string name in given.Keys.Cast<string>().Where(name => name != Unknown))
        {
            string text = given[name] is string[] list ? string.Concat(list) : $"{given[name]}";
            options[name] = name switch
            {
                _ when text.Length == 0 => throw Wrong($"-{name} is empty. Give it a value or leave it out."),
                "MaxAgeHours" or "TimeLimitSeconds" or "MaxLadles" => Number(name, text),
                "Delimiter" => text is @"\t" or "`t" ? "\t" : text,
                "From" => Time(name, text),
                _ => given[name],
            };
        }

        return options;
    }

    private static void CheckNames(IDictionary given)
    {
        string[] required = ["Path", "OutputFolder"];

        // A backslash before a closing quote makes Windows run several arguments together.
        if (required.Select(name => $"{given[name]}").FirstOrDefault(path => path.Contains("\"")) is string joined)
        {
            throw Wrong($"A quote is out of place in: {joined}. Do not end a quoted path with \\.");
        }

        if (given[Unknown] is string[] { Length: > 0 } unknown)
        {
            throw Wrong(
                $"Unknown parameter or stray value: {string.Join(" ", unknown)}. Put double quotes around a path with "
                + "spaces. Get-Help lists the parameters of this script.");
        }

        if (required.FirstOrDefault(name => $"{given[name]}".Length == 0) is string missing)
        {
            throw Wrong($"-{missing} is missing. Give -Path <file or folder> -OutputFolder <folder>.");
        }
    }

    /// <summary>No thousands separator: 1,5 must not become 15.</summary>
    private static double Number(string name, string text) =>
        !Regex.IsMatch(text, @"^[0-9]{1,9}(\.[0-9]+)?$")
            ? throw Wrong($"-{name} takes a number such as 24 or 1.5, not '{text}'.")
        : name == "MaxLadles" && text.Contains(".") ? throw Wrong($"-{name} takes a whole number, not '{text}'.")
        : double.Parse(text, CultureInfo.InvariantCulture);

    private static DateTime Time(string name, string text) =>
        DateTime.TryParseExact(text, TimeFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime time)
            ? time
            : throw Wrong($"-{name} takes a time such as '2026-03-16 14:00', not '{text}'.");

    private static LadleException Wrong(string message) => new(ErrorId.InvalidArgument, message);
}
