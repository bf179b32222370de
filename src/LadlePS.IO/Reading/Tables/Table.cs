using LadlePS.IO.Reading.Columns;

namespace LadlePS.IO.Reading.Tables;

/// <summary>A header and the rows below it, from any container or from the pipeline.</summary>
/// <param name="source">How messages name it: <c>'tapping.xlsx', sheet 'Monday'</c>.</param>
/// <param name="rowWord">How messages name a row: line, row, item or object.</param>
/// <param name="header">The header, which has every column that the kind of table needs.</param>
/// <param name="rows">They can be gone through more than once.</param>
internal sealed class Table(string source, string rowWord, Header header, IEnumerable<Row> rows)
{
    public string Source { get; } = source;

    public string RowWord { get; } = rowWord;

    public Header Header { get; } = header;

    public IEnumerable<Row> Rows { get; set; } = rows;

    /// <summary>Its rows came as objects, and not from a file that was searched for a table.</summary>
    public bool IsPiped { get; set; }

    /// <summary>We wrote it, so its rows mean just what they say, even a mistake that was once let in.</summary>
    public bool IsOurs { get; set; } =
        header.Has(Field.Turn) && header.Has(Field.WaitMinutes) && header.Has(Field.Wear);

    /// <summary>Its times have their dates in rows of their own, and each row has its <see cref="Row.Day"/>.</summary>
    public bool HasDateRows { get; set; }

    /// <summary>The header's rows and the titles above them, which a report may repeat on each page.</summary>
    public IReadOnlyList<Row> Heading { get; set; } = Array.Empty<Row>();

    /// <summary>Its cells were told apart by a separator, so one separator too many shifts them.</summary>
    public bool IsText { get; set; }

    /// <summary>It was drawn for a screen, which may have been too narrow for its cells.</summary>
    public bool IsDrawn { get; set; }

    public IReadOnlyList<int> HiddenColumns { get; set; } = [];

    /// <summary>Its text is as it was meant, without the guards of <see cref="Formulas"/>.</summary>
    public bool IsVerbatim { get; set; }

    /// <summary>The name of its code page, where nothing in the file shows that it is the right one.</summary>
    public string? GuessedEncoding { get; set; }

    /// <summary>The days to add to a bare serial number: 1,462 in a workbook that counts from 1904.</summary>
    public int SerialShift { get; set; }
}
