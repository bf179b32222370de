using LadlePS.Solvers.Beam;

namespace LadlePS.Solvers.Optimal;

/// <summary>
/// Looks among the plans that score as well as a given one for the plan that a search space prefers: one that fits the
/// repair stands, or moves fewer heats. These searches are heuristic; no proof rests on them.
/// </summary>
internal static class EquallyGood
{
    /// <summary>Last states of ever wider passes: ladles start and retire as in the plan, then freely.</summary>
    public static IEnumerable<FleetState> Candidates(SearchSpace space, Solution plan, SolveBudget budget)
    {
        SearchSpace near = space with { Neighbourhood = Neighbourhood.Around(plan) };
        return Widths(plan, budget.Tuning.WidestAmongEquals, budget.Tuning)
            .SelectMany(_ => new[] { near, space }, (width, within) => Pass(within, width, plan.Score, budget))
            .OfType<FleetState>();
    }

    public static FleetState? Pass(SearchSpace space, int width, Score limit, SolveBudget budget) =>
        new BeamSearch(space, budget).Uniform(width, limit).Result;

    public static IEnumerable<int> Widths(Solution plan, int widest, Tuning tuning)
    {
        long size = (long)plan.Problem.Count * (plan.Score.Ladles + plan.Problem.Fleet.Length);
        return Widths(size, widest, tuning.EffortAmongEquals, tuning);
    }

    /// <param name="size">The heats times the ladles of a state.</param>
    /// <param name="effort">The most size times width.</param>
    public static IEnumerable<int> Widths(long size, int widest, long effort, Tuning tuning)
    {
        int width = tuning.NarrowWidth;
        do
        {
            yield return width;
            width *= tuning.Widening;
        }
        while (width <= widest && width * size <= effort);
    }

    public static Solution WithFewestMoves(SearchSpace space, Solution plan, FormerLadles former, SolveBudget budget)
    {
        int moves = former.Moves(plan);
        space = space with { Moves = former.Counter };
        using IEnumerator<FleetState> found = Candidates(space, plan, budget).GetEnumerator();
        while (moves > 0 && found.MoveNext())
        {
            Solution other = found.Current.LastStep!.ToSolution(plan.Problem);
            int otherMoves = former.Moves(other);
            if (otherMoves < moves || other.Score < plan.Score)
            {
                (plan, moves) = (other, otherMoves);
            }
        }

        return plan;
    }
}
