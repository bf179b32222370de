using System.Text.RegularExpressions;

namespace LadlePS.Nightly;

/// <summary>
/// The library's messages are written for the cmdlets. This takes out their advice to use a parameter that a nightly
/// run lacks, or that would not help.
/// </summary>
internal sealed class Remedies(IMessages messages) : IMessages
{
    private const Parameter OfTheSchedule = Parameter.Worksheet | Parameter.Delimiter | Parameter.Encoding
        | Parameter.DateFormat | Parameter.Date | Parameter.ColumnMap;

    private readonly HashSet<string> _given = [];

    /// <summary>For a whole run. Each warning is given once.</summary>
    public static T During<T>(NightOptions options, IMessages messages, Func<IMessages, T> run)
    {
        Parameter lacking = Parameter.SkipInvalid | (options.From is null ? Parameter.From : Parameter.None);
        return MessageFilter.Run(new Remedies(messages), text => Without(lacking, text), run);
    }

    /// <summary>For a file other than the schedule, to which the schedule's reading parameters do not apply.</summary>
    public static T Reading<T>(string subject, IMessages messages, Func<IMessages, T> read, bool takesCulture = true)
    {
        Parameter lacking = OfTheSchedule | (takesCulture ? Parameter.None : Parameter.Culture);
        return MessageFilter.Run(messages, text => $"{subject}: " + Without(lacking, text), read);
    }

    public void Verbose(string text) => messages.Verbose(text);

    public void Warning(Message text)
    {
        if (_given.Add(text.ToString()))
        {
            messages.Warning(text);
        }
    }

    private static Message Without(Parameter lacking, Message text) =>
        Without((lacking & ~Parameter.From).ToString().Replace(", ", "|"), text.Without(lacking).ToString());

    /// <summary>Drops the alternative that names such a parameter or, where it is none, the whole sentence.</summary>
    private static string Without(string parameters, string text)
    {
        // One piece of a sentence. A quoted name may hold anything.
        const string Piece = @"(?:'[^'\n]*'|[^.\n])";
        string named = $@" -(?:{parameters})\b";
        text = Regex.Replace(text, $@",? or(?:(?! or )[^.,\n]){{0,60}}?{named}(?: @\{{[^}}]*\}})?", "");
        text = Regex.Replace(text, $@"(?<=\. )[A-Z][^.,'\n]*{named}(?: @\{{[^}}]*\}})?, or (\w)", match =>
            match.Groups[1].Value.ToUpperInvariant());
        return Regex.Replace(text, $@"(?<=\.)\s+[A-Z][^.'\n]*{named}(?>{Piece}*)\.", "");
    }
}
