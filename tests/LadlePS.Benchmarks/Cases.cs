using LadlePS.Peers;
using LadlePS.Simulation;

namespace LadlePS.Benchmarks;

/// <summary>The reference cases beside the checkout, or generated ones of the same kinds without them.</summary>
internal sealed class Cases(string[] namePrefixes)
{
    private readonly Lazy<ReferenceCase[]> _all = new(Load);

    public ReferenceCase[] Of(params string[] sets) =>
        Chosen(sets.SelectMany(set => _all.Value.Where(known => known.Set == set)));

    /// <summary>Those that the command line names, or all.</summary>
    public ReferenceCase[] Chosen(IEnumerable<ReferenceCase> cases) => [.. cases.Where(known => Has(known.Name))];

    public bool Has(string name) =>
        namePrefixes.Length == 0 || namePrefixes.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal));

    private static ReferenceCase[] Load()
    {
        if (Repository.HasShared)
        {
            ReferenceCase[] shared = [.. ReferenceCase.Shared()];
            ReferenceCase month = shared.Single(known => known.Name == "eaf-month");
            return
            [
                .. shared,
                .. ReferenceCase.Shift("events"),
                .. ReferenceCase.Shift("long"),
                .. ReferenceCase.Grades(),
                new("eaf-month-fleet", "fleet", month.Heats, month.Plant) { Fleet = Eight(month.Heats[0].Start) },
                .. Enumerable.Range(1, 8).Select(seed => ShopGenerator.Everyday(seed <= 4 ? 80 : 500, seed)),
            ];
        }

        Markdown.Note("The reference cases (../shared/cases) are not there, so these figures are for generated ones.");
        return [.. Enumerable.Range(1, 3).SelectMany(Generate)];
    }

    /// <summary>Ladles with new parts and linings of 10, 20 ... 80 heats, ready an hour before a time.</summary>
    private static LadleState[] Eight(DateTime start) =>
    [
        .. Enumerable.Range(1, 8).Select(number => new LadleState(
            $"P{number:D2}", "", new ClockTime(start.AddHours(-1)), "SlidePlate=0;Nozzle=0", 10 * number)),
    ];

    private static IEnumerable<ReferenceCase> Generate(int seed)
    {
        Plant paper = Plant.Default;
        Plant slow = ShopGenerator.SlowRepairs;
        var reheating = new Plant(new PlantSettings { ReheatMinutes = 150 });
        IReadOnlyList<Heat> simulated =
            PaperGenerator.Generate(100, 15, ScheduleDensity.Medium, seed, ShopGenerator.Origin);
        return
        [
            new($"sim-100-{seed}", "day", simulated, paper),
            new($"shop-79-{seed}", "day", ShopGenerator.Sequences(79, seed), paper),
            new($"shop-67-slow-{seed}", "day", ShopGenerator.Sequences(67, seed, casters: 2), slow),
            new($"steady-79-{seed}", "tight", ShopGenerator.Steady(79, seed), paper),
            new($"long-casts-79-slow-{seed}", "tight", ShopGenerator.LongCasts(79, seed), slow),
            new($"shop-500-{seed}", "week", ShopGenerator.Sequences(500, seed), paper),
            new($"stops-150-{seed}", "reheat", ShopGenerator.Sequences(150, seed, longestStop: 600), reheating),
            new($"three-days-slow-{seed}", "long", ShopGenerator.LongCasts(240, seed), slow),
            ShopGenerator.Everyday(80, seed),
            ShopGenerator.Everyday(500, seed),
        ];
    }
}
