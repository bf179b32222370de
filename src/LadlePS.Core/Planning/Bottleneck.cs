using LadlePS.Solvers;
using LadlePS.Solvers.Beam;

namespace LadlePS.Planning;

/// <summary>
/// Tells where repairs force a plan's last ladle. The plan itself does not show that, as it takes the ladle where that
/// saves most waiting; so a beam plans with one ladle fewer, retiring none, until it gets stuck.
/// </summary>
internal static class Bottleneck
{
    private const string WornLinings = "More ladles are needed because linings wear out.";
    private const string WithGrades = "The grade rules may be the reason why more ladles are needed.";
    private const string WithEvents = "The pins and outages may be the reason why more ladles are needed.";

    /// <param name="shop">Its ladles at hand have all served a frozen heat.</param>
    /// <returns>A sentence, or nothing if no such place is found.</returns>
    public static string Describe(Shop shop, RunResult outcome, SolveBudget budget)
    {
        budget = budget.Share(budget.Tuning.ShareForExplaining);
        foreach ((TypeProblem type, TypeSolution result) in shop.Problems().Zip(outcome.Types, (a, b) => (a, b)))
        {
            var kept = Neighbourhood.WithoutRetiring(type.Problem);
            SearchSpace space = SearchSpace.Of(type.Problem) with { Neighbourhood = kept };
            int fewer = result.Solution.Score.Ladles - 1;
            if (!type.Problem.AnyHeatCanGoOutside && fewer >= space.Remaining.AtStart.Ladles)
            {
                return WithGrades;
            }

            if (type.Problem.HasEvents && fewer >= space.Remaining.AtStart.Ladles)
            {
                return WithEvents;
            }

            if (fewer < space.Remaining.AtStart.Ladles)
            {
                continue;
            }

            var limit = new Score(fewer, fewer, long.MaxValue);
            BeamSearch beam = new BeamSearch(space, budget).Adaptive(budget.Tuning.MediumWidth, limit);
            if (beam.Stuck is FleetState stuck && !budget.IsOverdue())
            {
                // Between heats, a ladle is lost only when its lining is.
                return beam.IsAtHeat ? Describe(shop, type, space.Model, stuck) : WornLinings;
            }
        }

        return "";
    }

    private static string Describe(Shop shop, TypeProblem type, LadleModel model, FleetState stuck)
    {
        Problem problem = type.Problem;
        int next = stuck.HeatsServed;
        Heat HeatAt(int index) => shop.Timeline.Heats[type.Positions[index]].Heat;
        IEnumerable<string> held =
            from ladle in stuck.Ladles.Take(stuck.Free)
            let name = ladle.Source < problem.Count
                ? $"the ladle of '{HeatAt(ladle.Source).HeatId}'"
                : $"ladle '{type.LadleNames[ladle.Source - problem.Count]}'"
            let due = model.Due(ladle.Condition)
            select $"{name} has {Wording.Span(problem.Gap(ladle.Source, next))} but needs "
                + $"{Wording.Span(problem.Rules.GapFor(due))} for {RepairText.Format(due, shop.Plant)}";
        int away = Enumerable.Range(0, next).Concat(Enumerable.Range(problem.Count, problem.Fleet.Length))
            .Count(source => !problem.Reaches(source, next));
        string stillAway = $"{Wording.Count(away, "ladle")} {(away == 1 ? "is" : "are")} still away";
        string[] reasons = away == 0 ? [.. held] : [stillAway, .. held];
        string cause = problem.HasLinings ? "repairs take time and linings wear out" : "repairs take time";
        Heat heat = HeatAt(next);
        return $"More ladles are needed because {cause}. With one ladle fewer, no ladle is ready for heat "
            + $"'{heat.HeatId}' at {heat.StartTime}: {Wording.Series(reasons)}.";
    }
}
