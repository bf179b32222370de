using LadlePS.Evaluation;
using LadlePS.Nightly;
using LadlePS.Peers;
using LadlePS.Peers.Weeks;
using LadlePS.Simulation;
using static System.FormattableString;

namespace LadlePS.Tests.Nightly;

/// <summary>
/// Nights and replans after a failure, with a crew that does only what the job lists have said by then.
/// </summary>
public sealed class CrewTests : IDisposable
{
    private const int Nights = 9;

    private readonly Site _site = new();
    private readonly HashSet<string> _warned = [];

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData(1, true, 2)]
    [InlineData(2, true, null)]
    [InlineData(3, false, 2)]
    public void EveryHeatFindsItsLadleReadyOrAWarningNamedIt(int seed, bool looksAhead, int? preheaters)
    {
        var plant = new Plant(new PlantSettings
        {
            ReheatMinutes = 300,
            LiningHeats = 50,
            RelineHours = 48,
            RelineBays = 3,
            Preheaters = preheaters,
        });
        WeeksShop shop =
            new WeeksShop("", ShopGenerator.Sequences(Nights * 50, seed, 2, 400), plant, []).WithFleetOf(14, false);
        _site.Options = _site.Options with
        {
            Plant = _site.Write("plant.json", Invariant($$"""
                { "ReheatMinutes": 300, "LiningHeats": 50, "RelineHours": 48, "RelineBays": 3,
                  "Preheaters": {{(preheaters is null ? "null" : Invariant($"{preheaters}"))}} }
                """)),
            Fleet = _site.Write("fleet.csv", ["Ladle,ReadyAt,Wear,HeatsLeft",
                .. shop.Fleet.Select(one => Invariant($"{one.Ladle},{one.ReadyTime},{one.Wear},{one.HeatsLeft}"))]),
            Outage = _site.Write("outages.csv", "Ladle,From,Until"),
            LookAhead = looksAhead,
            TimeLimitSeconds = looksAhead ? null : 0.1,
        };
        var crew = new Crew(plant, shop.Fleet);
        var random = new SeededRandom(seed);
        foreach (Heat[] night in shop.Nights)
        {
            _site.Write("tapping.csv",
                ["HeatId,Start,End", .. night.Select(one => $"{one.HeatId},{one.StartTime},{one.EndTime}")]);
            Plan plan = Run(night[0].Start.Date.AddHours(-2), crew);
            LadleAssignment next = plan.Rows[random.Between(plan.Rows.Count / 4, plan.Rows.Count - 1)];
            DateTime failure = next.Start.AddMinutes(-random.Between(5, 200));
            if (random.Between(0, 1) == 0 && failure > night[0].Start && failure.Hour < 21)
            {
                File.AppendAllLines(
                    _site.Options.Outage!, [Invariant($"{next.Ladle},{failure:s},{failure.AddHours(10):s}")]);
                Run(failure, crew);
            }
        }

        crew.Work();
        Assert.Subset(_warned, crew.Unready.ToHashSet());
        Assert.InRange(crew.MostReheatedAtOnce, 1, preheaters ?? 14);

        var history = PlanAnalysis.Of(_site.Published());
        Assert.Empty(history.Violations);
        LadleAssignment[] ordered =
            [.. history.Rows.Where(row => crew.Burnt.GetValueOrDefault(row.HeatId) is not null)];
        Assert.All(ordered, row => Assert.Equal(crew.Burnt[row.HeatId], row.WaitSeconds));
        Assert.InRange(ordered.Length, looksAhead ? shop.Heats.Count : shop.Heats.Count * 0.8, shop.Heats.Count);
    }

    private Plan Run(DateTime now, Crew crew)
    {
        _site.Now = new DateTimeOffset(now, TimeSpan.Zero);
        _site.Messages.Warnings.Clear();
        NightResult result = _site.Run();
        Plan plan = _site.Published(Path.GetFileName(result.PlanPath)!);
        crew.Hear(now, plan.Rows, PlanAnalysis.Of(plan).Jobs);
        _warned.UnionWith(plan.Rows.Select(row => row.HeatId)
            .Where(id => _site.Messages.Warnings.Exists(text => text.Contains($"is not ready for heat '{id}'"))));
        return plan;
    }
}
