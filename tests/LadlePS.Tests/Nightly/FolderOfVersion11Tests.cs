using LadlePS.Checking;
using LadlePS.Nightly;

namespace LadlePS.Tests.Nightly;

/// <summary>On a copy of an output folder that version 1.1.0 wrote, with logs, an outage and a pin.</summary>
public sealed class FolderOfVersion11Tests : IDisposable
{
    private readonly Site _site = new() { Now = new(Site.FirstTap.AddYears(1), TimeSpan.Zero) };

    public FolderOfVersion11Tests()
    {
        _site.CopyFixtures("1.1.0");
        _site.Options = _site.Options with
        {
            Plant = _site.PathOf("input/plant.json"),
            Fleet = _site.PathOf("input/fleet.csv"),
            AsRun = _site.PathOf("input/logs"),
            Outage = _site.PathOf("input/outages.csv"),
            Pin = _site.PathOf("input/pins.csv"),
        };
    }

    public void Dispose() => _site.Dispose();

    [Fact]
    public void ARerunChangesNothing()
    {
        string[] before = _site.Snapshot();
        NightResult result = Run(2);

        Assert.Equal((NightOutcome.AlreadyPlanned, PlanStatus.Optimal), (result.Outcome, result.Status));
        Assert.Equal(before, _site.Snapshot());
    }

    [Fact]
    public void TheNextNightJoinsOn()
    {
        string[] before = _site.Snapshot("*plan*");
        IReadOnlyList<LadleState> fleet = _site.Fleet();
        Assert.Equal(NightOutcome.Planned, Run(3).Outcome);

        Plan plan = _site.Published("ladle-plan-2026-03-18.json");
        Assert.Empty(before.Except(_site.Snapshot("*plan*")));
        Assert.Equal(Evaluation.Given.Shown(fleet), Evaluation.Given.Shown(plan.Fleet));
        Assert.Equal("P5", Assert.Single(plan.Events.Outages).Ladle);
        Assert.Empty(plan.Events.Pins);
        Assert.All(PlanChecker.Check(_site.Published()), fault => Assert.Equal(PlanRule.DuplicateHeat, fault.Rule));
    }

    private NightResult Run(int night)
    {
        _site.Options = _site.Options with { Path = _site.PathOf($"input/night{night}.csv") };
        return _site.Run();
    }
}
