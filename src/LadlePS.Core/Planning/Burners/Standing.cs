using LadlePS.Rules;
using LadlePS.Solvers;

namespace LadlePS.Planning.Burners;

/// <summary>A ladle that is back before the present, with what the crew has done to it since.</summary>
/// <param name="Done">The orders from its return up to the present.</param>
internal sealed record Standing(long Back, long Now, Order[] Done, Plant Plant, GapRules Rules)
{
    /// <summary>
    /// No ladle of the fleet can be ready in time, and this one is to serve from then on all the same.
    /// </summary>
    public long? TakenFrom { get; init; }

    /// <summary>When a preheater is free for it, where it has to wait for one.</summary>
    public long LitFrom { get; init; } = Now;

    /// <summary>No plan has had a burner for it.</summary>
    public bool IsIdle => !Array.Exists(Done, order => order.IsSwitch);

    /// <summary>The parts that have been replaced or are being replaced.</summary>
    public int Repaired => Repairs.Aggregate(0, (parts, order) => parts | RepairText.Parse(order.Parts, Plant));

    public IEnumerable<Order> Repairs => Done.Where(order => order.Kind == OrderKind.Repair);

    /// <summary>When the crew is free for another repair on it.</summary>
    public long RepairsFrom => Repairs.Select(EndOf).Append(Now).Max();

    public Burner Burner =>
        new(Back, Rules.Reheat, IsIdle ? [new Order("", OrderKind.Idle, ClockTime.Of(Back, null))] : Done);

    /// <summary>It has a burner, or still counts as hot without one.</summary>
    public bool IsOn => IsIdle || !Rules.GoesCold ? Now - Back <= Rules.Reheat : Burner.IsOn;

    /// <summary>When the repairs that have begun are done, and the buffer after them is over.</summary>
    public long RepairedAt => Repairs.Select(order => EndOf(order) + Rules.Buffer).Append(Back).Max();

    /// <summary>From then on it can leave, if it needs no further repair.</summary>
    public long ReadyAt => Math.Max(HotAt, RepairedAt);

    /// <summary>
    /// The solvers count its waiting from here: as long before the present as its burner has been on. That is exact
    /// unless the burner is then on for longer than a reheating in all, and it is never too much.
    /// </summary>
    public long WaitsFrom => !Rules.GoesCold || (IsIdle && IsOn) ? Back : Now - Burner.Burnt(Now);

    private long HotAt
    {
        get
        {
            if (!Rules.GoesCold || (IsIdle && IsOn))
            {
                return long.MinValue;
            }

            long lit = IsOn ? Burner.Switches.Select(one => one.At).Append(Back).Max() : LitFrom;
            return lit + Burner.Needed(lit);
        }
    }

    /// <summary>When it is ready for a heat, with the parts that are due.</summary>
    public long ReadyWith(int due) => (due & ~(Repaired | Rules.EveryGap)) == 0
        ? ReadyAt
        : Math.Max(ReadyAt, RepairsFrom + Rules.GapFor(due | Rules.EveryGap));

    /// <summary>The ladle as the solvers see it.</summary>
    /// <param name="rules">They may ask for a wider margin than the plant's.</param>
    public FleetLadle Apply(FleetLadle ladle, GapRules rules)
    {
        bool keepsItsGap = Plant.GradeRules.Any(rule => rule.MaxEmptyMinutes is not null);
        long ready = Math.Min(ReadyAt, TakenFrom ?? long.MaxValue);
        long repairsFrom =
            Math.Min(RepairsFrom, (TakenFrom - rules.GapFor(Rules.Due(ladle.Wear) | Rules.EveryGap)) ?? long.MaxValue);

        // The routine repairs and the buffer lie in the past, so they must not hold it up.
        long latest = Math.Min(repairsFrom, Math.Max(ready, Now) - rules.GapFor(Repaired | Rules.EveryGap));
        return ladle with
        {
            ReadyAt = keepsItsGap ? Back : Math.Max(Back, Math.Min(WaitsFrom, latest)),
            RepairsFrom = repairsFrom,
            RepairsDone = Repaired,
            Outages = ready > Back ? [.. ladle.Outages, (long.MinValue, ready)] : ladle.Outages,
        };
    }

    private long EndOf(Order repair) => repair.At.Seconds + Rules.Seconds(RepairText.Parse(repair.Parts, Plant));
}
