using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Times;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Tables;

/// <summary>A printed list has clock times, and a row with only the date above each day.</summary>
internal static class DateRows
{
    /// <summary>Gives each row of such a table its <see cref="Row.Day"/>.</summary>
    public static void HandDown(Table table, ReadSession session)
    {
        int[] times = session.Kind.TimeColumns(table.Header);
        if (times.Length == 0 || table.Heading.Count == 0 || table.Header.Has(Field.StartDate))
        {
            return;
        }

        var cells = new TimeCells(session.Options, table.SerialShift);
        bool IsTimed(Row row) => row.HasFigureAt(times[0]) && !IsAlone(row);

        foreach (Row row in table.Rows)
        {
            if (IsTimed(row) && cells.Read(row[times[0]]) is WrittenTime first)
            {
                bool isClock = !first.HasDate || DigitClocks.NumberIn(row[times[0]]) is not null;
                if (isClock && row[table.Header.FirstOf(Field.Date)] is null)
                {
                    HandDown(table, IsTimed, cells);
                }

                return;
            }
        }
    }

    /// <summary>The cell of a row that holds nothing but a date or a time, perhaps after a label.</summary>
    public static object? LoneTime(Row row, TimeCells cells)
    {
        object[] filled = [.. row.Cells.OfType<object>()];
        object? cell = filled.Length == 1 ? filled[0] : filled.Length == 2 && IsLabel(filled[0]) ? filled[1] : null;
        if (cell is string text && text.Split([' ', ':', '\uFF1A'], 2) is { Length: 2 } words && IsLabel(words[0]))
        {
            cell = Row.Cell(words[1]);
        }

        // "Tuesday 17 March (day shift)"
        cell = cell is string noted ? ColumnNames.OutsideBrackets(noted) : cell;

        // A number alone is more likely what is left of a heat.
        return Numbers.Read(cell) is null && cells.Read(cell) is { HasDate: true } ? cell : null;
    }

    private static bool IsAlone(Row row) => Array.FindAll(row.Cells, cell => cell is not null).Length == 1;

    private static bool IsLabel(object cell) => cell is string word && ColumnNames.FieldOf(word, out _) == Field.Date;

    private static void HandDown(Table table, Func<Row, bool> isTimed, TimeCells cells)
    {
        object? DateOf(Row row) => LoneTime(row, cells) is object cell
            && cells.Read(cell)!.Clock.GetValueOrDefault() == TimeSpan.Zero ? cell : null;

        // A date in a title or a footer may be the day of printing. It counts only if another date heads later rows.
        object? title = table.Heading.Select(DateOf).LastOrDefault(date => date is not null);
        Row? above = null;
        Row? undated = null;
        foreach (Row row in table.Rows)
        {
            if (DateOf(row) is object date)
            {
                above = date.Equals(title) ? above : row;
            }
            else if (isTimed(row))
            {
                undated ??= above is null && title is null ? row : null;
                table.HasDateRows |= above is not null;
                if (above is not null && undated is not null)
                {
                    throw new LadleException(
                        ErrorId.DateMissing,
                        $"In {table.Source}, {table.RowWord} {above.Number} holds only a date, but {table.RowWord} "
                        + $"{undated.Number} has no such date row above it. Add one, or add a date column.");
                }
            }
        }

        IEnumerable<Row> rows = table.Rows;
        table.Rows = table.HasDateRows ? Dated() : rows;

        IEnumerable<Row> Dated()
        {
            object? day = title;
            foreach (Row row in rows)
            {
                day = DateOf(row) is object date && !date.Equals(title) ? date : day;
                row.Day = row[table.Header.FirstOf(Field.Date)] ?? day;
                yield return row;
            }
        }
    }
}
