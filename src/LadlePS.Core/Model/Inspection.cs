using System.Globalization;

namespace LadlePS;

/// <summary>What a look into a ladle has shown. A heat that began before it is finished, and is not counted.</summary>
/// <param name="HeatsLeft">Null where a new lining is in and the ladle is back.</param>
internal sealed record Inspection(string Ladle, ClockTime At, int? HeatsLeft) : LadleReport(Ladle, At)
{
    /// <summary>What users write in place of a number for a new lining.</summary>
    public const string New = "New";

    /// <summary>Where the user wrote it, for messages.</summary>
    public string Origin { get; init; } = "";

    /// <summary>The plan's fleet includes it. It is kept for rows that are joined to an earlier plan.</summary>
    public bool InFleet { get; init; }

    /// <summary>As a user would add it to a file.</summary>
    public static string Line(string ladle, DateTime at, int? heatsLeft) =>
        $"{ladle},{at.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)},"
        + (heatsLeft is int left ? Wording.Number(left) : New);

    public override string ToString() =>
        $"ladle '{Ladle}' {(HeatsLeft is int left ? $"has {Wording.Count(left, "heat")} left" : "has a new lining")} "
        + $"at {At}{Wording.Aside(Origin)}";
}
