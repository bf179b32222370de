using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Rows;
using LadlePS.IO.Reading.Tables;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Times;

/// <summary>
/// A pass over all the times of a table, for what no single cell can tell. A table of ISO times needs none.
/// </summary>
internal sealed class TimeSurvey
{
    private readonly RowReader _reader;
    private readonly TimeCells _cells;
    private readonly DateEvidence _evidence;
    private readonly HashSet<TimeForm> _forms = [];
    private readonly SwappedCells _swapped = new();
    private DateOrder? _order;

    public TimeSurvey(RowReader reader, List<TimeColumn> columns, TimeCells cells)
    {
        (_reader, _cells) = (reader, cells);
        _evidence = new DateEvidence(reader.Session.Options);
        foreach (Row row in reader.DataRows())
        {
            WrittenTime? start = Note(row, columns[0]);
            for (int i = 1; i < columns.Count; i++)
            {
                if (Note(row, columns[i]) is WrittenTime end && start is not null)
                {
                    _evidence.AddHeat(start, end);
                }
            }
        }
    }

    public DateOrder Order => _order ??= DecideOrder();

    public bool Saw(TimeForm form) => _forms.Contains(form);

    private DateOrder DecideOrder()
    {
        string source = _reader.Table.Source;
        DateOrder order = _evidence.Decide(source, _reader.Session.Messages);
        _swapped.Refuse(order, source);
        string first = order == DateOrder.DayFirst ? "day" : order == DateOrder.MonthFirst ? "month" : "year";
        _reader.Session.Messages.Verbose($"Its dates have the {first} first.");
        return order;
    }

    // Gives the cell that has the time's date, if any has.
    private WrittenTime? Note(Row row, TimeColumn column)
    {
        if (_cells.Read(column.CellOf(row)) is not WrittenTime time)
        {
            return null;
        }

        _forms.Add(time.Form);
        column.HasDates |= time.HasDate;
        column.HasClocks |= time.Clock is not null;
        column.HasBareClocks |= !time.HasDate && time.Clock != TimeSpan.Zero;
        int position = time.HasDate || column.Date == Header.None ? column.Value : column.Date;
        WrittenTime? dated = position == column.Value ? time : _cells.ReadDay(row[position]);
        if (dated is not { HasDate: true })
        {
            return null;
        }

        _evidence.Add(dated, () => $"{Quote.Value(row[position])} ({_reader.Table.RowWord} {row.Number})");
        _swapped.Add(dated);
        return dated;
    }
}
