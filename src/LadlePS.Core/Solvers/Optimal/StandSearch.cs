using LadlePS.Solvers.Beam;
using LadlePS.Solvers.Stands;

namespace LadlePS.Solvers.Optimal;

/// <summary>
/// Plans one ladle type when its best plan does not fit the stands: a beam search that places each repair job as it
/// goes, and so moves repairs and heats before it takes another ladle. A new ladle needs no stand, so only pins and
/// grade rules can make it fail.
/// </summary>
internal static class StandSearch
{
    /// <param name="unlimited">The best plan known without the limit.</param>
    /// <param name="book">The jobs that are in the way; this type's are added.</param>
    /// <param name="pinned">The pinned heats alone with their jobs, if room for those is known.</param>
    /// <returns>Null if no way is found to meet those.</returns>
    public static StandPlan? Plan(
        SearchSpace space, Solution unlimited, StandBook book, SolveBudget budget, StandPlan? pinned)
    {
        space = space.WithStands(book);
        StandPlan? quick = pinned is null && space.Problem.Pins is not null ? null : QuickPlan.For(space, pinned);
        StandPlan? searched = Search(space, unlimited, budget) is FleetState last
            ? StandPlan.Of(last, space.Problem)
            : null;
        return (quick is null || searched?.Solution.Score <= quick.Solution.Score ? searched : quick)
            ?.BookTrimmed(book, budget);
    }

    /// <summary>For a search that has failed, the heat before which it gets stuck.</summary>
    public static int StuckAt(SearchSpace space, StandBook book, SolveBudget budget) =>
        new BeamSearch(space.WithStands(book), budget).Adaptive(1, Score.Worst).Stuck?.HeatsServed ?? 0;

    private static FleetState? Search(SearchSpace space, Solution unlimited, SolveBudget budget)
    {
        FleetState? best = new BeamSearch(space, budget).Adaptive(budget.Tuning.MediumWidth, Score.Worst).Result;

        // These are made one at a time, so each sees the best state found before it.
        IEnumerable<FleetState> worse = EquallyGood.Widths(unlimited, budget.Tuning.WidestForStands, budget.Tuning)
            .TakeWhile(_ => best is null || best.Bound > unlimited.Score)
            .Select(width => EquallyGood.Pass(space, width, best?.Bound ?? Score.Worst, budget))
            .OfType<FleetState>();
        foreach (FleetState found in EquallyGood.Candidates(space, unlimited, budget).Concat(worse))
        {
            best = best is null || found.Beats(best) ? found : best;
            if (best.Bound <= unlimited.Score && best.Moves == 0)
            {
                break;
            }
        }

        return best is null ? null : WithFewerLadles(space, unlimited, best, budget);
    }

    /// <summary>
    /// A beam that may take any ladle of a large fleet fills up with states that differ only in that. So while the
    /// stands cost a ladle, it is asked for one less, among the ladles that the plans so far have used most.
    /// </summary>
    private static FleetState WithFewerLadles(
        SearchSpace space, Solution unlimited, FleetState best, SolveBudget budget)
    {
        Problem problem = space.Problem;
        while (!best.Bound.HasLadlesOf(unlimited.Score) && best.Bound > unlimited.Score && !budget.IsSpent())
        {
            Score now = best.Bound;
            bool savesOutside = now.Outside > unlimited.Score.Outside;
            var limit = savesOutside
                ? new Score(now.Outside - 1, int.MaxValue, long.MaxValue)
                : new Score(now.Outside, now.Ladles - 1, long.MaxValue);
            int[] ofBest = MostUsedFirst(best.LastStep!.ToSolution(problem));
            int[] ofBoth = [.. MostUsedFirst(unlimited).Union(ofBest)];
            int ofFleet = savesOutside ? problem.Fleet.Length : limit.Ladles - limit.Outside;
            int[][] fleets = savesOutside || problem.Fleet.Length == 0
                ? [[.. Enumerable.Range(0, problem.Fleet.Length)]]
                : [[.. ofBest.Take(ofFleet)], [.. ofBoth.Take(ofFleet)]];
            if (BestAmong(space, fleets, now.Ladles, limit, budget) is not FleetState fewer)
            {
                break;
            }

            best = fewer;
        }

        return best;
    }

    /// <summary>Ever wider passes on each choice of the fleet's ladles. Each must beat those before it.</summary>
    private static FleetState? BestAmong(SearchSpace space, int[][] fleets, int ladles, Score limit, SolveBudget budget)
    {
        Tuning tuning = budget.Tuning;
        long size = (long)space.Problem.Count * ladles;
        FleetState? best = null;
        foreach (int width in EquallyGood.Widths(size, tuning.WidestForStands, tuning.EffortToSaveLadle, tuning))
        {
            foreach (int[] fleet in fleets)
            {
                SearchSpace narrowed = space with { Neighbourhood = Neighbourhood.Using(space.Problem, fleet) };
                FleetState? found = EquallyGood.Pass(narrowed, width, best?.Bound ?? limit, budget);
                best = found is not null && (best is null || found.Beats(best)) ? found : best;
            }

            if (best is not null && width >= tuning.WideWidth)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>The fleet's ladles that a plan takes into service. One with a pin counts as used most.</summary>
    private static int[] MostUsedFirst(Solution plan) =>
    [
        .. plan.Paths().Where(path => plan.Problem.LadleOf(path) is { Counted: false })
            .OrderByDescending(path => (path.Heats.Any(plan.Problem.IsPinned), path.Heats.Length))
            .Select(path => path.FleetIndex),
    ];
}
