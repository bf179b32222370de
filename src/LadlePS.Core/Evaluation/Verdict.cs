namespace LadlePS.Evaluation;

/// <summary>A plan's ladles and seconds of waiting beside their lower bounds, and what may be said of it.</summary>
internal sealed record Verdict(int Ladles, long Wait, int LadlesBound, long WaitBound)
{
    public const string PartOfPlan =
        "These rows are a part of a plan. Each keeps the waiting and the wear that it has in the whole plan.";

    public static string WhyInvalid(IReadOnlyList<PlanViolation> violations) => violations.Count == 1
        ? violations[0].Message
        : $"{violations[0].Message} That is the first of {Wording.Count(violations.Count, "violation")}; "
            + "Test-LadlePlan -Detailed lists them all.";

    public (PlanStatus Status, string Reason) On(Plan plan, IReadOnlyList<PlanViolation> violations)
    {
        // With a fleet the first aim is to take few ladles from outside it, and only a solve has a bound for that.
        bool meetsBounds = Ladles == LadlesBound && Wait == WaitBound && (plan.Fleet.Count == 0 || Ladles == 0);
        (PlanStatus status, string reason) =
            violations.Count > 0 ? (PlanStatus.Invalid, $"{WhyInvalid(violations)}{MissingTurns(plan, violations[0])}")
            : plan.PlantIsInDoubt || plan.IsPart || plan.IsHistory ? (PlanStatus.Feasible, "")
            : plan.Report?.Proven ?? meetsBounds ? (PlanStatus.Optimal, "")
            : (PlanStatus.Feasible, plan.Report?.LooksAhead == true ? GivenUp(plan, plan.Report) : Unproven(plan));
        int unready = plan.Events.Orders.Count(order => order.Kind == OrderKind.NotReady);
        if (status == PlanStatus.Feasible && unready > 0 && plan.Report is not null)
        {
            reason = $"For {Wording.Count(unready, "heat")}, no ladle of the fleet can be ready in time.";
        }

        return (status, ($"{reason} {Reserve(plan)}".Trim() + " " + KeptMargin(plan)).Trim());
    }

    private static string KeptMargin(Plan plan) => plan.Report?.WidestMargin is int minutes
        ? $"The margin came first; the status and bounds speak of plans with a margin of {Wording.Span(60L * minutes)}."
        : "";

    private static string Reserve(Plan plan) =>
        plan.PlantIsInDoubt ? "Judged by the default plant, but the rows seem made for another: give it with -Plant."
        : plan.IsHistory ? "These heats are taken as facts, and are not judged by the rules."
        : plan.IsPart ? PartOfPlan
        : plan.Report?.ReplannedFrom is DateTime from
            ? $"The heats that start before {new ClockTime(from)} were kept; the status and bounds take them as given."
            : "";

    private static string MissingTurns(Plan plan, PlanViolation violation)
    {
        int[] turns = [.. plan.Rows.Where(row => Names.Same(row.Ladle, violation.Ladle))
            .Select(row => row.Record?.Turn ?? row.Turn)];
        bool skips = turns.Skip(1).Where((turn, before) => turn > turns[before] + 1L).Any();
        return skips && violation.Rule == PlanRule.WornOut
            ? " Some turns of that ladle are not among the rows, and their repairs do not count. To look at a "
                + "part of a plan, filter the output of Import-LadlePlan or Invoke-LadleSchedule, not a copy of it."
            : "";
    }

    private string GivenUp(Plan plan, Proof report)
    {
        if (report is not { LadlesAlone: int alone, WaitAlone: long wait } || Ladles < alone
            || (Ladles == alone && Wait <= wait))
        {
            return $"The plan looks ahead, and may give something up for later. {Unproven(plan)}";
        }

        string waits = $"waits {Wording.Span(Math.Abs(Wait - wait))} {(Wait < wait ? "less" : "more")}";
        string takes = Ladles > alone ? $"takes {Wording.Count(Ladles - alone, "ladle")} more and " : "";
        return $"The plan looks ahead. For that it {takes}{waits} than the best plan found for this schedule alone.";
    }

    private string Unproven(Plan plan)
    {
        if (plan.Report?.GradeExceptions is { } waived)
        {
            return $"The grade rules are waived for {Wording.Count(waived.Count, "heat")}: {Wording.List(waived)}.";
        }

        string fewer = $"{Wording.Count(LadlesBound, "ladle")} may be enough";
        string less = $"a plan with as many ladles may wait up to {Wording.Span(Wait - WaitBound)} less";
        return (Ladles > LadlesBound, Wait > WaitBound) switch
        {
            (true, true) => $"Not proven best: {fewer}, and {less}.",
            (true, false) => $"Not proven best: {fewer}.",
            (false, true) => $"Not proven best: {less}.",
            _ when plan.Report?.WidestMargin is not null => "Not proven best: a wider margin may be possible.",
            _ => "Not proven best: it meets both bounds, but a plan may take fewer ladles from outside the fleet.",
        };
    }
}
