using System.Collections;
using System.Globalization;
using System.Text;
using LadlePS.IO.Reading;
using LadlePS.IO.Reading.Text;
using LadlePS.IO.Reading.Times;

namespace LadlePS.Binding;

/// <summary>Reads the parameters that say how input is written, and those that hold a time.</summary>
internal static class ParameterValues
{
    /// <summary>
    /// Such parameters are not typed DateTime: PowerShell would read 03/04/2026 in one culture or another,
    /// depending on its version and on how the command was called, and say nothing.
    /// </summary>
    public static ClockTime ToTime(object value, string parameter, CultureInfo? culture)
    {
        // The reader would warn and guess, as it must for a file. An argument is easily written in a clear form.
        var doubts = new MessageLog();
        ClockTime time = TimeArgument.Read(PlainValues.Unwrap(value) ?? "", parameter, doubts, culture);
        return doubts.Warnings.Count == 0
            ? time
            : throw new LadleException(
                ErrorId.InvalidTime,
                $"{parameter} '{PlainValues.ToText(value)}' does not show which number is the day and which the month. "
                + "Write it like 2026-03-16 06:00, or pass a DateTime.");
    }

    public static Encoding ToEncoding(object value) =>
        PlainValues.Unwrap(value) as Encoding ?? Encodings.Find(PlainValues.ToText(value));

    public static CultureInfo ToCulture(string name) =>
        name.Length == 0 || name.Equals("Invariant", StringComparison.OrdinalIgnoreCase)
            ? CultureInfo.InvariantCulture
            : FindCulture(name) ?? throw new LadleException(
                ErrorId.InvalidArgument,
                $"-Culture: '{name}' is not a culture. Give a name such as en-US, en-GB or de-DE, or Invariant.");

    public static IReadOnlyDictionary<string, string> ToColumnMap(IDictionary map)
    {
        var columns = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (KeyValuePair<string, object?> entry in PlainValues.ToRecord(map))
        {
            columns[entry.Key] = entry.Value is IList
                ? throw new LadleException(
                    ErrorId.InvalidArgument, $"-ColumnMap gives several columns for {entry.Key}. Name one.")
                : PlainValues.ToText(entry.Value);
        }

        return columns;
    }

    /// <summary>
    /// The options for a fleet or plan that comes beside the main input. A foreign culture that describes the main
    /// input says nothing about a file that this machine saved, so it is not forced on it.
    /// </summary>
    public static ReadOptions ForOtherInputs(ReadOptions main) =>
        main.Culture is null || main.Culture.Name == CultureInfo.CurrentCulture.Name
            ? main
            : main with { Culture = null, Lacking = main.Lacking | Parameter.Culture };

    /// <summary>The runtime makes up a month-first culture for any well-formed name, even <c>german</c>.</summary>
    private static CultureInfo? FindCulture(string name)
    {
        try
        {
            var culture = new CultureInfo(name);
            string language = culture.Name.Split('-')[0];
            return Array.Exists(CultureInfo.GetCultures(CultureTypes.NeutralCultures), known => known.Name == language)
                ? culture
                : null;
        }
        catch (CultureNotFoundException)
        {
            return null;
        }
    }
}
