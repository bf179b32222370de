namespace LadlePS;

/// <summary>A heat that must get a certain ladle.</summary>
internal sealed record Pin(string HeatId, string Ladle)
{
    /// <summary>Where the user wrote it, for messages.</summary>
    public string Place { get; init; } = "";

    /// <summary>In a nightly run, the planned start of the heat that it was taken for; null while it waits.</summary>
    public ClockTime? HeatStart { get; init; }

    public override string ToString() => $"heat '{HeatId}' is pinned to ladle '{Ladle}'{Wording.Aside(Place)}";
}
