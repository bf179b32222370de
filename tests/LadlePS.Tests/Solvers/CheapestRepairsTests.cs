using LadlePS.Rules;
using LadlePS.Simulation;
using LadlePS.Solvers;

namespace LadlePS.Tests.Solvers;

public sealed class CheapestRepairsTests
{
    private const int Sand = 1;
    private const int Plate = 2;
    private const int Nozzle = 4;

    private static readonly GapRules Paper = new(Plant.Default);

    [Fact]
    public void NothingIsReplacedBeforeItIsDue() => Assert.Equal(
        [0, Sand, Sand, Sand, Sand, Sand | Plate, Sand, Sand, Sand | Nozzle],
        CheapestRepairs.For(Paper, Minutes(0, 60, 60, 60, 60, 60, 60, 60, 60), null));

    [Fact]
    public void TwoRepairsThatFitAGapOnlyApartAreSpread() => Assert.Equal(
        [Sand | Plate, Sand | Nozzle],
        CheapestRepairs.For(Paper, Minutes(14, 20), wear: [1, 4, 7]));

    [Fact]
    public void WhereNothingFitsWhatIsDueIsStillRepaired()
    {
        Gap[] gaps = [new(-300), new(3600)];

        int[] repairs = CheapestRepairs.For(Paper, gaps, wear: [1, 5, 1]);

        Assert.Equal([Sand | Plate, Sand], repairs);
        Assert.False(CheapestRepairs.Fit(Paper, gaps, repairs, isNew: false));
    }

    [Fact]
    public void TheyCostAsLittleAsTheBestOfAllChoices()
    {
        int feasible = 0;
        for (int seed = 0; seed < 1500; seed++)
        {
            var random = new SeededRandom(seed);
            GapRules rules = RandomProblem.Rules(random);
            long[] gaps = [.. Enumerable.Range(0, 9).Select(_ => rules.ShortestGap + (60L * random.Between(0, 9)))];
            int[] wear = [.. rules.Lives.Select(life => life == 1 ? 1 : random.Between(0, life))];

            int[] repairs = CheapestRepairs.For(rules, gaps, wear);

            int[] worn = [.. wear];
            foreach (int made in repairs)
            {
                Assert.Equal(0, rules.Due(worn) & ~made);
                rules.Serve(worn, made);
            }

            long? cost = repairs.Zip(gaps, rules.Fits).All(fits => fits) ? repairs.Sum(rules.Cost) : null;
            Assert.Equal((seed, Least(rules, gaps, 0, wear, [])), (seed, cost));
            feasible += cost is null ? 0 : 1;
        }

        Assert.InRange(feasible, 700, 1499);
    }

    private static long[] Minutes(params int[] gaps) => [.. gaps.Select(gap => gap * 60L)];

    private static long? Least(GapRules rules, long[] gaps, int gap, int[] wear, Dictionary<string, long?> known)
    {
        string key = $"{gap}:{string.Join(",", wear)}";
        return gap == gaps.Length ? 0 : known.TryGetValue(key, out long? least) ? least : known[key] = (
            from repairs in Enumerable.Range(0, rules.All + 1)
            let after = wear.Select((heats, c) => (repairs >> c & 1) == 1 ? 1 : heats + 1).ToArray()
            where rules.GapFor(repairs) <= gaps[gap] && after.Zip(rules.Lives).All(part => part.First <= part.Second)
            select rules.Cost(repairs) + Least(rules, gaps, gap + 1, after, known)).Min();
    }
}
