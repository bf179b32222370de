using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Times;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Tables;

/// <summary>Finds the header among the first rows of a grid: one row or two, below any titles.</summary>
internal sealed class HeaderSearch
{
    private readonly TableKind _kind;
    private readonly ReadOptions _options;
    private readonly List<Row> _heading = [];
    private int _likeness = -1;

    public HeaderSearch(IEnumerable<Row> rows, TableKind kind, ReadOptions options)
    {
        _kind = kind;
        _options = options;
        Header = new Header([], _kind, _options);
        using IEnumerator<Row> cursor = rows.GetEnumerator();
        Row? next = cursor.MoveNext() ? cursor.Current : null;
        while (next is Row row && !IsFound && _heading.Count <= Limits.RowsAboveHeader)
        {
            next = cursor.MoveNext() ? cursor.Current : null;
            _heading.Add(row);
            if (!ToolText.IsCommand(row.Line))
            {
                Try(row, next);
            }
        }
    }

    public bool IsFound { get; private set; }

    /// <summary>The header, or else the row that is most like one.</summary>
    public Header Header { get; private set; }

    /// <summary>How many rows the header and its titles take.</summary>
    public int HeadingRows => _heading.Count;

    public bool IsBetterThan(HeaderSearch other) => IsFound == other.IsFound ? _likeness > other._likeness : IsFound;

    public Table ToTable(string source, string rowWord, IEnumerable<Row> rows)
    {
        if (!IsFound)
        {
            throw Header.NotFound(source);
        }

        if (_heading.Count > 1)
        {
            RefuseDataAbove(source, rowWord);
        }

        return new Table(source, rowWord, Header, rows.Skip(_heading.Count)) { Heading = _heading };
    }

    private void Try(Row row, Row? next)
    {
        var header = new Header(row.Texts(), _kind, _options);
        bool fits = header.Fits;
        if (next is not null && HasOnlyWords(next) && TwoRows(row, next, fits ? header : null) is Header joined)
        {
            _heading.Add(next);
            (header, fits) = (joined, true);
        }
        else if (fits && _options.ColumnMap is not null && HoldsTimes(row, header))
        {
            // Columns were mapped by number, and the table has no header.
            _heading.RemoveAt(_heading.Count - 1);
            header = new Header(row.Cells.Select((_, i) => $"{i + 1}").ToArray(), _kind, _options);
            fits = header.Fits;
        }

        int likeness = fits ? 0 : Likeness(header);
        if (fits || likeness > _likeness)
        {
            (Header, IsFound, _likeness) = (header, fits, likeness);
        }
    }

    private static int Likeness(Header header) =>
        (header.KnownFields * 2) + header.Names.Count(name => name.Length > 0 && char.IsLetter(name[0]));

    private static bool HasOnlyWords(Row row)
    {
        for (int i = 0; i < row.Cells.Length; i++)
        {
            if (row.HasFigureAt(i))
            {
                return false;
            }
        }

        return true;
    }

    // "Start" merged over "Date" and "Time", or "Duration" over "min".
    private Header? TwoRows(Row upper, Row lower, Header? upperAlone)
    {
        string key = upperAlone is null ? "" : lower.TextAt(upperAlone.FirstOf(_kind.Key));
        bool keyIsQualified = key.Length == 0
            || ColumnNames.FieldOf($"{upperAlone!.Names[upperAlone.FirstOf(_kind.Key)]} {key}", out _) == _kind.Key;
        if (!keyIsQualified || upper.Cells.Count(cell => cell is not null) < 2
            || !lower.Texts().Any(text => text.Any(char.IsLetter)))
        {
            return null;
        }

        string[] names = new string[Math.Max(upper.Cells.Length, lower.Cells.Length)];
        string group = "";
        for (int i = 0; i < names.Length; i++)
        {
            group = upper[i] is not null || lower[i] is null || lower[i - 1] is null ? upper.TextAt(i) : group;
            names[i] = Join(group, lower.TextAt(i), isBelowGroup: upper[i] is not null);
        }

        var header = new Header(names, _kind, _options);
        return header.Fits && (upperAlone is null || header.KnownFields >= upperAlone.KnownFields)
            ? header
            : null;
    }

    private static string Join(string group, string name, bool isBelowGroup)
    {
        if (group.Length == 0 || name.Length == 0)
        {
            return group + name;
        }

        bool belongs = ColumnNames.FieldOf($"{group} {name}", out _) is not null
            || (isBelowGroup && ColumnNames.FieldOf(group, out _) is not null);
        return belongs ? $"{group} ({name})" : name;
    }

    private bool HoldsTimes(Row row, Header header) => _kind.TimeColumns(header) is { Length: > 0 } columns
        && columns.All(row.HasFigureAt) && new TimeCells(new ReadOptions()).Read(row[columns[0]]) is not null;

    // Sorting a sheet with its header moves the header down, and the rows above it would be lost.
    private void RefuseDataAbove(string source, string rowWord)
    {
        int key = Header.FirstOf(_kind.Key);
        if (_heading.Find(row => Characters.HasDigit(row.TextAt(key)) && HoldsTimes(row, Header)) is Row stray)
        {
            throw new LadleException(
                ErrorId.InvalidRows,
                $"In {source}, {rowWord} {stray.Number} looks like data, but is above the header on " +
                $"{rowWord} {_heading[_heading.Count - 1].Number}. Move the header to the top.");
        }
    }
}
