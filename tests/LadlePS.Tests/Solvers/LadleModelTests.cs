using LadlePS.Rules;
using LadlePS.Simulation;
using LadlePS.Solvers;
using LadlePS.Solvers.Optimal;
using LadlePS.Tests.Oracles;
using static LadlePS.Tests.Oracles.ShopFeatures;

namespace LadlePS.Tests.Solvers;

/// <summary>What the model promises the searches. A new rule that breaks a promise fails here.</summary>
public sealed class LadleModelTests
{
    private const ShopFeatures EveryRule = Grades | (AllButStands & ~Types);

    [Fact]
    public void EachRefusalHasItsOwnCause()
    {
        var rules = new GapRules(Make.Plant(new Component("Sand", 1, 1), new Component("Plate", 10, 2)));
        FleetLadle[] fleet =
        [
            new(0, [1, 0]), new(950, [1, 0]), new(900, [1, 2]), new(0, [1, 0], HeatsLeft: 0),
            new(0, [1, 0]) { Outages = [(1500, 1600)] }, new(0, [1, 2]) { RepairsFrom = 900 },
        ];
        var model = new LadleModel(new Problem(rules, [1000], [2000], fleet), Horizon.Beyond);
        Refusal Of(int ladle, int repairs) => model.Serve(model.Start(ladle), 0, repairs, out _);

        Assert.Equal(
            [
                Refusal.None, Refusal.NotBack, Refusal.PartDue, Refusal.NoRoomForRepairs, Refusal.LiningUsedUp,
                Refusal.Out, Refusal.NoRoomForRepairs,
            ],
            [Of(0, 1), Of(1, 1), Of(2, 1), Of(2, 3), Of(3, 1), Of(4, 1), Of(5, 3)]);
    }

    [Fact]
    public void WhatIsForgottenChangesNoAnswer() => Judge.EachShop(300, (6, 12), EveryRule, shop =>
    {
        Problem problem = ProblemOf(shop with { Events = shop.Events with { Pins = [] } });
        var random = new SeededRandom(shop.Seed);
        LadleModel[] models = [.. Enum.GetValues<Horizon>().Select(horizon => new LadleModel(problem, horizon))];
        int ladle = random.Between(LadlePath.Outside, problem.Fleet.Length - 1);
        PathState[] states = Array.ConvertAll(models, model => model.Start(ladle));
        for (int heat = 0; heat < problem.Count; heat++)
        {
            int[] sets = models[0].Sets.Fullest(models[0].GapOf(states[0], heat));
            int repairs = sets.Length == 0 ? 0 : sets[random.Between(0, sets.Length - 1)];
            var after = new PathState[models.Length];
            bool[] may = [.. models.Select((one, i) => one.Serve(states[i], heat, repairs, out after[i]) == 0)];

            Assert.Single(may.Distinct());
            states = may[0] && random.Between(0, 2) > 0 ? after : states;
        }
    });

    [Fact]
    public void ALadleThatIsAsGoodServesWhateverTheOtherDoes()
    {
        int compared = 0;
        Judge.EachShop(300, (6, 10), EveryRule, shop =>
        {
            Problem problem = ProblemOf(shop);
            var model = new LadleModel(problem);
            List<PathState> states = [.. Enumerable.Range(-1, problem.Fleet.Length + 1).Select(model.Start)];
            for (int heat = 0; heat < problem.Count; heat++)
            {
                PathState[] free =
                    [.. states.Where(state => state.Source >= 0 && problem.Reaches(state.Source, heat)).Take(25)];
                foreach ((PathState one, PathState other) in free.SelectMany(_ => free, (a, b) => (a, b)))
                {
                    bool isEarlier = one.Source == other.Source
                        || (one.Back <= other.Back && heat >= problem.FirstAlike(other.Source));
                    if (isEarlier && model.IsAsGoodAs(one.Condition, other.Condition, renewed: false))
                    {
                        compared += AssertFollows(model, one, other, heat);
                    }
                }

                states.AddRange([.. free.Append(model.NewLadle).SelectMany(state => Served(model, state, heat))]);
            }
        });
        Assert.InRange(compared, 1000, int.MaxValue);
    }

    [Fact]
    public void NoRepairLiesBeforeItsOrderAndNoPlanIsMissed()
    {
        int changed = 0;
        for (int seed = 1; seed < 400; seed += 4)
        {
            Problem drawn = RandomProblem.Draw(seed, 5);
            var random = new SeededRandom(seed);
            FleetLadle[] fleet = Array.ConvertAll(drawn.Fleet, ladle => ladle with
            {
                RepairsFrom = 60 * random.Between(-5, 25),
                RepairsDone = random.Between(0, drawn.Rules.All),
            });
            var problem = new Problem(drawn.Rules, drawn.Leaves, drawn.Returns, fleet);
            var model = new LadleModel(problem, Horizon.Beyond);
            Score best = Least(model, [.. fleet.Select((_, ladle) => model.Start(ladle))], 0);

            Solution found = Solved(problem).WithCheapestRepairs(null);

            Assert.Equal((seed, best, true), (seed, found.Score, found.IsValid()));
            changed += Solved(drawn).Score < best ? 1 : 0;
        }

        Assert.InRange(changed, 5, 100);
    }

    private static Problem ProblemOf(RandomShop shop) =>
        LadlePS.Planning.Shop.Of(shop.Request, new MessageLog()).Problems()[0].Problem;

    private static Solution Solved(Problem problem)
    {
        var solver = new OptimalSolver(problem, RandomProblem.Endless);
        while (!solver.IsProven)
        {
            Assert.True(solver.Step());
        }

        return solver.Best!;
    }

    private static IEnumerable<PathState> Served(LadleModel model, PathState ladle, int heat)
    {
        foreach (int repairs in Enumerable.Range(0, model.Problem.Rules.All + 1))
        {
            if (model.Serve(ladle, heat, repairs, out PathState after) == Refusal.None)
            {
                yield return after;
            }
        }
    }

    private static int AssertFollows(LadleModel model, PathState one, PathState other, int heat)
    {
        PathState[] mine = [.. Served(model, one, heat)];
        PathState[] theirs = [.. Served(model, other, heat)];
        Assert.All(theirs, after =>
            Assert.Contains(mine, own => model.IsAsGoodAs(own.Condition, after.Condition, renewed: false)));
        return theirs.Length;
    }

    /// <summary>Tries every ladle with every set of repairs.</summary>
    private static Score Least(LadleModel model, PathState[] ladles, int heat)
    {
        Score best = heat == model.Problem.Count ? default : Score.Worst;
        for (int index = 0; heat < model.Problem.Count && index <= ladles.Length; index++)
        {
            PathState ladle = index < ladles.Length ? ladles[index] : model.NewLadle;
            foreach (PathState after in Served(model, ladle, heat).DistinctBy(state => state.Condition.Hash(0)))
            {
                PathState[] next = [.. ladles.Where((_, other) => other != index), after];
                Score score = Least(model, next, heat + 1).Plus(model.Cost(ladle, heat));
                best = score < best ? score : best;
            }
        }

        return best;
    }
}
