using LadlePS.IO.Reading.Tables;

namespace LadlePS.IO.Reading.Text;

/// <summary>How a text is split into cells: by whichever separator, or alignment, gives a header.</summary>
internal sealed class TextLayout
{
    /// <summary>The header is looked for within this many characters.</summary>
    public const int SampleLength = 1 << 18;

    private const string UsualSeparators = ",;\t|";
    private const string RareSeparators = "\uFF0C\uFF1B\u061B\u2502\u00A6~^";

    private readonly string _text;
    private readonly ReadSession _session;
    private HeaderSearch _search;
    private char _separator;
    private bool _isAligned;

    public TextLayout(string text, ReadSession session)
    {
        _text = text;
        _session = session;
        string sample = text.Length > SampleLength ? text.Substring(0, SampleLength) : text;
        char? stated = session.Options.Delimiter ?? Declared(sample);
        _separator = stated ?? UsualSeparators[0];

        // Dashes with spaces between them show aligned columns, whatever commas or tabs there are.
        _isAligned = stated is null && AlignedText.HasRule(sample) && Search(AlignedText.Rows(sample)).IsFound;
        _search = Search(_isAligned ? AlignedText.Rows(sample) : new DelimitedText(sample, _separator));
        if (!_search.IsFound && session.Options.Delimiter is null or ' ')
        {
            TryOthers(sample);
        }
    }

    public string[] Names => _search.Header.Names;

    public Table ToTable(string source)
    {
        if (!_search.IsFound)
        {
            CodeFence.Refuse(_text, source);
            if (StrayLines.Unquote(_text) is var bare && bare != _text
                && new TextLayout(bare, _session) is var layout && layout._search.IsBetterThan(_search))
            {
                _session.Messages.Verbose("Each of its lines is in quotes.");
                return layout.ToTable(source);
            }
        }

        Table table = _search.ToTable(
            source, "line", _isAligned ? AlignedText.Rows(_text) : new DelimitedText(_text, _separator));
        table.Rows = _isAligned ? table.Rows : new StrayLines(_text, table.Header, _session).Mend(table.Rows);
        table.IsText = true;
        table.IsDrawn = _isAligned || _separator is '|' or '\u2502';
        _session.Messages.Verbose(
            _isAligned ? "Its columns are aligned with spaces."
            : _separator == '\t' ? "Its separator is the tab."
            : "Its separator is '" + _separator + "'.");
        return table;
    }

    // Excel's convention: a first line such as sep=;
    private static char? Declared(string text)
    {
        int start = text.StartsWith("\"", StringComparison.Ordinal) ? 1 : 0;
        return string.Compare(text, start, "sep=", 0, 4, StringComparison.OrdinalIgnoreCase) == 0
            && text.Length > start + 4 && text[start + 4] is not ('\r' or '\n' or '"') ? text[start + 4] : null;
    }

    private HeaderSearch Search(IEnumerable<Row> rows) => new(rows, _session.Kind, _session.Options);

    private void TryOthers(string sample)
    {
        foreach (char separator in UsualSeparators + RareSeparators)
        {
            if (!_search.IsFound && separator != _separator && sample.IndexOf(separator) >= 0
                && Search(new DelimitedText(sample, separator)) is var search && search.IsBetterThan(_search))
            {
                (_search, _separator) = (search, separator);
            }
        }

        if (!_search.IsFound && Search(AlignedText.Rows(sample)) is var aligned
            && (aligned.IsFound || (Names.Length == 1 && aligned.IsBetterThan(_search))))
        {
            (_search, _isAligned) = (aligned, true);
        }

        if (!_search.IsFound && Search(new DelimitedText(sample, ' ')) is { IsFound: true } spaced
            && !spaced.Header.Names.Any(name => name.Any(UsualSeparators.Contains))
            && spaced.Header.UnknownNames.Count() <= spaced.Header.KnownFields)
        {
            (_search, _separator, _isAligned) = (spaced, ' ', false);
        }
    }
}
