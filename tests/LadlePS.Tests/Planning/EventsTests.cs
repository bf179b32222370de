using LadlePS.Checking;
using LadlePS.Evaluation;
using LadlePS.Planning;
using static LadlePS.Tests.Evaluation.Given;

namespace LadlePS.Tests.Planning;

public sealed class EventsTests
{
    /// <summary>Without events, A serves all three heats: it is ready later than B, and so waits less.</summary>
    private static readonly PlanRequest Day = new(Make.Heats((0, 60), (100, 160), (200, 260)), Plant.Default)
    {
        Fleet = [Ladle("A", -10), Ladle("B", -30)],
    };

    private readonly MessageLog _log = new();

    [Theory]
    [InlineData(60, 100.0, "")]
    [InlineData(59, 100.0, "H1")]
    [InlineData(60, 101.0, "H2")]
    [InlineData(160, null, "H3")]
    public void TheCheckerLetsAnOutageFillAGapExactly(double from, double? until, string heats)
    {
        Plan plan = Ask.Plan(Day).With(new([Out("a", from, until)], []), null);

        Assert.Equal(heats, string.Concat(PlanChecker.Check(plan).Select(fault => fault.HeatId)));
        Assert.All(PlanChecker.Check(plan), fault => Assert.Equal(PlanRule.Outage, fault.Rule));
    }

    [Fact]
    public void TheCheckerKnowsPins() => Assert.Equal(
        PlanRule.Pin,
        Assert.Single(PlanChecker.Check(Ask.Plan(Day).With(new([], [new("H1", "a"), new("H2", "B")]), null))).Rule);

    [Fact]
    public void AnOutageOrAPinMovesTheHeats()
    {
        Assert.Equal(["B", "B", "B"], Ask.Plan(Day with { Outages = [Out("A", 150, 170)] }).Ladles());
        Assert.Equal(["B", "B", "B"], Ask.Plan(Day with { Pins = [new("H3", "b")] }).Ladles());
    }

    [Fact]
    public void AHeatThatHasBegunIsFinishedAndTheReplanRemembersTheOutage()
    {
        PlanRequest replan = Day with { PreviousPlan = Ask.Plan(Day), From = Make.At(30) };
        Plan plan = Ask.Plan(replan with { Outages = [Out("A", 30, null)] });

        Assert.Equal(["A", "B", "B"], plan.Ladles());
        Assert.Equal(plan.Ladles(), Ask.Plan(replan with { PreviousPlan = plan }, _log).Ladles());
        Assert.Empty(_log.Warnings);
        Assert.Equal(["A", "A", "A"], Ask.Plan(replan with { PreviousPlan = plan, Outages = [] }, _log).Ladles());
        Assert.Contains("no longer holds", Assert.Single(_log.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(30, "A B B")]
    [InlineData(0, "B B B")]
    public void ALadleThatIsTakenOutOfTheFleetGetsNoFurtherHeat(double from, string ladles)
    {
        PlanRequest replan = Day with { PreviousPlan = Ask.Plan(Day), From = Make.At(from), Fleet = [Day.Fleet![1]] };
        Plan plan = Ask.Plan(replan);

        Assert.Equal(ladles.Split(' '), plan.Ladles());
        Assert.Equal("B", Assert.Single(FleetAfter.Of(plan, null, _log)).Ladle);
        Assert.Equal(plan.Ladles(), Ask.Plan(replan with { PreviousPlan = plan, Fleet = null }).Ladles());
        Assert.DoesNotContain("A", Ask.Plan(replan with { Fleet = [] }).Ladles().Skip(1));
    }

    [Fact]
    public void PinsThatCannotBeMetAreNamed()
    {
        Pin first = new("H1", "A");
        Clash(Day with { Pins = [first, new("H1", "B")] }, "'H1' is pinned to ladle 'A', and heat 'H1'");
        Clash(Day with { Pins = [new("H9", "A") { Origin = "line 2" }] }, @"\(line 2\).*no such heat");
        Clash(Day with { Pins = [new("H1", "Z")] }, "no such ladle.*'A', 'B'");
        Clash(Day with { Outages = [Out("Z", 0, 9)], Fleet = null }, "no fleet.*-Fleet");
        Clash(Day with { Pins = [first], Outages = [Out("A", 59, 70)] }, "'H1'.*'A' is out from");
        Clash(Day with { Pins = [first], Fleet = [Ladle("A", -1)] }, "not ready until 2026-03-16 06:01:00");
        Clash(Day with { Pins = [first], Fleet = [Ladle("A", -9, "Nozzle=8")] }, "too short for the repairs");
        Clash(Day with { Pins = [first, new("H3", "A")], Fleet = [Ladle("A", -9, "", 1)] }, "'H3'.*1 heat left");
        Clash(Day with { Pins = [new("H1", "B")], PreviousPlan = Ask.Plan(Day), From = Make.At(1) }, "has begun on");

        static void Clash(PlanRequest request, string pattern) =>
            Assert.Matches(pattern, Ask.Refusal(ErrorId.EventsClash, request));
    }

    [Theory]
    [InlineData("L01")]
    [InlineData("L02")]
    public void ALadleOfThePlanCanFailOrBePinnedWhetherOrNotItHasServed(string ladle)
    {
        var day = new PlanRequest(Make.Heats((0, 60), (100, 160), (120, 180), (300, 360)), Plant.Default);
        PlanRequest replan = day with { PreviousPlan = Ask.Plan(day), From = Make.At(80) };
        Plan failed = Ask.Plan(replan with { Outages = [Out(ladle, 80, null)] });

        Assert.DoesNotContain(ladle, failed.Ladles().Skip(1));
        Assert.DoesNotContain(ladle, Ask.Plan(replan with { PreviousPlan = failed }).Ladles().Skip(1));
        Assert.Equal(ladle, Ask.Plan(replan with { Pins = [new("H4", ladle)] }, _log).Rows[3].Ladle);
        Assert.Empty(_log.Warnings);
    }

    [Fact]
    public void APinOnALoggedHeatIsIgnored()
    {
        Plan plan = Ask.Plan(Day with { Pins = [new("H1", "A")], AsRun = [Logged("H1", "B", 0, 60)] }, _log);

        Assert.Equal(["B", "B"], plan.Ladles());
        Assert.StartsWith("A pin is ignored", Assert.Single(_log.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void APinnedLadleStaysUnderMaxLadles()
    {
        PlanRequest request = Day with { Fleet = [.. "ABC".Select(name => Ladle($"{name}", -9, "", 1))] };

        Assert.Equal(["L01", "C", "L01"], Ask.Plan(request with { Pins = [new("H2", "C")], MaxLadles = 2 }).Ladles());
    }

    private static Outage Out(string ladle, double from, double? until) =>
        new(ladle, Make.At(from), until is double end ? Make.At(end) : null);
}
