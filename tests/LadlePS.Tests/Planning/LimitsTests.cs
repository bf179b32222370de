using LadlePS.Peers;
using LadlePS.Planning;

namespace LadlePS.Tests.Planning;

/// <summary>-MaxLadles, the time limit, progress and cancellation.</summary>
public sealed class LimitsTests
{
    private static readonly PlanRequest Tight = new(ShopGenerator.LongCasts(79, 1), ShopGenerator.SlowRepairs);

    [Fact]
    public void TooFewLadlesForThePeakNamesItsTimeAndHeats()
    {
        Heat[] heats = Make.Heats((0, 60), (10, 70), (61, 120), (300, 360));
        var request = new PlanRequest(heats, Plant.Default) { MaxLadles = 2 };

        string message = Ask.Refusal(ErrorId.MaxLadlesExceeded, request);

        Assert.Matches("at least 3 ladles.*2026-03-16 07:01:00.*'H1', 'H2', 'H3'\\.", message);
        Assert.Equal(3, Ask.Plan(request with { MaxLadles = 3 }).Ladles().Distinct().Count());
    }

    [Fact]
    public void TooFewLadlesForTheRepairsNamesTheRepair() => Assert.Matches(
        "best plan needs 2 ladles.*heat 'H6'.*'H5' has 13 min but needs 14 min for Sand\\+SlidePlate",
        Ask.Refusal(
            ErrorId.MaxLadlesExceeded,
            new PlanRequest(Ask.Chain(120, 120, 120, 120, 780), Plant.Default) { MaxLadles = 1 }));

    [Fact]
    public void ThePinchIsWhereRepairsForceALadleNotWhereThePlanTakesIt()
    {
        // The best plan may take its second ladle after any of the five short gaps.
        var request = new PlanRequest(Ask.Chain(7200, 120, 120, 120, 120, 120, 3600), Plant.Default) { MaxLadles = 1 };

        Assert.Matches(
            "1 heat holds a ladle.*heat 'H7' at [-0-9: ]+: the ladle of 'H6' "
            + "has 2 min but needs 14 min for Sand\\+SlidePlate",
            Ask.Refusal(ErrorId.MaxLadlesExceeded, request));
    }

    [Fact]
    public void WithNoTimeALargeFleetGivesWayAtOnce()
    {
        var seen = new List<SolveProgress>();
        var request = new PlanRequest(Ask.Chain(600), Plant.Default)
        {
            Fleet = [.. Enumerable.Range(0, 50).Select(i => new LadleState($"F{i}", "", Make.At(-60), "", 1))],
            MaxLadles = 1,
            TimeLimit = TimeSpan.Zero,
            Progress = seen.Add,
        };

        Assert.Equal(["L01", "L01"], Ask.Plan(request).Ladles());

        // Leaving them out one by one would take fifty solves, each of which reports.
        Assert.InRange(seen.Count, 2, 6);
    }

    [Fact]
    public void WornLadlesOfTheFleetGiveWayToKeepTheLimit()
    {
        LadleState[] fleet =
            [new("A", "", Make.At(-60), "", heatsLeft: 1), new("B", "", Make.At(-60), "", heatsLeft: 1)];
        var request = new PlanRequest(Ask.Chain(600), Plant.Default) { Fleet = fleet };

        Plan limited = Ask.Plan(request with { MaxLadles = 1 });

        Assert.Equal(["A", "B"], Ask.Plan(request).Ladles().Order());
        Assert.Equal(["L01", "L01"], limited.Ladles());
        Assert.False(limited.Report!.Proven);
    }

    [Fact]
    public void WithNoTimeThePlanIsValidUnprovenAndSaysSo()
    {
        var log = new MessageLog();

        Plan cut = Ask.Plan(Tight with { TimeLimit = TimeSpan.Zero }, log);

        Assert.False(cut.Report!.Proven);
        Assert.Contains("-TimeLimitSeconds", Assert.Single(log.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ProgressEndsAtTheProvenPlan()
    {
        var seen = new List<SolveProgress>();

        Score best = Score.Of(Ask.Plan(Tight with { Progress = seen.Add }));

        Assert.True(seen.Count > 2);
        Assert.All(seen, step => Assert.InRange(best.Ladles, step.LadlesLowerBound, step.Ladles));
        Assert.Equal(new SolveProgress(best.Ladles, best.WaitSeconds, best.Ladles, best.WaitSeconds), seen[^1]);
    }

    [Fact]
    public void ACancelledSolveGivesNoPlan()
    {
        using var stop = new CancellationTokenSource();

        Assert.Throws<OperationCanceledException>(
            () => Planner.Solve(Tight with { Progress = _ => stop.Cancel() }, new MessageLog(), stop.Token));
    }

    [Fact]
    public void ThreeStepRefusesEachShopRuleByName()
    {
        var request = new PlanRequest(Ask.Chain(600), Plant.Default) { Algorithm = LadleAlgorithm.ThreeStep };
        (string Name, PlanRequest Request)[] rules =
        [
            ("-Fleet", request with { Fleet = [new("A", "", Make.At(-60), "")] }),
            ("-PreviousPlan", request with { PreviousPlan = Ask.Plan(request) }),
            ("RepairStands", request with { Plant = new Plant(new PlantSettings { RepairStands = 1 }) }),
            ("ReheatMinutes", request with { Plant = new Plant(new PlantSettings { ReheatMinutes = 60 }) }),
        ];

        Assert.All(rules, rule => Assert.Contains(
            rule.Name, Ask.Refusal(ErrorId.UnsupportedRule, rule.Request), StringComparison.Ordinal));
    }
}
