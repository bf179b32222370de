using LadlePS.Solvers.Beam;

namespace LadlePS.Solvers.Optimal;

/// <summary>
/// The ladle that a previous plan gave each heat, as a number: the fleet's ladles by their position, then the previous
/// plan's ladles from outside the fleet.
/// </summary>
internal sealed class FormerLadles
{
    public const int Unnamed = ActiveLadle.Unnamed;

    private readonly Problem _problem;
    private readonly int[] _names;
    private readonly int[] _repairs;

    /// <summary>For each former ladle, its heats in order.</summary>
    private readonly long[][] _heats;

    /// <param name="names">For each heat, its former ladle, or <see cref="Unnamed"/> for a new heat.</param>
    /// <param name="repairs">For each heat, its former repairs.</param>
    public FormerLadles(Problem problem, int[] names, int[] repairs)
    {
        _problem = problem;
        _names = names;
        _repairs = repairs;
        ILookup<int, long> heats =
            Enumerable.Range(0, names.Length).ToLookup(heat => names[heat], heat => (long)heat);
        int count = Math.Max(problem.Fleet.Length, names.DefaultIfEmpty(0).Max() + 1);
        _heats = Enumerable.Range(0, count).Select(name => heats[name].ToArray()).ToArray();
        Counter = new MoveCounter(problem, names, _heats);
    }

    public MoveCounter Counter { get; }

    /// <summary>For each heat, its former ladle.</summary>
    public int[] OfHeats => _names;

    /// <summary>For each heat, its former repairs.</summary>
    public int[] RepairsOfHeats => _repairs;

    /// <summary>The repairs that a former ladle was to have before its next heat.</summary>
    public int NextRepairs(int name) => _heats[name].Length == 0 ? 0 : _repairs[_heats[name][0]];

    /// <summary>Every heat on its former ladle with its former repairs, valid or not; null if a heat is new.</summary>
    public Solution? Unchanged()
    {
        if (Array.IndexOf(_names, Unnamed) >= 0)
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

        int[] repairs = [.. _repairs.Select((made, heat) => from[heat] == Solution.NewLadle ? 0 : made)];
        return new Solution(_problem, from, repairs);
    }

    /// <summary>The former paths, with other repairs if theirs fail or cost more; null if none will do.</summary>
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
        int[] names = [.. paths.Select(path => path.FleetIndex == LadlePath.Outside ? Unnamed : path.FleetIndex)];
        var taken = new HashSet<int>();
        var pairs =
            from path in Enumerable.Range(0, paths.Count)
            from shared in paths[path].Heats.GroupBy(heat => _names[heat])
            where names[path] == Unnamed && shared.Key >= _problem.Fleet.Length
            orderby shared.Count() descending
            select (Path: path, Name: shared.Key);
        foreach ((int path, int name) in pairs)
        {
            names[path] = names[path] == Unnamed && taken.Add(name) ? name : names[path];
        }

        return names;
    }

    public int Moves(Solution solution)
    {
        List<LadlePath> paths = solution.Paths();
        return NamesOf(paths)
            .Select((name, path) => paths[path].Heats.Count(heat => _names[heat] != Unnamed && _names[heat] != name))
            .Sum();
    }
}
