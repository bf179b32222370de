namespace LadlePS.Nightly;

/// <summary>All that one run hands to the next.</summary>
internal sealed record NightMemory(History History)
{
    /// <summary>The heats before this time are known to have begun. Only a rehearsal needs to remember it.</summary>
    public ClockTime? Begun { get; init; }

    /// <summary>A schedule was planned before it was over, so the computer's clock tells what has begun.</summary>
    public bool IsLive { get; init; }

    /// <summary>The whole files of -Outage, -Pin and -Inspection, as the last run read them.</summary>
    public ShopEvents Lines { get; init; } = ShopEvents.None;
}
