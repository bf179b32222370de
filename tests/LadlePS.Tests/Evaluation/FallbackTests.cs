using LadlePS.Checking;
using LadlePS.Evaluation;
using LadlePS.Evaluation.Recovery;
using LadlePS.Simulation;
using LadlePS.Tests.Files;

namespace LadlePS.Tests.Evaluation;

public sealed class FallbackTests
{
    /// <summary>A has 3 minutes to spare before H2. B is back from H0, and takes H3 later.</summary>
    [Theory]
    [InlineData("", "B H3")]
    [InlineData("no H3", "B ")]
    [InlineData("H3 follows at once", null)]
    [InlineData("B is cold", null)]
    [InlineData("B is out", null)]
    [InlineData("B is soiled", null)]
    [InlineData("A is soiled for H3", null)]
    [InlineData("H3 is pinned", null)]
    public void ATightGapHasAFallbackOnlyIfBothLadlesAreFit(string change, string? expected)
    {
        int third = change == "H3 follows at once" ? 66 : change == "B is cold" ? 600 : 120;
        RecordedRow[] rows =
        [
            new(Make.Heat("H0", -40, 20, grade: change == "B is soiled" ? "11SMn" : "S"), "B"),
            new(Make.Heat("H1", 0, 60, grade: change == "A is soiled for H3" ? "C45" : "S"), "A"),
            new(Make.Heat("H2", 65, 125, grade: "IF"), "A"),
            new(Make.Heat("H3", third, third + 60, grade: "DC"), "B"),
        ];
        var plant = new Plant(new PlantSettings
        {
            ReheatMinutes = 200,
            GradeRules = [new(["IF"], ["11SMn"]), new(["DC"], ["C45"])],
        });
        Plan plan = PlanRecovery.FromRecords(rows[..(change == "no H3" ? 3 : 4)], plant, null, new MessageLog()).With(
            new(
                change == "B is out" ? [new Outage("B", Make.At(70), Make.At(80))] : [],
                change == "H3 is pinned" ? [new Pin("H3", "B")] : []),
            null);

        Assert.Empty(PlanChecker.Check(plan));
        Fallback? found = Fallbacks.Of(plan, PlanAnalysis.Of(plan), row => row.HeatId == "H2")[2];
        Assert.Equal(expected, found is null ? null : $"{found.Ladle} {found.Exchange?.HeatId}");
    }

    [Fact]
    public void TheCheckerAcceptsEachFallbackAndItsExchange()
    {
        int tried = 0;
        for (int seed = 0; seed < 12; seed++)
        {
            var random = new SeededRandom(seed);
            string[] grades = ["S", "IF", "11SMn"];
            Heat[] heats =
            [
                .. from i in Enumerable.Range(0, 24)
                   let start = (20 * i) + random.Between(0, 25)
                   let grade = grades[random.Between(0, 2)]
                   select Make.Heat($"H{i}", start, start + random.Between(50, 80), grade: grade),
            ];
            Plan plan = Examples.Solved(heats, new PlantSettings { GradeRules = [new(["IF"], ["11SMn"])] });
            Fallback?[] found = Fallbacks.Of(plan, PlanAnalysis.Of(plan), row => row.SlackSeconds < 600);
            for (int i = 0; i < found.Length; i++)
            {
                if (found[i] is Fallback fallback)
                {
                    tried++;
                    Assert.Empty(PlanChecker.Check(Exchanged(plan, i, fallback)));
                }
            }
        }

        Assert.InRange(tried, 20, 1000);
    }

    // The heats before stay as they are, and each of the two ladles keeps the repairs that were planned for its gap.
    private static Plan Exchanged(Plan plan, int position, Fallback fallback)
    {
        static RecordedRow Row(Heat heat, string ladle, string repairs) => new(heat, ladle) { Repairs = repairs };

        LadleAssignment late = plan.Rows[position];
        List<RecordedRow> rows =
        [
            .. plan.Rows.Take(position).Select(row => Row(row.Heat, row.Ladle, row.Repairs)),
            Row(late.Heat, fallback.Ladle, fallback.Exchange?.Repairs ?? "Sand"),
        ];
        rows.AddRange(fallback.Exchange is { } next ? [Row(next.Heat, late.Ladle, late.Repairs)] : []);
        return PlanRecovery.FromRecords(rows, plan.Plant, null, new MessageLog());
    }
}
