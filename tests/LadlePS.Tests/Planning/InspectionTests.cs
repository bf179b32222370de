using LadlePS.Checking;
using LadlePS.Evaluation;
using LadlePS.Planning;
using LadlePS.Tests.Files;
using LadlePS.Tests.Oracles;
using static LadlePS.Tests.Evaluation.Given;
using Score = LadlePS.Peers.Score;

namespace LadlePS.Tests.Planning;

public sealed class InspectionTests
{
    private static readonly Plant Relining = new(new() { LiningHeats = 9, RelineHours = 10 });

    /// <summary>Without an inspection, A serves all four heats: it is ready later than B, and so waits less.</summary>
    private static readonly PlanRequest Day = new(Make.Heats((0, 60), (100, 160), (200, 260), (300, 360)), Relining)
    {
        Fleet = [Ladle("A", -10, "SlidePlate=1", 8), Ladle("B", -30, "SlidePlate=1", 8)],
    };

    private readonly MessageLog _log = new();

    [Theory]
    [InlineData(100, 2, "H4")]
    [InlineData(101, 2, "")]
    [InlineData(101, 0, "H3 H4")]
    [InlineData(-500, 3, "H4")]
    public void TheCheckerCountsTheHeatsThatStartFromItsTimeOn(double at, int left, string heats)
    {
        Plan plan = Ask.Plan(Day).With(ShopEvents.None with { Inspections = [Found("a", at, left)] }, null);

        Assert.Equal(heats, string.Join(' ', PlanChecker.Check(plan).Select(fault => fault.HeatId)));
        Assert.All(PlanChecker.Check(plan), fault => Assert.Equal(PlanRule.HeatsLeft, fault.Rule));
    }

    [Theory]
    [InlineData(130, 160)]
    [InlineData(180, 180)]
    public void AWornLiningFinishesItsHeatAndGoesToRelining(double at, double relinedFrom)
    {
        Plan plan = Replan(at, Found("A", at, 0));

        Assert.Equal(["A", "A", "B", "B"], plan.Ladles());
        Assert.True(plan.Report!.Proven);
        LadleState after = FleetAfter.Of(plan, null, _log)[0];
        Assert.Equal((Make.At(relinedFrom + 600).Clock, 9), (after.ReadyAt, after.HeatsLeft));
        Absence away = Assert.Single(LadleStatus.AllOf(plan, PlanAnalysis.Of(plan))[0].Absences);
        Assert.Equal(Make.At(relinedFrom).Seconds, away.From);
    }

    [Fact]
    public void ALiningThatIsBetterThanCountedIsNotRelined()
    {
        PlanRequest request = Day with { Fleet = [Ladle("A", -10, "SlidePlate=1", 2)], FleetOnly = true };
        RecordedRow[] log = [Logged("H1", "A", 0, 60), Logged("H2", "A", 100, 160)];
        Plan plan = Ask.Plan(request with { AsRun = log, Inspections = [Found("A", 170, 5)] });

        Assert.Equal((30, "SlidePlate=4;Nozzle=3"), (plan.Rows[0].WaitMinutes, plan.Rows[0].Wear));
        Assert.Equal(3, FleetAfter.Of(plan, null, _log)[0].HeatsLeft);
    }

    [Fact]
    public void ANewLiningBringsTheLadleBackEarly()
    {
        Plan plan =
            Ask.Plan(Day with { Fleet = [Ladle("A", 500, "", 9)], Inspections = [Found("A", 150, null)] }, _log);

        Assert.Equal(["L01", "L01", "A", "A"], Ask.Plan(Day with
        {
            Fleet = plan.Fleet,
            Inspections = plan.Events.Inspections,
            Pins = [new("H3", "A"), new("H4", "A")],
        }).Ladles());
        Assert.Equal(Make.At(150).Clock, FleetAfter.Of(plan, null, _log)[0].ReadyAt);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("xlsx")]
    public void ASavedPlanKeepsItsInspectionsAndItsProof(string extension)
    {
        using var folder = new Folder();
        Plan plan = Replan(130, Found("A", 130, 1), Found("B", 170, null));
        Plan saved = Folder.Import(folder.Export(plan, $"plan.{extension}"));

        Assert.NotNull(saved.Report);
        Assert.Equal(Shown(FleetAfter.Of(plan, null, _log)), Shown(FleetAfter.Of(saved, null, _log)));
        Assert.Equal(
            plan.Ladles(), Ask.Plan(Day with { Fleet = null, PreviousPlan = saved, From = Make.At(130) }).Ladles());
    }

    [Fact]
    public void AnInspectionCountsOnceThroughAChainOfLogs()
    {
        Plan plan = Ask.Plan(Day);
        RecordedRow[] log = [.. Day.Heats.Select(heat => new RecordedRow(heat, "A"))];
        for (int done = 1; done < 4; done++)
        {
            PlanRequest next = Day with { Fleet = null, PreviousPlan = plan, AsRun = log[..done] };
            plan = Ask.Plan(next with { Inspections = done == 2 ? null : [Found("A", 30, 5)] }, _log);
            Assert.Equal(6 - done, FleetAfter.Of(plan, Make.At((100 * done) - 1), _log)[0].HeatsLeft);
        }

        Assert.Empty(_log.Warnings);
    }

    [Theory]
    [InlineData(-3000, 2, 8, "taken to include them")]
    [InlineData(-3000, null, 8, "taken to include them")]
    [InlineData(-200, 2, 2, "They count from ReadyAt")]
    [InlineData(-200, 9, 8, "taken to include them")]
    public void ALineFromBeforeTheFleetIsNamed(double at, int? left, int counted, string words)
    {
        Plan plan = Ask.Plan(Day with { Inspections = [Found("B", at, left)] }, _log);

        Assert.Equal(counted, FleetAfter.Of(plan, null, _log)[1].HeatsLeft);
        Assert.Contains(words, Assert.Single(_log.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ALiningThatMayBeTooLongIsNamed()
    {
        Ask.Plan(Day with { Inspections = [Found("A", 0, 90)] }, _log);
        Ask.Plan(Day with { Plant = Plant.Default, Inspections = [Found("B", 0, null)] }, _log);

        Assert.Collection(
            _log.Warnings,
            text => Assert.Matches("'A'.*more than", text),
            text => Assert.Matches("'B'.*no limit", text));
    }

    [Fact]
    public void LinesThatCannotBeUsedAreNamed()
    {
        Refused(ErrorId.EventsClash, () => Replan(0, Found("Z", 0, 1)), "'Z'", "no such ladle");
        Refused(ErrorId.EventsClash, () =>
            Replan(0, Found("A", 0, 1), Found("a", 0, 2)), "1 heat left", "2 heats left");
        Refused(
            ErrorId.EventsClash,
            () => Ask.Plan(Day with { Inspections = [Found("A", 150, 0)], Pins = [new("H4", "A")] }),
            "'H4'",
            "worn");
    }

    [Theory]
    [InlineData(3, 700, true)]
    [InlineData(3, 500, false)]
    [InlineData(8, 700, false)]
    public void AnAbsenceInALogIsNeverCountedAsARelining(int left, int minutes, bool looksLikeOne)
    {
        RecordedRow[] log = [Logged("1", "A", 0, 60), Logged("2", "B", 300, 360), Logged("3", "A", 60 + minutes, 800)];
        var request = new PlanRequest([.. log.Select(row => row.Heat), Make.Heat("4", 900, 960)], Relining)
        {
            Fleet = [Ladle("A", -10, "SlidePlate=1", left), Day.Fleet![1]],
            AsRun = log,
        };

        Assert.Equal(left - 2, Ask.Plan(request, _log).Fleet[0].HeatsLeft);
        Assert.Equal(looksLikeOne, _log.Warnings.Exists(
            text => text.EndsWith("A,2026-03-16 18:08,New", StringComparison.Ordinal)));
        _log.Warnings.Clear();
        Assert.Equal(
            8, Ask.Plan(request with { Inspections = [Found("A", 28 + minutes, null)] }, _log).Fleet[0].HeatsLeft);
        Assert.Empty(_log.Warnings);
    }

    [Fact]
    public void InspectionsAmongTheOpenHeatsAreObeyedAndClaimsHold()
    {
        (int best, int proven, int shops) = (0, 0, 100);
        for (int seed = 0; seed < shops; seed++)
        {
            var random = new Random(seed);
            Heat[] heats = Make.Heats([.. Enumerable.Range(0, 5).Select(i => (10.0 * i) + random.Next(9))
                .Select(start => (start, start + random.Next(4, 20)))]);
            LadleState[] fleet = [.. "ABC".Select(name => Ladle($"{name}", -random.Next(1, 9), "", random.Next(1, 6)))];
            Inspection[] lines = [.. Enumerable.Range(0, random.Next(1, 3))
                .Select(i => Found($"{"AB"[random.Next(2)]}", (2 * random.Next(25)) + i, random.Next(4)))];

            // A plan claims nothing about the heats before a line that brings a ladle back.
            lines = Array.FindAll(lines, line => !lines.Any(
                worn => worn.Ladle == line.Ladle && worn.HeatsLeft == 0 && worn.At.IsBefore(line.At)));
            Plan plan = Judge.Solve(new PlanRequest(heats, Make.Plant(new Component("Sand", 1, 1, 0)))
            {
                Fleet = fleet,
                Inspections = lines,
            });

            Score[] scores = [.. AllScores(heats, fleet, lines, []).Distinct()
                .OrderBy(score => (score.Outside, score.Ladles, score.WaitSeconds))];
            Assert.Contains(Score.Of(plan), scores);
            Judge.AssertClaimsHold(plan, scores);
            best += Score.Of(plan) == scores[0] ? 1 : 0;
            proven += plan.Report!.Proven ? 1 : 0;
        }

        Assert.True(best > 0.65 * shops && proven > 0.45 * shops, $"{best} are best and {proven} proven.");
    }

    [Theory]
    [InlineData(ShopFeatures.None, false)]
    [InlineData(ShopFeatures.Reheating | ShopFeatures.Stands | ShopFeatures.Outages, false)]
    [InlineData(ShopFeatures.Bays, false)]
    [InlineData(ShopFeatures.Reheating, true)]
    [InlineData(ShopFeatures.Bays | ShopFeatures.Reheating, true)]
    public void AnInspectionAtAnyTimeCombinesWithTheOtherRules(ShopFeatures features, bool looksAhead)
    {
        features |= ShopFeatures.Fleet | ShopFeatures.Linings | ShopFeatures.NewLinings | ShopFeatures.Relining;
        Judge.EachShop(40, (5, 9), features, shop =>
        {
            var random = new Random(shop.Seed);
            int?[] found = [0, 0, 2, 3, null];
            Inspection Any(int i) => Found(
                shop.Fleet[random.Next(shop.Fleet.Length)].Ladle, (3 * random.Next(15)) + i, found[random.Next(5)]);
            Inspection[] lines = [.. Enumerable.Range(0, random.Next(1, 4)).Select(Any)];
            PlanRequest request = shop.Request with { LookAhead = looksAhead };
            PlanRequest replan = request with { PreviousPlan = Judge.Solve(request), From = Make.At(random.Next(30)) };

            Judge.Solve(request with { Inspections = lines });
            Exception? fault = Record.Exception(() => Judge.Solve(replan with { Inspections = lines }));
            Assert.True(fault is null or LadleException { Id: ErrorId.FrozenHeatsClash }, $"{fault}");
        });
    }

    private static Inspection Found(string ladle, double at, int? heatsLeft) => new(ladle, Make.At(at), heatsLeft);

    /// <summary>
    /// Of every way to give the heats ladles, by the rules alone. Ladles past the fleet are new ones.
    /// </summary>
    private static IEnumerable<Score> AllScores(Heat[] heats, LadleState[] fleet, Inspection[] lines, int[] chosen)
    {
        long wait = 0;
        foreach (IGrouping<int, Heat> path in chosen.Index().GroupBy(one => one.Item, one => heats[one.Index]))
        {
            LadleState? ladle = fleet.ElementAtOrDefault(path.Key);
            (DateTime? back, int? left, DateTime since) = (ladle?.ReadyAt, ladle?.HeatsLeft, DateTime.MinValue);
            foreach (Heat heat in path)
            {
                foreach (Inspection line in lines.Where(line => line.Ladle == ladle?.Ladle)
                    .OrderBy(line => line.At.Clock)
                    .Where(line => line.At.Clock > since && line.At.Clock <= heat.Start))
                {
                    back = (line.HeatsLeft == 0) != (left == 0) && back < line.At.Clock ? line.At.Clock : back;
                    left = line.HeatsLeft;
                }

                if (left-- == 0 || heat.Start < back?.AddMinutes(1))
                {
                    return [];
                }

                wait += (long)(heat.Start - (back ?? heat.Start)).TotalSeconds;
                (back, since) = (heat.End, heat.Start);
            }
        }

        int outside = chosen.Distinct().Count(ladle => ladle >= fleet.Length);
        return chosen.Length == heats.Length
            ? [new Score(outside, chosen.Distinct().Count(), wait)]
            : Enumerable.Range(0, fleet.Length + outside + 1)
                .SelectMany(next => AllScores(heats, fleet, lines, [.. chosen, next]));
    }

    private Plan Replan(double from, params Inspection[] lines) =>
        Ask.Plan(Day with { PreviousPlan = Ask.Plan(Day), From = Make.At(from), Inspections = lines }, _log);
}
