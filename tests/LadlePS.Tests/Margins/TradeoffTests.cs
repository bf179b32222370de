using LadlePS.Evaluation;
using LadlePS.Peers;
using LadlePS.Planning;
using LadlePS.Tests.Oracles;
using LadlePS.Tests.Planning;
using static LadlePS.Tests.Oracles.ShopFeatures;

namespace LadlePS.Tests.Margins;

public sealed class TradeoffTests
{
    /// <summary>H1 is back at 60 and needs 2 minutes for its sand, so H2 needs another ladle or 5 minutes.</summary>
    private static readonly PlanRequest Peak =
        new(Make.Heats((0, 60), (57, 120), (140, 200), (230, 290)), Plant.Default);

    [SharedFact]
    public void EveryRowEqualsTheReference() => Assert.All(MarginReferences.Tradeoffs(), day =>
    {
        List<Tradeoff> rows = Weigh(day.Case.Request with { TimeLimit = Judge.AmpleTime }).Table();

        Assert.Equal(day.Rows, rows.Select(MarginReferences.Row.Of));
        Assert.All(rows, row => Assert.Equal(PlanStatus.Optimal, row.Status));
    });

    [Theory]
    [InlineData(None)]
    [InlineData(Types)]
    [InlineData(Reheating)]
    [InlineData(Fleet)]
    [InlineData(Fleet | Types | Reheating)]
    [InlineData(AllButStands & ~Reheating)]
    [InlineData(Grades | Fleet)]
    public void TheWidestMarginAgreesWithBruteForce(ShopFeatures rules) => Judge.EachShop(60, (4, 7), rules, shop =>
    {
        int spare = shop.Seed % 3;
        if (shop.Scores() is [Score fewest, ..])
        {
            (int Minutes, Score Best)? widest = TradeoffOracle.WidestMargin(shop, fewest.Ladles + spare);
            int? most = spare == 0 ? null : fewest.Ladles + spare;
            Plan plan = Judge.Solve(shop.Request with { WidestMargin = true, MaxLadles = most });
            double? margin = PlanAnalysis.Of(plan).Summary.MarginMinutes;

            Assert.True(widest is null ? margin is null : !(margin < widest.Value.Minutes), $"{margin} for {widest}.");
            Judge.AssertProven(widest?.Best ?? Score.Of(plan), plan);
        }
    });

    [Theory]
    [InlineData(None)]
    [InlineData(Types | Reheating)]
    [InlineData(Fleet)]
    [InlineData(Fleet | Linings | NewLinings)]
    [InlineData(Fleet | Types | Reheating)]
    [InlineData(Fleet | Outages)]
    [InlineData(Events)]
    [InlineData(NotAfter | Fleet)]
    [InlineData(EmptyTime)]
    public void TheLeastDelayAgreesWithBruteForce(ShopFeatures features)
    {
        int saved = 0;
        Judge.EachShop(40, (4, 5), features, drawn =>
        {
            // Earlier taps make the heats overlap, so that later ones have something to save.
            Heat Earlier(Heat heat, int i) => heat.WithTimes(new(heat.Start.AddMinutes(-(i % 3))), heat.EndTime);
            RandomShop shop = drawn with { Heats = [.. drawn.Heats.Select(Earlier)] };
            if (shop.Scores().Length == 0)
            {
                Assert.Throws<LadleException>(() => Weigh(shop.Request, 2));
                return;
            }

            int[] least = TradeoffOracle.LeastDelays(shop, mostMinutes: 2);
            int fewest = shop.Scores()[0].Ladles;
            Tradeoff[] rows = [.. Weigh(shop.Request, 2).Table().Where(row => row.Ladles <= fewest).Reverse()];

            Assert.Equal(least, rows.Select(row => row.TapDelayMinutes));
            Assert.All(rows, row => Assert.Equal(PlanStatus.Optimal, row.Status));
            saved += least.Length - 1;
        });
        Assert.InRange(saved, 5, int.MaxValue);
    }

    [Fact]
    public void WithStandsEveryRowStillHasItsPlan() => Judge.EachShop(60, (6, 10), Stands | Fleet, shop =>
    {
        foreach (Tradeoff row in Weigh(shop.Request, 4).Table())
        {
            Heat[] heats = [.. Weigh(shop.Request, 4).HeatsFor(row.Ladles).Select(tap => tap.Heat)];
            Plan plan = Judge.Solve(shop.Request with { Heats = heats, MaxLadles = row.Ladles });
            Assert.InRange(Score.Of(plan).Ladles, 1, row.Ladles);
        }
    });

    [Fact]
    public void OnlyTheStartMoves()
    {
        (Heat Heat, int Minutes)[] taps = Weigh(Peak).HeatsFor(1);

        Assert.Equal([0, 5, 0, 0], taps.Select(tap => tap.Minutes));
        Assert.Equal([0, 62, 140, 230], taps.Select(tap => (tap.Heat.Start - Make.Origin).TotalMinutes));
        Assert.Equal(Peak.Heats.Select(heat => heat.End), taps.Select(tap => tap.Heat.End));
        Assert.Empty(taps.Select(tap => tap.Heat).Intersect(Peak.Heats));
    }

    [Fact]
    public void TooFewLadlesAreRefusedWithANumberThatWillDo()
    {
        LadleException error = Assert.Throws<LadleException>(() => Weigh(Peak, 4).HeatsFor(1));

        Assert.Equal(ErrorId.MaxLadlesExceeded, error.Id);
        Assert.Matches("Even with taps that are up to 4 min later.* Give -Ladles 2,", error.Message);
    }

    [Fact]
    public void WithoutTimeNothingFalseIsCalledOptimal() => Judge.EachShop(100, (6, 9), Fleet | Types, shop =>
    {
        var known = Weigh(shop.Request).Table().Select(MarginReferences.Row.Of).ToDictionary(row => row.Ladles);
        List<Tradeoff> hurried = Weigh(shop.Request with { TimeLimit = TimeSpan.Zero }).Table();

        Assert.NotEmpty(hurried);
        Assert.All(
            hurried.Where(row => row.Status == PlanStatus.Optimal && known.ContainsKey(row.Ladles)),
            row => Assert.Equal(
                known[row.Ladles] with { MarginMinutes = 0 }, MarginReferences.Row.Of(row) with { MarginMinutes = 0 }));
    });

    [Fact]
    public void ThreeStepRefusesTheWidestMargin() =>
        Ask.Refusal(ErrorId.UnsupportedRule, Peak with { WidestMargin = true, Algorithm = LadleAlgorithm.ThreeStep });

    [Fact]
    public void TheAdviceNamesTheTapsAndTheMargin()
    {
        var advice = Advice.For(Ask.Plan(Peak), null, CancellationToken.None);

        // With three ladles only H4 needs a used one, that of H1: 170 minutes, less 2 for the sand.
        Assert.Equal((1, 5), (advice.Saving!.Ladles, advice.Saving.TapDelayMinutes));
        Assert.Equal("H2", advice.Saving.Delays.Single().Heat.HeatId);
        Assert.Equal(new(3, 168), advice.OneMore);
    }

    [Fact]
    public void TheAdviceAgreesWithTheTableOrIsLeftOut() => Judge.EachShop(80, (6, 12), Fleet | Types, shop =>
    {
        var advice = Advice.For(Judge.Solve(shop.Request), null, CancellationToken.None);
        var rows = Weigh(shop.Request).Table().ToDictionary(row => row.Ladles);

        Assert.True(advice.Saving is not { } saving || saving.TapDelayMinutes >= rows[saving.Ladles].TapDelayMinutes);
        Assert.True(advice.OneMore is not { } more || more.MarginMinutes == (int?)rows[more.Ladles].MarginMinutes);
    });

    [Fact]
    public void ThereIsNoAdviceOnWhatTheSearchesDoNotKnow()
    {
        PlanRequest[] requests =
        [
            Peak with { Heats = [] },
            Peak with { Plant = new Plant(new PlantSettings { RepairStands = 1 }) },
            Peak with { PreviousPlan = Ask.Plan(Peak), From = Make.At(100) },
        ];

        Assert.All(requests, request => Assert.Equal(new(null, null), Advice.For(Ask.Plan(request), null, default)));
    }

    private static Tradeoffs Weigh(PlanRequest request, int mostMinutes = 15) =>
        new(request, mostMinutes, new MessageLog(), CancellationToken.None);
}
