using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Rows;
using LadlePS.IO.Reading.Tables;

namespace LadlePS.IO.Reading.Times;

/// <summary>Where a table keeps one time of each row, and what a survey found in that column.</summary>
internal sealed class TimeColumn
{
    private readonly RowReader _row;
    private readonly string? _dateField;
    private int? _date;
    private bool? _holdsDigits;

    public TimeColumn(RowReader row, string field, string? dateField = null, string? offsetField = null)
    {
        _row = row;
        Header header = row.Table.Header;

        // A column such as "Start date" that stands alone holds the whole time.
        bool hasTime = dateField is null || header.Has(field);
        Value = row.ColumnOf(hasTime ? field : dateField!);
        _dateField = hasTime && dateField is not null && header.Has(dateField) ? dateField
            : field is Field.Start or Field.ReadyAt ? Field.Date
            : null;
        Offset = offsetField is null ? Header.None : row.ColumnOf(offsetField);
        StatedOffset = Value == Header.None ? null : OffsetIn(header.Names[Value]);
    }

    public int Value { get; }

    public int Offset { get; }

    /// <summary>
    /// The column with the dates of the clock times. It is looked for only when there are such times.
    /// </summary>
    public int Date => _date ??= _dateField is null ? Header.None
        : _dateField == Field.Date && _row.Table.HasDateRows ? Row.DateAbove
        : _row.ColumnOf(_dateField);

    /// <summary>The offset that the header gives all the times: "Start (UTC)", "Start (GMT+8)".</summary>
    public TimeSpan? StatedOffset { get; }

    /// <summary>
    /// Whether the date column is this time's own, and not one that may be the day of the shift or export.
    /// </summary>
    public bool HasOwnDateColumn => _dateField is not (null or Field.Date);

    public bool HasDates { get; set; }

    public bool HasClocks { get; set; }

    /// <summary>Whether it has a time of day, other than midnight, without a date.</summary>
    public bool HasBareClocks { get; set; }

    /// <summary>The row's cell, with the zeros that a spreadsheet has dropped from a time such as 060000.</summary>
    public object? CellOf(Row row) =>
        DigitClocks.NumberIn(row[Value]) is int number && (_holdsDigits ??= DigitClocks.Fill(this, _row))
            ? DigitClocks.Text(number)
            : row[Value];

    private static TimeSpan? OffsetIn(string header)
    {
        int zone = Math.Max(
            header.IndexOf("UTC", StringComparison.OrdinalIgnoreCase),
            header.IndexOf("GMT", StringComparison.OrdinalIgnoreCase));
        string rest = zone < 0 ? "" : header.Substring(zone + 3).Trim(' ', ')', ']');
        return zone < 0 ? null : rest.Length > 0 && rest[0] is '+' or '-' ? Offsets.Read(rest) : TimeSpan.Zero;
    }
}
