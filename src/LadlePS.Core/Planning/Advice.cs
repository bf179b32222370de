using LadlePS.Evaluation;
using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>For a report: what would save a ladle, and what one more would buy. Each is null if not known.</summary>
internal sealed record Advice(Advice.LaterTaps? Saving, Advice.WiderMargin? OneMore)
{
    // The work is counted, so that a plan always gets the same advice. The clock only guards a very slow host.
    private const int MostHeats = 600;
    private const int StepsTimesHeats = 2000;
    private const int WidthTimesHeats = 6000;
    private const int MostSeconds = 2;

    private static readonly Advice None = new(null, null);

    /// <summary>It throws only when it is cancelled. Any other fault gives a warning.</summary>
    public static Advice For(Plan plan, IMessages? messages, CancellationToken cancellation)
    {
        try
        {
            // The searches know neither the stands, nor inspections, nor heats that have begun.
            return plan is { Rows.Count: > 0 and <= MostHeats, IsPart: false, PlantIsInDoubt: false }
                && plan is { Plant.RepairStands: null, Events.HasReports: false }
                && plan.Report?.ReplannedFrom is null
                && PlanAnalysis.Of(plan).Summary is { Status: not PlanStatus.Invalid } summary
                ? For(plan, summary, new SolveBudget(TimeSpan.FromSeconds(MostSeconds), cancellation))
                : None;
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // The report is what the shift needs; the advice is only an aid.
            messages?.Warning(
                $"The report has no advice on ladles and taps, because its search failed: {fault.Message} The plan "
                + "is not affected. This is a fault in LadlePS: please report it, with the plan as a JSON file.");
            return None;
        }
    }

    private static Advice For(Plan plan, PlanSummary summary, SolveBudget budget)
    {
        var request = new PlanRequest([.. plan.Rows.Select(row => row.Heat)], plan.Plant) { Fleet = plan.Fleet };
        Shop shop = Shop.Of(request, new MessageLog()) with { Events = plan.Events };
        LadleProbe Probe() => new(budget, StepsTimesHeats / plan.Rows.Count);
        List<Score> scores = Probe().Fewest(shop.Problems().ConvertAll(type => type.Problem));
        Score fewest = scores.Aggregate((sum, score) => sum.Plus(score));
        bool maySave = fewest.Ladles == summary.Ladles && plan.Events.IsEmpty;
        return new Advice(
            maySave ? SavingOn(shop, scores, fewest, Probe()) : null,
            fewest.Ladles <= summary.Ladles ? MarginOn(shop, fewest, summary, Probe()) : null);
    }

    private static LaterTaps? SavingOn(Shop shop, List<Score> scores, Score fewest, LadleProbe probe)
    {
        var most = new Score(Math.Min(fewest.Outside, fewest.Ladles - 1), fewest.Ladles - 1, 0);
        var search = new TapSearch(shop, scores, TapDelays.DefaultMostMinutes, 0, probe, WidthTimesHeats);
        if (search.For(most.Ladles) is not { Minutes: int[] minutes, Total: > 0 })
        {
            return null;
        }

        // The planner must come to the same number when it is given these taps.
        Shop later = TapSearch.Delayed(shop, minutes, shop.Plant);
        return probe.Allows(later.Problems().ConvertAll(type => type.Problem), most).Fits != true ? null : new(
            most.Ladles,
            [.. shop.Timeline.Heats.Select((heat, position) => (heat.Heat, minutes[position]))
                .Where(tap => tap.Item2 > 0)]);
    }

    private static WiderMargin? MarginOn(Shop shop, Score fewest, PlanSummary summary, LadleProbe probe)
    {
        var search = new MarginSearch(shop, fewest, summary.Ladles + 1, fleetOnly: false, probe);
        int minutes = search.Widest();
        bool isWider = minutes > summary.MarginMinutes && summary.Ladles + 1 < summary.Heats;
        return search.IsProven && isWider ? new(summary.Ladles + 1, minutes) : null;
    }

    /// <summary>With these heats tapped later, each by 15 minutes at most, so many ladles will do.</summary>
    internal sealed record LaterTaps(int Ladles, IReadOnlyList<(Heat Heat, int Minutes)> Delays)
    {
        public int TapDelayMinutes => Delays.Sum(tap => tap.Minutes);
    }

    /// <summary>The widest margin that so many ladles allow. It is wider than the plan's.</summary>
    internal sealed record WiderMargin(int Ladles, int MarginMinutes);
}
