using System.Globalization;
using System.Text;

namespace LadlePS.IO.Reading;

/// <summary>What the user says about a table. Whatever is left out is detected.</summary>
internal sealed record ReadOptions
{
    public string? Worksheet { get; init; }

    public char? Delimiter { get; init; }

    /// <summary>For text without a byte-order mark.</summary>
    public Encoding? Encoding { get; init; }

    public CultureInfo? Culture { get; init; }

    public IReadOnlyList<string>? DateFormats { get; init; }

    /// <summary>The day of the first heat, for a table that holds only clock times.</summary>
    public DateTime? Date { get; init; }

    /// <summary>From our name for a field to the table's name or number for its column; empty for none.</summary>
    public IReadOnlyDictionary<string, string>? ColumnMap { get; init; }

    public bool SkipInvalid { get; init; }
}
