using LadlePS.Peers;
using LadlePS.Planning;
using LadlePS.Rules;
using LadlePS.Simulation;
using LadlePS.Solvers;
using LadlePS.Solvers.Beam;
using LadlePS.Solvers.Bounds;
using LadlePS.Solvers.BranchAndPrice;
using LadlePS.Solvers.Optimal;
using LadlePS.Tests.Oracles;
using Score = LadlePS.Solvers.Score;

namespace LadlePS.Tests.Solvers;

/// <summary>
/// The solver stops at its first proof, so the later ways of proving are seldom reached through it. Here each works
/// alone, and is held against an exhaustive beam.
/// </summary>
public sealed class ProofTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void PricingAloneReachesAndProvesTheOptimum(bool lazily)
    {
        int harder = 0;
        for (int seed = 0; seed < 300; seed++)
        {
            var space = SearchSpace.Of(RandomProblem.Draw(seed, 7 + (seed % 7)));
            Score optimum = Exhaust(space).Score;
            harder += optimum > space.Remaining.AtStart ? 1 : 0;

            var incumbent = new Incumbent(space.Problem, Solution.OfPinsAlone(space.Problem));
            var most = new Score(optimum.Outside, optimum.Ladles, 0);
            var search = Search(space, most, isFewest: seed % 5 < 3, incumbent, lazily);
            while (search.HasStepsLeft)
            {
                search.Step();
                Assert.True(search.Bound <= optimum.Wait, $"False bound for seed {seed}.");
            }

            Assert.True(search.IsSettled && incumbent.Best!.IsValid(), $"No proof for seed {seed}.");
            Assert.Equal((seed, optimum), (seed, incumbent.Score));
        }

        Assert.InRange(harder, 100, 300);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void PricingAloneShowsThatOneLadleLessIsTooFew(bool lazily)
    {
        for (int seed = 0; seed < 300; seed += 2)
        {
            var space = SearchSpace.Of(RandomProblem.Draw(seed, 11));
            var incumbent = new Incumbent(space.Problem, Exhaust(space));
            int fewer = incumbent.Score.Ladles - 1;
            var search = Search(space, new Score(fewer, fewer, 0), isFewest: false, incumbent, lazily);
            while (search.HasStepsLeft)
            {
                search.Step();
            }

            Assert.Equal((seed, true, fewer + 1), (seed, search.IsSettled, incumbent.Score.Ladles));
        }
    }

    [Theory]
    [InlineData(ShopFeatures.Grades, false)]
    [InlineData(ShopFeatures.EmptyTime | ShopFeatures.Reheating, true)]
    [InlineData(ShopFeatures.Grades | ShopFeatures.Fleet | ShopFeatures.Reheating, false)]
    [InlineData(ShopFeatures.Grades | ShopFeatures.Events | ShopFeatures.Linings | ShopFeatures.Reheating, true)]
    public void UnderGradeRulesEachAloneAgreesWithBruteForce(ShopFeatures features, bool lazily) =>
        Judge.EachShop(120, (5, 8), features, drawn =>
        {
            RandomShop shop = drawn with { Events = drawn.Events with { Pins = [] } };
            var space = SearchSpace.Of(Shop.Of(shop.Request, new MessageLog()).Problems()[0].Problem);
            Score? optimum = shop.Scores() is [var best, ..] ? new(best.Outside, best.Ladles, best.WaitSeconds) : null;
            (Incumbent ofBeam, Incumbent ofPricing) = (new(space.Problem, null), new(space.Problem, null));
            Score most = optimum ?? ofPricing.Score.Plus(-1, -1, 0);

            Exhaust(space, ofBeam);
            var search = Search(space, new(most.Outside, most.Ladles, 0), isFewest: false, ofPricing, lazily);
            for (int step = 0; search.HasStepsLeft; step++)
            {
                search.Step();
                Assert.True(step < 1000, $"Stuck at {search.Bound} and {ofPricing.Best?.Score.Wait} for {optimum?.Wait}.");
                Assert.False(search.Bound > optimum?.Wait);
            }

            static string Text(Score? score) => $"{score?.Outside} {score?.Ladles} {score?.Wait}";
            Assert.Equal(
                (Text(optimum), Text(optimum), true),
                (Text(ofBeam.Best?.Score), Text(ofPricing.Best?.Score), search.IsSettled));
        });

    // Waiting of years, to the second, strains the precision of Newton's method.
    [Fact]
    public void RoundingMayCostAProofButMakesNoFalseOne()
    {
        int proven = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            var space = SearchSpace.Of(RandomProblem.Draw(seed, 12, scale: 30_000));
            Score optimum = Exhaust(space).Score;
            var incumbent = new Incumbent(space.Problem, Solution.OfPinsAlone(space.Problem));
            var most = new Score(optimum.Outside, optimum.Ladles, 0);
            var search = Search(space, most, isFewest: true, incumbent, lazily: seed % 4 < 2);
            for (int step = 0; step < 200 && search.HasStepsLeft; step++)
            {
                search.Step();
            }

            Assert.True(incumbent.Best!.IsValid(), $"Invalid plan for seed {seed}.");
            Assert.True(search.Bound <= optimum.Wait, $"False bound for seed {seed}.");
            Assert.True(incumbent.Score <= optimum || !search.IsSettled, $"False proof for seed {seed}.");
            proven += search.IsSettled ? 1 : 0;
        }

        Assert.InRange(proven, 100, 200);
    }

    [Fact]
    public void ACancelledSolveStopsInsideBranchAndPrice()
    {
        using var stop = new CancellationTokenSource();
        var request = new PlanRequest(ShopGenerator.LongCasts(79, seed: 1), ShopGenerator.SlowRepairs);
        int reports = 0;
        request = request with { Progress = _ => (++reports == 2 ? stop : null)?.Cancel() };

        Assert.Throws<OperationCanceledException>(() => Planner.Solve(request, new MessageLog(), stop.Token));
    }

    [Fact]
    public void NoDualsGiveABoundAboveTheOptimum()
    {
        int positive = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            var space = SearchSpace.Of(RandomProblem.Draw(seed, 9));
            Score optimum = Exhaust(space).Score;
            PathGraph graph = RandomProblem.GraphOf(space);
            Limit[] limits = Limit.OnLadles(graph, optimum, isFewest: seed % 3 > 0);
            var random = new SeededRandom(seed);
            double size = Math.Pow(10, seed % 20);
            double[] duals =
                [.. Enumerable.Range(0, 9 + limits.Length).Select(_ => size * random.Between(-100, 900) / 7.0)];

            var lagrangian = new LagrangianBound(graph, optimum.Outside);
            long bound = lagrangian.Of(duals, limits);

            Assert.False(lagrangian.Refutes(duals, limits));
            Assert.InRange(bound, 0, optimum.Wait);
            positive += bound > 0 ? 1 : 0;
        }

        Assert.NotEqual(0, positive);
    }

    [Fact]
    public void TheLiningsNeverAskForMoreLadlesThanTheOptimumHas()
    {
        int tight = 0;
        for (int seed = 1; seed < 400; seed += 2)
        {
            var space = SearchSpace.Of(RandomProblem.Draw(seed, 10));
            Score optimum = Exhaust(space).Score;
            int ladles = LiningBound.FewestLadles(space.Problem, optimum.Outside);

            Assert.InRange(ladles, 0, optimum.Ladles);
            tight += ladles == optimum.Ladles && ladles > 1 ? 1 : 0;
        }

        Assert.NotEqual(0, tight);
    }

    [Fact]
    public void WithoutWearOrAFleetTheSweepIsTheOptimum()
    {
        var rules =
            new GapRules(new Plant(new PlantSettings { Components = [new("Sand", 2, 1)], ReheatMinutes = 6 }));
        for (int seed = 0; seed < 200; seed++)
        {
            Problem times = RandomProblem.Draw(seed, 20);
            var space = SearchSpace.Of(new Problem(rules, times.Leaves, times.Returns));
            var sweep = new SweepBound(space.Problem);
            var expected = new Score(sweep.Ladles, sweep.Ladles, sweep.Wait(sweep.Ladles));

            Assert.Equal((expected, expected), (space.Remaining.AtStart, Exhaust(space).Score));
        }
    }

    [Fact]
    public void ARetiredLadleIsBroughtBackRatherThanANewOneTaken()
    {
        var problem = new Problem(new GapRules(Plant.Default), [0, 2919, 2920], [1000, 4000, 4000]);

        Solution joined = PathJoiner.Join(new LadleModel(problem), Solution.OfPinsAlone(problem));

        // 32 minutes renew a ladle: heat 1 leaves a second too early for that.
        Assert.Equal([Solution.NewLadle, Solution.NewLadle, 0], joined.From);
        Assert.True(joined.IsValid());
    }

    private static BranchAndPriceSearch Search(
        SearchSpace space, Score most, bool isFewest, Incumbent incumbent, bool lazily)
    {
        SearchSpace endless = space.WithoutLinings() ?? space;
        var rebalancer = new Rebalancer(space.Problem, endless.Model, RandomProblem.Endless);
        var graphs = new Graphs(space, endless, rebalancer, RandomProblem.Endless);
        if (lazily)
        {
            graphs.RelaxWear();
        }

        return new BranchAndPriceSearch(graphs, most, isFewest, incumbent, RandomProblem.Endless);
    }

    private static Solution Exhaust(SearchSpace space) =>
        Exhaust(space, new Incumbent(space.Problem, new OptimalSolver(space.Problem, RandomProblem.Endless).Best))!;

    private static Solution? Exhaust(SearchSpace space, Incumbent incumbent)
    {
        var beam = new WideningBeam(space, incumbent, RandomProblem.Endless);
        while (!beam.IsProof)
        {
            Assert.True(beam.HasStepsLeft);
            beam.Step();
        }

        return incumbent.Best;
    }
}
