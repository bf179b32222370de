namespace LadlePS;

/// <summary>The whole state of a ladle, as an edit of the fleet gives it.</summary>
/// <param name="State">Null for a ladle that leaves the fleet.</param>
internal sealed record FleetChange(ClockTime At, string Ladle, LadleState? State) : LadleReport(Ladle, At)
{
    /// <summary>An earlier inspection became known after it. The lining stays as that and the heats leave it.</summary>
    public bool KeepsLining { get; init; }
}
