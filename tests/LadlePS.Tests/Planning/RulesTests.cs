using LadlePS.Planning;

namespace LadlePS.Tests.Planning;

/// <summary>Small cases worked out from the rules, for both algorithms.</summary>
public sealed class RulesTests
{
    public static TheoryData<LadleAlgorithm> Algorithms => [LadleAlgorithm.Optimal, LadleAlgorithm.ThreeStep];

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void AnExactFitSharesALadleAndASecondLessDoesNot(LadleAlgorithm algorithm)
    {
        Assert.Equal(["L01", "L01"], Solve(Ask.Chain(120), algorithm).Ladles());
        Assert.Equal(["L01", "L02"], Solve(Ask.Chain(119), algorithm).Ladles());
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void ThePlateRunsOutAfterTheFifthHeat(LadleAlgorithm algorithm)
    {
        Plan fits = Solve(Ask.Chain(120, 120, 120, 120, 840), algorithm);

        Assert.Equal(["", "Sand", "Sand", "Sand", "Sand", "Sand+SlidePlate"], fits.Rows.Select(row => row.Repairs));
        Assert.Equal("SlidePlate=1;Nozzle=6", fits.Rows[5].Wear);
        Assert.Equal(
            ["L01", "L01", "L01", "L01", "L01", "L02"], Solve(Ask.Chain(120, 120, 120, 120, 839), algorithm).Ladles());
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void TransfersAndTheBufferShortenTheGap(LadleAlgorithm algorithm)
    {
        var plant = new Plant(new PlantSettings
        {
            FromCasterMinutes = new Dictionary<string, double> { ["*"] = 4 },
            ToFurnaceMinutes = new Dictionary<string, double> { ["*"] = 3 },
            BufferMinutes = 5,
        });

        Assert.Equal([0, 7], Solve(Ask.Chain(840), algorithm, plant).Rows.Select(row => row.WaitMinutes));
        Assert.Equal(["L01", "L02"], Solve(Ask.Chain(839), algorithm, plant).Ladles());
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void TypesShareNoLadlesAndNamesGoByFirstUse(LadleAlgorithm algorithm)
    {
        Heat[] heats =
        [
            Make.Heat("c", 200, 260, type: "B"),
            Make.Heat("a", 0, 60, type: "B"),
            Make.Heat("b", 100, 160, type: "A"),
        ];

        Assert.Equal(["L01", "L02", "L01"], Solve(heats, algorithm).Ladles());
    }

    [Fact]
    public void OnlyThreeStepReplacesPartsBecauseThereIsTime()
    {
        Assert.Equal("Sand", Solve(Ask.Chain(3600), LadleAlgorithm.Optimal).Rows[1].Repairs);
        Assert.Equal("Sand+SlidePlate+Nozzle", Solve(Ask.Chain(3600), LadleAlgorithm.ThreeStep).Rows[1].Repairs);
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void ADayWithoutHeatsIsAWarningAndAnEmptyPlan(LadleAlgorithm algorithm)
    {
        var log = new MessageLog();

        Plan plan = Ask.Plan(new PlanRequest([], Plant.Default) { Algorithm = algorithm, MaxLadles = 1 }, log);

        Assert.Empty(plan.Rows);
        Assert.Contains("no heats", Assert.Single(log.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ALifeBeyondWhatTheSearchCountsNeverRunsOut()
    {
        Plant plant = Make.Plant(new Component("Plug", 30, 100_000));

        Plan plan = Solve(Ask.Chain([.. Enumerable.Repeat(0, 40)]), LadleAlgorithm.Optimal, plant);

        Assert.All(plan.Rows, row => Assert.Equal(("L01", ""), (row.Ladle, row.Repairs)));
    }

    private static Plan Solve(Heat[] heats, LadleAlgorithm algorithm, Plant? plant = null) =>
        Ask.Plan(new PlanRequest(heats, plant ?? Plant.Default) { Algorithm = algorithm });
}
