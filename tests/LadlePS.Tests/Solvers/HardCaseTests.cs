using LadlePS.Peers;
using LadlePS.Planning;
using LadlePS.Solvers.Optimal;
using LadlePS.Tests.Oracles;
using Score = LadlePS.Peers.Score;

namespace LadlePS.Tests.Solvers;

/// <summary>Generated schedules on which a search must not give up too soon, or change what it need not.</summary>
public sealed class HardCaseTests
{
    [Fact]
    public void WithAStandAndALargeFleetNoLadleIsTakenThatALimitWouldSave()
    {
        PlanRequest day = ReferenceCase.Fixture("one-stand").Request with { TimeLimit = Judge.AmpleTime };
        Heat[] later = [.. new Tradeoffs(day, 15, new MessageLog(), default).HeatsFor(15).Select(tap => tap.Heat)];

        Assert.InRange(Score.Of(Judge.Solve(day with { Heats = later })).Ladles, 1, 15);
    }

    [Fact]
    public void AnUnchangedReplanWithTheWidestMarginMovesNoRepair()
    {
        // The gap is so long that the ladle stands idle, and all but its repairs is margin.
        var request = new PlanRequest(Make.Heats((0, 60)), Plant.Default)
        {
            Fleet = [new LadleState("P", "", Make.At(-900), "SlidePlate=5;Nozzle=1")],
            WidestMargin = true,
        };
        Plan first = Judge.Solve(request);

        Plan again = Judge.Solve(request with { PreviousPlan = first });

        Assert.Equal(
            first.Rows.Select(row => (row.Ladle, row.Repairs, row.RepairStart)),
            again.Rows.Select(row => (row.Ladle, row.Repairs, row.RepairStart)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void WithoutTimeNoLadleComesFromOutsideWhileTheFleetHasOneToSpare(bool widestMargin)
    {
        for (int seed = 1; seed <= 3; seed++)
        {
            PlanRequest week = HardShops.WeekWithLinings(seed).Request;

            Plan plan = Judge.Solve(week with { WidestMargin = widestMargin, TimeLimit = TimeSpan.Zero });

            Score score = Score.Of(plan);
            Assert.True(score.Outside == 0 || score.Ladles - score.Outside == week.Fleet!.Count, $"{seed}: {score}");
        }
    }

    // The comparison under Mono relies on this.
    [Fact]
    public void TheTightDaysAreProvenByTwoBranchesAtOnce()
    {
        Shop shop = Shop.Of(ReferenceCase.Fixture("tight-days").Request, new MessageLog());
        var solver = new OptimalSolver(shop.Problems()[0].Problem, RandomProblem.Endless);
        while (!solver.IsProven && solver.Step())
        {
        }

        Assert.True(solver is { IsProven: true, WasParallel: true });
    }
}
