using LadlePS.Evaluation;
using LadlePS.Peers.Weeks;
using LadlePS.Planning.Ahead;
using LadlePS.Rules;
using static LadlePS.Tests.Evaluation.Given;

namespace LadlePS.Tests.Planning;

/// <summary>Days, the saving on a log, and the forecast.</summary>
public sealed class ManagersTests
{
    /// <summary>A heat of 100 minutes every hour needs two ladles, and wears a lining out every 30 hours.</summary>
    private static readonly Plant Small = new(new() { ReheatMinutes = 240, LiningHeats = 30, RelineHours = 24 });

    private static readonly LadleState[] Fleet =
        [.. Enumerable.Range(1, 5).Select(n => Ladle($"P{n}", -30, "SlidePlate=1;Nozzle=1", 6 * n))];

    [Fact]
    public void TheDaysAddUpToThePlan()
    {
        Heat[] heats = [.. Hourly(18), .. Hourly(96)[66..]];
        var analysis = PlanAnalysis.Of(Ask.Plan(new(heats, Small) { Fleet = Fleet, LookAhead = true }));
        IReadOnlyList<DaySummary> days = analysis.ByDay;

        Assert.Equal([18, 0, 0, 24, 6], days.Select(day => day.Heats));
        Assert.Equal(analysis.Summary.WaitMinutes, days.Sum(day => day.WaitMinutes));
        Assert.Equal(analysis.Rows.Count(row => row.Repairs.Contains("Nozzle")), days.Sum(day => day.Parts[2]));
        Assert.Equal(
            Fleet.Count(ladle => analysis.Rows.Count(row => row.Ladle == ladle.Ladle) >= ladle.HeatsLeft),
            days.Sum(day => day.Relinings));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void TheSavingOnALogIsWhatTheNightsGive(bool hasFleet)
    {
        WeeksShop shop = WeeksShop.Generate(seed: 1, days: 10);
        shop = shop.WithFleetOf(shop.Fleet.Count + 2);
        var late = new LateShop(shop, seed: 2);
        PlanComparison saving = Compare(late.FirstInFirstOut(), shop.Plant, hasFleet ? [.. shop.Fleet] : []);
        double ofNights = PlanAnalysis.Of(late.ByNightlyPlans()).Summary.GasKWh;

        // Without a fleet, a ladle is at hand only from its first heat in the log, and the plans may lack one.
        Assert.Matches(hasFleet ? "^$" : "^$|^The plans need 1 ladle more", saving.Note);
        Assert.Equal((PlanStatus.Feasible, PlanStatus.Feasible), (saving.Status, saving.AgainstStatus));
        Assert.InRange(saving.GasKWhSavedPercent!.Value - (100 * (1 - (ofNights / saving.GasKWh))), -3, 3);
        Assert.Equal(!hasFleet, saving.Assumptions.Contains("no fleet"));
    }

    [Fact]
    public void AnAbsenceOfDaysIsNoSavingAndNumbersMayStartAgain()
    {
        RecordedRow[] log = [Logged("1", "A", 0, 60), Logged("1", "B", 1440, 1500), Logged("1", "A", 5000, 5060)];
        PlanComparison saving = Compare(log, Plant.Default, []);

        Assert.Equal((3, 35 + 35 + 480.0), (saving.Heats, saving.WaitMinutes));
        Assert.Contains("at most 480 minutes", saving.Assumptions, StringComparison.Ordinal);
    }

    [Fact]
    public void PlansThatNeedMoreLadlesThanALogThatBreaksRulesSaySo() => Assert.Matches(
        "1 ladle more.*'2'.*breaks 1 time",
        Compare([Logged("1", "A", 0, 60), Logged("2", "A", 55, 120)], Plant.Default, []).Note);

    [Fact]
    public void AForecastFromADayHasTheReliningsAndTheLadlesOfItsDays()
    {
        ForecastSummary Summary(LadleState[] fleet) => Forecast(fleet).Summary();
        List<ForecastDay> days = Forecast(Fleet).Days();
        int own = Summary(Fleet).LadlesToOwn!.Value;

        Assert.Equal([18, 24, 24, 24, 24, 24], days.Select(day => day.Heats));
        Assert.Equal("P1", days.First(day => day.Relinings.Length > 0).Relinings[..2]);
        Assert.Equal((0, 0), (days.Sum(day => day.Short), Summary([]).ShortDays));
        Assert.InRange(days.Max(day => day.InRelining), 1, 3);
        Assert.InRange(own, 3, Fleet.Length);
        Assert.NotNull(Summary(Fleet[3..]).FirstShortDay);
    }

    [Theory]
    [InlineData(23 * 60, 1)]
    [InlineData(241 * 60, 10)]
    public void TheDaysBeginWhereTheFleetIs(int ready, int days) => Assert.Equal(
        Make.Origin.Date.AddDays(days),
        Forecast([.. Fleet.Select(ladle => ladle.With(readyAt: Make.At(ready)))], days: 1).Days()[0].Date);

    private static Heat[] Hourly(int heats) =>
        Make.Heats([.. Enumerable.Range(0, heats).Select(n => (60.0 * n, (60.0 * n) + 100))]);

    private static FleetForecast Forecast(LadleState[] fleet, int days = 6) =>
        new(Timeline.Of(Hourly(24), Small, new MessageLog()), fleet, [], days, default);

    private static PlanComparison Compare(RecordedRow[] log, Plant plant, LadleState[] fleet) =>
        new Saving(log, plant, new History(fleet, []), [], new MessageLog())
            .Compare(TimeSpan.FromMinutes(1), null, default);
}
