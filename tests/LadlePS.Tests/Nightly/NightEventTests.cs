using LadlePS.Nightly;

namespace LadlePS.Tests.Nightly;

public sealed class NightEventTests : ShopTestBase
{
    [Theory]
    [InlineData(true, false)]
    [InlineData(true, true)]
    [InlineData(false, false)]
    public void AFailedLadleFinishesItsHeatAndGetsNoOther(bool hasFleet, bool isReplay)
    {
        Site.Options = Site.Options with { Fleet = hasFleet ? Site.Options.Fleet : null };
        SetClock(isReplay ? 1000 : -3);
        Site.Plan(0, 23);
        IReadOnlyList<LadleAssignment> before = Rows;
        SetClock(isReplay ? 1000 : 8.5);
        Add("outages.csv", $"{before[8].Ladle},{At(8.5)},");
        Site.Run();

        IReadOnlyList<LadleAssignment> after = Site.Published("ladle-plan-2026-03-16.json").Rows;
        Assert.Equal(Decisions(before.Take(9)), Decisions(after.Take(9)));
        Assert.Equal(15, after.Skip(9).Count(row => row.Ladle != before[8].Ladle));
        Assert.Equal(NightOutcome.AlreadyPlanned, Site.Run().Outcome);
        Site.Plan(24, 47);
        Assert.DoesNotContain(Rows.Skip(9), row => row.Ladle == before[8].Ladle);
        Assert.DoesNotContain(Site.Fleet(), ladle => ladle.Outside);
    }

    [Theory]
    [InlineData(-3, 4.5)]
    [InlineData(1000, 1000)]
    public void ALadleIsOutForSomeHours(double planned, double rerun)
    {
        SetClock(planned);
        Site.Plan(0, 23);
        IReadOnlyList<LadleAssignment> before = Rows;
        SetClock(rerun);
        Add("outages.csv", $"{before[9].Ladle},{At(10)},{At(16)}");
        Site.Run();

        Assert.Equal(Decisions(before.Take(5)), Decisions(Rows.Take(5)));
        Assert.DoesNotContain(Rows.Take(16).Skip(9), row => row.Ladle == before[9].Ladle);
    }

    [Fact]
    public void AFailureReachesTheRunningNightWhenTheNextIsPlannedAlready()
    {
        Site.Plan(0, 23);
        SetClock(16.5);
        Site.Plan(24, 47);
        IReadOnlyList<LadleAssignment> before = Rows;
        SetClock(18.5);
        Add("outages.csv", $"{before[18].Ladle},{At(18.5)},");
        Site.Run();

        Assert.Equal(Decisions(before.Take(19)), Decisions(Rows.Take(19)));
        Assert.Equal(29, Rows.Skip(19).Count(row => row.Ladle != before[18].Ladle));
        Assert.Equal(48, HeatsServed);
        AssertWarned("can no longer be followed");
    }

    [Fact]
    public void AFailureThatIsEnteredLateNamesTheHeatsSince()
    {
        Site.Plan(0, 23);
        SetClock(9.5);
        Add("outages.csv", $"{Rows[9].Ladle},{At(8.5)},");
        Site.Run();
        AssertWarned("which were out at that time: H9.");
    }

    [Fact]
    public void APinCountsInTheNightOfItsHeat()
    {
        Site.Plan(0, 23);
        SetClock(5.5);
        Add("pins.csv", "H30,P4");
        Add("pins.csv", "H2,P5");
        Add("outages.csv", $"Gone,{At(-30)},{At(2)}");
        Assert.Equal(NightOutcome.AlreadyPlanned, Site.Run().Outcome);
        AssertWarned("The pin waits for it");
        AssertWarned("the heat has begun");

        Add("pins.csv", "H12,P5");
        Site.Run();
        Site.Plan(24, 47);
        Assert.Equal(("P5", "P4"), (Rows[12].Ladle, Rows[30].Ladle));
    }

    [Theory]
    [InlineData("pins.csv", "H12,P9", "pins.csv", "Fix the name")]
    [InlineData("pins.csv", "H12,", "line 2", "Fill in the ladle")]
    [InlineData("outages.csv", "P9,2026-03-16 14:00,", "outages.csv", "Fix the name")]
    [InlineData("outages.csv", "P1,soon,", "line 2", "Write it like 2026-03-16 06:00.")]
    [InlineData("logs/a.csv", "H0,2026-03-16 06:00,late,P1", "line 2", "Write it like 2026-03-16 06:00")]
    [InlineData("logs/a.csv", "H0,2062-03-16 06:00,,P1", "line 2", "Fix its date")]
    public void ABadLineIsNamedAndTheNightStays(string file, string line, string origin, string remedy)
    {
        Site.Plan(0, 23);
        string[] good = Site.Snapshot();
        Log("a");
        Add(file, line);

        string message = Assert.Throws<LadleException>(() => Site.Run()).Message;
        Assert.Contains(origin, message);
        Assert.Contains(remedy, message);
        Assert.Equal(good, Site.Snapshot());
    }

    [Fact]
    public void TheOtherFilesAreNotTakenForSchedules()
    {
        Site.Deliver(0, 5);
        File.SetLastWriteTimeUtc(Site.Options.Path, DateTime.UtcNow.AddHours(-1));
        Site.Write("log-1.csv", "HeatId,Start,End,Ladle", $"H0,{At(0)},{At(1)},P4");
        Site.Write("status.json", "{}");
        Site.Options = Site.Options with { Path = Site.Root, OutputFolder = Site.Root, AsRun = Site.Root };
        Site.Options = Site.Options with { Fleet = null };
        File.Delete(Site.PathOf("fleet.csv"));
        Assert.Equal(ErrorId.InvalidArgument, Assert.Throws<LadleException>(() => Site.Run()).Id);

        Site.Options = Site.Options with { AsRun = Site.PathOf("log-*.csv") };
        Assert.Equal(6, Site.Run().Heats);
        Assert.Equal("P4", Rows[0].Ladle);
    }
}
