namespace LadlePS.Solvers;

/// <summary>Ladle paths for a problem, kept as each heat's link to the source of its ladle.</summary>
internal sealed class Solution
{
    public const int NewLadle = -1;

    /// <param name="from">For each heat, its source or <see cref="NewLadle"/>.</param>
    /// <param name="repairs">For each heat, the repairs before it.</param>
    public Solution(Problem problem, int[] from, int[] repairs)
    {
        Problem = problem;
        From = from;
        Repairs = repairs;
        for (int heat = 0; heat < from.Length; heat++)
        {
            Score = Score.Plus(problem.ScoreOf(from[heat], heat));
        }
    }

    public Problem Problem { get; }

    public int[] From { get; }

    public int[] Repairs { get; }

    public Score Score { get; }

    /// <summary>
    /// Each pinned ladle serves its pinned heats alone, and every other heat takes a ladle from outside. If this plan
    /// is not valid, none is, provided that <see cref="Problem.AnyHeatCanGoOutside"/>.
    /// </summary>
    public static Solution OfPinsAlone(Problem problem)
    {
        int[] last = [.. Enumerable.Range(problem.Count, problem.Fleet.Length)];
        int[] from = [.. Enumerable.Repeat(NewLadle, problem.Count)];
        foreach (int heat in Enumerable.Range(0, problem.Count).Where(problem.IsPinned))
        {
            (from[heat], last[problem.Pins![heat]]) = (last[problem.Pins[heat]], heat);
        }

        return new Solution(problem, from, new int[problem.Count]).WithCheapestRepairs(null);
    }

    /// <summary>The gap before a heat; 0 on a new ladle.</summary>
    public long Gap(int heat) => From[heat] == NewLadle ? 0 : Problem.Gap(From[heat], heat);

    public long RepairCost() => Repairs.Sum(Problem.Rules.Cost);

    /// <summary>Whether the model lets each heat have its ladle with its repairs.</summary>
    public bool IsValid()
    {
        var model = new LadleModel(Problem, Horizon.Beyond);
        var after = new PathState[Problem.Count];
        for (int heat = 0; heat < after.Length; heat++)
        {
            int source = From[heat];
            PathState ladle = source == NewLadle ? model.NewLadle
                : source < after.Length ? after[source]
                : model.Start(source - after.Length);
            if (model.Serve(ladle, heat, Repairs[heat], out after[heat]) != Refusal.None)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>For each source, its ladle's next heat or <see cref="Splicer.End"/>.</summary>
    public int[] Next()
    {
        int[] next = new int[Problem.Sources];
        for (int source = 0; source < next.Length; source++)
        {
            next[source] = Splicer.End;
        }

        for (int heat = 0; heat < From.Length; heat++)
        {
            if (From[heat] != NewLadle)
            {
                next[From[heat]] = heat;
            }
        }

        return next;
    }

    /// <summary>The paths in order of their first heats.</summary>
    public List<LadlePath> Paths()
    {
        (int count, int[] next) = (Problem.Count, Next());
        var paths = new List<LadlePath>();
        for (int first = 0; first < count; first++)
        {
            if (From[first] == NewLadle || From[first] >= count)
            {
                paths.Add(PathFrom(first, next));
            }
        }

        return paths;
    }

    /// <summary>The same paths with the cheapest repairs; a path for which none are found keeps its own.</summary>
    public Solution WithCheapestRepairs(SolveBudget? budget)
    {
        int[] cheapest = (int[])Repairs.Clone();
        foreach (LadlePath path in Paths())
        {
            Gap[] gaps = Array.ConvertAll(path.Heats, heat => Problem.GapOf(From[heat], heat));
            FleetLadle? ladle = Problem.LadleOf(path);
            int[] repairs = CheapestRepairs.For(Problem.Rules, gaps, ladle?.Wear, budget);
            bool fit = CheapestRepairs.Fit(Problem.Rules, gaps, repairs, ladle is null);
            for (int turn = 0; fit && turn < gaps.Length; turn++)
            {
                cheapest[path.Heats[turn]] = repairs[turn];
            }
        }

        return new Solution(Problem, From, cheapest);
    }

    private LadlePath PathFrom(int first, int[] next)
    {
        int length = 1;
        for (int heat = next[first]; heat != Splicer.End; heat = next[heat])
        {
            length++;
        }

        int[] heats = new int[length];
        int[] repairs = new int[length];
        for (int turn = 0, heat = first; turn < length; turn++, heat = next[heat])
        {
            heats[turn] = heat;
            repairs[turn] = Repairs[heat];
        }

        return new LadlePath(heats, repairs, From[first] == NewLadle ? LadlePath.Outside : From[first] - Problem.Count);
    }
}
