using LadlePS.Simulation;

namespace LadlePS.Peers;

/// <summary>
/// Generates the kinds of schedule whose proofs are hardest. Three casters cast in sequences, and each sequence has its
/// own times of refining and casting.
/// </summary>
internal static class HardShops
{
    /// <summary>The search was tuned on seeds below this, and on no others.</summary>
    public const int FirstUnseenSeed = 1001;

    private const int Casters = 3;

    private static readonly Plant SlowAndReheating =
        new(ShopGenerator.SlowRepairs.Settings with { ReheatMinutes = 150 });

    /// <summary>One schedule of each kind for each of some seeds.</summary>
    public static IEnumerable<ReferenceCase> Of(int firstSeed, int seeds) =>
        from kind in (Func<int, ReferenceCase>[])[WeekWithLinings, SlowDays, SlowWeek, SlowWithStops]
        from seed in Enumerable.Range(firstSeed, seeds)
        select kind(seed);

    /// <summary>A week on the default plant, with 18 ladles of which several run out of lining.</summary>
    public static ReferenceCase WeekWithLinings(int seed) => WithLinings(500, seed);

    /// <summary>The linings are as long, against the schedule, as those of a week.</summary>
    public static ReferenceCase WithLinings(int heats, int seed)
    {
        var random = new SeededRandom(seed);
        Heat[] schedule = Cast(random, heats, sequence: (5, 12), longestStop: 120);
        LadleState[] fleet = Fleet(random, 18, Plant.Default, lining: (heats / 50, heats * 90 / 500));
        return new($"linings-{seed}", "linings", schedule, Plant.Default) { Fleet = fleet };
    }

    /// <summary>Three days of long sequences, in which slow repairs bind throughout.</summary>
    public static ReferenceCase SlowDays(int seed) => SlowRepairs("slow-days", 240, seed);

    public static ReferenceCase SlowWeek(int seed) => SlowRepairs("slow-week", 500, seed);

    /// <summary>Two days with slow repairs, stops of up to ten hours in which ladles go cold, and a fleet.</summary>
    public static ReferenceCase SlowWithStops(int seed) => SlowWithStops(160, seed);

    public static ReferenceCase SlowWithStops(int count, int seed)
    {
        var random = new SeededRandom(seed);
        Heat[] heats = Cast(random, count, sequence: (10, 30), longestStop: 600);
        LadleState[] fleet = Fleet(random, 14, SlowAndReheating, lining: (10, 90));
        return new($"stops-{seed}", "stops", heats, SlowAndReheating) { Fleet = fleet };
    }

    /// <summary>A day with a fleet, on which each sequence has one grade, under one of six sets of rules.</summary>
    public static ReferenceCase WithGrades(int heats, int seed)
    {
        var random = new SeededRandom(seed);
        string[] grades = ["IF-DC05", "IF-DC06", "11SMn30", "100Cr6", "S235", "S355"];
        string Grade() => grades[random.Between(0, grades.Length - 1)];
        var lastOnCaster = new Dictionary<string, Heat>();
        Heat Graded(Heat heat)
        {
            bool goesOn = lastOnCaster.TryGetValue(heat.Caster, out Heat? last) && heat.End < last.End.AddMinutes(60);
            return lastOnCaster[heat.Caster] = new Heat(
                heat.HeatId, heat.StartTime, heat.EndTime, heat.Furnace, heat.Caster, goesOn ? last!.Grade : Grade());
        }

        var plant = new Plant(new PlantSettings { ReheatMinutes = 240, LiningHeats = 100, GradeRules = Rules(seed) });
        Heat[] schedule = [.. Cast(random, heats, sequence: (4, 10), longestStop: 150).Select(Graded)];
        LadleState[] fleet =
        [
            .. Fleet(random, 17, plant, lining: (25, 100)).Select(ladle =>
                new LadleState(ladle.Ladle, "", new(ladle.ReadyAt.AddMinutes(-30)), ladle.Wear, ladle.HeatsLeft)
                {
                    LastGrades = $"{Grade()};{Grade()}",
                }),
        ];
        return new($"grades-{seed}", "generated", schedule, plant) { Fleet = fleet };
    }

    public static ReferenceCase SlowRepairs(string kind, int heats, int seed) => new(
        $"{kind}-{seed}",
        kind,
        Cast(new SeededRandom(seed), heats, sequence: (20, 40), longestStop: 120),
        ShopGenerator.SlowRepairs);

    private static GradeRule[] Rules(int seed)
    {
        (string[] clean, string[] bearing, string[] dirty) = (["IF*"], ["100Cr6"], ["11SMn*", "100Cr*"]);
        return (seed % 6) switch
        {
            0 => [new(clean, dirty)],
            1 => [new(clean, dirty) { WashHeats = 2 }],
            2 => [new(clean, dirty) { MaxEmptyMinutes = 180 }],
            3 => [new(clean) { MinLiningAge = 10 }, new(bearing) { MaxLiningAge = 50 }],
            4 => [new(clean, ladles: ["P0*"]), new(bearing, ladles: ["P1*", "P05", "P06", "P07"])],
            _ => [new(clean, dirty) { MinLiningAge = 3, MaxEmptyMinutes = 240 }, new(bearing, ["11SMn*"], ["P0*"])],
        };
    }

    private static Heat[] Cast(SeededRandom random, int heats, (int Min, int Max) sequence, int longestStop)
    {
        var times = new List<(int Start, int End, string Caster)>();
        for (int caster = 1; caster <= Casters; caster++)
        {
            int end = random.Between(240, 360);
            for (int cast = 0; cast < heats; end += random.Between(40, longestStop))
            {
                int castingMinutes = random.Between(38, 46);
                int refiningMinutes = random.Between(60, 108);
                for (int left = random.Between(sequence.Min, sequence.Max); left > 0; left--, cast++)
                {
                    int start = end - refiningMinutes + random.Between(-4, 4);
                    end += castingMinutes + random.Between(-3, 3);
                    times.Add((start, end, $"CC{caster}"));
                }
            }
        }

        return ShopGenerator.Named(times.Order().Take(heats));
    }

    private static LadleState[] Fleet(SeededRandom random, int ladles, Plant plant, (int Min, int Max) lining) =>
    [
        .. Enumerable.Range(1, ladles).Select(number => new LadleState(
            $"P{number:D2}",
            "",
            new ClockTime(ShopGenerator.Origin.AddMinutes(random.Between(0, 240))),
            string.Join(';', plant.Components.Where(part => part.Life > 1)
                .Select(part => $"{part.Name}={random.Between(1, part.Life)}")),
            random.Between(lining.Min, lining.Max))),
    ];
}
