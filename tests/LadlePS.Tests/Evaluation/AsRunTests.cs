using LadlePS.Evaluation;
using LadlePS.Evaluation.AsRun;
using LadlePS.Planning;
using LadlePS.Tests.Planning;
using static LadlePS.Tests.Evaluation.Given;

namespace LadlePS.Tests.Evaluation;

public sealed class AsRunTests
{
    private static readonly Plant Relining = new(new() { LiningHeats = 3, RelineHours = 10 });

    private readonly MessageLog _log = new();
    private List<Heat> _open = [];

    [Fact]
    public void ALogThatBreaksRulesIsAcceptedWithOneWarning()
    {
        // The second heat overlaps the first and is past the lining. The plate is due before it, so it is replaced.
        Facts facts = Of(
            [Logged("1", "A", 0, 60), Logged("2", "a", 55, 120)], [Ladle("A", -9, "SlidePlate=4;Nozzle=1", 1)]);

        Assert.Equal(Shown([Ladle("A", 120, "SlidePlate=1;Nozzle=3", 0)]), Shown(facts.Fleet));
        Assert.Matches("1 x HeatsLeft, 1 x Overlap", Assert.Single(_log.Warnings));
    }

    [Fact]
    public void APartThatWasUsedPastItsLifeIsDueInTheNextGap()
    {
        RecordedRow[] log = [Logged("1", "A", 0, 60) with { Repairs = "Sand" }];
        PlanRequest request = new([Make.Heat("2", 100, 160)], Plant.Default)
        {
            Fleet = [Ladle("A", -9, "SlidePlate=5;Nozzle=1")],
            AsRun = log,
        };

        Assert.Equal("Sand+SlidePlate", Assert.Single(Ask.Plan(request).Rows).Repairs);
    }

    [Theory]
    [InlineData("A", "SlidePlate=3;Nozzle=1")]
    [InlineData("B", "SlidePlate=3;Nozzle=3")]
    public void ThePlansRepairsCountOnlyOnThePlannedLadle(string ladle, string wear)
    {
        LadleState[] fleet = [Ladle("A", -30, "SlidePlate=2;Nozzle=2"), Ladle("B", -30, "SlidePlate=2;Nozzle=2")];
        Plan previous = Raw([Row("1", "A", 0, 60, "Sand+Nozzle")], null, fleet);

        Assert.Equal(wear, Of([Logged("1", ladle, 0, 60)], fleet, previous: previous).Rows[0].Wear);
    }

    [Theory]
    [InlineData(7, 67)]
    [InlineData(-7, 60)]
    public void ARunningHeatEndsAsScheduledOrAsMuchLaterAsItStarted(double start, double end)
    {
        Facts facts = Of([Logged("1", "A", start, start)], [Ladle("A", -30)], [Make.Heat("1", 0, 60)]);

        Assert.Equal(Make.At(end).Clock, facts.Fleet[0].ReadyAt);
        Assert.Empty(_log.Warnings);
    }

    [Fact]
    public void ARunningHeatThatNobodyKnowsLastsAsLongAsTheOthers()
    {
        Facts facts = Of([Logged("1", "A", 0, 50), Logged("2", "B", 10, 10)], []);

        Assert.Equal(Make.At(60).Clock, facts.Fleet[1].ReadyAt);
        Assert.Contains("'2' until", Assert.Single(_log.Warnings), StringComparison.Ordinal);
        Refused(ErrorId.InvalidRows, () => Of([Logged("2", "B", 10, 10)], []), "'2'", "no end");
    }

    [Fact]
    public void UnknownHeatsAndLadlesAreCountedAndNamed()
    {
        Facts facts = Of([Logged("X", "Z", 0, 60)], [Ladle("A", -30)], [Make.Heat("1", 100, 160)]);

        Assert.Equal([("A", false), ("Z", true)], facts.Fleet.Select(ladle => (ladle.Ladle, ladle.Outside)));
        Assert.Collection(_log.Warnings, text => Assert.Matches("'X'", text), text => Assert.Matches("'Z'", text));
    }

    [Theory]
    [InlineData(true, 100, "as run as planned", 1, 0)]
    [InlineData(false, 100, "not counted and not planned", 0, 0)]
    [InlineData(false, 30, "still to come", 0, 1)]
    public void AHoleIsNamedWithHowItCounts(bool planned, double later, string words, int heatsOnA, int open)
    {
        Heat[] schedule = [Make.Heat("1", 0, 60), Make.Heat("2", later, later + 60)];
        LadleState[] fleet = [Ladle("A", -30, "", 9), Ladle("B", -30)];
        Plan? previous = planned ? Raw([Row("1", "A", 0, 60, "Sand")], null, fleet) : null;
        Facts facts = Of([Logged("2", "B", later, later + 60)], fleet, schedule, previous);

        Assert.Equal((9 - heatsOnA, open), (facts.Fleet[0].HeatsLeft!.Value, _open.Count));
        Assert.Matches($"'1'.*{words}", Assert.Single(_log.Warnings));
    }

    [Fact]
    public void AShopThatIsLateAsAWholeHasNoHoles()
    {
        Facts facts = Of([Logged("H1", "A", 90, 150)], [Ladle("A", -30)], Make.Heats((0, 60), (20, 80)));

        Assert.Equal("H2", Assert.Single(_open).HeatId);
        Assert.Empty(_log.Warnings);
    }

    [Fact]
    public void YesterdaysHeatOfTheSameNumberDoesNotSettleTodays()
    {
        Of([Logged("1", "A", 0, 60)], [Ladle("A", -30)], [Make.Heat("1", 1440, 1500)]);
        Assert.Single(_open);
    }

    [Fact]
    public void ALogCountsOnceHoweverItIsCutAndRepeated()
    {
        // Three heats use the lining up. The fourth comes after the relining, and the log is cut at every place.
        RecordedRow[] log = Chain("A", 20, 20, 700, 20);
        LadleState[] fleet = [Ladle("A", -30, "SlidePlate=1;Nozzle=1", 3)];
        string[] whole = Shown(Of(log, fleet, plant: Relining).Fleet);
        Assert.Equal(Shown([Ladle("A", 1060, "SlidePlate=2;Nozzle=2", 1)]), whole);
        for (int cut = 0; cut <= log.Length; cut++)
        {
            LadleState[] between = [.. Of(log[..cut], fleet, plant: Relining).Fleet];
            Assert.Equal(whole, Shown(Of(log[cut..], between, plant: Relining).Fleet));
            Assert.Equal(whole, Shown(Of(log, between, plant: Relining).Fleet));
        }
    }

    [Theory]
    [InlineData(20, 3, 740)]
    [InlineData(590, 2, 710)]
    public void ALadleThatServesDuringItsReliningWasNotRelinedOrWasDoneEarly(double gap, int left, double ready)
    {
        RecordedRow[] log = Chain("A", gap);
        LadleState[] fleet = [Ladle("A", -30, "SlidePlate=1;Nozzle=1", 1)];
        LadleState[] between = [.. Of(log[..1], fleet, plant: Relining).Fleet];

        Assert.All(
            [Of(log, fleet, plant: Relining).Fleet[0], Of(log[1..], between, plant: Relining).Fleet[0]],
            ladle => Assert.Equal((left, Make.At(ready).Clock), (ladle.HeatsLeft!.Value, ladle.ReadyAt)));
    }

    [Fact]
    public void OnlyTheOtherHeatsArePlannedAndFewMove()
    {
        Heat[] heats = Make.Heats((0, 60), (10, 70), (100, 160), (110, 170));
        var request = new PlanRequest(heats, Plant.Default) { Fleet = [Ladle("A", -30), Ladle("B", -30)] };
        Plan before = Ask.Plan(request);

        // The crew exchanged the first two ladles. Both are back in time, so the other heats keep theirs.
        RecordedRow[] log = [Logged("H1", before.Rows[1].Ladle, 0, 60), Logged("H2", before.Rows[0].Ladle, 10, 75)];
        Plan after = Ask.Plan(request with { AsRun = log, PreviousPlan = before }, _log);

        Assert.Equal(before.Rows.Skip(2).Select(row => $"{row}"), after.Rows.Select(row => $"{row}"));
        Assert.Equal(75, after.Rows.Sum(row => row.WaitMinutes));
        Assert.Empty(_log.Warnings);
    }

    [Fact]
    public void APlannedHeatCountsOnALadleThatWasNotReadyForIt()
    {
        Plan previous = Raw([Row("1", "A", 0, 60, "Sand")], null, [Ladle("A", -30, "", 9), Ladle("B", 50, "", 9)]);
        Facts facts = Of([Logged("1", "B", 0, 60)], null, previous: previous);

        Assert.Equal([9, 8], facts.Fleet.Select(ladle => ladle.HeatsLeft!.Value));
        Assert.Contains("NotReady", Assert.Single(_log.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("2026-10-25 01:30", "2026-10-25 03:30", null)]
    [InlineData("2026-03-29 01:30", "2026-03-29 04:30", null)]
    [InlineData("2026-07-01 10:00", "2026-07-01 12:00", -2)]
    public void ARunningHeatEndsAsScheduledOnAnyClock(DateTime start, DateTime end, int? hoursToUtc)
    {
        ClockTime logged = hoursToUtc is int hours ? new(start.AddHours(hours), TimeSpan.Zero) : new(start);
        Facts facts = Of(
            [new(new Heat("1", logged, logged), "A")],
            [],
            [new Heat("1", new(start), new(end))],
            plant: new(new() { TimeZone = "Europe/Berlin" }));

        Assert.Equal(end, facts.Fleet[0].ReadyAt);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(-100, 0)]
    public void AnOutageThatOutlastsThePlanIsNamedWithItsFleet(int until, int warnings)
    {
        Plan plan = Ask.Plan(new PlanRequest(Make.Heats((0, 60)), Plant.Default)
        {
            Fleet = [Ladle("A", -300), Ladle("B", -300)],
            Outages = [new("A", Make.At(-200), until == 0 ? null : Make.At(until))],
        });
        FleetAfter.WarnOfOutages(plan, FleetAfter.Of(plan, null, _log), null, _log);

        Assert.Equal(warnings, _log.Warnings.Count);
    }

    [Fact]
    public void AnUnknownRepairIsRefusedWithItsOrigin() => Refused(
        ErrorId.InvalidRows,
        () => Of([Logged("1", "A", 0, 60) with { Repairs = "Plug", Origin = "'log.csv', line 2" }], []),
        "'Plug'",
        "line 2");

    private Facts Of(
        RecordedRow[] log, LadleState[]? fleet, Heat[]? schedule = null, Plan? previous = null, Plant? plant = null)
    {
        var given = new GivenPast(plant ?? Plant.Default)
        {
            Log = log,
            Fleet = fleet,
            Schedule = schedule,
            Previous = previous,
        };
        Situation situation = given.Settle(_log);
        _open = situation.Handover.Open.ConvertAll(heat => heat.Heat);
        return given.Count(situation, _log);
    }
}
