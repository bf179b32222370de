using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Tables;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Rows;

/// <summary>
/// Finds the marks that say that a row is not what it seems, in the columns that are not read. A mark is clear if it is
/// all of a cell under a header such as Status, or a yes or no under one such as Cancelled or Active. The kind of table
/// says which clear marks leave a row out. A schedule has none: a heat too many costs a ladle, but a heat too few has
/// no ladle.
/// </summary>
internal sealed class RowMarks(RowReader reader, int key)
{
    private const int MostRemembered = 1000;

    private readonly TableKind _kind = reader.Session.Kind;
    private readonly string[] _headers = reader.Table.Header.Names;
    private readonly Phrase[] _titles = Array.ConvertAll(reader.Table.Header.Names, name => new Phrase(name));
    private readonly Dictionary<(int Column, string Text), Mark> _seen = [];
    private readonly Dictionary<(string Mark, bool IsLeftOut), List<string>> _names = [];
    private readonly Dictionary<int, string> _leftOut = [];

    private enum Mark
    {
        None,
        Doubtful,
        Clear,
    }

    /// <summary>Notes the row's marks, and says whether one of them leaves it out.</summary>
    public bool LeaveOut(Row row)
    {
        List<string> marks = [];
        marks.AddRange(row.IsHidden ? ["hidden or filtered out"] : []);
        marks.AddRange(row.Struck?.Exists(reader.IsUsed) == true ? ["struck through"] : []);
        for (int i = 0; i < row.Cells.Length; i++)
        {
            bool isRead = reader.IsUsed(i) && !(i == key && row.TextAt(i).IndexOf(' ') > 0);
            Mark mark = isRead || reader.IsNull(i) ? Mark.None : MarkAt(row, i);
            if (mark == Mark.None)
            {
                continue;
            }

            string column = i < _headers.Length ? Quote.Value(_headers[i]) : $"{i + 1}";
            marks.Add($"marked {Quote.Value(row[i])} in column {column}");
            if (mark == Mark.Clear && row.Damage is null)
            {
                Add(marks[marks.Count - 1], isLeftOut: true, row);
                _leftOut[row.Number] = ValuesOf(row);
                return true;
            }
        }

        marks.ForEach(mark => Add(mark, isLeftOut: false, row));
        return false;
    }

    public bool HasState(Row row, Meaning state) =>
        Enumerable.Range(0, _titles.Length).Any(i => IsState(_titles[i]) && IsAll(new Phrase(row.TextAt(i)), state));

    public void Report()
    {
        WarnOfUnmarkedTwins();
        foreach (KeyValuePair<(string Mark, bool IsLeftOut), List<string>> mark in _names.Take(Limits.ListedFaults))
        {
            string rows = mark.Value.Count == 1 ? "1 row is" : $"{mark.Value.Count} rows are";
            string text = $"In {reader.Table.Source}, {rows} {mark.Key.Mark}: "
                + $"{_kind.RowNoun} {Quote.Names(mark.Value)}.";
            if (!mark.Key.IsLeftOut)
            {
                reader.Session.Messages.Warning(
                    $"{text} Such rows are read like the others. To leave one out, delete it.");
            }
            else if (_kind.IsInventory)
            {
                reader.Session.Messages.Warning(
                    $"{text} Such rows are left out of the {_kind.Noun}. To use one, take its mark away.");
            }
            else
            {
                reader.Session.Messages.Verbose($"{text} Such rows are left out.");
            }
        }
    }

    private static bool IsAll(Phrase words, Meaning meanings, Meaning others = 0) =>
        words.Has(meanings) && words.IsOnly(meanings | others);

    private static bool IsState(Phrase title) => IsAll(title, Meaning.State, Meaning.Naming | Meaning.Topic);

    // "Replaces cancelled heat 7099" speaks of another heat.
    private static bool Says(Phrase words, Meaning meanings) =>
        words.Begins(meanings) || (words.Length <= 3 && words.Affirms(meanings));

    private string ValuesOf(Row row) =>
        string.Join("\n", Enumerable.Range(0, _headers.Length).Where(reader.IsUsed).Select(row.TextAt));

    // A list that is only added to takes a row back by repeating it with a mark. A log repeats it when it comes true.
    private void WarnOfUnmarkedTwins()
    {
        HashSet<string> taken = [.. _leftOut.Values];
        foreach (Row row in taken.Count == 0 || _kind.IsLog ? [] : reader.DataRows())
        {
            if (!_leftOut.ContainsKey(row.Number) && taken.Contains(ValuesOf(row)))
            {
                Add("the same as one that is marked to be left out", isLeftOut: false, row);
            }
        }
    }

    private Mark MarkAt(Row row, int column)
    {
        string text = row.TextAt(column);
        bool isFigure = text.Length > 2 && char.IsDigit(text[0]) && char.IsDigit(text[text.Length - 1]);

        // All numbers and dates in a column say the same, unless they are a kind of zero.
        text = !isFigure ? text : text.Any(c => c is >= '1' and <= '9') ? "99" : "0";
        if (!_seen.TryGetValue((column, text), out Mark mark))
        {
            mark = Judge(column < _titles.Length ? _titles[column] : new Phrase(""), text);
            if (_seen.Count < MostRemembered)
            {
                _seen[(column, text)] = mark;
            }
        }

        return mark;
    }

    private Mark Judge(Phrase title, string text)
    {
        var words = new Phrase(text);
        Meaning any = _kind.LeftOutBy | _kind.DoubtedBy;
        if (Says(title, Meaning.Cancelled))
        {
            // Under such a header, a cell says yes with a sign, a word or a date.
            bool isSet = !Flags.IsNoValue(text) && !words.Begins(Meaning.No) && words.NumberAt(0) != 0;
            bool isClear = Flags.Read(text) == true && IsAll(title, _kind.LeftOutBy, Meaning.Naming);
            return !isSet || !Says(title, any) ? Mark.None : isClear ? Mark.Clear : Mark.Doubtful;
        }

        if (title.Begins(Meaning.Active) && title.IsOnly(Meaning.Active))
        {
            bool isClear = Flags.Read(text) == false && (_kind.LeftOutBy & Meaning.Inactive) != 0;
            return isClear ? Mark.Clear : words.Begins(Meaning.No) ? Mark.Doubtful : Mark.None;
        }

        if (_kind.IsLog && title.Begins(Meaning.Begun) && title.IsOnly(Meaning.Begun))
        {
            return Flags.Read(text) == false ? Mark.Clear : Mark.None;
        }

        bool isState = IsState(title);
        return isState && IsAll(words, _kind.LeftOutBy) ? Mark.Clear
            : Says(words, any & Meaning.Cancelled)
                || IsAll(words, any & (Meaning.Planned | Meaning.Unfit)) ? Mark.Doubtful
            : (isState || title.Has(Meaning.Sort)) && Says(words, any & Meaning.Pause) ? Mark.Doubtful
            : Mark.None;
    }

    private void Add(string mark, bool isLeftOut, Row row) =>
        (_names.TryGetValue((mark, isLeftOut), out List<string>? names) ? names : _names[(mark, isLeftOut)] = [])
            .Add(row.TextAt(key));
}
