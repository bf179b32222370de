using Google.OrTools.Graph;
using LadlePS.Peers;
using LadlePS.Planning;

namespace LadlePS.Benchmarks;

/// <summary>How many heats change ladle when a caster runs late.</summary>
internal static class ReplanSection
{
    private const int DelayMinutes = 25;

    public static void Run(Cases cases)
    {
        Markdown.Heading(
            "A caster runs late",
            $"A third of the way through the heats, one caster falls {DelayMinutes} minutes behind for good. Each row "
            + "is the mean over the case's casters. The fresh plan's ladles are renamed to match the old plan best; it "
            + "may also rewrite heats that have begun, which no shop could follow.");
        ReferenceCase[] chosen = [.. cases.Of("day", "week").Where(known => Casters(known).Count() > 1)];
        Markdown.Table(
            ["Case"],
            [
                "Heats to come", "Moved by replanning", "Moved afresh",
                "Of those, begun", "Ladles, replanned / afresh", "Waiting, replanned / afresh",
            ]);
        var all = new List<Delay>();
        foreach (ReferenceCase known in chosen)
        {
            Plan before = Measure.Solve(new PlanRequest(known.Heats, known.Plant));
            Delay[] delays = [.. Casters(known).Select(caster => RunLate(before, caster))];
            Print(known.Name, delays);
            all.AddRange(delays);
        }

        if (all.Count > 0)
        {
            Print($"All {all.Count} delays", [.. all]);
        }
    }

    private static IEnumerable<string> Casters(ReferenceCase known) =>
        known.Heats.Select(heat => heat.Caster).Distinct();

    private static void Print(string name, Delay[] delays) => Markdown.Row(
        name,
        $"{delays.Average(delay => delay.ToCome):0}",
        $"{delays.Average(delay => delay.Moved):0.0}",
        $"{delays.Average(delay => delay.MovedAfresh):0.0}",
        $"{delays.Average(delay => delay.BegunMovedAfresh):0.0}",
        $"{delays.Average(delay => delay.Replanned.Ladles):0.0} / {delays.Average(delay => delay.Afresh.Ladles):0.0}",
        $"{delays.Average(delay => delay.Replanned.WaitSeconds) / 60:N0} / "
        + $"{delays.Average(delay => delay.Afresh.WaitSeconds) / 60:N0}");

    private static Delay RunLate(Plan before, string caster)
    {
        DateTime from = before.Rows[before.Rows.Count / 3].Start;
        var request = new PlanRequest(
            [.. before.Rows.Select(row => row.Caster == caster ? Late(row.Heat, from) : row.Heat)], before.Plant);
        Plan replanned = Measure.Solve(request with { PreviousPlan = before, From = new ClockTime(from) });
        Plan afresh = Measure.Solve(request);

        Dictionary<string, string> old = before.Rows.ToDictionary(row => row.HeatId, row => row.Ladle);
        Dictionary<string, string?> renamed = BestNames(afresh, old);
        LadleAssignment[] movedAfresh = [.. afresh.Rows.Where(row => renamed[row.Ladle] != old[row.HeatId])];
        return new Delay(
            before.Rows.Count(row => row.Start >= from),
            replanned.Rows.Count(row => row.Ladle != old[row.HeatId]),
            movedAfresh.Length,
            movedAfresh.Count(row => row.Start < from),
            Score.Of(replanned),
            Score.Of(afresh));
    }

    private static Heat Late(Heat heat, DateTime from)
    {
        return new Heat(heat.HeatId, Shift(heat.Start), Shift(heat.End), heat.Furnace, heat.Caster, heat.Grade);

        ClockTime Shift(DateTime time) => new(time < from ? time : time.AddMinutes(DelayMinutes));
    }

    // For each of the plan's ladles, the old name that keeps the most heats in place over all; null for one too many.
    private static Dictionary<string, string?> BestNames(Plan plan, Dictionary<string, string> oldLadleOf)
    {
        IGrouping<string, string>[] paths = [.. plan.Rows.GroupBy(row => row.Ladle, row => oldLadleOf[row.HeatId])];
        string[] oldNames = [.. oldLadleOf.Values.Distinct()];
        int size = Math.Max(paths.Length, oldNames.Length);
        using var assignment = new LinearSumAssignment();
        for (int path = 0; path < size; path++)
        {
            for (int name = 0; name < size; name++)
            {
                int kept = paths.ElementAtOrDefault(path)?.Count(old => old == oldNames.ElementAtOrDefault(name)) ?? 0;
                assignment.AddArcWithCost(path, name, -kept);
            }
        }

        return assignment.Solve() == LinearSumAssignment.Status.OPTIMAL
            ? paths.Index().ToDictionary(
                path => path.Item.Key, path => oldNames.ElementAtOrDefault(assignment.RightMate(path.Index)))
            : throw new InvalidOperationException("The ladles could not be paired.");
    }

    private sealed record Delay(
        int ToCome, int Moved, int MovedAfresh, int BegunMovedAfresh, Score Replanned, Score Afresh);
}
