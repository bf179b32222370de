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

        return best;
    }
}
