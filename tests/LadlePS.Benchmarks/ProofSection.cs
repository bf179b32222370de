using System.Diagnostics;
using LadlePS.Peers;
using LadlePS.Peers.Flow;
using LadlePS.Planning;

namespace LadlePS.Benchmarks;

/// <summary>The time to a proven optimum, against the faster of two general solvers.</summary>
internal static class ProofSection
{
    private const int PeerLimitSeconds = 20;
    private const double RepeatForSeconds = 0.3;

    public static void Run(Cases cases)
    {
        Markdown.Heading(
            "Time to proof",
            "Warm medians. Ours is the solve up to the proof, with the check and the rows. The peer is the faster "
            + "of CP-SAT and SCIP, tuned, on a flow model whose building is not counted, for at most "
            + $"{PeerLimitSeconds} s.");
        Compare(cases.Of("day", "week", "tight", "public", "reheat"));
    }

    /// <summary>The reference days with grade rules, and generated ones that the search was not tuned on.</summary>
    public static void RunGrades(Cases cases)
    {
        Markdown.Heading("Grade rules", "As for the time to proof. The peer's model has the rules in its nodes.");
        IEnumerable<int> seeds = Enumerable.Range(HardShops.FirstUnseenSeed, 12);
        ReferenceCase[] generated = cases.Chosen(seeds.Select(seed => HardShops.WithGrades(79, seed)));
        Compare([.. cases.Of("grades"), .. generated.Where(HasPlan)]);
    }

    private static bool HasPlan(ReferenceCase known)
    {
        try
        {
            return Measure.Solve(known.Request).Rows.Count > 0;
        }
        catch (LadleException clash) when (clash.Id == ErrorId.GradeRulesClash)
        {
            Markdown.Note($"{known} is left out. {clash.Message}");
            return false;
        }
    }

    private static void Compare(ReferenceCase[] chosen)
    {
        WarmUp(chosen);
        Markdown.Table(["Case", "Set", "Result"], ["Heats", "Optimum found", "Proven", "Peer", "Peer's time", "Ratio"]);
        Race[] races = [.. chosen.Select(RunRace)];

        Markdown.Table(["Set"], ["Cases", "Optimal", "Proven", "Latest find", "Ours", "Peer", "Ratio", "Lowest ratio"]);
        foreach (IGrouping<string, Race> set in races.GroupBy(race => race.Case.Set))
        {
            Markdown.Row(
                set.Key,
                set.Count(),
                set.Count(race => race.IsOptimal),
                set.Count(race => race.Proven),
                Markdown.Time(set.Max(race => race.FoundSeconds)),
                Markdown.Time(Measure.GeometricMean(set.Select(race => race.Seconds))),
                Markdown.Time(Measure.GeometricMean(set.Select(race => race.Peer.Seconds))),
                Markdown.Times(Measure.GeometricMean(set.Select(race => race.Ratio))),
                Markdown.Times(set.Min(race => race.Ratio)));
        }

        Markdown.Note("Times and ratios of a set are geometric means. A solve without a proof counts with its limit.");
    }

    private static void WarmUp(ReferenceCase[] cases)
    {
        // Under grade rules, so short a time may not be enough for any plan.
        TimeSpan Limit(ReferenceCase known) => TimeSpan.FromSeconds(known.Plant.GradeRules.Count > 0 ? 30 : 0.02);
        PlanRequest[] requests = [.. cases
            .Where(known => known.Heats.Count <= 500)
            .Select(known => known.Request with { TimeLimit = Limit(known), ProofOnly = true })];
        Measure.WarmUp(() => Array.ForEach(requests, request => Measure.Solve(request)));
        RunPeers(new ReferenceCase("", "", ShopGenerator.Sequences(30, seed: 1), Plant.Default));
    }

    private static Race RunRace(ReferenceCase known)
    {
        PeerRun peer = RunPeers(known);
        var runs = new List<(Plan Plan, double Found)>();
        double seconds = Measure.MedianSeconds(() => runs.Add(SolveWatching(known)), RepeatForSeconds);
        Plan plan = runs[0].Plan;
        Score score = Score.Of(plan);
        Score? optimum = known.Optimum ?? peer.Optimum;
        if (optimum is Score best
            && (score.Beats(best) || (plan.Report!.Proven && score != best) || (peer.Optimum ?? best) != best))
        {
            throw new InvalidOperationException($"{known}: ours is {score}, the peer's {peer.Optimum}, not {best}.");
        }

        bool proven = plan.Report!.Proven;
        var race = new Race(
            known, proven || score == optimum, proven, Measure.Median(runs.Select(run => run.Found)), seconds, peer);
        Markdown.Row(
            known.Name,
            known.Set,
            proven ? "proven" : race.IsOptimal ? "optimal, unproven" : optimum is null ? "unproven" : "not optimal",
            $"{known.Heats.Count:N0}",
            race.IsOptimal ? Markdown.Time(race.FoundSeconds) : "",
            proven ? Markdown.Time(seconds) : "",
            peer.Name,
            (peer.Optimum is null ? "over " : "") + Markdown.Time(peer.Seconds),
            Markdown.Times(race.Ratio));
        return race;
    }

    // The plan, and when one as good was first reported.
    private static (Plan Plan, double Found) SolveWatching(ReferenceCase known)
    {
        var clock = Stopwatch.StartNew();
        (int Ladles, long Wait) best = default;
        double? found = null;
        Plan plan = Measure.Solve(known.Request with { Progress = Note, ProofOnly = true });
        double end = clock.Elapsed.TotalSeconds;
        return (plan, found is double early && best.Wait == plan.Rows.Sum(row => row.WaitSeconds) ? early : end);

        void Note(SolveProgress progress)
        {
            if (best != (progress.Ladles, progress.Wait))
            {
                best = (progress.Ladles, progress.Wait);
                found = clock.Elapsed.TotalSeconds;
            }
        }
    }

    // Only the faster peer counts, so the second is given no longer than the first took.
    public static PeerRun RunPeers(ReferenceCase known)
    {
        var fastest = new PeerRun("neither", null, PeerLimitSeconds);
        foreach (FlowSolver solver in (FlowSolver[])[FlowSolver.CpSat, FlowSolver.Scip])
        {
            var runs = new List<(Score? Optimum, TimeSpan Time)>();
            var limit = TimeSpan.FromSeconds(fastest.Seconds);
            Measure.MedianSeconds(
                () => runs.Add(solver.Solve(known.Heats, known.Plant, limit, known.Fleet?.ToArray())),
                RepeatForSeconds);
            double seconds = Measure.Median(runs.Select(run => run.Time.TotalSeconds));
            if (seconds < fastest.Seconds && runs.TrueForAll(run => run.Optimum is not null))
            {
                fastest = new PeerRun(solver.Name, runs[0].Optimum, seconds);
            }
        }

        return fastest;
    }

    public sealed record PeerRun(string Name, Score? Optimum, double Seconds);

    private sealed record Race(
        ReferenceCase Case, bool IsOptimal, bool Proven, double FoundSeconds, double Seconds, PeerRun Peer)
    {
        public double Ratio => Peer.Seconds / Seconds;
    }
}
