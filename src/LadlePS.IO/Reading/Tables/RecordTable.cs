using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Tables;

/// <summary>Makes a table of objects, piped or from JSON. They need not all have the same properties.</summary>
internal sealed class RecordTable
{
    private readonly List<string> _names = [];
    private readonly Dictionary<string, int> _columns = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Row> _rows = [];

    public RecordTable(IEnumerable<IReadOnlyList<KeyValuePair<string, object?>>> records, ReadSession session)
    {
        foreach (IReadOnlyList<KeyValuePair<string, object?>> record in records)
        {
            session.Cancellation.ThrowIfCancellationRequested();
            _rows.Add(ToRow(record));
        }

        Header = new Header(_names.ToArray(), session.Kind, session.Options);
    }

    public Header Header { get; }

    /// <summary>Null for no objects, which have no columns to complain of.</summary>
    public Table? ToTable(string source, string rowWord) =>
        _rows.Count == 0 ? null
        : Header.Fits ? new Table(source, rowWord, Header, _rows)
        : throw Header.NotFound(source, areObjects: rowWord == "object");

    private Row ToRow(IReadOnlyList<KeyValuePair<string, object?>> record)
    {
        int[] positions = new int[record.Count];
        int width = 0;
        for (int i = 0; i < positions.Length; i++)
        {
            string name = record[i].Key;
            positions[i] = i < _names.Count && _names[i] == name ? i : ColumnOf(name);
            width = Math.Max(width, positions[i] + 1);
        }

        var row = new Row(_rows.Count + 1, new object?[width]);
        for (int i = 0; i < positions.Length; i++)
        {
            object? cell = Row.Cell(record[i].Value);
            if (row.Cells[positions[i]] is object earlier && !earlier.Equals(cell))
            {
                row.Damage = $"has {Quote.Value(record[i].Key)} twice. Keep one of them.";
            }

            row.Cells[positions[i]] = cell;
        }

        return row;
    }

    private int ColumnOf(string name)
    {
        string trimmed = Values.Characters.Trim(name);
        if (!_columns.TryGetValue(trimmed, out int column))
        {
            _columns[trimmed] = column = _names.Count < Limits.Columns ? _names.Count : throw Limits.TooWide();
            _names.Add(trimmed);
        }

        return column;
    }
}
