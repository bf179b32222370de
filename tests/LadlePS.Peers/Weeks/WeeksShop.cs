using LadlePS.IO.Reading;
using LadlePS.IO.Reading.Plants;
using LadlePS.Simulation;

namespace LadlePS.Peers.Weeks;

/// <summary>Months of heats on a closed fleet.</summary>
internal sealed record WeeksShop(string Name, IReadOnlyList<Heat> Heats, Plant Plant, IReadOnlyList<LadleState> Fleet)
{
    /// <summary>The heats of each calendar day.</summary>
    public Heat[][] Nights =>
        [.. Heats.GroupBy(heat => heat.Start.Date).OrderBy(day => day.Key).Select(day => day.ToArray())];

    /// <summary>The cases beside the checkout.</summary>
    public static IEnumerable<WeeksShop> Shared() =>
        from row in ReferenceCase.Table(Path.Combine("weeks", "index.csv"))
        let stem = Path.Combine(ReferenceCase.Folder, "weeks", row["Case"])
        select new WeeksShop(
            row["Case"],
            ScheduleReader.ReadFiles([stem + ".csv"], new ReadOptions(), new MessageLog(), CancellationToken.None),
            PlantReader.ReadFile(stem + ".plant.json"),
            FleetReader.ReadFile(stem + ".fleet.csv", new ReadOptions(), new MessageLog(), CancellationToken.None));

    /// <summary>A generated shop with the smallest fleet on which the sliding scale never runs short.</summary>
    public static WeeksShop Generate(int seed, int days = 60)
    {
        var random = new SeededRandom(seed);
        int casters = random.Between(2, 3);
        int longestStop = random.Between(0, 1) == 0 ? 150 : random.Between(90, 500);
        DateTime end = ShopGenerator.Origin.Date.AddDays(days);
        Heat[] heats =
            [.. ShopGenerator.Sequences(days * 40 * casters, seed, casters, longestStop)
                .Where(heat => heat.Start < end)];
        (int lining, int hours) = (random.Between(45, 120), 12 * random.Between(4, 8));
        double inRelining = heats.Length * hours / (days * 24.0 * lining);
        var plant = new Plant(new PlantSettings
        {
            ReheatMinutes = ((int[])[150, 180, 240, 480])[random.Between(0, 3)],
            BufferMinutes = 5 * random.Between(0, 2),
            LiningHeats = lining,
            RelineHours = hours,
            RelineBays = random.Between(0, 1) == 0 ? null : (int)Math.Ceiling(inRelining + 0.4),
        });
        bool allNew = random.Between(0, 3) == 0;
        var shop = new WeeksShop($"generated-{seed}", heats, plant, []);
        return Enumerable.Range(SweepScore.Of(heats, plant).Ladles, 100)
            .Select(ladles => shop.WithFleetOf(ladles, allNew))
            .First(sized => DispatchRule.SlidingScale(sized).ShortHeats == 0);
    }

    /// <summary>
    /// So many ladles, ready an hour before the first heat, with linings that are spread evenly or new.
    /// </summary>
    public WeeksShop WithFleetOf(int ladles, bool? allNew = null)
    {
        int lining = Plant.LiningHeats!.Value;
        bool isNew = allNew ?? Fleet.All(ladle => ladle.HeatsLeft == lining);
        var ready = new ClockTime(Heats.Min(heat => heat.Start).AddHours(-1));
        return this with
        {
            Fleet =
            [
                .. Enumerable.Range(1, ladles).Select(number => new LadleState(
                    $"P{number:D2}", "", ready, "SlidePlate=1;Nozzle=1",
                    isNew ? lining : Math.Max(1, (int)Math.Round((double)lining * number / ladles)))),
            ],
        };
    }

    /// <summary>
    /// The same shop with grades that come in casts of about six heats, one in six clean and one in eight dirty.
    /// </summary>
    public WeeksShop WithGrades(int seed, params GradeRule[] rules)
    {
        var random = new SeededRandom(seed);
        var casts = new Dictionary<string, string>();
        string GradeOn(string caster) => casts.TryGetValue(caster, out string? grade) && random.Between(1, 6) > 1
            ? grade
            : casts[caster] = random.Between(1, 24) switch { <= 4 => "IF4", <= 7 => "11SMn30", _ => "S355" };
        return this with
        {
            Heats = [.. Heats.Select(heat =>
                new Heat(heat.HeatId, heat.StartTime, heat.EndTime, heat.Furnace, heat.Caster, GradeOn(heat.Caster)))],
            Plant = new Plant(Plant.Settings with { GradeRules = rules }),
        };
    }

    public override string ToString() => Name;
}
