using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;
using LadlePS.IO.Reading.Tables;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Sheets;

/// <summary>The rows of the sheet on which a workbook reader stands, read to the end only if it has a header.</summary>
internal sealed class Sheet
{
    // Zeros and literal text, as in 00000, "H"0000 or 0.0000: formats that .NET applies just as Excel does.
    private static readonly Regex NamingFormat = new("""^("[^"]*"|\\.|[- ])*0(0|-|"[^"]*"|\\.)*(\.0+)?$""");

    private readonly List<Row> _rows = [];
    private readonly Dictionary<string, bool> _isNaming = new(StringComparer.Ordinal);
    private readonly Func<CellStyle, bool>? _isStruck;
    private readonly List<int> _hiddenColumns = [];
    private int _rowNumber;

    public Sheet(IExcelDataReader reader, string workbook, ReadSession session, Func<CellStyle, bool>? isStruck)
    {
        _isStruck = isStruck;
        Name = reader.Name;
        Source = $"{workbook}, sheet '{Name}'";
        ReadRows(reader, Limits.RowsAboveHeader + 2, session.Cancellation);
        Search = new HeaderSearch(_rows, session.Kind, session.Options);
        if (Search.IsFound)
        {
            ReadRows(reader, int.MaxValue, session.Cancellation);
            _hiddenColumns.AddRange(Enumerable.Range(0, reader.FieldCount).Where(i => reader.GetColumnWidth(i) == 0));
            FillMergedCells(reader.MergeCells ?? []);
        }
    }

    public string Name { get; }

    public string Source { get; }

    public HeaderSearch Search { get; }

    public bool HasData => Search.IsFound && _rows.Count > Search.HeadingRows;

    /// <summary>Whether the workbook reader has made a time of some text, by this computer's settings.</summary>
    public bool HasParsedText { get; private set; }

    /// <summary>A line that says that rows were left out, as on a sheet of facts about the export.</summary>
    public Row? Notice => Search.IsFound || _rows.Count > Limits.ListedFaults
        ? null
        : _rows.Find(row => ToolText.IsAlarmAboutRows(row.Line));

    public Table ToTable(IMessages messages)
    {
        Table table = Search.ToTable(Source, "row", _rows);
        messages.Verbose($"Reading {Source}.");
        table.HiddenColumns = _hiddenColumns;
        foreach (int column in table.Header.PassOver(_hiddenColumns))
        {
            messages.Warning(
                $"In {Source}, column {column + 1} ({Quote.Value(table.Header.Names[column])}) is hidden, so a " +
                "visible column was read in its place. To read the hidden one, "
                + Message.Naming(Parameter.ColumnMap, "give its number in -ColumnMap.", "delete the other."));
        }

        return table;
    }

    private void ReadRows(IExcelDataReader reader, int count, CancellationToken cancellation)
    {
        var cells = new List<object?>();
        while (_rows.Count < count && reader.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            _rowNumber++;
            cells.Clear();
            int width = 0;
            for (int column = 0; column < reader.FieldCount; column++)
            {
                cells.Add(ReadCell(reader, column));
                width = cells[column] is null ? width : column + 1;
                HasParsedText |= cells[column] is DateTimeOffset;
            }

            if (width > 0)
            {
                _rows.Add(new Row(_rowNumber, cells.GetRange(0, width).ToArray())
                {
                    IsHidden = reader.RowHeight == 0,
                    Struck = StruckCells(reader, cells),
                    DateOnly = DateOnlyCells(reader, cells),
                });
            }
        }
    }

    private static List<int>? DateOnlyCells(IExcelDataReader reader, List<object?> cells)
    {
        List<int>? columns = null;
        for (int i = 0; i < cells.Count; i++)
        {
            if (cells[i] is DateTime time && time == time.Date
                && reader.GetNumberFormatString(i, CultureInfo.InvariantCulture)?.IndexOf(':') < 0)
            {
                (columns ??= []).Add(i);
            }
        }

        return columns;
    }

    private List<int>? StruckCells(IExcelDataReader reader, List<object?> cells) => _isStruck is null
        ? null
        : [.. Enumerable.Range(0, cells.Count).Where(i => cells[i] is not null && _isStruck(reader.GetCellStyle(i)))];

    private object? ReadCell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => reader.GetCellError(column) is CellError error ? ErrorText(error) : null,
        double number => Formatted(number, reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)),
        int number => Formatted(number, reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)),
        object value => Row.Cell(value),
    };

    private static string ErrorText(CellError error) => error switch
    {
        CellError.NA => "#N/A",
        CellError.DIV0 => "#DIV/0!",
        CellError.NAME => "#NAME?",
        CellError.REF => "#REF!",
        _ => "#VALUE!",
    };

    private object Formatted(double number, string? format)
    {
        if (format is null)
        {
            return number;
        }

        if (!_isNaming.TryGetValue(format, out bool isNaming))
        {
            _isNaming[format] = isNaming = NamingFormat.IsMatch(format);
        }

        // A format that rounds the number hides a part of it, and one such as 0.00 only decorates a whole number.
        int decimals = format.LastIndexOf(".0", StringComparison.Ordinal) is >= 0 and int point
            ? format.Length - point - 1
            : 0;
        return isNaming && decimals <= 15 && Math.Round(number, decimals) == number
            && (decimals == 0 || number % 1 != 0)
            ? new FormattedNumber(number, number.ToString(format, CultureInfo.InvariantCulture))
            : number;
    }

    // A date or a caster merged down over several heats is stored only in the first of them.
    private void FillMergedCells(CellRange[] ranges)
    {
        List<int> numbers = _rows.ConvertAll(row => row.Number);
        foreach (CellRange range in ranges)
        {
            int top = numbers.BinarySearch(range.FromRow + 1);
            object? value = top < Search.HeadingRows ? null : _rows[top][range.FromColumn];
            for (int i = top + 1; value is not null && i < _rows.Count && numbers[i] <= range.ToRow + 1; i++)
            {
                object?[] cells = _rows[i].Cells;
                Array.Resize(ref cells, Math.Max(cells.Length, range.FromColumn + 1));
                cells[range.FromColumn] = value;
                _rows[i].Cells = cells;
            }
        }
    }
}
