using LadlePS.Evaluation;
using LadlePS.Nightly;
using LadlePS.Tests.Files;
using static LadlePS.Tests.Evaluation.Given;

namespace LadlePS.Tests.Nightly;

public sealed class LastingHistoryTests : ShopTestBase
{
    [Fact]
    public void EveryHeatIsThereOnceAsItRanAfterThePlansAreDeleted()
    {
        Site.Options =
            Site.Options with { Plant = Site.Write("plant.json", """{ "LiningHeats": 50, "RelineHours": 30 }""") };
        var expected = new List<string>();
        for (int night = 0; night < 13; night++)
        {
            SetClock((24 * night) - 2);
            string file = Path.GetFileName(Site.Plan(24 * night, (24 * night) + 3).PlanPath)!;
            IReadOnlyList<LadleAssignment> rows = Site.Published(file).Rows;
            string Ran(LadleAssignment row) => night % 3 == 0 && row == rows[3] ? "P5" : row.Ladle;
            Log($"{night}", night == 12 ? [] : rows.Select(row => Line(row, Ran(row), late: 5)));
            expected.AddRange(rows.Select(row => $"{(night == 12 ? Line(row) : Line(row, Ran(row), 5))},{row.Ladle}"));
            Add("inspections.csv", night == 1 ? $"{rows[0].Ladle},{At(34)},0" : "");
        }

        Array.ForEach(Directory.GetFiles(Site.Options.OutputFolder, "ladle-plan-*"), File.Delete);
        Plan history = History();
        Assert.Equal(expected, history.Rows.Select(row => $"{Line(row)},{row.PlannedLadle}"));
        Assert.Equal(Shown(Site.Fleet()), Shown(FleetAfter.Of(history, null, Site.Messages)));
        Assert.Equal([0, 1, 0], PlanAnalysis.Of(history).ByDay.Take(3).Select(day => day.Relinings));

        // A part has the figures that it has in the whole.
        Plan part = History(new(Site.FirstTap.AddHours(49)), new(Site.FirstTap.AddHours(218)));
        string Figures(LadleAssignment row) => $"{row} {row.WaitMinutes} {row.Wear}";
        Assert.Equal(history.Rows.Skip(9).Take(29).Select(Figures), part.Rows.Select(Figures));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("xlsx")]
    public void AHistoryThatBreaksARuleStaysAFactInAFile(string extension)
    {
        Site.Plan(0, 5);
        Log("a", Rows.Take(3).Select(row => Line(row, "P1")));
        Site.Run();
        using var folder = new Folder();
        Plan history = History();
        Plan saved = Folder.Import(folder.Export(history, $"history.{extension}"));

        Assert.NotEmpty(LadlePS.Checking.PlanChecker.Check(history));
        Assert.Equal(history.Rows.Select(row => row.PlannedLadle), saved.Rows.Select(row => row.PlannedLadle));
        Assert.Equal(PlanStatus.Feasible, PlanAnalysis.Of(saved).Summary.Status);
    }

    [Fact]
    public void HeatsOfAPlantWithOtherComponentsStay()
    {
        Site.Plan(0, 5);
        SetClock(20);
        Site.Options = Site.Options with
        {
            Plant = Site.Write("plant.json", """{ "Components": [{ "Name": "Gate", "Minutes": 5, "Life": 3 }] }"""),
            ResetFleet = true,
        };
        Site.Plan(24, 29);

        Assert.Equal(12, History().Rows.Count);
        AssertWarned("no longer has the component 'Sand'");
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 24)]
    public void AFolderWithoutALastingHistorySaysWhereItsOwnBegins(bool hasPlans, int firstHour)
    {
        for (int night = 0; night < 18; night++)
        {
            Site.Plan(24 * night, (24 * night) + 1);
        }

        Directory.Delete(Site.PathOf("output/history"), recursive: true);
        Array.ForEach(hasPlans ? [] : Directory.GetFiles(Site.Options.OutputFolder, "ladle-plan-*"), File.Delete);

        Assert.Equal(36 - (firstHour / 12), History().Rows.Count);
        AssertWarned($"The history begins at {new ClockTime(Site.FirstTap.AddHours(firstHour))}");
    }

    [Theory]
    [InlineData("", 76)]
    [InlineData("1.1.0", 32)]
    public void AReleasedFolderHasItsHeats(string version, int heats)
    {
        Site.CopyFixtures(version);

        Assert.Equal(heats, History().Rows.Count);
        Assert.Empty(Site.Messages.Warnings);
    }

    private Plan History(ClockTime? from = null, ClockTime? until = null) =>
        LastingHistory.Read(Site.Options.OutputFolder, from, until, new NightHost(Site.Messages, _ => { }));
}
