namespace LadlePS.Peers.Flow;

/// <summary>
/// The heats of one ladle type as a network in which each unit of flow is a ladle. A node is a heat with the wear
/// after it. Five things keep it small: ladles with time for every repair share a pool; a short gap gets only the
/// largest sets of repairs that fit; wear that cannot be reached has no node; wear and linings that the heats ahead
/// cannot exhaust are not told apart; nor are pasts that no grade rule tells apart. Ladles may retire at any node.
/// </summary>
internal sealed class FlowNetwork
{
    public const int FromOutside = -1;
    public const int FromFleet = -2;
    public const int NoHeat = -1;

    private const int Unlimited = ShopRules.Unlimited;

    private readonly ShopRules _rules;
    private readonly Trip[] _trips;
    private readonly double[] _leaves;
    private readonly long _fullGap;
    private readonly int[] _chainAhead;

    /// <summary>For each heat, the most that one ladle can serve from that one on.</summary>
    private readonly int[] _heatsAhead;
    private readonly Dictionary<string, State>[] _states;

    /// <summary>The pools at each heat's departure. A cold ladle's waiting does not grow.</summary>
    private readonly Dictionary<(Level Level, bool IsHot), int>[] _pools;

    public FlowNetwork(ShopRules rules, Trip[] trips, LadleState[] fleet)
    {
        (_rules, _trips, FleetSize) = (rules, trips, fleet.Length);
        _leaves = [.. trips.Select(trip => (double)trip.Leaves)];
        _fullGap = rules.RepairSeconds(rules.AllRepairs) + rules.Buffer;
        _states = [.. trips.Select(_ => new Dictionary<string, State>())];
        _pools = [.. trips.Select(_ => new Dictionary<(Level, bool), int>())];
        (_chainAhead, _heatsAhead) = (new int[Heats], new int[Heats + 1]);
        for (int heat = Heats - 1; heat >= 0; heat--)
        {
            long back = trips[heat].Back;
            _chainAhead[heat] = Leaving(back, back + _fullGap).Max(next => (int?)_chainAhead[next] + 1) ?? 0;
            _heatsAhead[heat] = Math.Max(_heatsAhead[heat + 1], 1 + _heatsAhead[FirstLeaving(back)]);
        }

        foreach (LadleState ladle in fleet)
        {
            (long back, int[] wear, int heatsLeft) = rules.Begin(ladle);
            var level = new Level(heatsLeft, rules.HasEvents(ladle.Ladle) ? ladle.Ladle : null, rules.PastOf(ladle));
            Arcs.Add(new Arc(FromFleet, Nodes, NoHeat, 0));
            Leave(new State(Nodes++, back, wear, Plain(level, 0)));
        }

        var outside = new Level(rules.NewLining, null, LadlePast.OfNewLadle);
        for (int heat = 0; heat < Heats; heat++)
        {
            if (MayServe(outside, null, heat))
            {
                Arcs.Add(new Arc(FromOutside, Serve(heat, rules.NoWear, 0, outside), heat, 0));
            }

            LeavePools(heat);
            _states[heat].Values.ToList().ForEach(Leave);
        }
    }

    public int Heats => _trips.Length;

    public int FleetSize { get; }

    public int Nodes { get; private set; }

    public List<Arc> Arcs { get; } = [];

    /// <summary>The most heats that hold a ladle at once, with the repairs of life 1 and the buffer.</summary>
    public int Peak()
    {
        long turn = _rules.ShortestGap;
        return _trips.Max(now => _trips.Count(trip => trip.Leaves <= now.Leaves && now.Leaves < trip.Back + turn));
    }

    private void LeavePools(int heat)
    {
        foreach (((Level level, bool isHot), int node) in _pools[heat])
        {
            if (MayServe(level, long.MaxValue, heat))
            {
                Arcs.Add(new Arc(node, Serve(heat, _rules.NoWear, 0, level), heat, 0));
            }

            if (heat + 1 < Heats)
            {
                long wait = isHot ? _trips[heat + 1].Leaves - _trips[heat].Leaves : 0;
                Arcs.Add(new Arc(node, Pool(heat + 1, level, isHot), NoHeat, wait));
            }
        }
    }

    private void Leave(State state)
    {
        if (state.Level.HeatsLeft == 0)
        {
            return;
        }

        // A pool does not know the gap, so a heat that limits its gap is reached directly.
        int rested = FirstLeaving(state.Back + _fullGap);
        foreach (int next in Leaving(state.Back, state.Back + Math.Max(_fullGap, _rules.LongestGapLimit + 1)))
        {
            if (next < rested || _rules.LimitsGap(_trips[next].Heat))
            {
                AddGap(state, next);
            }
        }

        if (rested < Heats)
        {
            Arcs.Add(new Arc(state.Node, Pool(rested, state.Level, true), NoHeat, _trips[rested].Leaves - state.Back));
        }

        if (_rules.Reheat is long reheat && FirstLeaving(state.Back + reheat) is int cold && cold < Heats)
        {
            Arcs.Add(new Arc(state.Node, Pool(cold, state.Level, false), NoHeat, reheat));
        }
    }

    private void AddGap(State state, int next)
    {
        long gap = _trips[next].Leaves - state.Back;
        int[] choices = MayServe(state.Level, gap, next) ? [.. _rules.Choices(state.Wear, gap)] : [];
        Arcs.AddRange(choices
            .Where(repairs => !choices.Any(other => other != repairs && (other & repairs) == repairs))
            .Select(repairs => Serve(next, state.Wear, repairs, state.Level))
            .Distinct()
            .Select(target => new Arc(state.Node, target, next, _rules.Waiting(gap))));
    }

    private bool MayServe(Level level, long? gap, int heat) =>
        _rules.MayServe(level.Name, _trips[heat]) && _rules.MeetsGradeRules(level.Past, gap, _trips[heat].Heat);

    private int Pool(int heat, Level level, bool isHot)
    {
        (Level, bool) key = (Plain(level, heat), isHot);
        return _pools[heat].TryGetValue(key, out int node) ? node : _pools[heat][key] = Nodes++;
    }

    // The node that a ladle reaches by serving the heat after these repairs.
    private int Serve(int heat, int[] wear, int repairs, Level level)
    {
        int[] after = [.. ShopRules.Serve(wear, repairs)
            .Select((heats, c) => Math.Max(heats, _rules.Components[c].Life - _chainAhead[heat]))];
        int lining = level.HeatsLeft == Unlimited ? Unlimited : level.HeatsLeft - 1;
        var left = new Level(lining, level.Name, level.Past.After(_trips[heat].Heat));
        left = Plain(left, FirstLeaving(_trips[heat].Back));
        string key = $"{left.HeatsLeft} {left.Name} {left.Past.Name} {left.Past.Age} {left.Past.Grades} "
            + string.Join(',', after);
        if (!_states[heat].TryGetValue(key, out State? state))
        {
            _states[heat][key] = state = new State(Nodes++, _trips[heat].Back, after, left);
        }

        return state.Node;
    }

    private Level Plain(Level level, int heat) => new(
        level.HeatsLeft >= _heatsAhead[heat] ? Unlimited : level.HeatsLeft,
        level.Name,
        _rules.Plain(level.Past, _heatsAhead[heat]));

    private IEnumerable<int> Leaving(long from, long until) =>
        Enumerable.Range(FirstLeaving(from), FirstLeaving(until) - FirstLeaving(from));

    // The search never finds a match, and so gives the place before all equal times.
    private int FirstLeaving(long from) => ~Array.BinarySearch(_leaves, from - 0.5);

    /// <param name="Heat">The heat that a ladle on this arc goes to serve, or <see cref="NoHeat"/>.</param>
    internal sealed record Arc(int From, int To, int Heat, long Wait);

    private sealed record State(int Node, long Back, int[] Wear, Level Level);

    /// <summary>Ladles share a pool only within a level. Only one with a pin or an outage has a name.</summary>
    private sealed record Level(int HeatsLeft, string? Name, LadlePast Past);
}
