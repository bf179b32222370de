using System.Globalization;
using System.Text;

namespace LadlePS.IO.Reading;

/// <summary>What the user says about a table. Whatever is left out is detected.</summary>
internal sealed record ReadOptions
{
    /// <summary>The parameters that only a command which imports a file has.</summary>
    public const Parameter OfImports =
        Parameter.Worksheet | Parameter.Delimiter | Parameter.Encoding | Parameter.SkipInvalid;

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

    /// <summary>The parameters that do not reach this table, and that no message may suggest.</summary>
    public Parameter Lacking { get; init; }

    /// <summary>
    /// The column names and date formats are those of a schedule and a log, and each may be meant for the other.
    /// </summary>
    public bool IsShared { get; init; }

    /// <summary>The dates that we wrote in a file. They show the order of day and month in a copy of it.</summary>
    public IReadOnlyCollection<DateTime> KnownDates { get; init; } = Array.Empty<DateTime>();

    /// <summary>For a schedule whose options also go to a log.</summary>
    public ReadOptions BesideLog() => this with { IsShared = true };

    /// <summary>For a log that comes beside the schedule that these options describe.</summary>
    public ReadOptions ForLog() => new()
    {
        Culture = Culture,
        DateFormats = DateFormats,
        Date = Date,
        ColumnMap = ColumnMap,
        IsShared = true,
        Lacking = OfImports | Lacking,
    };

    /// <summary>For a fleet, a plan or another list that comes beside the main input.</summary>
    public ReadOptions ForList() => new()
    {
        Culture = Culture,
        Lacking = OfImports | Parameter.DateFormat | Parameter.Date | Parameter.ColumnMap | Lacking,
    };
}
