using LadlePS.Peers;
using LadlePS.Peers.Exhaustive;
using LadlePS.Planning;
using LadlePS.Simulation;
using LadlePS.Tests.Planning;
using static LadlePS.Tests.Oracles.ShopFeatures;

namespace LadlePS.Tests.Oracles;

public sealed class BruteForceTests
{
    [Fact]
    public void OptimalAgreesWhereWearCostsLadlesAndWaiting()
    {
        int moreLadles = 0;
        int moreWaiting = 0;
        Judge.EachShop(2000, (5, 8), None, shop =>
        {
            Score optimum = AssertOptimal(shop)!.Value;
            Score sweep = SweepScore.Of(shop.Heats, shop.Plant);
            moreLadles += optimum.Ladles > sweep.Ladles ? 1 : 0;
            moreWaiting += optimum.Ladles == sweep.Ladles && optimum.WaitSeconds > sweep.WaitSeconds ? 1 : 0;
        });
        Assert.True(moreLadles >= 100 && moreWaiting >= 100, $"Too easy a sample: {moreLadles} and {moreWaiting}.");
    }

    [Theory]
    [InlineData(Types)]
    [InlineData(Reheating)]
    [InlineData(Fleet)]
    [InlineData(Fleet | Linings)]
    [InlineData(Fleet | Linings | Reheating)]
    [InlineData(Fleet | Linings | Reheating | Types)]
    [InlineData(NewLinings)]
    [InlineData(Fleet | Linings | NewLinings | Relining)]
    [InlineData(Fleet | Outages)]
    [InlineData(Fleet | Pins)]
    [InlineData(Events | Reheating)]
    [InlineData(AllButStands)]
    public void OptimalAgreesUnderShopRules(ShopFeatures features) =>
        Judge.EachShop(300, (1, 8), features, shop => AssertOptimal(shop));

    [Theory]
    [InlineData(Fleet | Linings)]
    [InlineData(AllButStands & ~Types)]
    public void AFleetIsTooSmallExactlyWhenTheOptimumNeedsMore(ShopFeatures features)
    {
        int enough = 0;
        Judge.EachShop(300, (1, 6), features, shop =>
        {
            PlanRequest request = shop.Request with { FleetOnly = true };
            if (shop.Scores() is not [Score optimum, ..])
            {
                Ask.Refusal(ErrorId.EventsClash, request);
            }
            else if (optimum.Outside == 0)
            {
                Judge.AssertProven(optimum, Judge.Solve(request));
                enough++;
                Exception? hurried = Record.Exception(() => Judge.Solve(request with { TimeLimit = TimeSpan.Zero }));
                Assert.Contains("one may exist", hurried?.Message ?? "one may exist", StringComparison.Ordinal);
            }
            else
            {
                Assert.Matches(
                    $"proven that this schedule needs {optimum.Outside} more",
                    Ask.Refusal(ErrorId.FleetTooSmall, request));
            }
        });
        Assert.True(enough >= 20, $"Only {enough} fleets were enough.");
    }

    [Theory]
    [InlineData(Stands)]
    [InlineData(Stands | Fleet | Linings | Reheating | Types)]
    [InlineData(Stands | Events)]
    [InlineData(Stands | AllButStands)]
    public void ClaimsHoldWithRepairStands(ShopFeatures features) =>
        Judge.EachShop(300, (3, 7), features, shop => AssertClaimsHold(shop, shop.Request));

    [Theory]
    [InlineData(1761, 6, Stands)]
    [InlineData(587, 8, Stands)]
    [InlineData(1790, 5, Stands | Fleet | Linings | Reheating | Types)]
    [InlineData(1341, 6, Stands | Fleet | Linings | Reheating | Types)]
    public void APartIsReplacedAfterOneHeatIfThatFreesAStandLater(int seed, int heats, ShopFeatures features)
    {
        var shop = RandomShop.Draw(seed, heats, features);

        Assert.Equal(shop.Scores()[0], Score.Of(Judge.Solve(shop.Request)));
    }

    [Theory]
    [InlineData(None)]
    [InlineData(Reheating | Types)]
    [InlineData(Fleet | Linings | Reheating)]
    [InlineData(Events)]
    [InlineData(AllButStands)]
    public void ClaimsHoldWithNoTime(ShopFeatures features) => Judge.EachShop(
        200, (4, 7), features, shop => AssertClaimsHold(shop, shop.Request with { TimeLimit = TimeSpan.Zero }));

    [Fact]
    public void ClaimsOfThreeStepHold() => Judge.EachShop(
        500, (4, 8), Types, shop => AssertClaimsHold(shop, shop.Request with { Algorithm = LadleAlgorithm.ThreeStep }));

    [Theory]
    [InlineData(None)]
    [InlineData(Fleet | Linings | Reheating | Types)]
    [InlineData(Events)]
    [InlineData(AllButStands)]
    public void ReplanningKeepsThePastAndFindsTheBestRest(ShopFeatures features)
    {
        int clashes = 0;
        Judge.EachShop(400, (5, 8), features, shop =>
        {
            // The events are news to the previous plan.
            var random = new SeededRandom(shop.Seed);
            Plan before = Judge.Solve(shop.Request with { Outages = null, Pins = null });
            DateTime from = before.Rows[random.Between(0, before.Rows.Count - 1)].Start;
            LadleAssignment[] frozen = [.. before.Rows.Where(row => row.Start < from)];
            Heat[] heats = [.. shop.Heats.Select(heat => Delayed(heat, from, random))];
            var request = shop.Request with { Heats = heats, PreviousPlan = before, From = new ClockTime(from) };
            if (new BruteForce(heats, shop.Plant, shop.Fleet, frozen, shop.Events).Best is not Score optimum)
            {
                bool pastFits = new BruteForce(heats, shop.Plant, shop.Fleet, frozen).Best is not null;
                Ask.Refusal(pastFits ? ErrorId.EventsClash : ErrorId.FrozenHeatsClash, request);
                clashes++;
                return;
            }

            Plan plan = Judge.Solve(Judge.WithoutPresent(request));
            Judge.AssertProven(optimum, plan);
            Assert.Subset(Judge.Solve(request).Rows.Select(Decision).ToHashSet(), frozen.Select(Decision).ToHashSet());
            Assert.Subset(plan.Rows.Select(Decision).ToHashSet(), frozen.Select(Decision).ToHashSet());
            Assert.Equal(BruteForce.CheapestRepairs(plan, frozen), RepairCost(plan));
        });
        Assert.NotEqual(0, clashes);

        static string Decision(LadleAssignment row) => $"{row} {row.Repairs}";
    }

    private static Heat Delayed(Heat heat, DateTime from, SeededRandom random)
    {
        int minutes = random.Between(0, 3) == 0 ? random.Between(1, 4) : 0;
        var start = new ClockTime(heat.Start.AddMinutes(heat.Start < from ? 0 : minutes));
        var end = new ClockTime(heat.End.AddMinutes(minutes));
        return new Heat(heat.HeatId, start, end, heat.Furnace, heat.Caster, heat.Grade);
    }

    private static Score? AssertOptimal(RandomShop shop)
    {
        if (shop.Scores() is not [Score optimum, ..])
        {
            Ask.Refusal(ErrorId.EventsClash, shop.Request);
            return null;
        }

        Plan plan = Judge.Solve(shop.Request);
        Judge.AssertProven(optimum, plan);
        Assert.Equal(BruteForce.CheapestRepairs(plan), RepairCost(plan));
        return optimum;
    }

    private static void AssertClaimsHold(RandomShop shop, PlanRequest request)
    {
        if (shop.Scores() is { Length: > 0 } known)
        {
            Judge.AssertClaimsHold(Judge.Solve(request), known);
        }
        else
        {
            Ask.Refusal(ErrorId.EventsClash, request);
        }
    }

    private static double RepairCost(Plan plan)
    {
        var rules = new ShopRules(plan.Plant);
        return plan.Rows.Sum(row => rules.Cost(rules.RepairsOf(row)));
    }
}
