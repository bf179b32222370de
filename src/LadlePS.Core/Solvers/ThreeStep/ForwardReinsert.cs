using System.Numerics;

namespace LadlePS.Solvers.ThreeStep;

/// <summary>
/// Step 3, section 3.4: takes out the heats after the last ladle's first and inserts them again. Whenever more
/// ladles are available than step 2 found necessary, it tries to stop one, in order of the stop score (13). A stop
/// stands if a trial completes the plan without a crash; otherwise it is rolled back.
/// </summary>
internal sealed class ForwardReinsert(Problem problem, RepairDebt debt, ForwardInsert forward, SolveBudget budget)
{
    // For every so many heats, how the last trial to get there stood. A match is always with a trial that crashed:
    // after one that succeeds, all later trials have fewer paths.
    private readonly Dictionary<int, PathEnd[]> _checkpoints = [];

    public int Stops { get; private set; }

    public int RollBacks { get; private set; }

    public bool WasCut { get; private set; }

    /// <summary>The best whole plan met on the way, so never a worse one than step 1's.</summary>
    public PathSet Run(PathSet firstPlan, BackwardInsert backward)
    {
        PathSet best = firstPlan;
        PathSet paths = firstPlan.Through(forward.LastFirstHeat);
        for (int heat = forward.LastFirstHeat + 1; heat < problem.Count && !IsOutOfTime(); heat++)
        {
            if (paths.Available > backward.LadlesNeededFrom(heat) && TryStop(ref paths, heat) is PathSet completed)
            {
                best = completed.Wait < best.Wait ? completed : best;
            }

            // This repeats the last trial that succeeded, or step 1, so it cannot crash.
            forward.TryInsert(paths, heat);
            _checkpoints.Remove(heat);
        }

        return best;
    }

    // Stops the first path that the rest of the schedule can do without, and gives the plan that showed it.
    private PathSet? TryStop(ref PathSet paths, int heat)
    {
        foreach (int position in ByStopScore(paths))
        {
            PathSet trial = paths.Stopping(position);
            if (Completes(trial, heat))
            {
                Stops++;
                paths = paths.Stopping(position);
                return trial;
            }

            if (WasCut)
            {
                break;
            }

            RollBacks++;
        }

        return null;
    }

    // The paper's priority queue.
    private IEnumerable<int> ByStopScore(PathSet paths) =>
        Enumerable.Range(0, paths.Available).OrderBy(position => StopScore(paths[position], paths[0].Back));

    // Expression 13: the path's end time less its repair debt.
    private BigInteger StopScore(PathEnd path, long origin) =>
        debt.OfSeconds(path.Back - origin) - debt.Of(path.Wear, problem.Rules.All);

    // The trial: step 1 for all remaining heats, without new ladles.
    private bool Completes(PathSet trial, int from)
    {
        int spacing = trial.Available + 1;
        for (int heat = from; heat < problem.Count; heat++)
        {
            bool ends = heat % spacing == 0 && (RepeatsCrashedTrial(trial, heat) || IsOutOfTime());
            if (ends || !forward.TryInsert(trial, heat))
            {
                return false;
            }
        }

        return true;
    }

    // Trials soon fall into step with each other, and one that stands where a crashed one stood will crash too.
    // Seeing that changes no result, and saves the quadratic time of running each to a crash that is weeks ahead.
    private bool RepeatsCrashedTrial(PathSet trial, int heat)
    {
        if (_checkpoints.TryGetValue(heat, out PathEnd[]? earlier) && trial.HasSameEnds(earlier))
        {
            return true;
        }

        _checkpoints[heat] = trial.Snapshot();
        return false;
    }

    private bool IsOutOfTime() => WasCut = budget.IsSpent();
}
