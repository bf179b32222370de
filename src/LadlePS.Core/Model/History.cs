namespace LadlePS;

/// <summary>
/// The one record of the past: a fleet of some time ago, and each heat, change and inspection since. Every later fleet
/// is counted from these, so a log may come late or be corrected, and no heat counts twice. A nightly run hands one
/// to the next, and a plan that was made after a log keeps one.
/// </summary>
internal sealed record History(IReadOnlyList<LadleState> Fleet, IReadOnlyList<HeatEntry> Heats)
{
    public IReadOnlyList<FleetChange> Changes { get; init; } = [];

    public IReadOnlyList<Inspection> Inspections { get; init; } = [];

    /// <summary>What plans have told the crew besides their rows.</summary>
    public IReadOnlyList<Order> Orders { get; init; } = [];

    /// <summary>The fleet includes the heats before this time, and they are forgotten.</summary>
    public ClockTime? Since { get; init; }

    /// <summary>Every ladle that it has a name for, the fleet's spelling first. Some may have left.</summary>
    public IEnumerable<string> Ladles => Changes.Select(change => change.Ladle).Reverse()
        .Concat(Fleet.Select(ladle => ladle.Ladle))
        .Concat(Heats.Select(heat => heat.Planned?.Ladle ?? ""))
        .Concat(Heats.Select(heat => heat.Row.Ladle))
        .Where(name => name.Length > 0).Distinct(Names.Comparer);

    /// <summary>The ladles that have been taken out of the fleet.</summary>
    public IEnumerable<string> Withdrawn => Changes.GroupBy(change => change.Ladle, Names.Comparer)
        .Where(ladle => ladle.OrderBy(change => change.At.Seconds).Last().State is null).Select(ladle => ladle.Key);

    /// <summary>The newest word on a ladle holds, even if it speaks of an earlier time.</summary>
    public History With(IReadOnlyList<FleetChange> news) => this with
    {
        Changes =
        [
            .. Changes.Where(old =>
                !news.Any(change => Names.Same(change.Ladle, old.Ladle) && change.At.Seconds <= old.At.Seconds)),
            .. news,
        ],
    };

    /// <summary>With all times on one scale, even if the plant's zone or the schedule's offsets are new.</summary>
    public History On(PlantClock clock)
    {
        ClockTime Settled(ClockTime time) => clock.Settle(time, "A time of an earlier plan");
        return this with
        {
            Heats = [.. Heats.Select(heat =>
                heat with { Planned = heat.Planned?.On(clock), Logged = heat.Logged?.On(clock) })],
            Changes = [.. Changes.Select(change => change with { At = Settled(change.At) })],
            Inspections = [.. Inspections.Select(inspection => inspection with { At = Settled(inspection.At) })],
            Since = Since is ClockTime since ? Settled(since) : null,
        };
    }

    /// <summary>Those of a plan's rows that are not among its heats.</summary>
    public IEnumerable<LadleAssignment> StillToCome(IEnumerable<LadleAssignment> rows)
    {
        ILookup<string, Heat> over = Heats.ToLookup(entry => entry.Heat.HeatId, entry => entry.Heat);
        return rows.Where(row => !over[row.HeatId].Any(row.Heat.IsSameHeatAs));
    }
}
