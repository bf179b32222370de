using LadlePS.Rules;
using LadlePS.Simulation;
using LadlePS.Solvers;
using LadlePS.Solvers.Beam;
using LadlePS.Solvers.BranchAndPrice;
using LadlePS.Solvers.Optimal;

namespace LadlePS.Tests.Solvers;

/// <summary>A plan that no branch holds after a change of graph could be the best one.</summary>
public sealed class BranchMoverTests
{
    private static readonly Iterate Start = new([], 1, null);

    [Fact]
    public void APlanKeepsACountInOneGraphJustWhenItDoesInTheOther()
    {
        int moved = 0;
        for (int seed = 0; seed < 300; seed++)
        {
            var space = SearchSpace.Of(RandomProblem.Draw(seed, 12));
            (PathGraph coarse, PathGraph fine) = (CoarseGraphOf(space), RandomProblem.GraphOf(space));
            Solution plan = new OptimalSolver(space.Problem, RandomProblem.Endless).Best!;
            var random = new SeededRandom(seed);
            double[] uses = Array.ConvertAll(coarse.Links, _ => random.Between(0, 9) / 37.0);
            var root = new Branch([], Start, 0, 0, null);
            var mover = new BranchMover(coarse, fine);
            foreach (Limit side in new Brancher(coarse, isFewest: false).Counts(uses).SelectMany(one => one.Sides()))
            {
                Branch branch = mover.Move([new([side], Start, 60, 0, root)]).Single();
                if (branch.Limits is [Limit limit])
                {
                    moved++;
                    Assert.Equal((Sum(side, coarse, plan), side.Most), (Sum(limit, fine, plan), limit.Most));
                    Assert.Equal(60, branch.Bound);
                }
            }
        }

        Assert.InRange(moved, 1000, int.MaxValue);
    }

    [Theory]
    [InlineData((int)LinkKind.FromHotPool)]
    [InlineData((int)LinkKind.FromColdPool)]
    public void BranchesOnOneOfSeveralLikeLinksGoBackToTheirParent(int kind)
    {
        // Two ladles with different linings wait for the first heat, each in a pool of its own.
        var rules = new GapRules(new Plant(new PlantSettings { ReheatMinutes = 60 }));
        FleetLadle[] fleet = [new(-9000, [0, 0, 0], HeatsLeft: 1), new(-9000, [0, 0, 0], HeatsLeft: 2)];
        var space = SearchSpace.Of(new Problem(rules, [0, 9000, 18000], [4000, 13000, 22000], fleet));
        PathGraph coarse = CoarseGraphOf(space);
        int link = Array.FindIndex(coarse.Links, one => one.Kind == (LinkKind)kind && one.Heat == 0);
        var root = new Branch([], Start, 60, 0, null);
        Branch[] sides =
            [.. new Split([link], [1], 0.5, 0).Sides().Select(one => new Branch([one], Start, 120, 0, root))];

        Branch whole = Assert.Single(new BranchMover(coarse, RandomProblem.GraphOf(space)).Move(sides));

        Assert.Equal((0, 60), (whole.Limits.Length, whole.Bound));
    }

    private static PathGraph CoarseGraphOf(SearchSpace space) =>
        RandomProblem.GraphOf(space, new WearFocus(new bool[space.Problem.Count], ofEndless: false));

    /// <summary>What a limit counts of a plan, worked out from the plan's own gaps.</summary>
    private static int Sum(Limit limit, PathGraph graph, Solution plan)
    {
        bool IsCold(int heat) =>
            heat >= 0 && plan.From[heat] != Solution.NewLadle && !plan.Problem.StaysHot(plan.From[heat], heat);
        bool IsUsed(Link link) => link.Kind switch
        {
            LinkKind.Start => plan.From[link.Heat] == Solution.NewLadle,
            LinkKind.FromColdPool => IsCold(link.Heat),
            LinkKind.ToColdPool => IsCold(Array.IndexOf(plan.From, link.Source)),
            _ => !plan.From.Contains(link.Source),
        };
        return limit.Links.Select((link, i) => (Link: graph.Links[link], Sign: limit.Signs[i]))
            .Distinct()
            .Sum(term => IsUsed(term.Link) ? term.Sign : 0);
    }
}
