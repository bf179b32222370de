using LadlePS.Peers;
using LadlePS.Peers.Exhaustive;
using LadlePS.Planning;
using static LadlePS.Tests.Oracles.ShopFeatures;

namespace LadlePS.Tests.Oracles;

/// <summary>Plans that count on relinings, against every way to give the heats their ladles.</summary>
public sealed class AheadBruteForceTests
{
    private const ShopFeatures Relined = Fleet | Linings | NewLinings | Relining;

    [Theory]
    [InlineData(None)]
    [InlineData(NewLinings | Relining | Bays)]
    [InlineData(Relined)]
    [InlineData(Relined | Bays)]
    [InlineData(AllButStands | Bays)]
    public void PlansAreValidAndTheirClaimsHold(ShopFeatures features)
    {
        (int plans, int fewestOutside) = (0, 0);
        Judge.EachShop(150, (1, 5), features, shop =>
        {
            var all = new AllAssignments(shop.Heats, shop.Plant, shop.Fleet, shop.Events);
            Score[] scores = all.Scores();
            foreach (LadleAlgorithm algorithm in (LadleAlgorithm[])[LadleAlgorithm.Optimal,
                LadleAlgorithm.FirstInFirstOut])
            {
                bool looksAhead = algorithm == LadleAlgorithm.Optimal;
                if (PlanOrClash(shop.Request with { Algorithm = algorithm, LookAhead = looksAhead }) is Plan plan)
                {
                    Assert.Equal(Score.Of(plan), all.ScoreOf(plan));
                    Judge.AssertClaimsHold(plan, scores);
                    plans += looksAhead ? 1 : 0;
                    fewestOutside += looksAhead && Score.Of(plan).Outside == scores[0].Outside ? 1 : 0;
                }
            }
        });
        Assert.True(plans >= 40 && fewestOutside >= 0.97 * plans, $"{fewestOutside} of {plans} take the fewest.");
    }

    [Fact]
    public void AFleetIsCalledTooSmallWithAProofOnlyIfItIs() => Judge.EachShop(200, (1, 5), Relined | Bays, shop =>
    {
        int fewest = new AllAssignments(shop.Heats, shop.Plant, shop.Fleet, shop.Events).Scores()[0].Outside;
        Exception? error =
            Record.Exception(() => Judge.Solve(shop.Request with { LookAhead = true, FleetOnly = true }));
        Assert.True(error is null ? fewest == 0 : error is LadleException { Id: ErrorId.FleetTooSmall }, $"{error}");
        Assert.False(fewest == 0 && error?.Message.Contains("it is proven", StringComparison.Ordinal) == true);
        Assert.DoesNotContain("-LookAhead", error?.Message ?? "", StringComparison.Ordinal);
    });

    [Fact]
    public void WithoutTheSwitchWornLadlesOfTheFleetQueueToo() => Judge.EachShop(300, (1, 5), Relined | Bays, shop =>
    {
        var all = new AllAssignments(shop.Heats, shop.Plant, shop.Fleet, shop.Events) { CountsOnRelinings = false };
        Plan plan = Judge.Solve(shop.Request);
        Assert.Equal(Score.Of(plan), all.ScoreOf(plan));
        Judge.AssertClaimsHold(plan, all.Scores());
    });

    [Theory]
    [InlineData(Stands | Relined | Bays)]
    [InlineData(Stands | AllButStands | Bays)]
    public void LongerPlansPassTheCheckerWithEverySwitch(ShopFeatures features) =>
        Judge.EachShop(12, (15, 30), features, shop =>
        {
            PlanRequest request = shop.Request with { LookAhead = true, TimeLimit = TimeSpan.FromSeconds(0.1) };
            if (PlanOrClash(request) is Plan plan)
            {
                int ladles = Score.Of(plan).Ladles;
                Plan? wide = PlanOrClash(request with { WidestMargin = true, MaxLadles = ladles + 1 });
                Assert.InRange(wide is null ? 1 : Score.Of(wide).Ladles, 1, ladles + 1);
            }
        });

    private static Plan? PlanOrClash(PlanRequest request)
    {
        try
        {
            return Judge.Solve(request);
        }
        catch (LadleException clash) when (clash.Id == ErrorId.EventsClash && request.Pins!.Count > 0)
        {
            return null;
        }
        catch (LadleException stuck) when (stuck.Id == ErrorId.UnsupportedRule && request.Plant.LiningHeats == 1)
        {
            return null;
        }
    }
}
