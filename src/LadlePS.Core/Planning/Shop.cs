using LadlePS.Evaluation;
using LadlePS.Evaluation.AsRun;
using LadlePS.Planning.Burners;
using LadlePS.Rules;
using LadlePS.Solvers;
using LadlePS.Solvers.Stands;

namespace LadlePS.Planning;

/// <summary>What is to be planned: the open heats, split by ladle type, and the ladles at hand for them.</summary>
internal sealed record Shop(
    Plant Plant, IReadOnlyList<Heat> Heats, Timeline Timeline, IReadOnlyList<LadleState> Fleet)
{
    public static readonly IReadOnlyDictionary<string, Standing> NoneStanding = new Dictionary<string, Standing>();

    /// <summary>The fleet when the open heats begin, with the ladles that frozen heats took into service.</summary>
    public IReadOnlyList<LadleState> AtHand { get; init; } = Fleet;

    public PreviousDecisions? Previous { get; init; }

    /// <summary>Every ladle that has a name already, whether or not it is at hand.</summary>
    public IReadOnlyList<string> Known { get; init; } = NamesOf(Fleet);

    public ShopEvents Events { get; init; } = ShopEvents.None;

    /// <summary>
    /// The inspections that <see cref="AtHand"/> does not include, as open heats may come before them.
    /// </summary>
    public IReadOnlyList<Inspection> InspectionsAhead { get; init; } = Array.Empty<Inspection>();

    /// <summary>The ladles that those inspections limit. At hand, each has a lining that is safe in any plan.</summary>
    public IReadOnlyList<InspectedLadle> Inspected { get; init; } = Array.Empty<InspectedLadle>();

    /// <summary>The record that it was made of, with the earlier plans' decisions; null for a fresh start.</summary>
    public Situation? Situation { get; init; }

    /// <inheritdoc cref="Plan.Past"/>
    public History? Past { get; init; }

    /// <summary>What lies before this instant is past, so a repair starts earlier only if it must.</summary>
    public long Now { get; init; } = long.MinValue;

    /// <summary>The plan orders nothing before this instant; null where it is not known.</summary>
    public long? Present { get; init; }

    /// <summary>The ladles at hand that are back before the present, by name.</summary>
    public IReadOnlyDictionary<string, Standing> Standing { get; init; } = NoneStanding;

    /// <summary>What the grade rules do not ask of this plan.</summary>
    public IReadOnlyList<Waiver> Waivers { get; init; } = Array.Empty<Waiver>();

    /// <summary>The rules for the open heats: the plant's, unless <see cref="WithMargin"/> asks for more.</summary>
    public GapRules Rules { get => field ?? Timeline.Rules; private init; }

    public int FrozenLadles => Previous?.FrozenLadles ?? 0;

    public bool HasOpenHeats => Timeline.Heats.Length > (Previous?.FrozenRows.Count ?? 0);

    /// <summary>
    /// Repairs need a time of their own, as the usual one may be past or may differ from the last plan's.
    /// </summary>
    public bool HasPast => Previous is not null || Now != long.MinValue;

    /// <summary>The stands as the fleet and the frozen repairs leave them.</summary>
    public StandBook TakenStands => Previous?.FrozenStands ?? FleetStands.Book(Fleet, Plant, Timeline);

    public static Shop Of(PlanRequest request, IMessages messages)
    {
        Shop shop = request.Situation is not null ? new FrozenHeats(request.Situation, request).Shop
            : request is not { PreviousPlan: null, AsRun: null, Inspections: null, From: null }
                ? Replanning.Of(request, messages)
            : new(
                request.Plant,
                request.Heats,
                Timeline.Of(request.Heats, request.Plant, messages),
                Fleets.Validate(request.Fleet ?? [], request.Plant));
        if (request.Plant.RelineBays is not null && shop.AtHand.Any(ladle => ladle.HeatsLeft == 0))
        {
            shop = shop with { AtHand = shop.AfterTheirBays() };
        }

        shop = request is { Outages: null, Pins: null, PreviousPlan: null }
            ? shop
            : shop with { Events = EventRules.Of(shop, request, messages) };
        shop = shop.InspectionsAhead.Count == 0 ? shop : InspectedLadle.Apply(shop);
        return shop.Fleet.Count == 0 && shop.Now == long.MinValue ? shop : PresentRule.Apply(shop, request);
    }

    /// <summary>The same shop with fewer ladles at hand. One that a heat is pinned to always stays.</summary>
    public Shop Keeping(Func<LadleState, bool> stays) => this with
    {
        AtHand = [.. AtHand.Where(ladle => stays(ladle) || IsPinned(ladle.Ladle))],
        Inspected = [.. Inspected.Where(ladle => stays(ladle.State) || IsPinned(ladle.State.Ladle))],
    };

    /// <summary>The same shop with a change to one standing ladle.</summary>
    public Shop With(string ladle, Func<Standing, Standing> change) => this with
    {
        Standing = Standing.ToDictionary(
            one => one.Key, one => Names.Same(one.Key, ladle) ? change(one.Value) : one.Value, Names.Comparer),
    };

    /// <summary>Null unless the ladle's gap from this return began before the present.</summary>
    public Standing? StandingSince(string ladle, long back) =>
        Standing.TryGetValue(ladle, out Standing? standing) && standing.Back == back ? standing : null;

    /// <summary>The same shop, to be planned as if the plant had this buffer.</summary>
    public Shop WithMargin(double minutes) =>
        this with { Rules = new GapRules(new Plant(Plant.Settings with { BufferMinutes = minutes })) };

    /// <summary>The fleet after the frozen heats, up to the first open one.</summary>
    public Replay BeforeOpenHeats()
    {
        var replay = new Replay(Timeline, Fleet, Events);
        Decision[] frozen = Previous?.Frozen() ?? [];
        foreach (int position in Enumerable.Range(0, frozen.Length).Where(position => Previous!.IsFrozen(position)))
        {
            replay.Serve(Timeline.Heats[position], frozen[position]);
        }

        replay.Fleet(Situation?.Handover.FirstOpen ?? long.MaxValue);
        return replay;
    }

    public bool IsPinned(string ladle) => Events.Pins.Any(pin => Names.Same(pin.Ladle, ladle));

    /// <summary>Whether one of a ladle's outages lies between two instants, in whole or in part.</summary>
    public bool IsOut(string ladle, long from, long until) => Events.Outages.Any(outage =>
        Names.Same(outage.Ladle, ladle) && Timeline.SpanOf(outage) is var time && time.From < until
            && from < time.Until);

    public bool HasServed(string ladle) => Previous?.HasServed(ladle) == true;

    /// <summary>Asks that a job stay where it was, or else start at the usual time, and not in the past.</summary>
    public JobWindow WithWishes(int position, JobWindow window) => window with
    {
        From = Math.Max(window.From, window.Until - window.Seconds - GapRules.IdleGap),
        Former = MayStay(position, window) ? Previous!.JobAt(position) : null,
        Now = Math.Max(Now, GapRules.UsualStart(window.From, window.Until, window.Seconds)),
    };

    /// <summary>Where stands are no limit: as before if that still fits, or else as near to the wish as fits.</summary>
    public long RepairStart(int position, JobWindow window)
    {
        window = WithWishes(position, window);
        return MayStay(position, window) && Previous!.RepairStartAt(position) is long before && window.Allows(before)
            ? before
            : Math.Max(window.From, Math.Min(window.Now, window.Until - window.Seconds));
    }

    /// <summary>A problem for each ladle type, in order of first heat.</summary>
    public List<TypeProblem> Problems()
    {
        var byType = new Dictionary<string, List<int>>(StringComparer.Ordinal);
        var inOrder = new List<List<int>>();
        for (int position = 0; position < Timeline.Heats.Length; position++)
        {
            if (Previous?.IsFrozen(position) == true)
            {
                continue;
            }

            string type = Timeline.Heats[position].Heat.LadleType;
            if (!byType.TryGetValue(type, out List<int>? positions))
            {
                inOrder.Add(byType[type] = positions = []);
            }

            positions.Add(position);
        }

        var problems = new List<TypeProblem>();
        foreach (List<int> positions in inOrder)
        {
            problems.Add(new TypeProblem(this, positions, onlyType: inOrder.Count == 1));
        }

        return problems;
    }

    /// <summary>The one place where ladle paths become decisions.</summary>
    public Decision[] Decisions(RunResult outcome)
    {
        Decision[] decisions = Previous?.Frozen() ?? new Decision[Timeline.Heats.Length];
        var names = new LadleNames(Known);
        var paths = new List<TypeSolution.NamedPath>();
        foreach (TypeSolution result in outcome.Types)
        {
            result.AddPaths(paths, names);
        }

        long[] firstPositions = new long[paths.Count];
        for (int i = 0; i < paths.Count; i++)
        {
            firstPositions[i] = paths[i].Of.Type.Positions[paths[i].Heats[0]];
        }

        foreach (int i in Ordering.By(firstPositions))
        {
            paths[i].Of.Put(decisions, paths[i].Heats, paths[i].Name ?? names.Next(), this);
        }

        return decisions;
    }

    /// <summary>The ladles at hand, with the worn ones as they come back from relining.</summary>
    private LadleState[] AfterTheirBays()
    {
        Replay replay = BeforeOpenHeats();
        return [.. AtHand.Select(ladle => ladle.HeatsLeft == 0 ? replay[ladle.Ladle].State : ladle)];
    }

    private static string[] NamesOf(IReadOnlyList<LadleState> fleet)
    {
        string[] names = new string[fleet.Count];
        for (int i = 0; i < names.Length; i++)
        {
            names[i] = fleet[i].Ladle;
        }

        return names;
    }

    /// <summary>A job that has grown since it was to begin cannot have begun then.</summary>
    private bool MayStay(int position, JobWindow window) => Previous?.RepairStartAt(position) is long before
        && (before >= Now || window.Seconds <= Rules.Seconds(Previous.RepairsAt(position)));
}
