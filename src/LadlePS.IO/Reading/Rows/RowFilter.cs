using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Tables;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Rows;

/// <summary>
/// Tells data from the rules, totals, footers and repeated headers that tools put among it. Whatever might be a
/// damaged heat counts as data, so that it fails loudly.
/// </summary>
internal sealed class RowFilter(Table table, TableKind kind)
{
    private readonly int _key = table.Header.FirstOf(kind.Key);
    private readonly int[] _times = kind.TimeColumns(table.Header);
    private string? _lastKey;

    public RowRole RoleOf(Row row)
    {
        string key = row.TextAt(_key);
        bool isTimed = true;
        foreach (int column in _times)
        {
            isTimed &= row.HasFigureAt(column);
        }

        bool isPlainKey = key.Length > 0 && Characters.IsDigit(key[key.Length - 1]) && key.IndexOf(' ') < 0;
        RowRole role = isTimed && isPlainKey ? RowRole.Data : Examine(row, key, isTimed);
        _lastKey = role == RowRole.Data && isTimed && key.Length > 0 ? key : _lastKey;
        return role;
    }

    private RowRole Examine(Row row, string key, bool isTimed)
    {
        if (isTimed && key.Length > 0)
        {
            return Footers.IsTotal(key) && !IsLikeLastKey(key) ? RowRole.Remark : RowRole.Data;
        }

        string[] texts = row.FilledTexts();
        if (texts.All(Footers.IsRule) || Repeats(row, table.Header.Names)
            || table.Heading.Any(heading => Repeats(row, heading.Texts())))
        {
            return RowRole.Noise;
        }

        if (IsLikeLastKey(key))
        {
            return RowRole.Data;
        }

        // The first cell may be a grade such as SUM 22, so it does not speak for a row that has a key.
        bool isLabelled = texts[0].EndsWith(":", StringComparison.Ordinal);
        if (Footers.IsFooter(Characters.HasDigit(key) && !isLabelled ? key : texts[0], texts.Length))
        {
            return RowRole.Noise;
        }

        // A remark is a label and its text, or stands alone, or is away from the key and the times. Objects have none.
        bool isRowLike = texts.Length > 1 && (key.Length > 0 || _times.Any(column => row[column] is not null));
        bool isObject = table.Heading.Count == 0 && key.Length > 0;
        return (isRowLike && !isLabelled) || isObject || CouldBeKey(texts.Length == 1 ? texts[0] : key)
            ? RowRole.Data
            : RowRole.Remark;
    }

    private static bool Repeats(Row row, string[] names) =>
        Enumerable.Range(0, Math.Max(row.Cells.Length, names.Length))
            .All(i => row.TextAt(i).Equals(i < names.Length ? names[i] : "", StringComparison.OrdinalIgnoreCase));

    private bool IsLikeLastKey(string key) =>
        _lastKey is not null && key.Length > 0 && Characters.HasDigit(key)
        && key.Where(c => !char.IsDigit(c)).SequenceEqual(_lastKey.Where(c => !char.IsDigit(c)));

    // A word is a remark only among keys that have digits, and if it is not the start of one.
    private bool CouldBeKey(string text)
    {
        string firstWord = text.Split(' ')[0];
        bool isAmongWords = _lastKey is null
            ? firstWord == text
            : !Characters.HasDigit(_lastKey) && (firstWord == text || _lastKey.Contains(" "));
        return text.Length > 0
            && (Characters.HasDigit(firstWord) || isAmongWords || (_lastKey is null && Characters.HasDigit(text))
                || _lastKey?.StartsWith(text, StringComparison.Ordinal) == true);
    }
}
