using System.Text.RegularExpressions;
using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Tables;
using LadlePS.IO.Reading.Times;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Rows;

/// <summary>
/// Tells data from the rules, totals, footers and repeated headers that tools put among it. Whatever might be a
/// damaged heat counts as data, so that it fails loudly.
/// </summary>
internal sealed class RowFilter(Table table, ReadSession session)
{
    private const string Year = @"\b20\d\d\b";

    private readonly int _key = table.Header.FirstOf(session.Kind.Key);
    private readonly int[] _times = session.Kind.TimeColumns(table.Header);
    private readonly TimeCells _cells = new(session.Options, table.SerialShift);
    private string? _lastKey;
    private Row? _previous;
    private RowRole? _block;
    private string? _firstKey;
    private bool _isSetOff;

    // What the keys look like. Above the first row of data, that row must tell.
    private string? UsualKey => _lastKey ?? ((_firstKey ??= FirstKey()).Length > 0 ? _firstKey : null);

    public RowRole RoleOf(Row row)
    {
        string key = row.TextAt(_key);

        // In a table without times, a code and a second cell must do.
        bool isTimed = _times.Length > 0
            || (row.FilledTexts().Length > 1 && Characters.HasDigit(key) && key.Split(' ').Length <= 2
                && !Repeats(row, table.Header.Names));
        foreach (int column in _times)
        {
            isTimed &= row.HasFigureAt(column);
        }

        bool followsGap = row.Number > _previous?.Number + 1;
        _block = followsGap ? BlockOf(row, key) : row.Cells.Length == _previous?.Cells.Length ? _block : null;
        _previous = row;
        _isSetOff |= followsGap;
        RowRole role = _block is RowRole other && !isTimed && !IsLikeAKey(key) ? other
            : _block == RowRole.Noise && !IsLikeAKey(key) ? (followsGap ? RowRole.Noise : RowRole.Remark)
            : isTimed && IsPlainKey(key) ? RowRole.Data
            : Examine(row, key, isTimed);
        _block = role == RowRole.Data ? null : _block;
        _isSetOff &= role != RowRole.Data;
        _lastKey = role == RowRole.Data && isTimed && key.Length > 0 ? key : _lastKey;
        return role;
    }

    // Below an empty line, a report may go on with another table, which has a header of its own.
    private RowRole? BlockOf(Row row, string key)
    {
        static bool IsRunTime(Phrase words) =>
            words.Begins(Meaning.RunTime) || (words.Length <= 4 && words.Has(Meaning.RunTime));
        static bool IsName(object? cell) => cell is string name && char.IsLetter(name[0]) && !name.Contains(" ");
        return IsLikeAKey(key) ? null
            : row.FilledTexts() is { Length: 1 } alone && IsRunTime(new Phrase(alone[0])) ? RowRole.Noise
            : !row.Cells.Any(IsName) ? null
            : row.FilledTexts().All(name => new Phrase(name).Begins(Meaning.Box)) ? RowRole.Noise
            : table.IsText && row.Cells.All(IsName)
                && row.Cells.Length != table.Header.Names.Length && Characters.HasDigit(_lastKey ?? "") ? RowRole.Remark
            : null;
    }

    private RowRole Examine(Row row, string key, bool isTimed)
    {
        if ((!isTimed && ToolText.IsCommand(row.TextAt(0))) || (_lastKey is null && HoldsTypes(row)))
        {
            return RowRole.Noise;
        }

        // The date above a day, or the time at which a report was run. In a column of times, it may be a damaged row.
        if (row.Cells.Count(cell => cell is not null) <= 2 && !IsLikeAKey(key)
            && (_isSetOff || table.HasDateRows || (!_times.Any(row.HasFigureAt) && Regex.IsMatch(row.Line, Year)))
            && DateRows.LoneTime(row, _cells) is not null)
        {
            return RowRole.Noise;
        }

        if (isTimed && key.Length > 0)
        {
            bool isOther = ToolText.IsTotal(key) || IsPause(key);
            return isOther && (_lastKey is null || !IsLikeAKey(key)) ? RowRole.Remark : RowRole.Data;
        }

        string[] texts = row.FilledTexts();
        if (texts.All(ToolText.IsRule) || Repeats(row, table.Header.Names)
            || table.Heading.Any(heading => Repeats(row, heading.Texts())))
        {
            return RowRole.Noise;
        }

        if (IsLikeAKey(key))
        {
            return RowRole.Data;
        }

        // The first cell may be a grade such as SUM 22, so it does not speak for a row that has a key.
        bool isLabelled = texts[0].EndsWith(":", StringComparison.Ordinal);
        if (ToolText.IsFooter(Characters.HasDigit(key) && !isLabelled ? key : texts[0], texts.Length)
            || RepeatsTitle(row) || (texts.Length == 1 && ToolText.IsAlarm(texts[0])))
        {
            return RowRole.Noise;
        }

        if (table.Heading.Count > 0 && IsSentence(row, texts))
        {
            return RowRole.Remark;
        }

        // A remark is a label and its text, or stands alone, or is away from the key and the times. Objects have none.
        bool isRowLike = texts.Length > 1 && (key.Length > 0 || _times.Any(column => row[column] is not null));
        bool isObject = table.Heading.Count == 0 && key.Length > 0;
        return (isRowLike && !isLabelled) || isObject || CouldBeKey(texts.Length == 1 ? texts[0] : key)
            ? RowRole.Data
            : RowRole.Remark;
    }

    // Words with no key and no time among them, even if commas have split them. Right below the rows, a line that
    // begins with a number or a code is more likely a tool's message, unless it speaks of the shop.
    private bool IsSentence(Row row, string[] texts)
    {
        string[] words = row.Line.Split(' ');
        return UsualKey is string usual && Characters.HasDigit(usual) && !usual.Contains(" ")
            && texts[0].Contains(" ") && (texts.Length == 1 || (table.IsText && texts[1].Contains(" ")))
            && words.Count(word => word.Length > 2 && char.IsLetter(word[0])) > 1
            && !words.Any(word => word.Length == usual.Length && IsLikeAKey(word))
            && !_times.Any(column => Regex.IsMatch(row.TextAt(column), @"^\d+$|\d[-:./]\d"))
            && (!Characters.HasDigit(words[0]) || _isSetOff || new Phrase(row.Line).Has(Meaning.Shop));
    }

    // "Tundish change" has times like a heat. Where no other id has a digit, such words may be the ids.
    private bool IsPause(string key) =>
        session.Kind.HasHeats && !table.IsOurs && new Phrase(key).Has(Meaning.Pause)
        && table.Rows.Take(Limits.RowsAboveHeader).Select(row => row.TextAt(_key))
            .Any(other => Characters.HasDigit(other) && !new Phrase(other).Has(Meaning.Pause));

    private static bool IsPlainKey(string key) =>
        key.Length > 0 && Characters.IsDigit(key[key.Length - 1]) && key.IndexOf(' ') < 0;

    private string FirstKey() => table.Rows.Take(Limits.RowsAboveHeader)
        .FirstOrDefault(row => _times.Length > 0 && _times.All(row.HasFigureAt))?.TextAt(_key) ?? "";

    private bool HoldsTypes(Row row) => _times.Length > 0 && row[_times[0]] is string { Length: > 0 } start
        && !char.IsDigit(start[0]) && new Phrase(start).IsOnly(Meaning.Type) && start.Any(char.IsLetter);

    // A title returns on each page with another page number, or another time of printing.
    private bool RepeatsTitle(Row row) =>
        row.Line.Where(char.IsLetter).ToList() is { Count: > 3 } letters
        && table.Heading.Any(title => title.Line.Where(char.IsLetter).SequenceEqual(letters));

    private static bool Repeats(Row row, string[] names) =>
        Enumerable.Range(0, Math.Max(row.Cells.Length, names.Length))
            .All(i => row.TextAt(i).Equals(i < names.Length ? names[i] : "", StringComparison.OrdinalIgnoreCase));

    private bool IsLikeAKey(string key) =>
        Characters.HasDigit(key) && UsualKey is string usual
        && key.Where(c => !char.IsDigit(c)).SequenceEqual(usual.Where(c => !char.IsDigit(c)));

    // A word is a remark only among keys that have digits, and if it is not the start of one.
    private bool CouldBeKey(string text)
    {
        string firstWord = text.Split(' ')[0];
        string? usual = UsualKey;
        bool isAmongWords = usual is null
            ? firstWord == text || Characters.HasDigit(text)
            : !Characters.HasDigit(usual) && (firstWord == text || usual.Contains(" "));
        return text.Length > 0
            && (Characters.HasDigit(firstWord) || isAmongWords
                || usual?.StartsWith(text, StringComparison.Ordinal) == true);
    }
}
