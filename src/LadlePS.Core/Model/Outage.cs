namespace LadlePS;

/// <summary>A time in which a ladle may not be away with a heat.</summary>
/// <param name="Until">Null for good.</param>
internal sealed record Outage(string Ladle, ClockTime From, ClockTime? Until)
{
    /// <summary>Where the user wrote it, for messages.</summary>
    public string Origin { get; init; } = "";

    /// <summary>The ladle was taken out of the fleet in a replan, so the next fleet does not have it.</summary>
    public bool LeavesFleet { get; init; }

    public override string ToString() =>
        $"ladle '{Ladle}' is out from {From} {(Until is null ? "for good" : $"until {Until}")}{Wording.Aside(Origin)}";
}
