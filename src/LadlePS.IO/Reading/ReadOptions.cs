using System.Globalization;
using System.Text;

namespace LadlePS.IO.Reading;

/// <summary>What the user says about a table. Whatever is left out is detected.</summary>
internal sealed record ReadOptions
{
    public string? Worksheet { get; set; }

    public char? Delimiter { get; set; }

    /// <summary>For text without a byte-order mark.</summary>
    public Encoding? Encoding { get; set; }

    public CultureInfo? Culture { get; set; }

    public IReadOnlyList<string>? DateFormats { get; set; }

    /// <summary>The day of the first heat, for a table that holds only clock times.</summary>
    public DateTime? Date { get; set; }

    /// <summary>From our name for a field to the table's name or number for its column; empty for none.</summary>
    public IReadOnlyDictionary<string, string>? ColumnMap { get; set; }

    public bool SkipInvalid { get; set; }
}
