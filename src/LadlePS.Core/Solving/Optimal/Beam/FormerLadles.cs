namespace LadlePS.Solving.Optimal.Beam;

/// <summary>
/// The ladle that a previous plan gave each heat, as a number: the fleet's ladles by their place, then the previous
/// plan's ladles from outside the fleet.
/// </summary>
internal sealed class FormerLadles
{
    private const int NamesTracked = 64;

    private readonly Problem _problem;
    private readonly int[] _names;
    private readonly int[] _repairs;

    /// <summary>For each former ladle, its heats in order.</summary>
    private readonly long[][] _heats;

    /// <param name="names">For each heat, its former ladle, or <see cref="ActiveLadle.Unnamed"/> for a new heat.</param>
    /// <param name="repairs">For each heat, its former repairs.</param>
    public FormerLadles(Problem problem, int[] names, int[] repairs)
    {
        _problem = problem;
        _names = names;
        _repairs = repairs;
        ILookup<int, long> heats = Enumerable.Range(0, names.Length).ToLookup(heat => names[heat], heat => (long)heat);
        int count = Math.Max(problem.Fleet.Length, names.DefaultIfEmpty(0).Max() + 1);
        _heats = Enumerable.Range(0, count).Select(name => heats[name].ToArray()).ToArray();
    }

    /// <summary>Every heat on its former ladle with its former repairs, valid or not; null if a heat is new.</summary>
    public Solution? Unchanged()
    {
        if (Array.IndexOf(_names, ActiveLadle.Unnamed) >= 0)
        {
            return null;
        }

        int[] from = new int[_names.Length];
        for (int name = 0; name < _heats.Length; name++)
        {
            int source = name < _problem.Fleet.Length ? _problem.Count + name : Solution.NewLadle;
            foreach (long heat in _heats[name])
            {
                (from[heat], source) = (source, (int)heat);
            }
        }

        return new Solution(_problem, from, _repairs.Select((made, heat) => from[heat] == Solution.NewLadle ? 0 : made).ToArray());
    }

    /// <summary>The former paths, with other repairs if theirs no longer do or cost more; null if none make them valid.</summary>
    public Solution? AsBefore(SolveBudget budget)
    {
        Solution? before = Unchanged();
        Solution? cheapest = before?.WithCheapestRepairs(budget);
        return before?.RepairCost() <= cheapest?.RepairCost() && before.IsValid() ? before
            : cheapest?.IsValid() == true ? cheapest
            : null;
    }

    /// <summary>
    /// For each path, the former ladle that it stands for: a fleet's ladle itself, and for one from outside the former
    /// outside ladle with which it shares most heats, if that is still to be had.
    /// </summary>
    public int[] NamesOf(List<LadlePath> paths)
    {
        int[] names = paths.ConvertAll(path => path.FleetIndex == LadlePath.Outside ? ActiveLadle.Unnamed : path.FleetIndex).ToArray();
        var taken = new HashSet<int>();
        var pairs =
            from path in Enumerable.Range(0, paths.Count)
            from shared in paths[path].Heats.GroupBy(heat => _names[heat])
            where names[path] == ActiveLadle.Unnamed && shared.Key >= _problem.Fleet.Length
            orderby shared.Count() descending
            select (Path: path, Name: shared.Key);
        foreach ((int path, int name) in pairs)
        {
            names[path] = names[path] == ActiveLadle.Unnamed && taken.Add(name) ? name : names[path];
        }

        return names;
    }

    public int Moves(Solution solution)
    {
        List<LadlePath> paths = solution.Paths();
        return NamesOf(paths)
            .Select((name, path) => paths[path].Heats.Count(heat => _names[heat] != ActiveLadle.Unnamed && _names[heat] != name))
            .Sum();
    }

    /// <summary>Counts a move, unless the ladle is the heat's former one or is new and can take that one's name.</summary>
    public void Serve(FleetState state, ref ActiveLadle ladle, int heat)
    {
        int name = _names[heat];
        int outside = name - _problem.Fleet.Length;
        if (ladle.Name == ActiveLadle.Unnamed && outside is >= 0 and < NamesTracked && (state.NamesTaken >> outside & 1) == 0)
        {
            ladle.Name = name;
            state.NamesTaken |= 1UL << outside;
        }

        state.Moves += name == ActiveLadle.Unnamed || name == ladle.Name ? 0 : 1;
    }

    /// <summary>The heats to come whose former ladle is sure to be busy.</summary>
    public int MovesAhead(FleetState state)
    {
        int moves = 0;
        int next = state.HeatsServed;
        for (int i = state.Free; i < state.Ladles.Length; i++)
        {
            ref ActiveLadle ladle = ref state.Ladles[i];
            long[] heats = ladle.Name == ActiveLadle.Unnamed ? [] : _heats[ladle.Name];
            long ready = ladle.Back + _problem.Rules.ShortestGap;
            for (int turn = Ordering.FirstAtLeast(heats, next); turn < heats.Length && _problem.Leaves[heats[turn]] < ready; turn++)
            {
                moves++;
            }
        }

        return moves;
    }
}
