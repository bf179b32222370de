using LadlePS.Peers;
using LadlePS.Planning;
using LadlePS.Solvers;
using LadlePS.Solvers.Optimal;

namespace LadlePS.Benchmarks;

/// <summary>Switches each stage of the search off in turn, to show what it buys.</summary>
internal static class StagesSection
{
    private const double LimitSeconds = 1;

    /// <summary>Apart from the other sections' seeds, since stages are kept or deleted by these.</summary>
    private const int FirstSeed = 3001;

    public static void Run(Cases cases)
    {
        Markdown.Heading(
            "What each stage buys",
            $"Generated schedules, each with at most {LimitSeconds} s of processor time. A time is the geometric mean "
            + "over a kind, against the whole search. The gap is the mean share of the waiting above its bound, and "
            + "counts as whole while the ladles are open.");
        (string Kind, Problem Problem)[] problems = [.. cases.Chosen(Kinds()).Select(ProblemOf)];
        Measure.WarmUp(() => Array.ForEach(problems, one => Solve(one.Problem, Stages.None, LimitSeconds / 30)));
        Outcome[] Without(Stages stage) => [.. problems.Select(one => Solve(one.Problem, stage, LimitSeconds))];

        Markdown.Table(["Without", "Slowed most"], ["By", "All kinds", "Proven", "Gap", "Extra ladles"]);
        Outcome[] whole = Without(Stages.None);
        foreach (Stages stage in Enum.GetValues<Stages>())
        {
            Outcome[] outcomes = stage == Stages.None ? whole : Without(stage);
            (string Kind, double Ratio)[] ratios =
            [
                .. problems.Select((one, i) => (one.Kind, Ratio: outcomes[i].Seconds / whole[i].Seconds))
                    .GroupBy(one => one.Kind, one => one.Ratio)
                    .Select(kind => (kind.Key, Measure.GeometricMean(kind))),
            ];
            (string worst, double ratio) = ratios.MaxBy(kind => kind.Ratio);
            Markdown.Row(
                stage,
                worst,
                Markdown.Times(ratio),
                Markdown.Times(Measure.GeometricMean(ratios.Select(kind => kind.Ratio))),
                $"{outcomes.Count(outcome => outcome.IsProven)} of {outcomes.Length}",
                $"{outcomes.Average(outcome => outcome.Gap):P2}",
                outcomes.Sum(outcome => outcome.Ladles) - whole.Sum(outcome => outcome.Ladles));
        }
    }

    private static IEnumerable<ReferenceCase> Kinds()
    {
        Plant slow = ShopGenerator.SlowRepairs;
        var reheating = new Plant(slow.Settings with { ReheatMinutes = 150 });
        (string Kind, int Seeds, Func<int, ReferenceCase> Make)[] kinds =
        [
            ("easy days", 3, seed => new("", "", ShopGenerator.Sequences(79, seed), Plant.Default)),
            ("tight days", 4, seed => new("", "", ShopGenerator.LongCasts(79, seed), slow)),
            ("grades", 6, seed => HardShops.WithGrades(79, seed)),
            ("slow repairs", 4, seed => HardShops.SlowRepairs("", 180, seed)),
            ("stops", 4, seed => HardShops.SlowWithStops(120, seed)),
            ("linings", 3, seed => HardShops.WithLinings(200, seed)),
            ("too few linings", 2, seed => WithFleetOf(7, HardShops.WithLinings(200, seed))),
            ("barely enough linings", 3, seed => WithFleetOf(12, HardShops.WithLinings(250, seed))),
            ("loose weeks", 3, seed => new("", "", ShopGenerator.Sequences(500, seed), slow)),
            ("few ladles", 3, seed => new("", "", ShopGenerator.LongCasts(700, seed, casters: 1), reheating)),
            ("months", 1, seed => WithLiningsOf(60, ShopGenerator.Sequences(1600, seed))),
        ];
        return from kind in kinds
               from seed in Enumerable.Range(FirstSeed, kind.Seeds)
               select kind.Make(seed) with { Name = $"{kind.Kind}-{seed}", Set = kind.Kind };
    }

    private static ReferenceCase WithFleetOf(int ladles, ReferenceCase known) =>
        known with { Fleet = [.. known.Fleet!.Take(ladles)] };

    private static ReferenceCase WithLiningsOf(int heats, Heat[] schedule) =>
        new("", "", schedule, new Plant(new PlantSettings { LiningHeats = heats }));

    private static (string, Problem) ProblemOf(ReferenceCase known) =>
        (known.Set, Shop.Of(known.Request, new MessageLog()).Problems()[0].Problem);

    private static double Now() => Environment.CpuUsage.TotalTime.TotalSeconds;

    /// <summary>A quick solve is repeated, and its least time counts.</summary>
    private static Outcome Solve(Problem problem, Stages without, double limit)
    {
        const double RepeatForSeconds = 0.03;
        double start = Now();
        Outcome best = SolveOnce(problem, without, limit);
        while (Now() - start < RepeatForSeconds)
        {
            best = best with { Seconds = Math.Min(best.Seconds, SolveOnce(problem, without, limit).Seconds) };
        }

        return best;
    }

    private static Outcome SolveOnce(Problem problem, Stages without, double limit)
    {
        double start = Now();
        var budget = new SolveBudget(TimeSpan.FromHours(1), default) { Tuning = new Tuning { Without = without } };
        var solver = new OptimalSolver(problem, budget);
        while (!solver.IsProven && Now() - start < limit && solver.Step())
        {
        }

        double seconds = solver.IsProven ? Math.Clamp(Now() - start, 1e-6, limit) : limit;
        double gap = solver.IsProven ? 0
            : solver.Score.HasLadlesOf(solver.Bound) ? 1 - ((double)solver.Bound.Wait / solver.Score.Wait)
            : 1;
        return new Outcome(solver.IsProven, seconds, gap, solver.Score.Ladles);
    }

    private sealed record Outcome(bool IsProven, double Seconds, double Gap, int Ladles);
}
