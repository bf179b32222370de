using LadlePS.Nightly;
using static LadlePS.Tests.Evaluation.Given;

namespace LadlePS.Tests.Nightly;

/// <summary>Runs that were stopped, and saved nights that are damaged or held by another program.</summary>
public sealed class NightStateTests : ShopTestBase
{
    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void AnEditAfterAStoppedRunCounts(bool fleetWasWritten, bool isWhatIfFirst)
    {
        Site.Plan(0, 23);
        string[] old = File.ReadAllLines(Site.PathOf("output/fleet.csv"));
        Site.Plan(24, 47);
        (string broken, LadleState worn) = (Rows[47].Ladle, Site.Fleet().Single(one => one.Ladle == Rows[46].Ladle));
        Site.Write("output/state/000002/unpublished");
        Site.Write("output/fleet.csv", fleetWasWritten ? File.ReadAllLines(Site.PathOf("output/fleet.csv")) : old);
        int shown = Site.Fleet().Single(one => one.Ladle == worn.Ladle).HeatsLeft!.Value;
        Site.EditFleet(broken, _ => "");
        Site.EditFleet(worn.Ladle, line => line.Replace($"\"{shown}\"", $"{shown - 3}"));
        Site.Deliver(48, 53);
        foreach (bool whatIf in isWhatIfFirst ? [true, false] : new[] { false })
        {
            Site.Options = Site.Options with { WhatIf = whatIf };
            Site.Messages.Warnings.Clear();
            Site.Run();
            AssertWarned("these lines now count");
        }

        Assert.DoesNotContain(Rows.Skip(48), row => row.Ladle == broken);
        Assert.Equal(
            worn.HeatsLeft - 3 - Rows.Skip(48).Count(row => row.Ladle == worn.Ladle),
            Site.Fleet().Single(one => one.Ladle == worn.Ladle).HeatsLeft);
        Assert.Equal(4, Site.Fleet().Count);
    }

    [Theory]
    [InlineData("night.json", true)]
    [InlineData("history.json", true)]
    [InlineData("history.json", false)]
    [InlineData("plan.json", true)]
    [InlineData("plan.json", false)]
    [InlineData("fleet.csv", true)]
    [InlineData("fleet.csv", false)]
    public void DamageIsNamedAndAResetGetsPastIt(string file, bool isLost)
    {
        Site.Plan(0, 5);
        Site.Plan(6, 11);
        Site.Write($"output/state/000002/{file}");
        if (isLost)
        {
            File.Delete(Site.PathOf($"output/state/000002/{file}"));
        }

        string[] before = Site.Snapshot();
        Refused(ErrorId.StateDamaged, () => Site.Run(), file, "-ResetFleet");
        Refused(ErrorId.StateDamaged, () => Site.Plan(12, 17), file, "-ResetFleet");
        Assert.Equal(before, Site.Snapshot());

        Site.Options = Site.Options with { ResetFleet = true };
        Assert.Equal((NightOutcome.Planned, 6), (Site.Run().Outcome, HeatsServed));
    }

    [Fact]
    public void ANightThatIsLostWholeIsNotCountedTwice()
    {
        Site.Plan(0, 23);
        Site.Plan(24, 47);
        Directory.Delete(Site.PathOf("output/state/000002"), recursive: true);

        Refused(ErrorId.InvalidFleet, () => Site.Run(), "is the fleet after this schedule");
        Site.Plan(48, 71);
        Assert.Equal(72, HeatsServed);
    }

    [Theory]
    [InlineData("output/state/lock")]
    [InlineData("tapping.csv")]
    [InlineData("outages.csv")]
    [InlineData("output/state/000001/plan.json")]
    [InlineData("output/state/000001/plan.html")]
    public void AFileThatABackupHoldsForAMomentDoesNotCostTheNight(string file)
    {
        Site.Plan(0, 5);
        File.Delete(Site.PathOf("output/ladle-plan-2026-03-16.html"));
        using FileStream backup = File.Open(Site.PathOf(file), FileMode.Open, FileAccess.Read, FileShare.None);
        var release = new Thread(() =>
        {
            Thread.Sleep(300);
            backup.Dispose();
        });
        release.Start();
        Assert.Equal(NightOutcome.AlreadyPlanned, Site.Run().Outcome);
        release.Join();
    }
}
