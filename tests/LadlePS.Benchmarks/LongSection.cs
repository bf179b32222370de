using System.Diagnostics;
using LadlePS.Peers;
using LadlePS.Planning;

namespace LadlePS.Benchmarks;

/// <summary>The cases that are too hard to repeat or to give to the peer, and those with outages and pins.</summary>
internal static class LongSection
{
    public static void Run(Cases cases)
    {
        Markdown.Heading(
            "Long schedules, linings and events",
            $"One solve of each case with the default limit of {PlanRequest.DefaultTimeLimitSeconds} s, on up to two "
            + "cores. The gap is the share of the waiting that lies above its bound. Waiting is in minutes.");
        Report(cases.Of("events", "long", "fleet", "everyday"));
        using var process = Process.GetCurrentProcess();
        Markdown.Note($"The peak memory of the process so far is {Markdown.Megabytes(process.PeakWorkingSet64)}.");
    }

    /// <summary>Solves each case once, and gives a table of the cases and one of their sets.</summary>
    public static void Report(ReferenceCase[] cases)
    {
        Markdown.Table(
            ["Case", "Set", "Result", "Against the reference"],
            ["Heats", "Outside", "Ladles", "Waiting", "Gap", "Time"]);
        Outcome[] outcomes = [.. cases.Select(Solve)];

        Markdown.Table(
            ["Set"], ["Cases", "Proven", "Within 1 s", "Ladles proven", "Worse", "Largest gap", "Median", "Longest"]);
        foreach (IGrouping<string, Outcome> set in outcomes.GroupBy(outcome => outcome.Case.Set)
            .Concat(outcomes.GroupBy(_ => "All")))
        {
            Markdown.Row(
                set.Key,
                set.Count(),
                set.Count(outcome => outcome.Report.Proven),
                set.Count(outcome => outcome.Report.Proven && outcome.Seconds <= 1),
                set.Count(outcome => outcome.LadlesAreProven),
                set.Count(outcome => outcome.IsWorse),
                $"{set.Max(outcome => outcome.Gap):P2}",
                Markdown.Time(Measure.Median(set.Select(outcome => outcome.Seconds))),
                Markdown.Time(set.Max(outcome => outcome.Seconds)));
        }
    }

    private static Outcome Solve(ReferenceCase known)
    {
        Plan? plan = null;
        double seconds = Measure.Seconds(() => plan = Measure.Solve(known.Request with { ProofOnly = true }));
        var outcome = new Outcome(known, Score.Of(plan!), plan!.Report!, seconds);
        Score score = outcome.Score;
        if ((outcome.IsWorse && outcome.Report.Proven) || (known.Optimum is Score optimum && score.Beats(optimum)))
        {
            throw new InvalidOperationException($"{known}: ours is {score}, which contradicts {known.Best}.");
        }

        Markdown.Row(
            known.Name,
            known.Set,
            outcome.Report.Proven ? "proven" : outcome.LadlesAreProven ? "ladles proven" : "unproven",
            known.Best is not Score best ? "" : score == best ? "equal" : outcome.IsWorse ? "worse" : "better",
            $"{known.Heats.Count:N0}",
            score.Outside,
            score.Ladles,
            Markdown.Minutes(score.WaitSeconds),
            outcome.Report.Proven ? "" : $"{outcome.Gap:P2}",
            Markdown.Time(seconds));
        return outcome;
    }

    private sealed record Outcome(ReferenceCase Case, Score Score, Proof Report, double Seconds)
    {
        public bool LadlesAreProven => Report.LadlesLowerBound == Score.Ladles;

        public bool IsWorse => Case.Best?.Beats(Score) == true;

        public double Gap => 1 - ((double)Report.WaitLowerBound / Score.WaitSeconds);
    }
}
