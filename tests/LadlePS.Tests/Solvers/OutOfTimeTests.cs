using LadlePS.Solvers;
using LadlePS.Solvers.Beam;
using LadlePS.Solvers.Bounds;
using LadlePS.Solvers.Optimal;
using LadlePS.Solvers.Stands;

namespace LadlePS.Tests.Solvers;

/// <summary>What the solvers give when the time ran out long ago.</summary>
public sealed class OutOfTimeTests
{
    private static SolveBudget Overdue => new(TimeSpan.FromHours(-1), CancellationToken.None);

    [Fact]
    public void TheBeamGivesUpAndAQuickPlanWithTrueBoundsStandsIn()
    {
        int shared = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            Problem problem = RandomProblem.Draw(seed, 12);
            var ample = new OptimalSolver(problem, RandomProblem.Endless);

            var late = new OptimalSolver(problem, Overdue);

            Assert.Null(new BeamSearch(late.Space, Overdue).Adaptive(1, Score.Worst).Plan);
            Assert.True(late.Best!.IsValid() && late.Best!.WithCheapestRepairs(Overdue).IsValid(), $"Seed {seed}.");
            Assert.True(late.Bound <= ample.Score, $"False bound for seed {seed}.");
            shared += late.Score.Ladles <= problem.Count / 2 ? 1 : 0;
        }

        Assert.InRange(shared, 150, 200);
    }

    [Fact]
    public void TheQuickPlanGivesEachJobAStandOfItsOwn()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            var space = SearchSpace.Of(RandomProblem.Draw(seed, 30));
            if (space.Problem.Pins is not null)
            {
                continue;
            }

            (Solution plan, StandJob?[] jobs) =
                StandSearch.Plan(space, QuickPlan.For(space)!.Solution, new StandBook(1), Overdue, null)!;

            Assert.True(plan.IsValid(), $"Seed {seed}.");
            Assert.All(jobs, (job, heat) =>
            {
                JobWindow window = StandPlan.Window(plan, heat);
                Assert.Equal(window.Seconds, job?.End - job?.Start ?? 0);
                Assert.False(job?.Start < window.From || job?.End > window.Until);
            });
            StandJob[] inOrder = [.. jobs.OfType<StandJob>().OrderBy(job => job.Start)];
            Assert.All(inOrder.Zip(inOrder.Skip(1)), pair => Assert.True(pair.First.End <= pair.Second.Start));
        }
    }

    [Fact]
    public void TheWaitingBoundNeverFallsBelowTheSweeps()
    {
        for (int seed = 0; seed < 300; seed += 2)
        {
            Problem problem = RandomProblem.Draw(seed, 30);
            var solver = new OptimalSolver(problem, RandomProblem.Endless);
            do
            {
                long sweep = new SweepBound(problem).Wait(solver.Score.Ladles);
                Assert.True(solver.Bound.Wait >= sweep, $"Seed {seed}.");
            }
            while (!solver.IsProven && solver.Step());
        }
    }
}
