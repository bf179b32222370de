namespace LadlePS.IO.Files;

internal sealed record WriteOptions
{
    /// <summary>Null takes the format from the file's extension.</summary>
    public PlanFormat? Format { get; init; }

    /// <summary>For CSV. Null is a comma, or a tab in a .tsv file.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The time that a report or workbook says it was issued. Null leaves it out.</summary>
    public DateTimeOffset? Issued { get; init; }

    /// <summary>A report or workbook shows the changes from this plan. Null takes what the plan remembers.</summary>
    public Plan? PreviousPlan { get; init; }

    /// <summary>Takes a warning about a part of a report that had to be left out.</summary>
    public IMessages? Messages { get; init; }

    /// <summary>Never replace a file, even with <see cref="Force"/>.</summary>
    public bool NoClobber { get; init; }

    /// <summary>Replace a read-only file too. It stays read-only.</summary>
    public bool Force { get; init; }
}
