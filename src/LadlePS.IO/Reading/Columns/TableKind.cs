using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Columns;

/// <summary>All that tells one kind of table from another. The reading code asks this, and names no kind.</summary>
/// <param name="Required">The fields that it must have. The first names a row.</param>
internal sealed record TableKind(string Noun, string RowNoun, string[] Required)
{
    public static TableKind Schedule { get; } = new("schedule", "heat", [Field.HeatId, Field.Start, Field.End])
    {
        IsImported = true,
        DoubtedBy = Meaning.Cancelled | Meaning.Pause,
    };

    public static TableKind Plan { get; } = Schedule with
    {
        Noun = "plan",
        Required = [Field.HeatId, Field.Start, Field.End, Field.Ladle],
        Lists = [Field.Wear, Field.Repairs],
    };

    public static TableKind Log { get; } = new("log", "heat", Plan.Required)
    {
        IsLog = true,
        Lists = [Field.Repairs],
        LeftOutBy = Meaning.Void | Meaning.Planned,
        DoubtedBy = Meaning.Cancelled | Meaning.Pause,
    };

    public static TableKind Fleet { get; } = new("fleet", "ladle", [Field.Ladle, Field.ReadyAt])
    {
        IsInventory = true,
        Lists = [Field.Wear, Field.StandsBusyUntil, Field.LastGrades, Field.Orders],
        LeftOutBy = Meaning.Cancelled | Meaning.Unfit,
        DoubtedBy = Meaning.Pause,
        Hint = "For the fleet after a plan, use Import-LadlePlan | Get-LadleFleet.",
    };

    public static TableKind Outages { get; } = new("list of outages", "ladle", [Field.Ladle, Field.Start])
    {
        OwnNames = [(Field.Start, "From"), (Field.End, "Until")],

        // "Scrapped" is the reason for an outage. "Inactive" may speak of the outage or of its ladle.
        LeftOutBy = Meaning.Void,
        DoubtedBy = Meaning.Inactive,
        Hint = "The end of an outage goes in a column Until.",
    };

    public static TableKind Pins { get; } = new("list of pins", "heat", [Field.HeatId, Field.Ladle])
    {
        LeftOutBy = Meaning.Void | Meaning.Inactive,
        DoubtedBy = Meaning.Retired,
    };

    public static TableKind Inspections { get; } =
        new("list of inspections", "ladle", [Field.Ladle, Field.Start, Field.HeatsLeft])
        {
            OwnNames = [(Field.Start, "At"), (Field.Start, "Inspected"), (Field.Start, "Inspected at")],
            LeftOutBy = Meaning.Void,
            DoubtedBy = Meaning.Inactive,
        };

    /// <summary>An Import cmdlet reads it, and can skip bad rows. The other kinds may be empty files.</summary>
    public bool IsImported { get; private init; }

    /// <summary>It says what happened: actual columns win over planned ones, and a heat may have no end yet.</summary>
    public bool IsLog { get; private init; }

    /// <summary>It lists what the plant has, so a row that is left out, or the lack of any, gets a warning.</summary>
    public bool IsInventory { get; private init; }

    /// <summary>Headers that mean a field in this kind alone. Messages call the field by the first of them.</summary>
    public (string Field, string Name)[] OwnNames { get; private init; } = [];

    /// <summary>The fields whose values hold semicolons, at which a spreadsheet may have split them.</summary>
    public string[] Lists { get; private init; } = [];

    /// <summary>A row that is clearly marked so is not read. A less clear mark gets a warning.</summary>
    public Meaning LeftOutBy { get; private init; }

    /// <summary>A row that is marked so is read, with a warning.</summary>
    public Meaning DoubtedBy { get; private init; }

    /// <summary>Ends the error for a table that lacks a column.</summary>
    public string Hint { get; private init; } = "";

    public string Key => Required[0];

    public bool HasHeats => Key == Field.HeatId;

    public string NameOf(string field) => Array.Find(OwnNames, own => own.Field == field).Name ?? field;

    /// <summary>The columns of the times that every row has.</summary>
    public int[] TimeColumns(Header header)
    {
        var columns = new List<int>();
        foreach (string field in Required)
        {
            if (field is Field.Start or Field.ReadyAt || (field == Field.End && !IsLog))
            {
                columns.Add(header.FirstOrStandIn(field));
            }
        }

        return [.. columns];
    }
}
