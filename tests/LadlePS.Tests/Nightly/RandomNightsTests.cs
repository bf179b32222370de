using LadlePS.Checking;
using LadlePS.Evaluation;
using LadlePS.Nightly;
using static System.FormattableString;

namespace LadlePS.Tests.Nightly;

/// <summary>
/// Nights and reruns under random rules, with a crew that breaks them and a plant that says anything.
/// </summary>
public sealed class RandomNightsTests : ShopTestBase
{
    private const int HeatsADay = 8;

    private readonly List<string> _log = [];
    private readonly Dictionary<DateTime, LadleAssignment> _planned = [];

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(0, 4 * Oracles.Judge.SeedFactor)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void EveryPlanIsValidWhenReadBackAndLeadsToTheFleetThatIsWritten(int seed)
    {
        var random = new Random(seed);
        string Maybe(string setting) => random.Next(2) == 0 ? setting + ", " : "";
        string plant = Maybe("\"RepairStands\": 1") + Maybe("\"ReheatMinutes\": 200"
            + (seed % 3 == 0 ? ", \"Preheaters\": 1" : "")) + Maybe("\"RelineBays\": 1")
            + Maybe("\"ToFurnaceMinutes\": { \"*\": 6 }") + Maybe("\"TimeZone\": \"Europe/Berlin\"");
        Site.Options = Site.Options with
        {
            Plant = Site.Write("plant.json", $$"""{ {{plant}}"LiningHeats": 9, "RelineHours": 20 }"""),
            Fleet = Site.Write("fleet.csv", ["Ladle,ReadyAt,HeatsLeft", .. "12345".Select(n => $"P{n},{At(-1)},{n}")]),
            LookAhead = random.Next(2) == 0,
        };
        bool hasDailyNumbers = random.Next(4) == 0;
        int nights = seed % 4 == 3 ? 10 : 3;
        for (int step = 0; step < 2 * nights; step++)
        {
            int night = step / 2;
            double now = (24 * night) + (step % 2 == 0 ? -2.1 : random.Next(3, 18) + 0.1);
            Work(now, random);
            if (step > 0)
            {
                Say(now, random);
            }

            int heats = HeatsADay + (hasDailyNumbers ? 0 : 2);
            Site.Write("tapping.csv", ["HeatId,Start,End", .. Enumerable.Range(night * HeatsADay, heats).Select(n =>
                $"H{(hasDailyNumbers ? n % HeatsADay : n)},{At(3 * n)},{At((3 * n) + 5 + (n % 3 * 0.4))}")]);
            RunAndCheck();
        }

        Plan history =
            LastingHistory.Read(Site.Options.OutputFolder, null, null, new NightHost(Site.Messages, _ => { }));
        Assert.Equal(_planned.Count, history.Rows.Count);
        Assert.Equal(_log, history.Rows.Take(_log.Count).Select(row => Line(row)));
        Assert.Equal(States(Site.Fleet()), States(FleetAfter.Of(history, null, Site.Messages)));
    }

    private static string[] States(IEnumerable<LadleState> fleet) =>
        [.. fleet.Select(ladle => Invariant($"{ladle} {ladle.ReadyAt:s} {ladle.Wear} {ladle.HeatsLeft}"))];

    private void Work(double now, Random random)
    {
        SetClock(now - (Site.Options.Plant is { } path && File.ReadAllText(path).Contains("Berlin") ? 1 : 0));
        foreach (LadleAssignment row in _planned.Values.OrderBy(row => row.Start).Skip(_log.Count)
            .TakeWhile(row => row.Start.AddMinutes(30) < Site.FirstTap.AddHours(now)).ToArray())
        {
            _log.Add(Line(row, random.Next(6) == 0 ? $"P{random.Next(1, 6)}" : null, random.Next(3) == 0 ? 25 : 0));
        }

        Log("all", _log);
    }

    private void Say(double now, Random random)
    {
        LadleState ladle = Site.Fleet()[random.Next(Site.Fleet().Count)];
        double at = now + random.Next(-9, 9);
        switch (random.Next(8))
        {
            case 0 or 1:
                Add("inspections.csv", $"{ladle},{At(at + (now / 1000))},{random.Next(5)}");
                break;
            case 2:
                Add("inspections.csv", $"{ladle},{At(at + (now / 1000))},New");
                break;
            case 3:
                Add("outages.csv", $"{ladle},{At(at)},{At(at + 12)}");
                break;
            case 4:
                Site.EditFleet(ladle.Ladle, _ => $"{ladle},,{At(now + 20)},,9,");
                break;
            case 5:
                Site.EditFleet(ladle.Ladle, line => line.Replace($"\"{ladle.HeatsLeft}\"", $"{random.Next(9)}"));
                break;
            case 6:
                Site.EditFleet(ladle.Ladle, _ => $"N{(int)now},,{At(now)},Nozzle=1,7,");
                break;
        }
    }

    private void RunAndCheck()
    {
        NightResult result = Site.Run();
        Plan plan = Site.Published(Path.GetFileName(result.PlanPath)!);
        Assert.NotNull(plan.Report);
        Assert.Empty(PlanChecker.Check(plan));
        Assert.Equal(States(Site.Fleet()), States(FleetAfter.Of(plan, null, Site.Messages)));
        Assert.Equal(NightOutcome.AlreadyPlanned, Site.Run().Outcome);
        foreach (LadleAssignment row in plan.Rows)
        {
            DateTime scheduled = row.Start.AddMinutes(-row.Start.Minute);
            if (row.Start == scheduled)
            {
                _planned[scheduled] = row;
            }
        }
    }
}
