using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using LadlePS.Evaluation.Recovery;
using LadlePS.Planning;

namespace LadlePS.Tests.Files;

public sealed class ReportTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void TheVerdictNamesLadlesWaitingProofAndPeak()
    {
        string page = PageOf(Examples.Small());
        Assert.Contains("<h1>2 ladles serve 3 heats, with 20 min 20 s of waiting</h1>", page);
        Assert.Contains("This is proven best: no plan needs fewer ladles", page);
        Assert.Contains("Monday 16 March 2026 at 06:30, when 2 heats each tie up a ladle.", page);
        Assert.Contains("The heats at the peak are H1 and H2.", page);
        Assert.Contains("That alone forces all 2 ladles.", page);
    }

    [Fact]
    public void ALadleThatRepairsForceIsNotBlamedOnThePeak()
    {
        // The plate lasts five heats, and no gap of 5 minutes has room to change it.
        string page = PageOf(Examples.Solved(Examples.Steady(6, every: 65, lasts: 60)));
        Assert.Contains("Even so, 2 ladles are needed, because of the time that repairs take.", page);
        Assert.DoesNotContain("alone forces", page);
    }

    [Fact]
    public void ALadleThatTypesForceIsNotBlamedOnRepairs() => Assert.Contains(
        "because ladle types share no ladles",
        PageOf(Examples.Solved([Make.Heat("A", 0, 60, type: "X"), Make.Heat("B", 200, 260, type: "Y")])));

    [Fact]
    public void AnUnprovenPlanShowsItsBounds()
    {
        string page = PageOf(Examples.Log(Make.Heats((0, 60), (30, 90), (100, 160)), "A", "B", "C"));
        Assert.Contains("not proven best. Any plan needs at least 2 ladles", page);
        Assert.Contains("That alone forces at least 2 ladles.", page);
    }

    [Fact]
    public void AReplannedPlanIsBestOnlyGivenThePast()
    {
        Plan first = Examples.Small();
        Heat[] late = Make.Heats((0, 60), (30, 90), (100, 160));
        Plan plan = Examples.Solved(new PlanRequest(late, first.Plant) { PreviousPlan = first, From = Make.At(45) });
        Assert.Contains("proven best, given what had begun by Mon 16 Mar 2026, 06:45", PageOf(plan));
    }

    [Fact]
    public void AProofSaysWhichEventsItTakesAsGiven()
    {
        LadleState[] fleet = [new("A", "", Make.At(-20), ""), new("B", "", Make.At(-20), "")];
        string page = PageOf(Examples.Solved(new PlanRequest(Make.Heats((0, 60), (100, 160)), Plant.Default)
        {
            Fleet = fleet,
            Pins = [new Pin("H1", "A")],
            Outages = [new Outage("A", Make.At(70), null)],
        }));
        Assert.Contains("That holds among plans that keep the outages and the pins.", page);
        Assert.Matches("Even so, 2 ladles are needed, because of [^.]*the outages and the pins[.]", page);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(72, false)]
    public void AProofLeavesOutAReliningThatCouldEndInTime(double hours, bool couldEnd)
    {
        var plant = new PlantSettings { LiningHeats = 2, RelineHours = hours };
        string page = PageOf(Examples.Solved(Examples.Steady(4, 200, 60), plant));
        Assert.Equal(couldEnd, page.Contains("do not count on a relining", StringComparison.Ordinal));
    }

    [Fact]
    public void ALadleForTheMarginIsNotCalledNeeded()
    {
        // One ladle would do, with 3 minutes to spare. With two, each has a gap of 70 minutes, less 2 for the sand.
        string page = PageOf(Examples.Solved(
            new PlanRequest(Examples.Steady(4, 65, 60), Plant.Default) { WidestMargin = true, MaxLadles = 2 }));
        Assert.Contains("these ladles allow no wider margin than 1 h 8 min", page);
        Assert.DoesNotMatch("no plan needs fewer|ladles are needed", page);
    }

    [Fact]
    public void APartOfAPlanClaimsNoBounds()
    {
        Plan whole = Examples.Solved(Examples.Steady(3, 100, 60));
        string page = PageOf(
            PlanRecovery.FromAssignments([whole.Rows[0], whole.Rows[2]], null, null, new MessageLog()));
        Assert.Contains("<p class='badge'>Part of a plan</p>", page);
        Assert.DoesNotMatch("proven best|Any plan", page);
    }

    [Fact]
    public void AnInvalidLogSaysSoAndHidesNoHeat()
    {
        string page = PageOf(Examples.Log(Make.Heats((0, 60), (30, 90)), "7", "7"));
        Assert.Contains("<h1>This plan cannot be run as it stands</h1>", page);
        Assert.Contains("<td>H2<td>Overlap<td>", page);
        Assert.Equal(2, Count(page, "<text class='ladle"));
        Assert.DoesNotContain("proven best", page);
    }

    [Fact]
    public void AnEmptyPlanHasAPage() => Assert.Contains("No heats, so no ladles", PageOf(Examples.Solved([])));

    [Fact]
    public void MarkupStaysTextEverywhere()
    {
        const string Markup = "<script>'x\"</script>";
        var plant = new PlantSettings
        {
            Components = [new Component("<script>", 2, 1)],
            FromCasterMinutes = new Dictionary<string, double> { [Markup] = 1 },
        };
        Heat[] heats = [.. Enumerable.Range(0, 3).Select(i =>
            Make.Heat(Markup + i, i * 200, (i * 200) + 300, Markup, Markup, Markup, Markup))];
        Plan solved = Examples.Solved(heats, plant, [new LadleState(Markup, Markup, Make.At(-20), "")]);
        Plan log = Examples.Log(heats, Markup, Markup, Markup);
        Plan replanned = Examples.Solved(new PlanRequest(heats, new Plant(plant with { LiningHeats = 1 }))
        {
            PreviousPlan = solved,
            Fleet = solved.Fleet,
            Pins = [new Pin(Markup + 0, Markup)],
            Outages = [new Outage(Markup, Make.At(400), null)],
        });
        foreach (string page in new[] { solved, log, replanned }.Select(PageOf))
        {
            Assert.DoesNotContain("<script", page);
            Assert.DoesNotContain("'x\"", page);
            Assert.Contains(Markup + "2", WebUtility.HtmlDecode(page));
        }
    }

    [Fact]
    public void ThePageFetchesNothingAndIsTheSameInEveryCulture()
    {
        Plan plan = Examples.Awkward();
        string page = PageOf(plan);
        Assert.DoesNotMatch(@"https?:|src=|href=(?!'#)|@import|url\((?!#)|\a", page);
        foreach (string culture in new[] { "de-DE", "ar-SA", "sv-SE" })
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.Equal(page, PageOf(plan));
        }
    }

    [Theory]
    [InlineData(79, 18, 1, 0)]
    [InlineData(500, 20, 8, 0)]
    [InlineData(200, 480, 68, 9)]
    public void EveryHeatAndJobIsShown(int heats, int every, int sheets, int folds)
    {
        Plan plan = Examples.Solved(Examples.Steady(heats, every, lasts: 100));
        string page = PageOf(plan);
        Assert.All(plan.Rows, row => Assert.Contains($"<title>Heat {row.HeatId} on {row.Ladle},", page));
        Assert.Equal(plan.Rows.Count(row => row.Repairs != ""), Count(page, "<tr class='(routine|major)'"));
        Assert.Equal(heats, Count(page, "<tr class='(light|heavy)'"));
        Assert.Equal(sheets, Count(page, "aria-label='Heats by ladle'"));
        Assert.Equal(folds, Count(page, "<details"));
    }

    [Fact]
    public void TheCrewSeesItsPartsAndAColdStop()
    {
        string page = WebUtility.HtmlDecode(
            PageOf(Examples.Solved(Examples.Steady(6, 200, 60), new PlantSettings { ReheatMinutes = 100 })));
        Assert.Contains("5 jobs. Parts: 5 × Sand, 1 × SlidePlate.", page);
        Assert.Equal(5, Count(page, "<path class='cold'[^>]*><title>Cold for 40 min, and under the burner for 1 h 40"));
    }

    [Theory]
    [InlineData("2026-03-27", "01:00 03:00")]
    [InlineData("2026-10-23", "01:00 02:00 02:00 03:00")]
    public void TheAxisFollowsAChangeOfTheClocks(string firstDay, string hours)
    {
        var day = DateTime.Parse(firstDay, CultureInfo.InvariantCulture);
        Heat[] heats = [.. Enumerable.Range(0, 4).Select(i =>
            new Heat($"H{i}", new(day.AddHours((24 * i) + 8)), new(day.AddHours((24 * i) + 10))))];
        string page = PageOf(Examples.Solved(heats, new PlantSettings { TimeZone = "W. Europe Standard Time" }));
        string[] sheets = [.. page.Split("<figure>").Skip(1).Take(4).Select(sheet => string.Join(
            ' ', Regex.Matches(sheet, "class='hour'[^>]*>([^<]+)").Select(hour => hour.Groups[1].Value)))];
        Assert.StartsWith($"00:00 {hours} 04:00", sheets[2]);
        Assert.All(sheets, sheet => Assert.Matches("^00:00 .* 23:00 00:00$", sheet));
    }

    [Fact]
    public void AHeatWithAPlaceholderForItsEndIsDrawn()
    {
        Heat endless = new("B", Make.At(30), new ClockTime(DateTime.MaxValue));
        Heat ancient = new("C", new ClockTime(DateTime.MinValue), Make.At(10));
        string page = PageOf(Examples.Log([Make.Heat("A", 0, 60), endless, ancient], "1", "2", "3"));
        Assert.Equal(3, Count(page, "aria-label='Heats by ladle'"));
    }

    private static int Count(string page, string pattern) => Regex.Count(page, pattern);

    private string PageOf(Plan plan) => File.ReadAllText(_folder.Export(plan, "plan.html"));
}
