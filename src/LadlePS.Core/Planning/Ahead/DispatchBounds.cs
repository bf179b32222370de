using LadlePS.Evaluation;
using LadlePS.Rules;
using LadlePS.Solvers;
using LadlePS.Solvers.Optimal;

namespace LadlePS.Planning.Ahead;

/// <summary>What holds for every plan of a shop's open heats, also for one that counts on relinings.</summary>
internal sealed class DispatchBounds
{
    private readonly Shop _shop;
    private readonly List<Problem> _problems;
    private readonly ScheduleBounds _schedule;

    public DispatchBounds(Shop shop)
    {
        (_shop, _problems) = (shop, shop.Problems().ConvertAll(type => type.Problem));
        Heat[] open = [.. InspectedLadle.OpenHeats(shop).Select(heat => heat.Heat)];
        _schedule = new ScheduleBounds(Timeline.OfRows(open, shop.Plant, new MessageLog()), shop.Plant);
        Relinings = _problems.Sum(MostRelinings) + shop.InspectionsAhead.Count;
    }

    /// <summary>At most so many relinings begin and end between the open heats.</summary>
    public int Relinings { get; }

    /// <summary>The fewest ladles from outside the fleet that the times of the heats allow.</summary>
    public int FewestOutside =>
        _problems.Sum(problem => Math.Max(new Solvers.Bounds.SweepBound(problem).Ladles - problem.Fleet.Length, 0));

    /// <summary>By the sweep alone. A relining ends a ladle's waiting, as taking another ladle does.</summary>
    public Proof BySweep(LadleAlgorithm algorithm, Score score, SolveBudget budget)
    {
        int ladles = score.Ladles + _shop.FrozenLadles;
        int fewest = Math.Max(_schedule.Ladles, _shop.FrozenLadles);
        long wait = _schedule.Wait(ladles + Relinings);
        bool proven = score.Outside == FewestOutside && ladles == fewest && score.Wait == wait;
        DateTime? from = _shop.Previous?.From?.Clock;
        long frozen = _shop.Previous?.FrozenWait ?? 0;
        return new Proof(algorithm, proven, fewest, wait + frozen, budget.Elapsed.TotalSeconds, from);
    }

    /// <summary>
    /// Where no relining can end in time, the optimal solver's bounds hold, and its plan is the yardstick.
    /// </summary>
    public Proof BySolver(Score score, SolveBudget budget)
    {
        Proof sweep = BySweep(LadleAlgorithm.Optimal, score, budget);
        int steps = budget.Tuning.StepsTimesHeatsForBounds / Math.Max(_problems.Sum(problem => problem.Count), 1);
        if (Relinings > 0 || steps == 0 || sweep.Proven)
        {
            return sweep;
        }

        (Score best, Score bound, bool addUp) = (default, default, true);
        foreach (Problem problem in _problems)
        {
            var solver = new OptimalSolver(problem, budget);
            for (int step = 0; step < steps && !solver.IsProven && !budget.IsSpent() && solver.Step(); step++)
            {
            }

            if (solver.Best is null)
            {
                return sweep;
            }

            (best, bound) = (best.Plus(solver.Score), bound.Plus(solver.Bound));
            addUp &= solver.Score.HasLadlesOf(solver.Bound);
        }

        // The solver's bounds speak of plans with no more ladles than its own, from outside and in all.
        bool hasItsOutside = score.Outside == bound.Outside && best.Outside == bound.Outside;
        bool hasItsLadles = addUp && score.HasLadlesOf(bound);
        long frozen = _shop.Previous?.FrozenWait ?? 0;
        return sweep with
        {
            Proven = hasItsLadles && score.Wait <= bound.Wait,
            LadlesLowerBound = hasItsOutside ? bound.Ladles + _shop.FrozenLadles : sweep.LadlesLowerBound,
            WaitLowerBound = hasItsLadles ? bound.Wait + frozen : sweep.WaitLowerBound,
            LadlesAlone = best.Ladles + _shop.FrozenLadles,
            WaitAlone = best.Wait + frozen,
            SolveSeconds = budget.Elapsed.TotalSeconds,
        };
    }

    private int MostRelinings(Problem problem)
    {
        long firstBack = problem.Returns.Min();
        if (_shop.Plant.RelineSeconds is not long seconds
            || firstBack + seconds + problem.Rules.ShortestGap > problem.Leaves[problem.Count - 1])
        {
            return 0;
        }

        // Each relining needs a whole lining's heats before it, less those that the fleet has served already.
        long served = problem.Fleet.Sum(ladle => Math.Max((long)problem.NewLining - ladle.HeatsLeft, 0));
        return (int)Math.Min((problem.Count + served) / problem.NewLining, problem.Count);
    }
}
