using System.Text;
using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Text;

/// <summary>
/// The text of a table's file. Among legacy code pages, the one that yields known headers is the right one.
/// </summary>
internal sealed class TextFile
{
    private const int MailHeader = 500;

    public TextFile(byte[] bytes, string source, ReadSession session)
    {
        bytes = AppendedLines.Mend(bytes);
        Encoding encoding = TextDecoder.Detect(bytes, session.Options.Encoding) ?? ChooseCodePage(bytes, session);
        Text = TextDecoder.Decode(bytes, encoding, source, session.Options.SkipInvalid ? session.Messages : null);
        Opening = OpeningOf(Text);
        session.Messages.Verbose($"Reading {source} as {encoding.WebName} text.");
    }

    public string Text { get; }

    public TextOpening Opening { get; }

    /// <summary>The name of the code page, if the headers did not confirm it.</summary>
    public string? GuessedEncoding { get; private set; }

    private static TextOpening OpeningOf(string text)
    {
        int first = SkipBlanks(text, 0);
        int code = SkipComments(text, first);
        char next = At(text, SkipComments(text, SkipBlanks(text, code + 1)));
        return At(text, code) switch
        {
            _ when first == text.Length => TextOpening.Nothing,
            '<' when next is '?' or '!' || (char.IsLetter(next) && text.IndexOf("</", StringComparison.Ordinal) > 0) =>
                TextOpening.Markup,
            _ when text.IndexOf("MIME-Version:", 0, Math.Min(text.Length, MailHeader), StringComparison.Ordinal) >= 0 =>
                TextOpening.Markup,
            '{' => TextOpening.Json,

            // A title or a SQL tool's column name may be in brackets too.
            '[' when !char.IsLetter(next) => TextOpening.Json,
            _ => TextOpening.Lines,
        };
    }

    private static char At(string text, int position) => position < text.Length ? text[position] : '\0';

    private static int SkipBlanks(string text, int position)
    {
        while (position < text.Length && Characters.IsBlank(text[position]))
        {
            position++;
        }

        return position;
    }

    private static int SkipComments(string text, int position)
    {
        while (At(text, position) == '/' && At(text, position + 1) is '/' or '*')
        {
            string closing = text[position + 1] == '/' ? "\n" : "*/";
            int end = text.IndexOf(closing, position + 2, StringComparison.Ordinal);
            position = end < 0 ? text.Length : SkipBlanks(text, end + closing.Length);
        }

        return position;
    }

    private Encoding ChooseCodePage(byte[] bytes, ReadSession session)
    {
        int Evidence(Encoding encoding)
        {
            string sample = CodePages.Sample(bytes, encoding);
            IEnumerable<string> names = OpeningOf(sample) == TextOpening.Json
                ? sample.Split('"').Take(Limits.RowsAboveHeader)
                : new TextLayout(sample, session).Names;
            return names.Count(name => IsEvidence(name, session.Options));
        }

        var (encoding, evidence) = CodePages.Candidates(bytes)
            .Select(candidate => (candidate, Evidence: Evidence(candidate)))
            .OrderByDescending(candidate => candidate.Evidence).First();
        GuessedEncoding = evidence > 0 ? null : encoding.WebName;
        return encoding;
    }

    // Signs and whatever is in brackets play no part in knowing a header, so they prove nothing about the code page.
    private static bool IsEvidence(string name, ReadOptions options) =>
        ColumnNames.OutsideBrackets(name).Any(c => c > '\u007F' && char.IsLetter(c))
        && (ColumnNames.FieldOf(name, out _) is not null
            || options.ColumnMap?.Values.Any(mapped => Vocabulary.Fold(mapped) == Vocabulary.Fold(name)) == true);
}
