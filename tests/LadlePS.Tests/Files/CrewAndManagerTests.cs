using System.Net;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using LadlePS.Evaluation;
using LadlePS.Planning;

namespace LadlePS.Tests.Files;

/// <summary>The report's pages for the crew and for a manager.</summary>
public sealed class CrewAndManagerTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void TheCrewHasEveryJobThatGetLadleJobHas()
    {
        var settings = new PlantSettings { ReheatMinutes = 120, Preheaters = 1, LiningHeats = 50, RelineHours = 72 };
        Plan plan = Examples.Solved(Make.Heats((0, 60), (400, 460)), settings, [new("A", "", Make.At(-30), "", 2)]);
        string text = TextOf(plan);

        Assert.Contains("Burners|Light A on Mon 16 Mar 10:40 for H2.", text);
        Assert.Contains("|07:00|A|Burner off|H2|12:40|", text);
        Assert.Contains("|10:40|A|Burner on|120|Preheater 1|H2|12:40|", text);
        Assert.Contains("|13:40|A|Reline|Until 19 Mar 13:40|", text);
        Assert.Contains($"Jobs for the crew|{PlanAnalysis.Of(plan).Jobs.Count} jobs.", text);

        using var book = SpreadsheetDocument.Open(_folder.Export(plan, "plan.xlsx"), false);
        Assert.Contains(book.WorkbookPart!.WorksheetParts, sheet => sheet.Worksheet!.InnerText.Contains("Preheater 1"));
    }

    [Fact]
    public void ALadleThatCannotBeReadyIsTheFirstThingOnThePage()
    {
        var plant = new Plant(new PlantSettings { ReheatMinutes = 480 });
        string text = TextOf(Examples.Solved(new PlanRequest(Make.Heats((0, 60)), plant)
        {
            Fleet = [new("A", "", Make.At(-10 * 24 * 60), "")],
            From = Make.At(-10),
        }));
        Assert.Matches(@"proven best\|Not ready\|Ladle 'A' is not ready for heat 'H1'[^|]*min of heating", text);
        Assert.Contains("|A|Sand|Not ready: 7 h 50 min short|", text);
    }

    [Fact]
    public void APlanOfWeeksOpensWithTheManagersPage()
    {
        Plan plan = Weeks();
        string page = File.ReadAllText(_folder.Export(plan, "plan.html"));
        string overview = Regex.Match(page, "(?s)<section id='overview'>.*?</section>").Value;

        Assert.True(page.IndexOf(overview, StringComparison.Ordinal) < page.IndexOf("<nav>", StringComparison.Ordinal));
        Assert.Equal(10, Regex.Count(overview, "<rect class='gas'"));
        Assert.Equal(10, Regex.Count(overview, "<rect class='used'"));
        Assert.Equal(
            PlanAnalysis.Of(plan).ByDay.Sum(day => day.Relinings), Regex.Count(overview, "class='away Relining'"));
        Assert.Contains($"|Sand|{plan.Rows.Count(row => row.Repairs.Contains("Sand"))}|", TextOf(plan));
        Assert.DoesNotContain("left the plan", overview);
        Assert.DoesNotContain("id='overview'", File.ReadAllText(_folder.Export(Examples.Small(), "day.html")));
    }

    [Fact]
    public void AHistoryNamesTheHeatsThatLeftThePlanAndOrdersNothing()
    {
        Plan history = Examples.Log(Examples.Steady(4, 62, 60), "A", "A", "B", "A");
        string[] planned = ["A", "A", "A", ""];
        for (int i = 0; i < planned.Length; i++)
        {
            history.Rows[i].PlannedLadle = planned[i];
        }

        string text = TextOf(history);
        Assert.Contains("2 ladles served 4 heats", text);
        Assert.Contains("Of 4 heats, 1 got another ladle and 1 had no plan (50 %).", text);
        Assert.Contains("|Mon 16 Mar 08:04|H3|A|B|", text);
        Assert.DoesNotMatch("Tight gap|Jobs for the crew|Advice|proven", text);
    }

    private static Plan Weeks() => Examples.Solved(
        new PlanRequest(Examples.Steady(57, 240, 100), new(new PlantSettings { LiningHeats = 20, RelineHours = 24 }))
        {
            Fleet = [new("A", "", Make.At(-30), "", 7), new("B", "", Make.At(-30), "", 15)],
            Algorithm = LadleAlgorithm.FirstInFirstOut,
        });

    private string TextOf(Plan plan) => WebUtility.HtmlDecode(
        Regex.Replace(File.ReadAllText(_folder.Export(plan, "plan.html")).Split("<main>")[1], @"(<[^>]*>\n?)+", "|"));
}
