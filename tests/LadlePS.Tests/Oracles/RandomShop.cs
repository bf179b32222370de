using LadlePS.Peers;
using LadlePS.Peers.Exhaustive;
using LadlePS.Planning;
using LadlePS.Simulation;

namespace LadlePS.Tests.Oracles;

/// <summary>
/// A generated plant and schedule in which repairs bind. Everything lasts a few whole minutes, so that ties, zero
/// gaps and exact fits are common, and some schedules are a second off them.
/// </summary>
internal sealed record RandomShop(int Seed, Heat[] Heats, Plant Plant, LadleState[] Fleet)
{
    public ShopEvents Events { get; init; } = ShopEvents.None;

    public PlanRequest Request => new(Heats, Plant) { Fleet = Fleet, Outages = Events.Outages, Pins = Events.Pins };

    /// <summary>What brute force finds, the best first. There is none if the pins cannot be met.</summary>
    public Score[] Scores() => [.. new BruteForce(Heats, Plant, Fleet, events: Events).Scores];

    public static RandomShop Draw(int seed, int heats, ShopFeatures features = ShopFeatures.None)
    {
        var random = new SeededRandom(seed);
        var plant = new Plant(DrawPlant(random, features));
        int types = features.HasFlag(ShopFeatures.Types) ? 2 : 1;
        int fleet = features.HasFlag(ShopFeatures.Fleet) ? random.Between(1, 3) : 0;
        var shop = new RandomShop(
            seed,
            DrawHeats(random, heats, plant, types),
            plant,
            [.. Enumerable.Range(1, fleet).Select(number => new LadleState(
                $"L{number * 2:D2}",
                types == 1 ? "" : $"Type{random.Between(1, types)}",
                Make.At(random.Between(-12, 10)),
                string.Join(';', plant.Components
                    .Where(part => part.Life > 1)
                    .Select(part => $"{part.Name}={random.Between(0, part.Life)}")),
                features.HasFlag(ShopFeatures.Linings) && random.Between(0, 3) > 0 ? random.Between(0, 4) : null))]);
        shop = shop with { Events = shop.DrawEvents(random, features) };
        return (features & ShopFeatures.Grades) == 0 ? shop : RandomGrades.AddTo(shop, features, random);
    }

    /// <summary>Everything that is needed to look into a failure.</summary>
    public override string ToString() => string.Join(
        '\n',
        [
            $"Seed {Seed}: buffer {Plant.BufferMinutes}, reheat {Plant.ReheatMinutes}, stands {Plant.RepairStands}",
            $"Lining {Plant.LiningHeats}, relining {Plant.RelineHours}, bays {Plant.RelineBays}",
            $"Preheaters {Plant.Preheaters}",
            string.Join(". ", Plant.GradeRules),
            string.Join(", ", Fleet.Select(ladle => $"{ladle} after {ladle.LastGrades}, age {ladle.LiningAge}")),
            string.Join(", ", [.. Events.Outages, .. Events.Pins.Cast<object>()]),
            string.Join(", ", Plant.Components.Select(part => $"{part} {part.Minutes} min life {part.Life}")),
            string.Join(", ", Plant.FromCasterMinutes.Concat(Plant.ToFurnaceMinutes)),
            .. Fleet.Select(ladle => $"{ladle} {ladle.LadleType} {ladle.ReadyTime} {ladle.Wear} {ladle.HeatsLeft}"),
            .. Heats.Select(
                heat => $"{heat} {heat.StartTime} {heat.EndTime} {heat.Furnace} {heat.Caster} {heat.Grade}"),
        ]);

    private ShopEvents DrawEvents(SeededRandom random, ShopFeatures features)
    {
        T Any<T>(T[] items) => items[random.Between(0, items.Length - 1)];
        Outage Out(DateTime from) => new(
            Any(Fleet).Ladle,
            new ClockTime(from),
            random.Between(0, 3) == 0 ? null : new ClockTime(from.AddMinutes(random.Between(1, 15))));
        int outages = features.HasFlag(ShopFeatures.Outages) ? random.Between(0, 3) : 0;
        int pins = features.HasFlag(ShopFeatures.Pins) ? random.Between(0, 3) : 0;
        return new(
            [.. Enumerable.Range(0, outages).Select(_ => Out(Any(Heats).End.AddMinutes(random.Between(-6, 3))))],
            [.. Enumerable.Range(0, pins).Select(_ => new Pin(Any(Heats).HeatId, Any(Fleet).Ladle))]);
    }

    private static PlantSettings DrawPlant(SeededRandom random, ShopFeatures features)
    {
        int most = features.HasFlag(ShopFeatures.Stands) ? 2 : 4;
        Component[] components = [.. Enumerable.Range(1, random.Between(1, most)).Select(number =>
        {
            int life = random.Between(1, number == 1 ? 2 : 4);
            return new Component($"Part{number}", random.Between(0, life == 1 ? 2 : 6), life, random.Between(0, 9));
        })];
        int buffer = random.Between(0, 3) / 3;
        bool hasTransfers = random.Between(0, 3) == 0;
        return new PlantSettings
        {
            Components = components,
            BufferMinutes = buffer,
            FromCasterMinutes = hasTransfers ? new Dictionary<string, double> { ["CC1"] = 1, ["*"] = 0 } : null,
            ToFurnaceMinutes = hasTransfers ? new Dictionary<string, double> { ["BOF1"] = 0, ["BOF2"] = 2 } : null,
            LadleTypes = features.HasFlag(ShopFeatures.Types)
                ? new Dictionary<string, IReadOnlyList<string>> { ["Type1"] = ["S1*"], ["Type2"] = ["S2*"] }
                : null,
            ReheatMinutes = features.HasFlag(ShopFeatures.Reheating)
                ? Math.Max(1, components.Sum(part => part.Minutes) + buffer + random.Between(0, 4))
                : null,
            RepairStands = features.HasFlag(ShopFeatures.Stands) ? 1 + (random.Between(0, 3) / 3) : null,
            LiningHeats = features.HasFlag(ShopFeatures.NewLinings) ? random.Between(1, 6) : null,
            RelineHours = features.HasFlag(ShopFeatures.Relining) ? random.Between(1, 20) / 60.0 : null,
            Preheaters = features.HasFlag(ShopFeatures.Preheaters) ? 1 + (random.Between(0, 3) / 3) : null,
            RelineBays = features.HasFlag(ShopFeatures.Bays) ? 1 + (random.Between(0, 3) / 3) : null,
        };
    }

    // Heats follow each other in a few lanes, mostly with too little time between them for every repair.
    private static Heat[] DrawHeats(SeededRandom random, int count, Plant plant, int types)
    {
        int shortest = (int)(new ShopRules(plant).ShortestGap / 60);
        int spread = random.Between(1, 6);
        int seconds = random.Between(0, 4) / 4;
        int[] lanes = [.. Enumerable.Range(0, random.Between(1, 2 + (count / 8))).Select(_ => random.Between(0, 8))];
        return [.. Enumerable.Range(1, count).Select(number =>
        {
            int lane = random.Between(0, 3) == 0 ? random.Between(0, lanes.Length - 1) : lanes.IndexOf(lanes.Min());
            int start = lanes[lane];
            int end = start + random.Between(1, 9);
            int stop = random.Between(0, 7) == 0 ? random.Between(0, 25) : 0;
            lanes[lane] = end + shortest + random.Between(0, spread) + stop;
            return Make.Heat(
                $"H{number}",
                start + (random.Between(-seconds, seconds) / 60.0),
                end,
                $"BOF{random.Between(1, 2)}",
                $"CC{random.Between(1, 2)}",
                $"S{(random.Between(0, 2) == 0 ? types : 1)}00");
        })];
    }
}
