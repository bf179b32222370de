using LadlePS.Rules;
using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>
/// The optimal solver takes the end of each relining as given. But a worn ladle that is still away with its last heat
/// can lose its turn for a bay to one that the plan wears out sooner. The solver must do without such a ladle.
/// </summary>
internal static class BayDoubt
{
    public static string[] LadlesOf(Shop shop)
    {
        List<Problem> problems = shop.Problems().ConvertAll(type => type.Problem);
        bool MayWearOutBy(Problem problem, long time) => problem.Returns.Count(back => back <= time)
            >= problem.Fleet.Select(ladle => ladle.HeatsLeft).Append(problem.NewLining).Min();
        bool MayServeFrom(Problem problem, long time) => problem.Leaves[problem.Count - 1] >= time;

        // A later inspection may put a ladle into the queue before it, or take one out.
        bool MayBeMoved(Relining relining) => relining.Since != long.MinValue
            && shop.InspectionsAhead.Any(
                line => line.At.Seconds <= relining.From && !Names.Same(line.Ladle, relining.Ladle));
        return
        [
            .. from relining in shop.BeforeOpenHeats().BookedBays()
               where MayBeMoved(relining) || (problems.Exists(problem => MayWearOutBy(problem, relining.Since))
                   && problems.Exists(problem => MayServeFrom(problem, relining.Until)))
               select relining.Ladle,
        ];
    }

    public static RunResult Unproven(RunResult result, string[] ladles) => result with
    {
        Bound = null,
        Shortcoming = $"It does not count on {Wording.List(ladles)}, as other ladles may get a relining bay first. "
            + "-LookAhead plans the bays too.",
    };
}
