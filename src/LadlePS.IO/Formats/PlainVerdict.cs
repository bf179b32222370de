using LadlePS.Evaluation;

namespace LadlePS.IO.Formats;

/// <summary>What is said of a plan as a whole. It claims no more than the plan's status and bounds show.</summary>
internal sealed class PlainVerdict(Plan plan, PlanAnalysis analysis)
{
    private const int MostNamed = 16;

    private readonly PlanSummary _summary = analysis.Summary;
    private readonly IReadOnlyList<Heat> _peak = analysis.Bounds.PeakHeats;

    public string Badge => _summary.Status switch
    {
        PlanStatus.Invalid => "Invalid",
        PlanStatus.Optimal => "Optimal: proven best",
        _ when plan.IsHistory => "History",
        _ when plan.IsPart => "Part of a plan",
        _ when LooksAhead => "Feasible: looks ahead",
        _ => "Feasible: not proven best",
    };

    public string Headline
    {
        get
        {
            string waiting = _summary.WaitSeconds == 0 ? "no" : Words.RoughSpan(_summary.WaitSeconds) + " of";
            string ladles = Words.Count(_summary.Ladles, "ladle");
            string heats = Words.Count(_summary.Heats, "heat");
            string serve = plan.IsHistory ? "served" : _summary.Ladles == 1 ? "serves" : "serve";
            return _summary.Heats == 0 ? "No heats, so no ladles are needed"
                : _summary.Status == PlanStatus.Invalid ? "This plan cannot be run as it stands"
                : $"{ladles} {serve} {heats}, with {waiting} waiting";
        }
    }

    public string Proof => _summary.Status switch
    {
        PlanStatus.Invalid => $"It has {Words.Count(analysis.Violations.Count, "fault")}, listed below. "
            + "Its figures take the rows as they are, and are no basis for a comparison.",
        PlanStatus.Optimal => $"This is proven best{Given}: {NoneBetter}.{Among}",
        _ when plan.IsHistory => "Each heat is shown as it ran where a log has it, and as it was planned otherwise.",
        _ when plan.IsPart => $"{Verdict.PartOfPlan} Heats that are not shown here may use the same ladles.",
        _ when plan.PlantIsInDoubt => _summary.Reason,
        _ when LooksAhead => $"It keeps every rule. {_summary.Reason}",
        _ => $"It keeps every rule, but is not proven best. {Bounds}{Among}",
    };

    public string Peak => _peak.Count > 1 && _summary.PeakTime is DateTime at
        ? $"The peak is on {Words.Day(at)} at {Words.Time(at)}, when {Words.Whole(_peak.Count)} heats "
            + $"each tie up a ladle. {Forces(_peak.Count)}".TrimEnd()
        : $"No two heats need a ladle at the same time. {Forces(1)}".TrimEnd();

    public string PeakHeats
    {
        get
        {
            List<string> ids = [.. _peak.Take(MostNamed).Select(heat => heat.HeatId)];
            int more = _peak.Count - ids.Count;
            return ids.Count < 2 ? ""
                : $"The heats at the peak are {Words.And(more > 0 ? [.. ids, $"{Words.Whole(more)} more"] : ids)}.";
        }
    }

    public string Spare => _summary is { MarginSeconds: long margin, Status: not PlanStatus.Invalid }
        ? "The margin is the least time to spare in any gap: the plan holds "
            + (margin <= 0 ? "if no ladle is late." : $"if no ladle is more than {Words.Span(margin)} late.")
        : "";

    private string Given =>
        plan.Report?.ReplannedFrom is DateTime from ? $", given what had begun by {Words.Moment(from)}" : "";

    private bool LooksAhead => plan.Report?.LooksAhead == true;

    private int? Margin => plan.Report?.WidestMargin;

    // To a solve, a ladle that an earlier plan took from outside is one of the fleet.
    private string Outside => plan.Fleet.Any(ladle => ladle.Outside
        && analysis.ByLadle.Any(used => Names.Same(used.Ladle, ladle.Ladle)))
        ? "further ladles from outside the fleet"
        : "ladles from outside the fleet";

    private string NoneBetter => (Margin, plan.Fleet.Count) switch
    {
        (int minutes, _) => $"these ladles allow no wider margin than {Words.Span(60L * minutes)}, in whole minutes, "
            + "and with that margin they cannot wait less",
        (_, 0) => "no plan needs fewer ladles, and none with as many waits less",
        _ => $"it takes the fewest {Outside}, then the fewest in all, and then waits least",
    };

    private string Bounds =>
        $"Any plan{(Margin is int minutes ? $" with a margin of {Words.Span(60L * minutes)}" : "")}"
        + $"{(plan.Fleet.Count > 0 ? $" that takes as few {Outside}" : "")} needs at least "
        + Words.Count(_summary.LadlesLowerBound, "ladle")
        + (_summary.WaitLowerBound > 0
            ? $", and with {Words.Whole(_summary.Ladles)} it waits at least "
                + Words.Span(Duration.ToSeconds(_summary.WaitLowerBound))
            : "")
        + $"{Given}.";

    /// <summary>The plans that a solve's proof and bounds speak of, where those are not all plans.</summary>
    private string Among
    {
        get
        {
            List<string> events = Applying(Events);
            List<string> limits = Applying(
                (events.Count > 0, $"keep {Words.And(events)}"),
                (CouldReline, "do not count on a relining that begins within them"));
            return plan.Report is null || limits.Count == 0 ? "" : $" That holds among plans that {Words.And(limits)}.";
        }
    }

    private (bool, string)[] Events =>
        [(plan.Events.Outages.Count > 0, "the outages"), (plan.Events.Pins.Count > 0, "the pins")];

    private bool CouldReline => plan.Report is { LooksAhead: false, Algorithm: LadleAlgorithm.Optimal }
        && plan.Plant.RelineSeconds is long reline
        && plan.Fleet.Select(analysis.Timeline.ReadyAt).Append(analysis.Timeline.Heats[0].Start).Min() + reline
            <= analysis.Timeline.Heats[_summary.Heats - 1].Start;

    private static List<string> Applying(params (bool Applies, string Text)[] items) =>
        [.. items.Where(item => item.Applies).Select(item => item.Text)];

    private string Forces(int peak)
    {
        int needed = _summary.Status == PlanStatus.Optimal ? _summary.Ladles : _summary.LadlesLowerBound;
        if (needed <= peak || _summary.Status == PlanStatus.Invalid || Margin is not null)
        {
            string least = peak == _summary.Ladles && _summary.Status != PlanStatus.Invalid ? "all" : "at least";
            return peak == 1 ? "" : $"That alone forces {least} {Words.Count(peak, "ladle")}.";
        }

        string ladles = (needed < _summary.Ladles ? "at least " : "") + Words.Count(needed, "ladle");
        return $"Even so, {ladles} are needed, because {Cause(needed)}.";
    }

    private string Cause(int needed)
    {
        if (analysis.Bounds.Ladles >= needed)
        {
            return "ladle types share no ladles and each has a peak of its own";
        }

        List<string> causes = Applying(
        [
            (plan.Plant.Components.Any(part => part.Life > 1), "the time that repairs take"),
            (plan.Rows.Any(row => !Names.Same(row.LadleType, plan.Rows[0].LadleType)), "the separate ladle types"),
            (plan.Plant.RepairStands is not null, "the limit on repair stands"),
            (plan.Fleet.Count > 0, "the state of the fleet"),
            (plan.Plant.LiningHeats is not null, "the life of a lining"),
            .. Events,
            (plan.Report?.ReplannedFrom is not null, "the heats that had begun"),
        ]);
        return causes.Count == 1 ? $"of {causes[0]}" : $"of the other rules taken together: {Words.And(causes)}";
    }
}
