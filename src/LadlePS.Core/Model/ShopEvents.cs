namespace LadlePS;

/// <summary>What the shop has said besides its schedule and its fleet. It holds for one plan only.</summary>
internal sealed record ShopEvents(IReadOnlyList<Outage> Outages, IReadOnlyList<Pin> Pins)
{
    public static ShopEvents None { get; } = new(Array.Empty<Outage>(), Array.Empty<Pin>());

    public IReadOnlyList<Inspection> Inspections { get; init; } = Array.Empty<Inspection>();

    /// <summary>A ladle's true state, where the plan's heats that have begun do not lead to it.</summary>
    public IReadOnlyList<FleetChange> Corrections { get; init; } = Array.Empty<FleetChange>();

    /// <summary>What plans have told the crew besides their rows.</summary>
    public IReadOnlyList<Order> Orders { get; init; } = Array.Empty<Order>();

    /// <summary>The shop has said nothing. There may still be orders.</summary>
    public bool IsEmpty => Outages.Count + Pins.Count == 0 && !HasReports;

    public bool HasReports => Inspections.Count + Corrections.Count > 0;

    /// <summary>Those that the plan's fleet does not include. At one time, a correction has the last word.</summary>
    public IEnumerable<LadleReport> Reports =>
        Inspections.Where(inspection => !inspection.InFleet).Concat<LadleReport>(Corrections);

    /// <summary>For a fresh plan of the same heats: those that name a ladle of this fleet.</summary>
    public ShopEvents Within(IReadOnlyList<LadleState> fleet)
    {
        bool Has(string name) => fleet.Any(ladle => Names.Same(ladle.Ladle, name));
        return new([.. Outages.Where(outage => Has(outage.Ladle))], [.. Pins.Where(pin => Has(pin.Ladle))])
        {
            Inspections = [.. Inspections.Where(inspection => !inspection.InFleet && Has(inspection.Ladle))],
        };
    }
}
