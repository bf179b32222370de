using System.Numerics;

namespace LadlePS.Solvers.ThreeStep;

/// <summary>
/// Step 1, section 3.2: each heat, in order of start, joins the path with the lowest score (expression 11), or opens
/// a new path when every score is infinite. docs/three-step.md gives the reading of the four cases.
/// </summary>
internal sealed class ForwardInsert(Problem problem, RepairDebt debt)
{
    /// <summary>There is no plan before this step ends, so after the time limit it scores few paths.</summary>
    private const int PathsScoredWhenLate = 100;

    private const int NoPath = -1;

    private readonly RepairChoice _repairs = new(problem.Rules, debt);
    private readonly int[] _wearOfOneHeat = [.. problem.Rules.Lives.Select(_ => 1)];
    private int _pathsScored = int.MaxValue;

    /// <summary>The first heat of the ladle that was added last.</summary>
    public int LastFirstHeat { get; private set; }

    public bool WasCut => _pathsScored == PathsScoredWhenLate;

    public PathSet Run(SolveBudget budget)
    {
        var paths = new PathSet([], []);
        for (int heat = 0; heat < problem.Count; heat++)
        {
            budget.ThrowIfCancelled();
            if (paths.Available > PathsScoredWhenLate && budget.IsSpent())
            {
                _pathsScored = PathsScoredWhenLate;
            }

            if (!TryInsert(paths, heat))
            {
                paths.Add(new PathEnd(null, heat, problem.Back(heat), 0, _wearOfOneHeat, 0));
                LastFirstHeat = heat;
            }
        }

        return paths;
    }

    /// <summary>Adds the heat to the best available path. False is the paper's crash: no path can take it.</summary>
    public bool TryInsert(PathSet paths, int heat)
    {
        int position = BestPath(paths, heat);
        if (position == NoPath)
        {
            return false;
        }

        PathEnd path = paths[position];
        long gap = problem.Gap(path.Heat, heat);
        int repairs = _repairs.For(path.Wear, gap);
        int[] wear = WearAfter(path.Wear, repairs);
        paths.Replace(position, new PathEnd(path, heat, problem.Back(heat), repairs, wear, path.Wait + gap));
        return true;
    }

    private int BestPath(PathSet paths, int heat)
    {
        // 11a: the path that ends first has time for every repair. Its score is zero, which nothing beats.
        if (paths.Available > 0 && problem.Renews(paths[0].Heat, heat))
        {
            return 0;
        }

        int best = NoPath;
        PathEnd? earliest = null;
        BigInteger bestScore = BigInteger.Zero;
        int count = Math.Min(paths.Available, _pathsScored);
        for (int position = 0; position < count && problem.Reaches(paths[position].Heat, heat); position++)
        {
            PathEnd path = paths[position];
            if (Crashes(path, heat))
            {
                continue;
            }

            earliest ??= path;
            if (WastesRepairTime(path, earliest, heat))
            {
                break;
            }

            BigInteger score = Score(path, heat);
            if (best == NoPath || score < bestScore)
            {
                best = position;
                bestScore = score;
            }
        }

        return best;
    }

    // 11b, infinite: taking this path would leave an earlier one to the next heat, with more time than all repairs
    // need. Only a path that can take this heat counts as earlier, or the rule would add ladles for nothing.
    private bool WastesRepairTime(PathEnd path, PathEnd earliest, int heat) =>
        earliest.Back < path.Back && heat + 1 < problem.Count && problem.Renews(earliest.Heat, heat + 1);

    // 11c: the sum of debt and end time over all paths, once this one has the heat. Only two terms depend on the
    // choice: the end time that leaves the sum, here counted from the heat's start, and the debt that is paid off.
    private BigInteger Score(PathEnd path, int heat)
    {
        long gap = problem.Gap(path.Heat, heat);
        return debt.OfSeconds(gap) - debt.Of(path.Wear, _repairs.For(path.Wear, gap));
    }

    // 11d, infinite: the repairs that are due do not fit.
    private bool Crashes(PathEnd path, int heat) => !problem.Fits(path.Heat, heat, problem.Rules.Due(path.Wear));

    private int[] WearAfter(int[] before, int repairs)
    {
        if (repairs == problem.Rules.All)
        {
            return _wearOfOneHeat;
        }

        int[] wear = new int[before.Length];
        Array.Copy(before, wear, wear.Length);
        problem.Rules.Serve(wear, repairs);
        return wear;
    }
}
