using LadlePS.Checking;
using LadlePS.Peers;
using LadlePS.Peers.Exhaustive;
using LadlePS.Peers.Flow;
using LadlePS.Planning;
using LadlePS.Simulation;
using LadlePS.Tests.Planning;
using static LadlePS.Tests.Oracles.ShopFeatures;

namespace LadlePS.Tests.Oracles;

/// <summary>The grade rules against brute force and the flow model.</summary>
public sealed class GradeOracleTests
{
    [Theory]
    [InlineData(NotAfter)]
    [InlineData(NotAfter | Fleet)]
    [InlineData(Ages | Fleet)]
    [InlineData(Ages | Fleet | Linings | NewLinings | Relining)]
    [InlineData(EmptyTime)]
    [InlineData(EmptyTime | Fleet | Reheating)]
    [InlineData(ListedLadles | Fleet)]
    [InlineData(Grades)]
    [InlineData(Grades | Fleet | Reheating)]
    [InlineData(Grades | Events)]
    [InlineData(Grades | AllButStands)]
    public void TheOptimumAndTheClashAgreeWithBruteForce(ShopFeatures features)
    {
        int changed = 0;
        Judge.EachShop(150, (3, 8), features, shop =>
        {
            Score? optimum = Best(shop);
            changed += optimum != Best(WithoutRules(shop)) ? 1 : 0;
            AssertSolves(optimum, shop, shop.Request);
        });
        Assert.True(changed >= 15, $"The rules changed only {changed} results.");
    }

    [Theory]
    [InlineData(Grades | Fleet | Stands)]
    [InlineData(Grades | AllButStands | Stands)]
    public void ClaimsHoldWithStands(ShopFeatures features) =>
        Judge.EachShop(150, (3, 7), features, shop => AssertClaimsHold(shop, shop.Request));

    [Fact]
    public void ClaimsHoldWithNoTime() => Judge.EachShop(
        200, (4, 7), Grades | Events, shop => AssertClaimsHold(shop, shop.Request with { TimeLimit = TimeSpan.Zero }));

    [Theory]
    [InlineData(Grades | Fleet, false, 30)]
    [InlineData(Grades | Fleet, true, 30)]
    [InlineData(Grades | Events | Stands, false, 30)]
    [InlineData(Grades | AllButStands, false, 0)]
    public void ExceptionsAreMadeOnlyWhereNeededAndAllAreNamed(ShopFeatures features, bool fleetOnly, int seconds)
    {
        int waived = 0;
        Judge.EachShop(100, (3, 7), features, shop =>
        {
            if (Best(WithoutRules(shop)) is not Score free || (fleetOnly && free.Outside > 0))
            {
                return;
            }

            var messages = new MessageLog();
            PlanRequest request = shop.Request with
            {
                AllowGradeExceptions = true,
                FleetOnly = fleetOnly,
                TimeLimit = TimeSpan.FromSeconds(seconds),
            };
            Plan plan = Planner.Solve(request, messages, default);
            var bare = new Plan(plan.Plant, plan.Fleet, plan.Rows, null) { Events = plan.Events };
            string[] broken = [.. PlanChecker.Check(bare).Select(violation => violation.HeatId).Distinct()];

            Assert.Empty(PlanChecker.Check(plan));
            Assert.Equal(broken, plan.Report!.GradeExceptions ?? []);
            Assert.All(broken, id => Assert.Contains(messages.Warnings, text => text.Contains($"waived. Heat '{id}'")));
            Assert.False(broken.Length > 0 && plan.Report.Proven);
            bool canBeMet = Best(shop) is Score best && !(fleetOnly && best.Outside > 0);
            Assert.True(seconds == 0 || features.HasFlag(Stands) || canBeMet == (broken.Length == 0));
            waived += broken.Length > 0 ? 1 : 0;
        });
        Assert.InRange(waived, 5, int.MaxValue);
    }

    [Theory]
    [InlineData(Grades)]
    [InlineData(Grades | Fleet | Linings | NewLinings)]
    public void AReplanFindsTheBestRest(ShopFeatures features) => Judge.EachShop(150, (5, 8), features, shop =>
    {
        // The earlier plan did not know the rules, so what has begun may break them.
        Plan unruly = Judge.Solve(WithoutRules(shop).Request);
        var before = new Plan(shop.Plant, shop.Fleet, unruly.Rows, null);
        DateTime from = before.Rows[new SeededRandom(shop.Seed).Between(0, before.Rows.Count - 1)].Start;
        LadleAssignment[] frozen = [.. before.Rows.Where(row => row.Start < from)];
        AssertSolves(
            new BruteForce(shop.Heats, shop.Plant, shop.Fleet, frozen).Best,
            shop,
            Judge.WithoutPresent(shop.Request with { PreviousPlan = before, From = new ClockTime(from) }));
    });

    [Theory]
    [InlineData(Grades | Fleet | Reheating)]
    [InlineData(Grades | AllButStands)]
    public void TheFlowModelAgreesWithBruteForce(ShopFeatures features) =>
        Judge.EachShop(30, (5, 8), features, shop => Assert.Equal(Best(shop), OfFlow(shop)));

    [Theory]
    [InlineData(Grades)]
    [InlineData(NotAfter | EmptyTime | Fleet | Reheating)]
    [InlineData(Grades | Fleet | Linings | NewLinings)]
    public void LongerSchedulesAgreeWithTheFlowModel(ShopFeatures features) =>
        Judge.EachShop(12, (12, 18), features, shop => AssertSolves(OfFlow(shop), shop, shop.Request));

    [SharedFact]
    public void TheReferenceDaysAreProven() => Assert.All(ReferenceCase.Grades(), day =>
        Judge.AssertProven(day.Optimum!.Value, Judge.Solve(day.Request with { TimeLimit = Judge.AmpleTime })));

    private static Score? Best(RandomShop shop) => shop.Scores() is [Score best, ..] ? best : null;

    private static Score? OfFlow(RandomShop shop) =>
        FlowSolver.CpSat.Solve(shop.Heats, shop.Plant, Judge.AmpleTime, shop.Fleet, shop.Events).Optimum;

    private static RandomShop WithoutRules(RandomShop shop) =>
        shop with { Plant = new Plant(shop.Plant.Settings with { GradeRules = null }) };

    private static void AssertSolves(Score? optimum, RandomShop shop, PlanRequest request)
    {
        if (optimum is Score best)
        {
            Judge.AssertProven(best, Judge.Solve(request));
        }
        else if (shop.Events.Pins.Count > 0 && Best(WithoutRules(shop)) is null)
        {
            Ask.Refusal(ErrorId.EventsClash, request);
        }
        else
        {
            Assert.Matches("that is proven. Heat 'H.* grade rule [12] ", Ask.Refusal(ErrorId.GradeRulesClash, request));
        }
    }

    /// <summary>A search that is cut short may find no plan, but must then not call the clash proven.</summary>
    private static void AssertClaimsHold(RandomShop shop, PlanRequest request)
    {
        Score[] known = shop.Scores();
        try
        {
            Plan plan = Judge.Solve(request);
            Judge.AssertClaimsHold(plan, known);
        }
        catch (LadleException clash) when (clash.Id is ErrorId.GradeRulesClash or ErrorId.EventsClash)
        {
            Assert.True(known.Length == 0 || clash.Message.Contains("one may exist"), clash.Message);
        }
    }
}
