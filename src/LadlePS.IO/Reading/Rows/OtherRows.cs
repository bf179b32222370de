using LadlePS.IO.Reading.Tables;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Rows;

/// <summary>
/// Accounts for every row that is no data, the titles included. Any of them may say that rows are missing.
/// </summary>
internal sealed class OtherRows
{
    private readonly Table _table;
    private readonly ReadSession _session;
    private readonly List<(string Origin, long? Count)> _remarks = [];
    private readonly List<string> _skipped = [];
    private StatedCounts? _counts;

    public OtherRows(Table table, ReadSession session)
    {
        (_table, _session) = (table, session);
        bool isInCommand = false;
        for (int i = 0; i < table.Heading.Count - 1; i++)
        {
            // The further lines of a command are numbered.
            string line = table.Heading[i].Line;
            isInCommand = ToolText.IsCommand(line) || (isInCommand && line.Length > 0 && char.IsDigit(line[0]));
            if (!isInCommand)
            {
                Heed(table.Heading[i], line, RowRole.Noise, 0, isTitle: true);
            }
        }
    }

    public void Add(Row row, RowRole role, int rowsAbove)
    {
        // In JSON, {"error": "..."} says by its name what it is.
        string line = _table.IsVerbatim && _table.Heading.Count == 0
            ? string.Join(" ", row.Texts().Select((text, i) => text == "" ? "" : $"{_table.Header.Names[i]}: {text}"))
                .Trim()
            : row.Line;
        bool isHeader = _table.Heading.Count > 0 && line == _table.Heading[_table.Heading.Count - 1].Line;
        if (!isHeader)
        {
            Heed(row, line, role, rowsAbove, isTitle: false);
        }
    }

    /// <summary>Notes what stands beside a row of data, under no header.</summary>
    public void AddMargin(Row row)
    {
        string note = string.Join(" ", row.Cells.Skip(_table.Header.Names.Length).OfType<string>());
        if (ToolText.IsAlarmAboutRows(note))
        {
            _session.BadRows.AddGap(_table.Source, BadRows.Notice($"{_table.RowWord} {row.Number}", note));
        }
    }

    public void Report(int rows)
    {
        _counts?.Check(_table.Source, rows);
        if (_skipped.Count > 0)
        {
            _session.Messages.Verbose(
                $"Skipped as titles, totals or footers: {Wording.Series(_skipped, Limits.ListedFaults)}.");
        }

        List<string> remarks = [.. _remarks.Where(remark => remark.Count != rows).Select(remark => remark.Origin)];
        if (remarks.Count > 0)
        {
            _session.Messages.Warning(
                $"In {_table.Source}, {Wording.Count(remarks.Count, "row")} did not look like data. " +
                $"Skipped: {Wording.Series(remarks, Limits.ListedFaults)}.");
        }
    }

    // A number in brackets or beside a word for rows may be a count in unknown words. The right one needs no warning.
    private static bool MayCount(string line, bool isTitle, out long? count)
    {
        var words = new Phrase(line);
        count = Enumerable.Range(0, words.Length).Max(words.NumberAt);
        return (!isTitle && line.StartsWith("(", StringComparison.Ordinal))
            || (count > 0 && words.Has(Meaning.Rows) && !words.Has(Meaning.Page));
    }

    private void Heed(Row row, string line, RowRole role, int rowsAbove, bool isTitle)
    {
        string origin = $"{_table.RowWord} {row.Number}";
        string? gap = Characters.HasMisreadDigits(line)
            ? $"{origin} holds text that was added in another encoding. Write the whole file in one encoding."
            : ToolText.IsAlarm(line) && !StatedCounts.IsCap(new Phrase(line)) ? BadRows.Notice(origin, line) : null;
        if (gap is not null)
        {
            _session.BadRows.AddGap(_table.Source, gap);
            return;
        }

        origin += $" ({Quote.Value(line)})";
        bool isUnderstood = (_counts ??= new StatedCounts(_session)).Add(origin, line, rowsAbove, isTitle);
        if (role == RowRole.Remark || (!isUnderstood && ToolText.IsDoubtful(line)))
        {
            _remarks.Add((origin, null));
        }
        else if (!isUnderstood && MayCount(line, isTitle, out long? count))
        {
            _remarks.Add((origin, count));
        }
        else if (!ToolText.IsRule(line))
        {
            _skipped.Add(origin);
        }
    }
}
