using LadlePS.Simulation;

namespace LadlePS.Peers;

/// <summary>Generates the schedules of melt shops, to the minute and of any length.</summary>
internal static class ShopGenerator
{
    public static readonly DateTime Origin = new(2026, 3, 16, 6, 0, 0);

    /// <summary>A plant whose repairs take long and come often, so that they decide the plan.</summary>
    public static Plant SlowRepairs { get; } = new(new PlantSettings
    {
        Components = [new("Sand", 5, 1), new("SlidePlate", 25, 3), new("Nozzle", 35, 6)],
    });

    /// <summary>Each caster casts 4 to 10 heats back to back, then stops for a change of tundish.</summary>
    public static Heat[] Sequences(int heats, int seed, int casters = 3, int longestStop = 150) =>
        Cast(heats, new SeededRandom(seed), casters, (4, 10), longestStop);

    /// <summary>Sequences of 15 to 30 heats, which leave a ladle few long gaps.</summary>
    public static Heat[] LongCasts(int heats, int seed, int casters = 3) =>
        Cast(heats, new SeededRandom(seed), casters, (15, 30), longestStop: 90);

    /// <summary>A heat about every 17 minutes without a stop, so that the peak is never far away.</summary>
    public static Heat[] Steady(int heats, int seed)
    {
        var random = new SeededRandom(seed);
        return Named(Enumerable.Range(0, heats)
            .Select(heat => (heat * 17) + random.Between(0, 12))
            .Select(start => (start, start + random.Between(88, 112), "")));
    }

    /// <summary>Sequences with a fleet whose linings run out, one outage and one pin.</summary>
    public static ReferenceCase Everyday(int heats, int seed)
    {
        var random = new SeededRandom(seed);
        Heat[] schedule = Sequences(heats, seed);
        int longestLining = Math.Min(heats / 4, 90);
        LadleState[] fleet = [.. Enumerable.Range(1, 18).Select(number => new LadleState(
            $"P{number:D2}",
            "",
            new ClockTime(schedule[0].Start.AddMinutes(-random.Between(10, 240))),
            $"SlidePlate={random.Between(1, 5)};Nozzle={random.Between(1, 8)}",
            random.Between(3, longestLining)))];
        DateTime from = schedule[random.Between(0, heats - 1)].Start;
        var plant = new Plant(new PlantSettings { LiningHeats = 90 });
        return new ReferenceCase($"everyday-{heats}-{seed}", "everyday", schedule, plant)
        {
            Fleet = fleet,
            Events = new(
                [new Outage(fleet[0].Ladle, new ClockTime(from), new ClockTime(from.AddHours(6)))],
                [new Pin(schedule[random.Between(heats / 4, heats - 1)].HeatId, fleet[1].Ladle)]),
        };
    }

    private static Heat[] Cast(int heats, SeededRandom random, int casters, (int Min, int Max) length, int longestStop)
    {
        var times = new List<(int Start, int End, string Caster)>();
        for (int caster = 1; caster <= casters; caster++)
        {
            int castingMinutes = random.Between(36, 46);
            int refiningMinutes = random.Between(60, 105);
            int end = refiningMinutes + random.Between(5, 120);
            for (int heat = 0, left = random.Between(length.Min, length.Max); heat < heats; heat++)
            {
                int start = end - refiningMinutes + random.Between(-4, 4);
                end += castingMinutes + random.Between(-3, 3);
                times.Add((start, end, $"CC{caster}"));
                if (--left == 0)
                {
                    left = random.Between(length.Min, length.Max);
                    end += random.Between(40, longestStop);
                }
            }
        }

        return Named(times.Order().Take(heats));
    }

    public static Heat[] Named(IEnumerable<(int Start, int End, string Caster)> times) =>
    [
        .. times.Select((time, i) => new Heat(
            $"H{i + 1:D4}",
            new ClockTime(Origin.AddMinutes(time.Start)),
            new ClockTime(Origin.AddMinutes(time.End)),
            $"BOF{(i % 3) + 1}",
            time.Caster)),
    ];
}
