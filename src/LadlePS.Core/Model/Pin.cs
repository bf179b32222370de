namespace LadlePS;

/// <summary>A heat that must get a certain ladle.</summary>
internal sealed record Pin(string HeatId, string Ladle)
{
    /// <summary>Where the user wrote it, for messages.</summary>
    public string Origin { get; init; } = "";

    /// <summary>
    /// Where heat numbers may come back, the planned start of its heat; null for any heat of that id.
    /// </summary>
    public ClockTime? HeatStart { get; init; }

    public override string ToString() => $"heat '{HeatId}' is pinned to ladle '{Ladle}'{Wording.Aside(Origin)}";
}
