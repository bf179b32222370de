namespace LadlePS.Solvers;

/// <summary>A ladle that is in service before the problem's first heat.</summary>
/// <param name="Wear">Heats served by each component. One of life 1 is always due.</param>
/// <param name="HeatsLeft">What the lining can take; <see cref="Problem.Unlimited"/> for no limit.</param>
/// <param name="Counted">It serves a frozen heat of the same plan, so using it again adds no ladle.</param>
internal sealed record FleetLadle(long ReadyAt, int[] Wear, int HeatsLeft = Problem.Unlimited, bool Counted = false)
{
    /// <summary>From each From up to its Until, the ladle may not be away with a heat.</summary>
    public (long From, long Until)[] Outages { get; init; } = [];

    /// <summary>Before its first heat, no repair begins earlier than this but the <see cref="RepairsDone"/>.</summary>
    public long RepairsFrom { get; init; } = long.MinValue;

    /// <summary>The repairs that the crew knew of in time. Those of life 1 always count as such.</summary>
    public int RepairsDone { get; init; }

    public bool IsOut(long leaves, long returns)
    {
        foreach ((long from, long until) in Outages)
        {
            if (from < returns && leaves < until)
            {
                return true;
            }
        }

        return false;
    }
}
