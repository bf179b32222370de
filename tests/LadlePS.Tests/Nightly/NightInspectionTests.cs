using LadlePS.Checking;
using LadlePS.Evaluation;
using LadlePS.Nightly;
using static LadlePS.Tests.Evaluation.Given;

namespace LadlePS.Tests.Nightly;

public sealed class NightInspectionTests : ShopTestBase
{
    public NightInspectionTests() => Site.Options = Site.Options with
    {
        Plant = Site.Write("plant.json", """{ "LiningHeats": 60, "RelineHours": 30, "ReheatMinutes": 240 }"""),
    };

    [Theory]
    [InlineData(-3, 4.5)]
    [InlineData(1000, 1000)]
    public void ALiningFoundWornTakesOneLineAndARerun(double planned, double rerun)
    {
        SetClock(planned);
        Site.Plan(0, 23);
        IReadOnlyList<LadleAssignment> before = Rows;
        string ladle = before[4].Ladle;
        SetClock(rerun);
        Add("inspections.csv", $"{ladle},{At(4.5)},2");
        Assert.Equal(PlanStatus.Optimal, Site.Run().Status);

        Assert.Equal(Decisions(before.Take(5)), Decisions(Rows.Take(5)));
        Assert.InRange(Rows.Skip(5).Count(row => row.Ladle == ladle), 0, 2);
        Assert.Equal(Shown(Site.Fleet()), Shown(FleetAfter.Of(Site.Published(), null, Site.Messages)));
        Assert.Equal(NightOutcome.AlreadyPlanned, Site.Run().Outcome);
    }

    [Fact]
    public void AnOldLineCountsOnceAndTheJoinedNightsKnowIt()
    {
        Add("pins.csv", "H30,P5");
        Site.Plan(0, 5);
        Add("inspections.csv", $"P5,{At(10)},58");
        for (int night = 1; night < 12; night++)
        {
            SetClock((24 * night) - 2);
            Site.Plan(24 * night, (24 * night) + 7);
            Assert.Equal(58 - Rows.Skip(6).Count(row => row.Ladle == "P5"), Site.Fleet()[4].HeatsLeft);
        }

        Assert.Equal(Site.Fleet()[4].HeatsLeft, FleetAfter.Of(Site.Published(), null, Site.Messages)[4].HeatsLeft);
        Assert.DoesNotContain(Site.Messages.Warnings, text => text.Contains("nspection"));
        Add("inspections.csv", $"P4,{At(10)},1");
        Site.Run();
        AssertWarned("too old to count");
    }

    [Fact]
    public void AnInspectionReachesTheRunningNightWhenTheNextIsPlannedAlready()
    {
        Site.Plan(0, 23);
        SetClock(16.5);
        Site.Plan(24, 47);
        string ladle = Rows[16].Ladle;
        Add("inspections.csv", $"{ladle},{At(16.5)},0");
        Site.Run();

        Assert.DoesNotContain(Rows.Skip(17), row => row.Ladle == ladle);
        Assert.Empty(PlanChecker.Check(Site.Published()));
        Assert.Equal(Rows[16].End.AddHours(30), Site.Fleet().Single(state => state.Ladle == ladle).ReadyAt);
    }

    [Fact]
    public void ADeletedLineIsTakenBackWithAWarning()
    {
        Add("inspections.csv", $"P5,{At(0)},1");
        Site.Plan(0, 5);
        Site.Options = Site.Options with { Inspection = null };
        Assert.Equal(NightOutcome.AlreadyPlanned, Site.Run().Outcome);

        Site.Options = Site.Options with { Inspection = Site.Write("inspections.csv", "Ladle,At,HeatsLeft") };
        Site.Run();
        Assert.Equal(6, HeatsServed);
        AssertWarned("no longer counts: ladle 'P5' has 1 heat left");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AnEditedLiningSaysHowManyHeatsItStillGetsAndGivesWayToAnInspection(bool runsBetween)
    {
        Site.Plan(0, 23);
        LadleState state = Site.Fleet().Single(state => state.Ladle == Rows[4].Ladle);
        SetClock(4.5);
        Site.EditFleet(state.Ladle, line => line.Replace($"\"{state.HeatsLeft}\"", "2"));
        if (runsBetween)
        {
            Site.Run();
            int coming = Rows.Skip(5).Count(row => row.Ladle == state.Ladle);
            Assert.InRange(coming, 3, 19);
            AssertWarned($"'{state.Ladle}' still gets {coming} heats");
            AssertWarned($"-Inspection, and run again: {state.Ladle},2026-03-16 10:30,2");
        }

        Add("inspections.csv", $"{state.Ladle},{At(3.9)},4");
        Site.Run();
        int served = Rows.Skip(4).Count(row => row.Ladle == state.Ladle);
        Assert.Equal(served == 4 ? 60 : 4 - served, Site.Fleet().Single(one => one.Ladle == state.Ladle).HeatsLeft);
    }

    [Theory]
    [InlineData("P9,2026-03-16 10:00,2", "Fix the name")]
    [InlineData("P1,2026-03-16 10:00,worn", "or New")]
    [InlineData("P1,2026-03-16 10:00,-1", "0 or more")]
    [InlineData("P1,2026-03-16 10:00,", "or New")]
    public void ABadLineIsNamed(string line, string remedy)
    {
        Add("inspections.csv", line);
        Site.Deliver(0, 5);
        string message = Assert.Throws<LadleException>(() => Site.Run()).Message;
        Assert.Contains("line 2", message);
        Assert.Contains(remedy, message);
    }
}
