namespace LadlePS.Peers.Flow;

/// <summary>
/// The heats of one ladle type as a network in which each unit of flow is a ladle. A node is a heat with the wear
/// after it. Four things keep it small: ladles with time for every repair share a pool; a short gap gets only the
/// largest sets of repairs that fit; wear that cannot be reached has no node; and wear that no chain of short gaps
/// ahead can exhaust is not told apart.
/// </summary>
internal sealed class FlowNetwork
{
    /// <summary>Where ladles come from. They may retire at any node.</summary>
    public const int Source = -1;

    public const int NoHeat = -1;

    private readonly ShopRules _rules;
    private readonly Trip[] _trips;
    private readonly long _fullGap;
    private readonly int[][] _soonAfter;
    private readonly int[] _chainAhead;
    private readonly Dictionary<string, (int Node, int[] Wear)>[] _states;

    public FlowNetwork(ShopRules rules, Trip[] trips)
    {
        _rules = rules;
        _trips = trips;
        _fullGap = rules.RepairSeconds(rules.AllRepairs) + rules.Buffer;
        _states = [.. trips.Select(_ => new Dictionary<string, (int, int[])>())];
        _soonAfter = new int[trips.Length][];
        _chainAhead = new int[trips.Length];
        for (int heat = trips.Length - 1; heat >= 0; heat--)
        {
            _soonAfter[heat] = [.. Enumerable.Range(heat + 1, trips.Length - heat - 1)
                .TakeWhile(next => Gap(heat, next) < _fullGap)
                .Where(next => Gap(heat, next) >= 0)];
            _chainAhead[heat] = _soonAfter[heat].Select(next => _chainAhead[next] + 1).DefaultIfEmpty().Max();
        }

        int[] fresh = [.. trips.Select((_, heat) => Node(heat, ShopRules.Serve(rules.NoWear, 0)))];
        for (int heat = 0; heat < trips.Length; heat++)
        {
            Arcs.Add(new Arc(Source, fresh[heat], heat, 0));
            AddShortGaps(heat);
        }

        AddPool(fresh, _fullGap, isHot: true);
        if (rules.Reheat is long reheat)
        {
            AddPool(fresh, reheat, isHot: false);
        }
    }

    public int Heats => _trips.Length;

    public int Nodes { get; private set; }

    public List<Arc> Arcs { get; } = [];

    /// <summary>The most heats that hold a ladle at once, with the repairs of life 1 and the buffer.</summary>
    public int Peak()
    {
        long turn = _rules.ShortestGap;
        return _trips.Max(now => _trips.Count(trip => trip.Leaves <= now.Leaves && now.Leaves < trip.Back + turn));
    }

    private long Gap(int heat, int next) => _trips[next].Leaves - _trips[heat].Back;

    private int Node(int heat, int[] wear)
    {
        int[] rounded = [.. wear.Select((heats, c) => Math.Max(heats, _rules.Components[c].Life - _chainAhead[heat]))];
        string key = string.Join(',', rounded);
        if (!_states[heat].TryGetValue(key, out (int Node, int[] Wear) state))
        {
            _states[heat][key] = state = (Nodes++, rounded);
        }

        return state.Node;
    }

    private void AddShortGaps(int heat)
    {
        foreach ((int node, int[] wear) in _states[heat].Values)
        {
            foreach (int next in _soonAfter[heat])
            {
                int[] choices = [.. _rules.Choices(wear, Gap(heat, next))];
                Arcs.AddRange(choices
                    .Where(repairs => !choices.Any(other => other != repairs && (other & repairs) == repairs))
                    .Select(repairs => Node(next, ShopRules.Serve(wear, repairs)))
                    .Distinct()
                    .Select(target => new Arc(node, target, next, Gap(heat, next))));
            }
        }
    }

    // A pool has a node at each heat's departure. A ladle joins it once it has rested; a cold one waits no further.
    private void AddPool(int[] fresh, long rest, bool isHot)
    {
        int first = Nodes;
        Nodes += Heats;
        for (int heat = 0; heat < Heats; heat++)
        {
            Arcs.Add(new Arc(first + heat, fresh[heat], heat, 0));
            if (heat + 1 < Heats)
            {
                long wait = isHot ? _trips[heat + 1].Leaves - _trips[heat].Leaves : 0;
                Arcs.Add(new Arc(first + heat, first + heat + 1, NoHeat, wait));
            }

            int entry = Array.FindIndex(_trips, heat, trip => trip.Leaves >= _trips[heat].Back + rest);
            if (entry >= 0)
            {
                long wait = isHot ? Gap(heat, entry) : rest;
                Arcs.AddRange(_states[heat].Values.Select(state => new Arc(state.Node, first + entry, NoHeat, wait)));
            }
        }
    }

    /// <param name="Heat">The heat that a ladle on this arc goes to serve, or <see cref="NoHeat"/>.</param>
    internal sealed record Arc(int From, int To, int Heat, long Wait);
}
