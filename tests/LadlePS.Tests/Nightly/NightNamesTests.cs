using LadlePS.Checking;
using LadlePS.Nightly;

namespace LadlePS.Tests.Nightly;

/// <summary>
/// Which heat or ladle a line means, when numbers come back, lose their zeros, or were never planned.
/// </summary>
public sealed class NightNamesTests : ShopTestBase
{
    [Fact]
    public void APinIsForOneHeatOfItsNumber()
    {
        Add("pins.csv", "04,P5");
        Assert.Single(Day(0).Events.Pins);
        Add("outages.csv", $"P5,{At(24)},{At(47)}");
        Assert.Empty(Day(1).Events.Pins);
        Add("pins.csv", "4,P5");
        Assert.Equal("P5", Day(2).Rows[4].Ladle);
        Assert.All(Enumerable.Range(3, 9), day => Assert.Empty(Day(day).Events.Pins));
    }

    [Fact]
    public void APinThatCameTooLateDoesNotBindTheNextDay()
    {
        Day(0);
        SetClock(6);
        Add("pins.csv", "04,P5");
        Assert.Equal(NightOutcome.AlreadyPlanned, Site.Run().Outcome);
        AssertWarned("the heat has begun");
        Assert.Empty(Day(1).Events.Pins);
    }

    [Fact]
    public void NamesThatASpreadsheetSavedAsNumbersMeanTheSame()
    {
        Site.Write("fleet.csv", ["Ladle,ReadyAt,HeatsLeft", .. "123".Select(n => $"0{n},{At(-1)},50")]);
        Plan plan = Day(0);
        SetClock(1.5);
        Log("a", plan.Rows.Take(2).Select(row => $"{row.HeatId[1..]},{row.Start:s},{row.End:s},{row.Ladle[1..]}.0"));
        Add("outages.csv", $"{plan.Rows[1].Ladle[1..]},{At(1.5)},");
        Site.Write("output/fleet.csv", File.ReadAllLines(Site.PathOf("output/fleet.csv"))
            .Select(line => line.Replace("\"0", "\"")));
        Site.Run();

        Assert.Equal(["01", "02", "03"], Site.Fleet().Select(ladle => ladle.Ladle));
        Assert.Equal((8, 8), (Rows.Count, HeatsServed));
        Assert.DoesNotContain(Rows.Skip(2), row => row.Ladle == plan.Rows[1].Ladle);
        Assert.DoesNotContain(Site.Messages.Warnings, text => text.Contains("was edited") || text.Contains("The log"));
    }

    [Theory]
    [InlineData("""{ "FromCasterMinutes": { "CC1": 3, "CC2": 9 } }""", "", "the caster 'CC2'")]
    [InlineData("""{ "FromCasterMinutes": { "CC1": 3 } }""", "CC7", "the caster 'CC1' for 'CC7'")]
    [InlineData("""{ "ToFurnaceMinutes": { "BOF1": 3 } }""", "", "the furnace 'BOF1'")]
    [InlineData("""{ "LadleTypes": { "TA": ["B*"], "TB": ["A*"] } }""", "", "no night has planned")]
    public void AHeatThatWasNotScheduledIsCountedWhateverThePlantMaps(string plant, string caster, string warning)
    {
        const string Header = "HeatId,Start,End,Grade,Caster,Furnace";
        Site.Options = Site.Options with { Fleet = null, Plant = Site.Write("plant.json", plant) };
        Site.Write("tapping.csv", Header, $"H1,{At(2)},{At(4)},A1,CC1,BOF1");
        Site.Run();
        Site.Write(
            "logs/a.csv",
            "HeatId,Start,End,Ladle,Caster",
            $"H1,{At(2)},{At(4)},L01,",
            $"X9,{At(5)},{At(7)},L01,{caster}");
        Site.Write("tapping.csv", Header, $"H2,{At(8)},{At(10)},A1,CC1,BOF1");
        Site.Run();

        Assert.Equal("SlidePlate=3;Nozzle=3", Assert.Single(Site.Fleet()).Wear);
        AssertWarned(warning);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("xlsx")]
    public void AHeatThatTheNextNightCancelsIsNotInTheJoinedNights(string extension)
    {
        Site.Plan(0, 23);
        foreach (double hours in new[] { 2, 2.5 })
        {
            Site.Write("tapping.csv", "HeatId,Start,End", $"N1,{At(22.9)},{At(22.9 + hours)}");
            Site.Run();
            Plan joined = Site.Published($"ladle-plan-*.{extension}");

            Assert.Equal(["H22", "N1"], joined.Rows.Skip(22).Select(row => row.HeatId));
            Assert.Empty(PlanChecker.Check(joined));
        }
    }

    /// <summary>Eight heats whose numbers start again every day.</summary>
    private Plan Day(int day)
    {
        Site.Write("tapping.csv", ["HeatId,Start,End",
            .. Enumerable.Range(0, 8).Select(n => $"0{n},{At((24 * day) + n)},{At((24 * day) + n + 1.5)}")]);
        return Site.Published(Path.GetFileName(Site.Run().PlanPath)!);
    }
}
