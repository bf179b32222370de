using LadlePS.Checking;
using LadlePS.Evaluation;
using LadlePS.Evaluation.Recovery;
using LadlePS.Peers;
using LadlePS.Peers.Weeks;
using LadlePS.Planning;
using LadlePS.Solvers.Ahead;

namespace LadlePS.Tests.Planning;

public sealed class LookAheadTests
{
    private static readonly Plant Plant = new(new PlantSettings
    {
        ReheatMinutes = 180,
        LiningHeats = 40,
        RelineHours = 48,
        RelineBays = 3,
    });

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public void WeeksWaitLessThanTheSlidingScaleOnItsFleet(int seed, bool allNew)
    {
        WeeksShop shop = Enumerable.Range(5, 30).Select(ladles => Shop(seed, heats: 700).WithFleetOf(ladles, allNew))
            .First(sized => DispatchRule.SlidingScale(sized).ShortHeats == 0);
        DispatchRule.Result rule = DispatchRule.SlidingScale(shop);
        foreach (List<Plan> plans in (List<Plan>[])[Nights(shop), [Ask.Plan(Ahead(shop))]])
        {
            LadleAssignment[] rows = [.. plans.SelectMany(plan => plan.Rows)];
            Assert.Equal(shop.Heats.Count, rows.Length);
            Assert.InRange(rows.Sum(row => row.WaitSeconds), 1, rule.WaitSeconds);
            Assert.InRange(rows.Sum(row => row.RepairSeconds), 1, 1.05 * rule.RepairSeconds);
        }
    }

    /// <summary>It runs short on the fifth night if those that the fleet has in relining count as at hand.</summary>
    [Fact]
    public void ReliningsOfEarlierNightsCount()
    {
        WeeksShop shop = WeeksShop.Generate(2013);
        shop = shop with { Heats = [.. shop.Nights.Take(7).SelectMany(night => night)] };
        Assert.Equal(7, Nights(shop).Count);
    }

    [Fact]
    public void NoLadleIsLeftStandingWithAFewHeatsInIt()
    {
        WeeksShop shop = Shop(3, heats: 500).WithFleetOf(30, allNew: false);
        LadleState[] after = [.. FleetAfter.Of(Nights(shop)[^1], null, new MessageLog())];
        DateTime threeDaysAgo = shop.Heats[^1].Start.AddDays(-3);
        Assert.DoesNotContain(after, ladle => ladle.HeatsLeft <= 3 && ladle.ReadyAt < threeDaysAgo);
    }

    [Fact]
    public void SixtyNightsWithGradeRulesAreOneValidPlan()
    {
        var rule = new GradeRule(["IF*"], notAfter: ["11SMn*"]) { WashHeats = 2, MinLiningAge = 3 };
        WeeksShop shop = Shop(4, heats: 1560, casters: 1).WithFleetOf(11, allNew: false).WithGrades(4, rule);
        List<Plan> nights = Nights(shop);
        Plan whole = PlanRecovery.FromRecords(
            [.. nights.SelectMany(night => night.Rows).Select(RecordedRow.Of)],
            shop.Plant,
            shop.Fleet,
            new MessageLog());
        Assert.InRange(nights.Count, 60, 70);
        Assert.Empty(PlanChecker.Check(whole, shop.Heats));
    }

    [Fact]
    public void TheOrderOfTheRowsDoesNotMatter()
    {
        PlanRequest request = Ahead(Shop(5, heats: 150).WithFleetOf(12, allNew: false));
        Assert.Equal(
            Decisions(Ask.Plan(request)),
            Decisions(Ask.Plan(
                request with { Heats = [.. request.Heats.Reverse()], Fleet = [.. request.Fleet!.Reverse()] })));
    }

    [Theory]
    [InlineData(6)]
    [InlineData(7)]
    [InlineData(8)]
    public void AnUnchangedReplanMovesNothing(int seed)
    {
        PlanRequest request = Ahead(Shop(seed, heats: 55).WithFleetOf(13, allNew: false));
        Plan plan = Ask.Plan(request);
        foreach (int begun in (int[])[5, 25, 45])
        {
            Plan again = Ask.Plan(request with { PreviousPlan = plan, From = plan.Rows[begun].Heat.StartTime });
            Assert.Equal(Decisions(plan), Decisions(again));
        }
    }

    [Fact]
    public void APlanThatGivesSomethingUpSaysHowMuchAndGetsNoWarning()
    {
        PlanRequest request = Ahead(Shop(9, heats: 55).WithFleetOf(13, allNew: false));
        var log = new MessageLog();
        PlanSummary ahead = PlanAnalysis.Of(Planner.Solve(request, log, CancellationToken.None)).Summary;
        PlanSummary alone = PlanAnalysis.Of(Ask.Plan(request with { LookAhead = false })).Summary;
        Assert.Equal((PlanStatus.Feasible, PlanStatus.Optimal), (ahead.Status, alone.Status));
        Assert.Contains($"takes {Wording.Count(ahead.Ladles - alone.Ladles, "ladle")} more", ahead.Reason);
        Assert.Equal(alone.Ladles, ahead.LadlesLowerBound);
        Assert.Empty(log.Warnings);
    }

    [Fact]
    public void AFleetThatIsTooSmallOnlyWithoutReliningsNamesTheSwitch() => Assert.Contains(
        "Give -LookAhead",
        Ask.Refusal(
            ErrorId.FleetTooSmall,
            Ahead(Shop(1, heats: 130, casters: 1).WithFleetOf(5, allNew: false)) with
            {
                LookAhead = false,
                TimeLimit = TimeSpan.FromSeconds(0.2),
            }));

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(60)]
    public void AnInspectionAmongTheHeatsIsObeyedAndItsLadleComesBack(int heatsLeft)
    {
        WeeksShop shop = Shop(10, heats: 500).WithFleetOf(14, allNew: false);
        ClockTime at = shop.Heats[60].StartTime;
        Plan plan = Ask.Plan(Ahead(shop) with { Inspections = [new Inspection("P12", at, heatsLeft)] });
        LadleAssignment[] later = [.. plan.Rows.Where(row => row.Ladle == "P12" && row.Start >= at.Clock)];
        Assert.True(later.Length > Math.Min(heatsLeft, 5), $"It serves only {later.Length} heats more.");
        Assert.True(later.Length <= heatsLeft || later[heatsLeft].Start >= at.Clock.AddHours(48));
    }

    [Fact]
    public void TargetsMoveOnlyTheLiningsThatAreTooClose() =>
        Assert.Equal([7, 15, 50, 80], LiningTargets.Spread([10, 12, 50, 80], circle: 100, distance: 8));

    private static WeeksShop Shop(int seed, int heats, int casters = 2) =>
        new("", ShopGenerator.Sequences(heats, seed, casters), Plant, []);

    private static PlanRequest Ahead(WeeksShop shop) =>
        new(shop.Heats, shop.Plant) { Fleet = shop.Fleet, FleetOnly = true, LookAhead = true };

    private static List<Plan> Nights(WeeksShop shop) =>
        NightByNight.Plans(shop, night => night with { LookAhead = true });

    private static string[] Decisions(Plan plan) =>
        [.. plan.Rows.Select(row => $"{row.HeatId} {row.Ladle} {row.Repairs} {row.RepairStartTime} {row.WaitSeconds}")];
}
