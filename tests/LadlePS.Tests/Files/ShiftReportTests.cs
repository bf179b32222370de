using System.Net;
using System.Text.RegularExpressions;
using LadlePS.Evaluation;
using LadlePS.IO.Files;
using LadlePS.IO.Reading.Plants;
using LadlePS.Planning;

namespace LadlePS.Tests.Files;

/// <summary>What the report tells a shift leader.</summary>
public sealed class ShiftReportTests : IDisposable
{
    internal static readonly DateTimeOffset Issued = new(2026, 3, 16, 6, 40, 59, TimeSpan.Zero);

    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    /// <summary>
    /// Ladle A was to serve all three heats, and fails after the first. B is ready 5 minutes before the second and has
    /// lining for that one only, so the third takes a ladle from outside.
    /// </summary>
    internal static Plan Replanned()
    {
        Heat[] heats =
            [.. Enumerable.Range(0, 3).Select(i => Make.Heat($"H{i + 1}", i * 100, (i * 100) + 60, "F1", "C1"))];
        var request = new PlanRequest(heats, new Plant(new PlantSettings { LiningHeats = 50, RelineHours = 72 }))
        {
            Fleet = [new("A", "", Make.At(-30), "", 20), new("B", "", Make.At(95), "", 1)],
        };
        return Examples.Solved(request with
        {
            PreviousPlan = Examples.Solved(request),
            From = Make.At(40),
            Outages = [new Outage("A", Make.At(70), null)],
            Pins = [new Pin("H2", "B")],
        });
    }

    [Theory]
    [InlineData("Changes|This plan replaces an earlier one. 2 heats have another ladle and 1 heat has other repairs.")]
    [InlineData("1 ladle that the fleet does not list: L01 for 1 heat from Mon 16 Mar 09:20.")]
    [InlineData("Out of service|A from Mon 16 Mar 07:10 on.")]
    [InlineData("Relining|B from Mon 16 Mar 08:40 to Thu 19 Mar 08:40.")]
    [InlineData("Tight gaps|1 heat has less than 7 min 30 s to spare if the ladle comes back late: H2.")]
    [InlineData("Pinned|H2 must have B.")]
    [InlineData("From outside the fleet|1|Heats|3|Margin|3 min|Late ladles, estimated|under 1|")]
    [InlineData("|Now|Before|07:40|H2|Ladle B|Ladle A|")]
    [InlineData("|06:00|H1|F1|C1|A|30|Sand|Begun|07:40|H2|F1|C1|B|49|Sand|Was A|3 min to spare|Last of lining|Pinned|")]
    [InlineData("|09:20|H3|F1|C1|L01|0|Was A|Outside ladle|")]
    [InlineData("|A|19|1|")]
    [InlineData("|L01|49|1|")]
    public void AReplanSays(string text) => Assert.Contains(text, TextOf(Replanned()));

    [Theory]
    [InlineData("<g class='away Outage'", 1)]
    [InlineData("<g class='away Relining'", 1)]
    [InlineData("<rect class='moved'", 2)]
    [InlineData("<circle class='tight'", 1)]
    [InlineData("<path class='pin'", 1)]
    [InlineData("<path class='from'", 1)]
    [InlineData("<text class='outside'", 1)]
    public void TheChartMarks(string mark, int times)
    {
        Assert.Equal(times, Regex.Count(ChartOf(Replanned()), mark));
        Assert.DoesNotContain(mark, ChartOf(Examples.Small()));
    }

    [Fact]
    public void ALadleThatIsOutAllDayHasALineAndSoHasASpare()
    {
        Plan plan = Examples.Solved(new PlanRequest(Make.Heats((0, 60)), Plant.Default)
        {
            Fleet = [new("A", "", Make.At(-30), ""), new("B", "", Make.At(-30), ""), new("C", "", Make.At(-300), "")],
            Outages = [new Outage("A", Make.At(-30), null)],
        });
        Assert.Equal(
            ["A", "B", "C", "Spare"],
            Regex.Matches(ChartOf(plan), "class='(?:ladle|spare)'[^>]*>([^<]*)").Select(name => name.Groups[1].Value));
    }

    [Fact]
    public void WhatNeedsActionComesFirstAndTheRestIsQuiet() => Assert.Matches(
        "(?s)notices urgent.*Outside ladles.*Changes.*Tight gaps.*quiet.*Relining.*Out of service.*Pinned.*<nav",
        PageOf(Replanned()));

    [Theory]
    [InlineData(480.0, "From cold after 94 h|", 1)]
    [InlineData(null, "Stood 94 h|", 0)]
    public void ALadleThatHasStoodForDaysIsMarked(double? reheat, string note, int marks)
    {
        Plan plan = Examples.Solved(
            Make.Heats((0, 60)), new PlantSettings { ReheatMinutes = reheat }, [new("A", "", Make.At(-94 * 60), "")]);
        Assert.Contains($"|A|Sand|{note}", TextOf(plan));
        Assert.Equal(marks, Regex.Count(ChartOf(plan), "class='chill'"));
    }

    [Fact]
    public void TheListShowsTheStateOfEachLadleWhereThePlantHasTheSettings()
    {
        Heat[] heats = [Make.Heat("H1", 0, 60, grade: "S355"), Make.Heat("H2", 180, 240, grade: "IF10")];
        LadleState[] fleet = [new("A", "", Make.At(-30), "", 49)];
        PlantSettings settings = PlantReader.FromText(
            """
            { "LiningHeats": 50, "GradeRules": [{ "Grades": ["IF*"], "NotAfter": ["11*"] }],
              "TapCorrection": { "EmptyMinutes": { "60": 0, "180": 13 }, "LiningAge": { "0": 15, "3": 0 } } }
            """,
            "-Plant").Settings;

        string text = TextOf(Examples.Solved(heats, settings, fleet));
        Assert.Contains("|Ladle|Grade|Previous grade|Lining age|Tap hotter, K|Replace first|", text);
        Assert.Contains("|H1|A|S355|1|10|Sand|09:00|H2|A|IF10|S355|2|11.5|Sand|", text);
        Assert.Contains("|Ladle|Grade|Replace first|", TextOf(Examples.Solved(heats, null, fleet)));
    }

    [Fact]
    public void AnOutsideLadleIsMarkedOnTheNextNightToo()
    {
        Plan next = Examples.Solved(new PlanRequest(Make.Heats((400, 460)), Replanned().Plant)
        {
            Fleet = [.. FleetAfter.Of(Replanned(), null, new MessageLog()).Where(ladle => ladle.Ladle != "A")],
        });
        string text = TextOf(next);
        Assert.Contains("From outside the fleet|1|", text);
        Assert.Contains("|L01|1|Sand|Outside ladle|", text);
        Assert.Contains("it takes the fewest further ladles from outside", text);
        Assert.Contains("Relining|B from Mon 16 Mar 08:40 to Thu 19 Mar 08:40.", text);
    }

    [Fact]
    public void APlainPlanHasNothingToLookOutFor() =>
        Assert.DoesNotMatch("<dl class='notices'|<span class='tag|outside the fleet|Issued", PageOf(Examples.Small()));

    [Fact]
    public void TheTimeOfIssueIsOnThePlantsClockAndOnlyInWhatPeopleRead()
    {
        Plan plan = Examples.Solved(Make.Heats((0, 60)), new PlantSettings { TimeZone = "W. Europe Standard Time" });
        var options = new WriteOptions { Issued = Issued, PreviousPlan = Examples.Small() };
        Assert.Contains("Issued Mon 16 Mar 2026, 07:40<", PageOf(plan, options));
        foreach (string name in new[] { "plan.csv", "plan.json" })
        {
            Assert.Equal(
                File.ReadAllText(_folder.Export(plan, name)), File.ReadAllText(_folder.Export(plan, name, options)));
        }
    }

    [Fact]
    public void HeatsBeforeAndAfterTheSharedTimeAreCountedAndNotListed()
    {
        Heat[] heats = Examples.Steady(6, 100, 60);
        string text = TextOf(Examples.Solved(heats[2..]), new() { PreviousPlan = Examples.Solved(heats[..3]) });
        Assert.Contains("2 heats at its start are left out (H1 to H2). 3 heats at the end are added (H4 to H6).", text);
        Assert.DoesNotMatch("Dropped|New heat", text);
    }

    [Theory]
    [InlineData(2, 59, "Advice|1 ladle would be enough if the plant could tap H2 (+3 min) later.|")]
    [InlineData(4, 65, "Advice|2 ladles would allow a margin of 1 h 8 min.|")]
    [InlineData(4, 59, "H3 (+3 min) and H4 (+3 min) later; 3 ladles would allow a margin of 1 h 55 min.|")]
    public void TheAdviceSaysWhatIsKnown(int heats, int every, string text) =>
        Assert.Contains(text, TextOf(Examples.Solved(Examples.Steady(heats, every, lasts: 60))));

    [Fact]
    public void AShortageIsAnnouncedAsAnEstimate()
    {
        Plan plan = Examples.Solved(Examples.Steady(12, 120, 60), null, [new("A", "", Make.At(-30), "", 48)]);
        Assert.Matches(
            @"Fleet warning\|The fleet may be too small from about Friday 20 March, 3 days after[^|]*estimate",
            TextOf(plan));
        Assert.Contains("|A|36|about Fri 20 Mar|12|", TextOf(plan));
    }

    private string PageOf(Plan plan, WriteOptions? options = null) =>
        File.ReadAllText(_folder.Export(plan, "plan.html", options));

    private string ChartOf(Plan plan) => PageOf(plan).Split("<figure>")[1];

    /// <summary>The page's text, with a bar for each run of tags.</summary>
    private string TextOf(Plan plan, WriteOptions? options = null) =>
        WebUtility.HtmlDecode(Regex.Replace(PageOf(plan, options).Split("<main>")[1], @"(<[^>]*>\n?)+", "|"));
}
