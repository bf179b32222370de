using LadlePS.Solvers;
using LadlePS.Solvers.Optimal;

namespace LadlePS.Planning;

/// <summary>Solves only as far as a question about the number of ladles needs. It does not know the stands.</summary>
/// <param name="steps">The steps that all questions together may take, where work is counted.</param>
internal sealed class LadleProbe(SolveBudget budget, int steps = int.MaxValue)
{
    /// <summary>A question that cannot be settled must leave time for the others.</summary>
    private const double ShareOfQuestion = 0.3;

    public SolveBudget Budget { get; } = budget;

    /// <summary>For each ladle type, the score with the fewest ladles that is found.</summary>
    public List<Score> Fewest(List<Problem> problems) => Solve(problems, _ => false).ConvertAll(solver => solver.Score);

    public int FewestOutside(List<Problem> problems) =>
        Best(Solve(problems, solvers => Best(solvers).Outside == Bound(solvers).Outside)).Outside;

    /// <summary>Whether so many ladles, from outside the fleet and in all, are enough; null if that is open.</summary>
    public (bool? Fits, List<OptimalSolver> Solvers) Allows(List<Problem> problems, Score most)
    {
        List<OptimalSolver> solvers = Solve(problems, solvers => Verdict(solvers, most) is not null);
        return (Verdict(solvers, most), solvers);
    }

    private static bool? Verdict(List<OptimalSolver> solvers, Score most)
    {
        (Score best, Score bound) = (Best(solvers), Bound(solvers));
        bool allHavePlans = solvers.TrueForAll(solver => solver.Best is not null);
        if (allHavePlans && best.Outside <= most.Outside && best.Ladles <= most.Ladles)
        {
            return true;
        }

        // The bound on all ladles holds only for plans that take no more from outside than the best one.
        bool tooMany = bound.Outside > most.Outside || (bound.Ladles > most.Ladles && bound.Outside == most.Outside);
        return tooMany || solvers.Exists(solver => solver.HasNoPlan) ? false : null;
    }

    private static Score Best(List<OptimalSolver> solvers) =>
        solvers.Aggregate(default(Score), (sum, solver) => sum.Plus(solver.Score));

    private static Score Bound(List<OptimalSolver> solvers) =>
        solvers.Aggregate(default(Score), (sum, solver) => sum.Plus(solver.Bound));

    private List<OptimalSolver> Solve(List<Problem> problems, Func<List<OptimalSolver>, bool> isSettled)
    {
        SolveBudget share = Budget.Share(ShareOfQuestion);
        List<OptimalSolver> solvers = problems.ConvertAll(problem => new OptimalSolver(problem, share));
        var open = new Queue<OptimalSolver>(solvers);
        while (!isSettled(solvers) && open.Count > 0 && steps > 0 && !share.IsSpent())
        {
            OptimalSolver solver = open.Dequeue();
            if (!solver.Score.HasLadlesOf(solver.Bound) && steps-- > 0 && solver.Step())
            {
                open.Enqueue(solver);
            }
        }

        return solvers;
    }
}
