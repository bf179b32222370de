using System.Collections;
using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Tables;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Rows;

/// <summary>
/// Steps through the data rows of a table, and keeps the account of what was used, skipped and wrong.
/// </summary>
internal sealed class RowReader
{
    private readonly IEnumerator<Row> _rows;
    private readonly RowFilter _filter;
    private readonly string?[] _fields;
    private readonly int _key;
    private readonly List<string> _warned = [];
    private OtherRows? _others;
    private RowMarks? _marks;
    private int _count;
    private int _firstWidth;

    public RowReader(Table table, ReadSession session)
    {
        (Table, Session) = (table, session);
        _rows = table.Rows.GetEnumerator();
        _filter = new RowFilter(table, session);
        _fields = new string?[table.Header.Names.Length];
        _key = ColumnOf(session.Kind.Key);
        _others = table.Heading.Count > 1 ? new OtherRows(table, session) : null;
    }

    public Table Table { get; }

    public ReadSession Session { get; }

    public Row Current { get; private set; } = null!;

    /// <summary>Whether the current row has a fault. Only its first is reported.</summary>
    public bool IsBad { get; private set; }

    /// <summary>The column of a time that a row may lack, even as the last cell of a file.</summary>
    public int OptionalTime { get; set; } = Header.None;

    public string Origin => $"{Table.Source}, {Table.RowWord} {Current.Number}";

    private OtherRows Others => _others ??= new OtherRows(Table, Session);

    private RowMarks Marks => _marks ??= new RowMarks(this, _key);

    public int ColumnOf(string field)
    {
        int column = Table.Header.ColumnOf(field, Table.Source);
        if (column != Header.None)
        {
            _fields[column] = field;
        }

        return column;
    }

    public bool IsUsed(int column) => column < _fields.Length && _fields[column] is not null;

    /// <summary>A pass of its own over the data rows, which leaves the current row where it is.</summary>
    public IEnumerable<Row> DataRows()
    {
        var filter = new RowFilter(Table, Session);
        foreach (Row row in Table.Rows.Where(row => filter.RoleOf(row) == RowRole.Data).Take(Limits.Rows))
        {
            Session.Cancellation.ThrowIfCancellationRequested();
            yield return row;
        }
    }

    public bool MoveNext()
    {
        while (_rows.MoveNext())
        {
            Current = _rows.Current;
            RowRole role = _filter.RoleOf(Current);
            if (role == RowRole.Data)
            {
                IsBad = false;
                Session.CountRow(Table.Source);
                _count++;
                if ((Current.IsHidden || Current.Struck is not null || HasOtherText()) && Marks.LeaveOut(Current))
                {
                    continue;
                }

                _firstWidth = _firstWidth == 0 ? Current.Cells.Length : _firstWidth;
                if (Current.Damage is not null || Current.IsOpenEnded || Current.Cells.Length > _fields.Length
                    || Table.IsDrawn)
                {
                    RowShape.Check(this, _firstWidth);
                }

                if (HasMargin())
                {
                    Others.AddMargin(Current);
                }

                return true;
            }

            Skip(role);
        }

        return false;
    }

    /// <summary>Whether the cell is empty, or holds a database's way of saying so.</summary>
    public bool IsNull(int column) => Current[column] is null or "NULL" or "null" or "(null)" or "[NULL]" or "\\N";

    /// <summary>Whether a column such as Status says this of the current row.</summary>
    public bool HasState(Meaning state) => HasOtherText() && Marks.HasState(Current, state);

    /// <summary>Notes a fault of the whole row. The text goes on from "the row".</summary>
    public void Fail(string problem) =>
        Note(Session.BadRows.HasRoom ? $"{Name()}: the row {problem}" : "", ErrorId.InvalidRows);

    /// <summary>Notes a fault of a cell. The text goes on from its value, or is a sentence of its own.</summary>
    public void FailOnValue(int column, Message problem, ErrorId id = ErrorId.InvalidRows) =>
        Note(Session.BadRows.HasRoom ? Describe(column, problem) : "", id);

    /// <summary>Warns of the first cell in the table that has this problem.</summary>
    public void WarnOnce(int column, Message problem)
    {
        if (!IsBad && !_warned.Contains(problem.ToString()))
        {
            _warned.Add(problem.ToString());
            Session.Messages.Warning($"In {Table.Source}, {Describe(column, problem)}");
        }
    }

    public void Report()
    {
        _rows.Dispose();
        var used = new List<string>();
        var unused = new List<string>();
        for (int i = 0; i < _fields.Length; i++)
        {
            string name = Table.Header.Names[i];
            if (_fields[i] is string field)
            {
                used.Add(Session.Kind.NameOf(field) + " from '" + name + "'");
            }
            else if (name.Length > 0)
            {
                unused.Add(name);
            }
        }

        string rest = unused.Count == 0 ? "" : $" Not used: {Quote.Names(unused)}.";
        Session.Messages.Verbose($"Columns of {Table.Source}: {string.Join(", ", used)}.{rest}");
        _others?.Report(_count);
        _marks?.Report();
        foreach (ColumnMap.Entry entry in Table.Header.Overruled)
        {
            string read = Quote.Value(Table.Header.Names[Table.Header.FirstOf(entry.Field)]);
            Session.Messages.Warning(
                $"In {Table.Source}, {entry.Field} was read from {read}, and not from {Quote.Value(entry.Column)} as "
                + $"in the schedule. Choose one with -ColumnMap @{{ {Table.Header.MapEntry(entry.Field, read)} }}.");
        }

        foreach (int column in Table.HiddenColumns)
        {
            if (IsUsed(column))
            {
                Session.Messages.Warning(
                    $"In {Table.Source}, the column {Quote.Value(Table.Header.Names[column])} is hidden, but it was " +
                    "read. If another column replaces it, "
                    + Message.Naming(Parameter.ColumnMap, "name that one with -ColumnMap.", "delete the hidden one."));
            }
        }
    }

    private bool HasMargin() => Current.Cells.Length > _fields.Length && !Table.IsText;

    // A heat's mark may be in a column that is not read, or beside its id.
    private bool HasOtherText() =>
        Array.IndexOf(_fields, null) >= 0 || HasMargin() || Current.TextAt(_key).IndexOf(' ') > 0;

    private void Skip(RowRole role)
    {
        Session.Cancellation.ThrowIfCancellationRequested();
        Others.Add(Current, role, _count);

        // A remark in which a quote runs on may have swallowed heats.
        if (Current.Damage is string damage
            && Current.Cells.Any(cell => cell is string text && text.IndexOfAny(['\r', '\n']) >= 0))
        {
            IsBad = false;
            Fail(damage);
        }
    }

    private void Note(string fault, ErrorId id)
    {
        if (!IsBad)
        {
            Session.BadRows.Add(Table.Source, fault, id);
            IsBad = true;
        }
    }

    private string Name() => Current[_key] is null or Row.Uncalculated or (IEnumerable and not string)
        ? $"{Table.RowWord} {Current.Number}"
        : $"{Table.RowWord} {Current.Number} ({Session.Kind.RowNoun} {Quote.Shorten(Current.TextAt(_key), 30)})";

    private string ColumnName(int column)
    {
        string name = Table.Header.Names[column];
        string? field = _fields[column] is string known ? Session.Kind.NameOf(known) : null;
        return $"column {Quote.Value(name)}{(field is null || field == name ? "" : $" ({field})")}";
    }

    private string Describe(int column, Message text)
    {
        string problem = text.Without(Session.Options.Lacking).ToString();
        string heading = column == Row.DateAbove ? "the date above it" : ColumnName(column);
        return $"{Name()}, {heading}: " + Current[column] switch
        {
            null => $"the cell is empty. {problem}",
            Row.Uncalculated => "the formula was never calculated. Open the workbook in Excel, and save it.",
            object value => $"{Quote.Value(value)}{(char.IsUpper(problem[0]) ? "." : "")} {problem}",
        };
    }
}
