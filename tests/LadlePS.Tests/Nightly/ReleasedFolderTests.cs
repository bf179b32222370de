using LadlePS.Checking;
using LadlePS.Evaluation;
using LadlePS.IO.Files;
using LadlePS.IO.Reading;
using LadlePS.IO.Reading.Plants;
using LadlePS.Nightly;

namespace LadlePS.Tests.Nightly;

/// <summary>On a copy of an output folder with three nights that version 1.0.0 wrote.</summary>
public sealed class ReleasedFolderTests : IDisposable
{
    private readonly Site _site = new();

    public ReleasedFolderTests()
    {
        _site.CopyFixtures("");
        _site.Options = _site.Options with
        {
            Plant = _site.PathOf("input/plant.json"),
            Fleet = _site.PathOf("input/fleet.csv"),
            TimeLimitSeconds = 7.5,
            MaxLadles = 9,
        };
    }

    public void Dispose() => _site.Dispose();

    [Fact]
    public void ARerunChangesNothing()
    {
        string[] before = _site.Snapshot();
        NightResult result = Run(3);
        Assert.Equal((NightOutcome.AlreadyPlanned, 28), (result.Outcome, result.Heats));
        Assert.Equal(PlanStatus.Optimal, result.Status);
        Assert.Equal(before, _site.Snapshot());
        Assert.Contains("may be too small", Assert.Single(_site.Messages.Warnings));
    }

    [Fact]
    public void AnEarlierNightIsRefused() =>
        Assert.Equal(ErrorId.NoSchedule, Assert.Throws<LadleException>(() => Run(2)).Id);

    [Fact]
    public void TheFleetIsWrittenInTheSameForm() => Assert.Equal(
        File.ReadAllBytes(_site.PathOf("output/fleet.csv")),
        System.Text.Encoding.UTF8.GetBytes(FleetText(_site.Nights()[0].Plan.Value)));

    [Fact]
    public void TheFourthNightJoinsOn()
    {
        string[] before = _site.Snapshot("*plan*");
        Assert.Equal(NightOutcome.Planned, Run(4).Outcome);
        Assert.DoesNotContain(_site.Messages.Warnings, text => text.Contains("fleet.csv") || text.Contains("cancel"));
        Assert.Empty(before.Except(_site.Snapshot("*plan*")));
        Assert.Equal(["000004", "000003", "000002", "000001"], _site.Nights().Select(night => night.Id));

        // Only the decisions are kept, so the checker counts the wear of all four nights again from the first fleet.
        string all = _site.PathOf("all.csv");
        File.WriteAllLines(all, _site.Nights().SelectMany(night => night.Plan.Value.Rows).DistinctBy(row => row.HeatId)
            .Select(row => $"{row.HeatId},{row.Ladle},{row.Heat.StartTime},{row.Heat.EndTime},{row.Repairs},Basic")
            .Prepend("HeatId,Ladle,Start,End,Repairs,LadleType"));
        IReadOnlyList<LadleState> fleet = FleetReader.ReadFile(_site.Options.Fleet!, new(), _site.Messages, default);
        Plan plan = PlanFile.Read(
            [all], new ReadOptions(), PlantReader.ReadFile(_site.Options.Plant!), fleet, _site.Messages, default);
        Assert.Equal(100, plan.Rows.Count);
        Assert.Empty(PlanChecker.Check(plan));
        Assert.Equal(FleetText(plan).TrimStart('\uFEFF'), File.ReadAllText(_site.PathOf("output/fleet.csv")));
    }

    private string FleetText(Plan plan) => FleetFile.Text(FleetAfter.Of(plan, null, _site.Messages));

    private NightResult Run(int night)
    {
        _site.Options = _site.Options with { Path = _site.PathOf($"input/night{night}.csv") };
        return _site.Run();
    }
}
