using LadlePS.Evaluation;
using LadlePS.Evaluation.Survey;
using LadlePS.Peers.Weeks;
using LadlePS.Planning;
using LadlePS.Simulation;
using LadlePS.Tests.Files;

namespace LadlePS.Tests.Evaluation;

/// <summary>A first fleet from a log must be true wherever it does not say that it is in doubt.</summary>
public sealed class ShopSurveyTests(Xunit.Abstractions.ITestOutputHelper output)
{
    [Theory]
    [InlineData(1, 35, true)]
    [InlineData(2, 35, false)]
    [InlineData(3, 35, true)]
    public void AMonthOfFirstInFirstOutShowsTheLinings(int seed, int days, bool hasRepairs)
    {
        WeeksShop shop = WeeksShop.Generate(seed, days);
        (ShopSurvey survey, int known) = Check(shop, days, LadleAlgorithm.FirstInFirstOut, hasRepairs);

        Assert.Equal(shop.Plant.LiningHeats, survey.Plant.LiningHeats);
        Assert.InRange(survey.Plant.RelineHours!.Value - shop.Plant.RelineHours!.Value, 0, 9);
        Assert.InRange(known, shop.Fleet.Count / 2, survey.Fleet.Count);
    }

    [Theory]
    [InlineData(4, 3, LadleAlgorithm.FirstInFirstOut)]
    [InlineData(5, 12, LadleAlgorithm.FirstInFirstOut)]
    [InlineData(6, 12, LadleAlgorithm.Optimal)]
    public void AShortLogOrOneWithIdleLadlesClaimsNothingFalse(int seed, int days, LadleAlgorithm practice)
    {
        (ShopSurvey survey, _) = Check(WeeksShop.Generate(seed, 20), days, practice, hasRepairs: true);
        Assert.All(
            survey.Fleet.Where(line => line.IsLiningInDoubt), line => Assert.Contains("Fill in HeatsLeft", line.Note));
    }

    [SharedFact]
    public void TheSharedShopsGiveTheirTrueFleets()
    {
        foreach (WeeksShop shop in WeeksShop.Shared())
        {
            Assert.NotEqual(0, Check(shop, 60, LadleAlgorithm.FirstInFirstOut, hasRepairs: true).Known);
            Check(shop, 30, LadleAlgorithm.FirstInFirstOut, hasRepairs: false);
        }
    }

    [Fact]
    public void LiningsOfUnevenLifeAreCountedFromTheirPauses()
    {
        int[] lives = [52, 47, 50, 55, 46, 50];
        var log = new List<RecordedRow>();
        var served = new int[4];
        double[] back = [0, 0, 0, 0];
        (int relinings, int[] life) = (0, [10, 20, 30, 40]);
        for (int i = 0; i < 520; i++)
        {
            int ladle = Array.IndexOf(back, back.Min());
            string repairs = served[ladle] % 4 == 0 ? "Plug, Sand" : "Sand";
            log.Add(new(Make.Heat($"H{i}", 150 * i, (150 * i) + 90), $"{ladle + 1}") { Repairs = repairs });
            bool isWorn = ++served[ladle] == life[ladle];
            back[ladle] = (150 * i) + 90 + (isWorn ? 48 * 60 : 0);
            if (isWorn)
            {
                (served[ladle], life[ladle]) = (0, lives[relinings++ % lives.Length]);
            }
        }

        var survey = new ShopSurvey(log, Plant.Default, new MessageLog());
        Assert.Equal(50, survey.Plant.LiningHeats);
        Assert.Equal([("Sand", 1), ("Plug", 4)], survey.Plant.Components.Select(part => (part.Name, part.Life)));
        Assert.Equal(served.Select(heats => $"{50 - heats}"), survey.Fleet.Select(line => line.HeatsLeft));
    }

    /// <summary>Makes a log of the first days, with late heats, and holds the survey against the true fleet.</summary>
    private (ShopSurvey Survey, int Known) Check(WeeksShop shop, int days, LadleAlgorithm practice, bool hasRepairs)
    {
        var random = new SeededRandom(days);
        Heat Late(Heat heat, int minutes) =>
            heat.WithTimes(new(heat.Start.AddMinutes(minutes)), new(heat.End.AddMinutes(minutes)));
        Heat[] heats = [.. shop.Nights.Take(days).SelectMany(night => night)
            .Select(heat => Late(heat, random.Between(0, 9) == 0 ? random.Between(1, 25) : 0))];
        Plan plan = Examples.Solved(new PlanRequest(heats, shop.Plant)
        {
            Fleet = shop.WithFleetOf(shop.Fleet.Count + 1).Fleet,
            Algorithm = practice,
            LookAhead = practice == LadleAlgorithm.Optimal,
        });
        IEnumerable<RecordedRow> log =
            plan.Rows.Select(row => new RecordedRow(row.Heat, row.Ladle) { Repairs = hasRepairs ? row.Repairs : null });
        var survey = new ShopSurvey([.. log], Plant.Default, new MessageLog());

        Dictionary<string, LadleState> truth = FleetAfter.Of(plan, null, new MessageLog()).ToDictionary(x => x.Ladle);
        foreach (SurveyedLadle line in survey.Fleet)
        {
            LadleState state = truth[line.State.Ladle];
            FindingBasis wear = survey.Findings.Single(finding => finding.Item == $"{state.Ladle} Wear").Basis;
            bool isClaimed = wear == FindingBasis.Measured
                || (wear == FindingBasis.Guessed && practice == LadleAlgorithm.FirstInFirstOut);

            // A log cannot show that its last heats used a lining up, unless it shows that lining's age.
            isClaimed &= !(line.IsLiningInDoubt && state.IsRelined(shop.Plant));
            Assert.True(line.IsLiningInDoubt || line.State.HeatsLeft == state.HeatsLeft, $"{shop}: {line}");
            Assert.True(!isClaimed || line.State.Wear == state.Wear, $"{shop}, {state}: {line.State.Wear}");
        }

        int known = survey.Fleet.Count(line => !line.IsLiningInDoubt);
        output.WriteLine($"{shop}, {days} days of {practice}: {known} of {survey.Fleet.Count} linings known, "
            + $"life {survey.Plant.LiningHeats} for {shop.Plant.LiningHeats}");
        return (survey, known);
    }
}
