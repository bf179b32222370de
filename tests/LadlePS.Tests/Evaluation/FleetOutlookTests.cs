using LadlePS.Evaluation;
using LadlePS.Planning;
using LadlePS.Planning.Ahead;
using LadlePS.Simulation;
using LadlePS.Tests.Files;
using LadlePS.Tests.Planning;

namespace LadlePS.Tests.Evaluation;

public sealed class FleetOutlookTests
{
    private const int Nights = 8;

    /// <summary>Twelve heats a day, which one ladle can serve.</summary>
    private static readonly Heat[] Day = Examples.Steady(12, every: 120, lasts: 60);

    [Theory]
    [InlineData(12, 0)]
    [InlineData(48, 3)]
    [InlineData(84, 6)]
    [InlineData(96, null)]
    public void ALiningLastsAsLongAsThePlansRateSays(int left, int? days)
    {
        FleetOutlook outlook = Of(Examples.Solved(Day, null, [Ladle("A", left)]));
        Assert.Equal(days, DaysTo(outlook.Shortages.SingleOrDefault()));
        Assert.Equal((left - 12, days is null), (outlook.Ladles[0].LiningLeft!.Value, outlook.IsEnough));
    }

    [Theory]
    [InlineData(48, false)]
    [InlineData(72, true)]
    public void ASpareMustLastUntilTheReliningIsOver(double hours, bool runsShort)
    {
        // A is worn after this plan, and B lasts 2.5 days. A new lining lasts for all the days that follow.
        var plant = new PlantSettings { LiningHeats = 90, RelineHours = hours };
        FleetOutlook outlook = Of(Examples.Solved(Day, plant, [Ladle("A", 12), Ladle("B", 30, ready: 1350)]));
        var log = new MessageLog();
        outlook.Warn(log);
        Assert.Equal(runsShort ? 1 : 0, log.Warnings.Count);
        Assert.All(log.Warnings, text => Assert.Matches(@"needs 1 more ladle\. Away then: A(, B)? \(relining\)", text));
    }

    [Theory]
    [InlineData(6, 1)]
    [InlineData(7, 0)]
    public void AnIdleLadleWithAnAlmostWornLiningIsNamed(int left, int warnings)
    {
        // A serves all 12 heats, so up to half of that counts as almost worn.
        var plant = new PlantSettings { LiningHeats = 200, RelineHours = 72 };
        var log = new MessageLog();
        Of(Examples.Solved(Day, plant, [Ladle("A", 200), Ladle("B", left)])).Warn(log);
        Assert.Equal(warnings, log.Warnings.Count);
        Assert.All(log.Warnings, text => Assert.Matches(@"'B' \(6 heats left\).*-LookAhead", text));
    }

    [Fact]
    public void AnOutageAheadCountsAndALadleFromOutsideDoesNot()
    {
        Plan plan = Ask.Plan(new PlanRequest(Day, Plant.Default)
        {
            Fleet = [Ladle("A", null), Ladle("L01", null).With(outside: true)],
            Outages = [new Outage("A", Make.At(3 * 1440), null)],
        });
        Shortage shortage = Assert.Single(Of(plan).Shortages);
        Assert.Equal((Make.At(3 * 1440).Clock.Date, 1), (shortage.At.Date, shortage.Missing));
        Assert.Equal("A (out of service)", shortage.Away);
    }

    [Fact]
    public void ASpareOfAnotherTypeDoesNotHelp()
    {
        Heat[] heats = [.. Day.Select((heat, i) => heat.WithType(i % 2 == 0 ? "X" : "Y"))];
        LadleState[] fleet = [Ladle("A", 18).With("X"), Ladle("B", 90).With("Y"), Ladle("C", 90).With("Y")];
        Shortage shortage = Assert.Single(Of(Examples.Solved(heats, null, fleet)).Shortages);
        Assert.Equal(("X", (int?)2, 6.0), (shortage.Type, DaysTo(shortage), shortage.HeatsADay));
    }

    [Fact]
    public void NothingIsEstimatedFromTooLittle()
    {
        Assert.False(Of(Examples.Solved(Day[..2], null, [Ladle("A", 3)])).LooksAhead);
        Assert.False(Of(Examples.Solved([], null, [Ladle("A", 0)])).LooksAhead);
        FleetOutlook withoutFleet = Of(Examples.Solved(Day, new PlantSettings { LiningHeats = 20 }));
        Assert.Equal((0, false), (withoutFleet.Shortages.Count, withoutFleet.IsEnough));
    }

    [Fact]
    public void TheEstimateIsWithinTwoDaysOfTheNightThatRunsShort()
    {
        (int Short, List<double> Estimates)[] runs = [.. Enumerable.Range(0, 12).Select(PlanNights)];
        Assert.InRange(runs.Count(run => run.Short < Nights), 4, 11);
        int silent = 0;
        foreach ((int shortNight, List<double> estimates) in runs)
        {
            // No night names a day that is far too early, and the last night always warns.
            Assert.All(estimates, day => Assert.True(day > shortNight - 2, $"{day} against {shortNight}"));
            Assert.All(estimates.TakeLast(shortNight < Nights ? 1 : 0), day =>
                Assert.InRange(Math.Floor(day) - shortNight, -1, 2));
            silent += shortNight < Nights && estimates[^2] > shortNight + 3 ? 1 : 0;
        }

        // The forecast repeats the last day, whose times may just fit where the true ones do not.
        Assert.InRange(silent, 0, 1);
    }

    /// <summary>Plans generated days of 24 heats, each from the last fleet, until one needs another ladle.</summary>
    private static (int Short, List<double> Estimates) PlanNights(int seed)
    {
        var random = new SeededRandom(seed);
        var plant = new PlantSettings { LiningHeats = 60, RelineHours = 72 };
        LadleState[] fleet =
            [.. Enumerable.Range(1, 4 + (seed % 3)).Select(i => Ladle($"P{i}", random.Between(10, 60)))];
        var estimates = new List<double>();
        for (int night = 0; night < Nights; night++)
        {
            int[] starts = [.. Enumerable.Range(night * 24, 24).Select(hour => (hour * 60) + random.Between(0, 15))];
            Heat[] heats = [.. starts.Select(at => Make.Heat($"H{at}", at, at + random.Between(110, 135)))];
            Plan plan = Examples.Solved(heats, plant, fleet);
            if (plan.Rows.Any(row => plan.IsOutside(row.Ladle)))
            {
                return (night, estimates);
            }

            estimates.Add((Of(plan).Shortages.SingleOrDefault()?.At - Make.Origin)?.TotalDays ?? double.MaxValue);
            fleet = [.. FleetAfter.Of(plan, null, new MessageLog())];
        }

        return (Nights, estimates);
    }

    private static int? DaysTo(Shortage? shortage) => (int?)((shortage?.Seconds + (Duration.Day / 2)) / Duration.Day);

    private static LadleState Ladle(string name, int? left, int ready = -30) => new(name, "", Make.At(ready), "", left);

    private static FleetOutlook Of(Plan plan) => FleetOutlook.Of(plan, PlanAnalysis.Of(plan));
}
