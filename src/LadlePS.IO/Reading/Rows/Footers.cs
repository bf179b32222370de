using System.Text.RegularExpressions;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Rows;

/// <summary>Knows the lines that reports and SQL tools put between and below the rows, from footer-words.tsv.</summary>
internal static class Footers
{
    private static readonly List<KeyValuePair<string, string>> Words = Vocabulary.Read("footer-words.tsv").ToList();
    private static readonly List<KeyValuePair<string, string>> Totals = Words.FindAll(word => word.Value == "total");
    private static readonly string[] CommentMarks = ["# ", "#TYPE ", "//", "--"];
    private static readonly Regex Count = new(@"^\d+ (?=\p{L})");

    public static bool IsRule(string text) =>
        text.All(
            c => c is '-' or '=' or '_' or '+' or '|' or ':' or '*' or '~' or ' ' or (>= '\u2500' and <= '\u257F'));

    public static bool IsTotal(string text) => BeginsWithAny(text, Totals);

    /// <summary>A total, a page footer, a comment, or a count such as "(8 rows affected)" in any language.</summary>
    public static bool IsFooter(string text, int cells)
    {
        string words = Characters.Plain(text);
        return IsComment(words)
            || (cells == 1 && words.Length > 0 && words[0] == '(' && words.Contains(" ")
                && words[words.Length - 1] == ')')
            || BeginsWithAny(Count.Replace(words, "").TrimStart('*', '=', '-', ' '), Words);
    }

    private static bool IsComment(string text) =>
        Array.Exists(CommentMarks, mark => text.StartsWith(mark, StringComparison.Ordinal));

    // Chinese and Japanese put no space after a word.
    private static bool BeginsWithAny(string text, List<KeyValuePair<string, string>> words) => words.Exists(word =>
        text.StartsWith(word.Key, StringComparison.OrdinalIgnoreCase)
        && (text.Length == word.Key.Length || text[word.Key.Length] is ' ' or ':' or '.' or '('
            || word.Key[0] >= '\u3000'));
}
