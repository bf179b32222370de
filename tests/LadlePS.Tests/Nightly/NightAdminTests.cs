using System.Text.RegularExpressions;
using LadlePS.Nightly;

namespace LadlePS.Tests.Nightly;

public sealed class NightAdminTests : ShopTestBase
{
    [Fact]
    public void WhatIfWritesNothing()
    {
        NightOptions real = Site.Options;
        Site.Options = real with { WhatIf = true };
        Assert.Equal((NightOutcome.WhatIf, 24), (Site.Plan(0, 23).Outcome, Site.Run().Heats));
        Assert.False(Directory.Exists(real.OutputFolder));

        Site.Options = real;
        Site.Run();
        File.Delete(Site.PathOf("output/ladle-plan-2026-03-16.xlsx"));
        File.Delete(Site.PathOf("output/state/lock"));
        string[] before = Site.Snapshot();
        Site.Options = real with { WhatIf = true };
        Site.Run();
        Site.Plan(24, 47);
        Assert.Equal(before, Site.Snapshot());
    }

    [Fact]
    public void AWidestMarginPlansTheNightAgain()
    {
        double? margin = Site.Plan(0, 23).MarginMinutes;
        Site.Options = Site.Options with { WidestMargin = true };
        NightResult result = Site.Run();
        Assert.Equal(NightOutcome.Planned, result.Outcome);
        Assert.InRange(
            Site.Published().Report!.WidestMargin!.Value, Math.Floor(margin!.Value), result.MarginMinutes!.Value);
    }

    [Theory]
    [InlineData("tapping.csv", "H1,soon,later", "-DateFormat")]
    [InlineData("outages.csv", "P1,soon,", "-Outage")]
    [InlineData("fleet.csv", "P9,soon,1", "-Fleet")]
    public void AnErrorNamesOnlyParametersThatHelp(string file, string line, string parameter)
    {
        Site.Deliver(0, 5);
        Add(file, line);
        string message = Assert.Throws<LadleException>(() => Site.Run()).Message;
        Assert.Equal([parameter], Regex.Matches(message, @"(?<!\w)-[A-Z]\w+").Select(match => match.Value).Distinct());
    }

    [Fact]
    public void AFileThatIsHeldForAMomentDoesNotCostTheNight()
    {
        Site.Plan(0, 5);
        using FileStream backup =
            File.Open(Site.PathOf("output/fleet.csv"), FileMode.Open, FileAccess.Read, FileShare.None);
        var release = new Thread(() =>
        {
            Thread.Sleep(700);
            backup.Dispose();
        });
        release.Start();
        Assert.Equal(NightOutcome.Planned, Site.Plan(6, 11).Outcome);
        release.Join();
    }

    [Fact]
    public void APlantFileThatAnEditorHoldsOpenIsRead()
    {
        Site.Options = Site.Options with { Plant = Site.Write("plant.json", "{}") };
        using FileStream editor = File.Open(Site.Options.Plant, FileMode.Open, FileAccess.ReadWrite, FileShare.Read);
        Assert.Equal(6, Site.Plan(0, 5).Heats);
    }

    [Fact]
    public void NumbersThatStartAgainEveryShiftAreImportedAsOtherHeats()
    {
        foreach (int shift in new[] { 0, 8 })
        {
            Site.Write("tapping.csv", ["HeatId,Start,End",
                .. Enumerable.Range(0, 8).Select(n => $"H{n},{At(shift + n)},{At(shift + n + 1)}")]);
            Site.Run();
        }

        Assert.Equal((16, 16), (Rows.Count, HeatsServed));
    }
}
