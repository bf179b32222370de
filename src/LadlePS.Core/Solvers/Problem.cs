using LadlePS.Rules;

namespace LadlePS.Solvers;

/// <summary>
/// The heats of one ladle type as a solver sees them: heat i takes its ladle away at <c>Leaves[i]</c> and gives it
/// back at <c>Returns[i]</c>, in seconds and with transfers included. Heats are in order of leaving.
/// <para>
/// A <em>source</em> is whatever a heat can take its ladle from: sources 0 to <c>Count - 1</c> are the heats, and
/// the fleet's ladles follow.
/// </para>
/// <para>
/// It answers what follows from the times alone, which is all that the bounds use. Whether a ladle may serve a heat
/// is for a <see cref="LadleModel"/> to say.
/// </para>
/// </summary>
internal sealed class Problem(GapRules rules, long[] leaves, long[] returns, FleetLadle[]? fleet = null)
{
    /// <summary>The lining of a ladle that can serve any number of heats.</summary>
    public const int Unlimited = int.MaxValue;

    public const int NotPinned = -1;

    private readonly long[] _backs = fleet is null ? returns : [.. returns, .. fleet.Select(ladle => ladle.ReadyAt)];
    private int[]? _firstReachable;
    private int[]? _firstCooled;

    public GapRules Rules { get; } = rules;

    public long[] Leaves { get; } = leaves;

    public long[] Returns { get; } = returns;

    public FleetLadle[] Fleet { get; } = fleet ?? [];

    /// <summary>The heats that the lining of a ladle from outside can take.</summary>
    public int NewLining { get; init; } = Unlimited;

    /// <summary>For each heat, the fleet's ladle that it must get; null where none is pinned.</summary>
    public int[]? Pins { get; init; }

    /// <summary>What the grade rules ask of the ladles.</summary>
    public Demand[] Demands { get; init; } = [];

    /// <summary>There is no fleet, so a ladle's first heat meets every rule on its gap.</summary>
    public bool NewLadlesAreHot { get; init; }

    public PartWear Parts => field ??= new PartWear(Rules);

    /// <summary>
    /// Whether a path stays valid when a heat is left out, and a ladle from outside can serve any heat that is not
    /// pinned. Then there is a plan if the pins can be met alone.
    /// </summary>
    public bool AnyHeatCanGoOutside => Demands.Length == 0;

    /// <summary>The longest gap that some heat accepts while it refuses longer ones; null if none does.</summary>
    public long? LongestGapLimit =>
        Demands.Where(demand => demand.Kind == Refusal.EmptyTooLong).Max(demand => (long?)demand.Amount);

    /// <summary>No heat refuses a ladle for a long gap. Otherwise see <see cref="FirstAlike"/>.</summary>
    public bool EarlierIsNeverWorse => !Array.Exists(Demands, demand => demand.Kind == Refusal.EmptyTooLong);

    public int Count => Leaves.Length;

    public int Sources => Leaves.Length + Fleet.Length;

    /// <summary>The sources in the order in which their ladles are back.</summary>
    public int[] ReturnOrder => field ??= Ordering.By(_backs);

    public bool HasLinings => NewLining != Unlimited || Array.Exists(Fleet, ladle => LiningOf(ladle) != Unlimited);

    public bool HasEvents => Pins is not null || Array.Exists(Fleet, ladle => ladle.Outages.Length > 0);

    /// <summary>The waiting of a ladle that goes cold, however long its gap is.</summary>
    public long ColdWaiting => Rules.Reheat;

    /// <summary>The heats that a ladle's lining can take; null is a ladle from outside.</summary>
    public int LiningOf(FleetLadle? ladle) => ladle?.HeatsLeft ?? NewLining;

    public bool IsPinned(int heat) => Pins is not null && Pins[heat] != NotPinned;

    /// <summary>Whether the pins and outages let a ladle serve a heat.</summary>
    /// <param name="ladle">Its index in the fleet, or <see cref="LadlePath.Outside"/>.</param>
    public bool MayServe(int ladle, int heat) => (!IsPinned(heat) || Pins![heat] == ladle)
        && (ladle == LadlePath.Outside || !Fleet[ladle].IsOut(Leaves[heat], Returns[heat]));

    /// <summary>Whether taking this source's ladle adds one to the ladles in the plan.</summary>
    public bool AddsLadle(int source) => source >= Count && !Fleet[source - Count].Counted;

    /// <summary>The fleet's ladle that serves a path; null for one from outside.</summary>
    public FleetLadle? LadleOf(LadlePath path) => path.FleetIndex == LadlePath.Outside ? null : Fleet[path.FleetIndex];

    /// <summary>The same problem without its later heats.</summary>
    public Problem First(int heats) => new(Rules, [.. Leaves.Take(heats)], [.. Returns.Take(heats)], Fleet)
    {
        NewLining = NewLining,
        Pins = Pins?.Take(heats).ToArray(),
        Demands = Demands,
        NewLadlesAreHot = NewLadlesAreHot,
    };

    /// <summary>The same problem under other grade rules.</summary>
    public Problem With(Demand[] demands) => new(Rules, Leaves, Returns, Fleet)
    {
        NewLining = NewLining,
        Pins = Pins,
        Demands = demands,
        NewLadlesAreHot = NewLadlesAreHot,
    };

    /// <summary>The same problem with endless linings, except those that are used up already.</summary>
    public Problem WithoutLinings()
    {
        FleetLadle[] endless =
            Array.ConvertAll(Fleet, one => one.HeatsLeft == 0 ? one : one with { HeatsLeft = Unlimited });
        return new Problem(Rules, Leaves, Returns, endless)
        {
            Pins = Pins,
            Demands = Demands,
            NewLadlesAreHot = NewLadlesAreHot,
        };
    }

    /// <summary>When a source's ladle is back and its gap begins.</summary>
    public long Back(int source) => _backs[source];

    /// <summary>When a source's ladle can leave again, after only the repairs that every gap needs.</summary>
    public long FreeAt(int source) => _backs[source] + Rules.ShortestGap;

    /// <summary>The latest return that leaves room for every repair before a time.</summary>
    public long LatestReturnToRenew(long time) => time - Rules.FullGap;

    public long Gap(int source, int heat) => Leaves[heat] - _backs[source];

    /// <summary>The gap with its room for repairs. A new ladle needs none.</summary>
    public Gap GapOf(int source, int heat)
    {
        if (source == Solution.NewLadle)
        {
            return NewLadlesAreHot ? new Gap(0) : Solvers.Gap.Endless;
        }

        int done = source < Count ? 0 : Fleet[source - Count].RepairsDone | Rules.EveryGap;
        return new Gap(Gap(source, heat), Leaves[heat] - RepairsFrom(source), done);
    }

    /// <summary>From when a source's ladle can have any repair.</summary>
    public long RepairsFrom(int source)
    {
        FleetLadle? ladle = source < Count ? null : Fleet[source - Count];
        bool needsNoOrder = ladle is null || (ladle.RepairsDone | Rules.EveryGap) == Rules.All;
        return needsNoOrder ? _backs[source] : Math.Max(_backs[source], ladle!.RepairsFrom);
    }

    /// <summary>The gap of a ladle that is free at one time and leaves at another.</summary>
    public long GapBetween(long free, long leaving) => leaving - free + Rules.ShortestGap;

    public bool Reaches(int source, int heat) => FreeAt(source) <= Leaves[heat];

    /// <summary>Whether the gap has room for every repair.</summary>
    public bool Renews(int source, int heat) => Leaves[heat] - RepairsFrom(source) >= Rules.FullGap;

    public bool Fits(int source, int heat, int repairs) => GapOf(source, heat).Fits(Rules, repairs);

    public bool StaysHot(int source, int heat) => Gap(source, heat) <= Rules.Reheat;

    public long Waiting(int source, int heat) => Rules.Waiting(Gap(source, heat));

    /// <summary>What it adds to a plan's score that a heat takes the ladle of a source, or a new one.</summary>
    public Score ScoreOf(int source, int heat) =>
        source == Solution.NewLadle ? new(1, 1, 0) : new(0, AddsLadle(source) ? 1 : 0, Waiting(source, heat));

    /// <summary>The times between which the repairs of a gap must be made. A new ladle has no gap.</summary>
    public (long From, long Until) RepairWindow(int source, int heat, int repairs)
    {
        long room = source == Solution.NewLadle ? 0 : GapOf(source, heat).RoomFor(repairs);
        return (Leaves[heat] - room, Leaves[heat] - Rules.Buffer);
    }

    /// <summary>The first heat that a source's ladle <see cref="Reaches"/>; <see cref="Count"/> if none.</summary>
    public int FirstReachable(int source) => (_firstReachable ??= FindFirstReachable())[source];

    /// <summary>The first heat whose gap <see cref="Renews"/> a source's ladle; <see cref="Count"/> if none.</summary>
    public int FirstRenewed(int source) => Ordering.FirstAtLeast(Leaves, RepairsFrom(source) + Rules.FullGap);

    /// <summary>From this heat on, a source's ladle has been empty too long for every heat that limits that.</summary>
    public int FirstCooled(int source) => Demands.Length == 0 ? 0 : (_firstCooled ??= FindFirstCooled())[source];

    /// <summary>
    /// From this heat on, a source's ladle is no better than one in the same condition whose repairs could begin
    /// earlier. Before it, the ladle may be the only one that is hot enough, or whose repairs the crew has begun.
    /// </summary>
    public int FirstAlike(int source) =>
        Math.Max(FirstCooled(source), RepairsFrom(source) > _backs[source] ? FirstRenewed(source) : 0);

    /// <summary>The demand for which this gap before a heat is too long; null if there is none.</summary>
    public Demand? UnmetByGap(long gap, int heat)
    {
        foreach (Demand demand in Demands)
        {
            if (demand.Kind == Refusal.EmptyTooLong && gap > demand.Amount && demand.Binds[heat])
            {
                return demand;
            }
        }

        return null;
    }

    private int[] FindFirstReachable()
    {
        int[] first = new int[Sources];
        int heat = 0;
        foreach (int source in ReturnOrder)
        {
            while (heat < Count && !Reaches(source, heat))
            {
                heat++;
            }

            first[source] = heat;
        }

        return first;
    }

    private int[] FindFirstCooled()
    {
        int[] first = new int[Sources];
        foreach (Demand demand in Demands.Where(demand => demand.Kind == Refusal.EmptyTooLong))
        {
            int[] bound = [.. Enumerable.Range(0, Count).Where(heat => demand.Binds[heat])];
            long[] leaves = Array.ConvertAll(bound, heat => Leaves[heat]);
            for (int source = 0; source < Sources; source++)
            {
                int last = Ordering.FirstAtLeast(leaves, _backs[source] + demand.Amount + 1) - 1;
                bool servesIt = last >= 0 && Reaches(source, bound[last]);
                first[source] = Math.Max(first[source], servesIt ? bound[last] + 1 : 0);
            }
        }

        return first;
    }
}
