using LadlePS.Peers;
using LadlePS.Planning;
using LadlePS.Simulation;

namespace LadlePS.Benchmarks;

/// <summary>Table 2 of Wei et al. (2014), with our figures beside the paper's.</summary>
internal static class Table2Section
{
    private const int Schedules = 100;

    private static readonly Plant NoRepairs = new(new PlantSettings { Components = [new("Nothing", 0, 1)] });

    private static readonly PaperRow[] Paper =
    [
        new(50, 10, ScheduleDensity.Dense, 0.601, 99, 79),
        new(50, 10, ScheduleDensity.Medium, 0.384, 98, 75),
        new(50, 10, ScheduleDensity.Sparse, 0.142, 99, 84),
        new(100, 15, ScheduleDensity.Dense, 0.592, 99, 72),
        new(100, 15, ScheduleDensity.Medium, 0.362, 99, 85),
        new(100, 15, ScheduleDensity.Sparse, 0.114, 99, 88),
        new(500, 15, ScheduleDensity.Dense, 0.618, 99, 92),
        new(500, 15, ScheduleDensity.Medium, 0.375, 97, 64),
        new(500, 15, ScheduleDensity.Sparse, 0.139, 94, 68),
    ];

    public static void Run()
    {
        Markdown.Heading(
            "The paper's Table 2", $"ThreeStep on {Schedules} generated schedules a row, seeds 1 to {Schedules}.");
        (PaperRow Paper, Trial[] Trials)[] rows = [.. Paper.Select(
            row => (row, Enumerable.Range(1, Schedules).Select(seed => Trial.Run(row, seed)).ToArray()))];
        PrintLadles(rows);
        PrintWaiting(rows);
        Trial[] all = [.. rows.SelectMany(row => row.Trials)];
        Markdown.Note($"The optimum is proven on {all.Count(trial => trial.IsProven)} of {all.Length} schedules.");
    }

    private static void PrintLadles((PaperRow Paper, Trial[] Trials)[] rows)
    {
        Markdown.Table(
            ["Heats", "Ladles", "Gaps"],
            [
                "Paper's density", "Ours", "Paper's ladle %", "Ours",
                "At the bound", "At the bound without sand", "At the optimum",
            ]);
        foreach ((PaperRow paper, Trial[] trials) in rows)
        {
            Markdown.Row(
                paper.Heats,
                paper.Ladles,
                paper.Gaps,
                $"{paper.Density:0.000}",
                $"{trials.Average(trial => trial.Density):0.000}",
                $">{paper.LadlePercent}",
                Percent(trials, trial => trial.SucceedsAsInPaper(paper.Ladles)),
                Percent(trials, trial => trial.Plan.Ladles == trial.Bound.Ladles),
                Percent(trials, trial => trial.Plan.Ladles == trial.BareBound.Ladles),
                Percent(trials, trial => trial.Plan.Ladles == trial.Optimum.Ladles));
        }
    }

    private static void PrintWaiting((PaperRow Paper, Trial[] Trials)[] rows)
    {
        Markdown.Table(
            ["Heats", "Ladles", "Gaps"],
            [
                "Paper's interval %", "Against the bound", "Against the bound without sand",
                "Against the optimum", "Plans that are optimal, %",
            ]);
        foreach ((PaperRow paper, Trial[] trials) in rows)
        {
            Markdown.Row(
                paper.Heats,
                paper.Ladles,
                paper.Gaps,
                $">{paper.IntervalPercent}",
                $"{trials.Average(trial => trial.IntervalPercent(trial.Bound)):0.0}",
                $"{trials.Average(trial => trial.IntervalPercent(trial.BareBound)):0.0}",
                $"{trials.Average(trial => trial.IntervalPercent(trial.Optimum)):0.0}",
                Percent(trials, trial => trial.Plan == trial.Optimum));
        }
    }

    private static int Percent(Trial[] trials, Func<Trial, bool> holds) => 100 * trials.Count(holds) / trials.Length;

    private sealed record PaperRow(
        int Heats, int Ladles, ScheduleDensity Gaps, double Density, int LadlePercent, int IntervalPercent);

    /// <param name="Bound">The best plan if nothing wore but the sand.</param>
    /// <param name="BareBound">The best plan with no repairs at all.</param>
    private sealed record Trial(
        double Density, long GeneratedWait, Score Plan, Score Bound, Score BareBound, Score Optimum, bool IsProven)
    {
        public static Trial Run(PaperRow row, int seed)
        {
            GeneratedSchedule schedule =
                PaperGenerator.GenerateWithPlan(row.Heats, row.Ladles, row.Gaps, seed, ShopGenerator.Origin);
            IReadOnlyList<Heat> heats = schedule.Heats;
            var request = new PlanRequest(heats, Plant.Default);
            Plan optimal = Measure.Solve(request);
            double span = (heats.Max(heat => heat.End) - heats[0].Start).TotalSeconds;
            return new Trial(
                heats.Sum(heat => (heat.End - heat.Start).TotalSeconds) / (span * row.Ladles),
                schedule.WaitSeconds,
                Score.Of(Measure.Solve(request with { Algorithm = LadleAlgorithm.ThreeStep })),
                SweepScore.Of(heats, Plant.Default),
                SweepScore.Of(heats, NoRepairs),
                Score.Of(optimal),
                optimal.Report!.Proven);
        }

        // Section 4.2.2: "the number of ladles has been optimized or can not be optimized".
        public bool SucceedsAsInPaper(int generatedLadles) =>
            Plan.Ladles < generatedLadles || Plan.Ladles == BareBound.Ladles;

        // (Ti0 - Ti2) / (Ti0 - Ti1) of section 4.2.2. A ladle too many can wait less than the best; that earns nothing.
        public double IntervalPercent(Score best) => GeneratedWait == best.WaitSeconds
            ? 100
            : Math.Min(100, 100.0 * (GeneratedWait - Plan.WaitSeconds) / (GeneratedWait - best.WaitSeconds));
    }
}
