namespace LadlePS.Plans;

/// <summary>A plan's ladles and seconds of waiting beside their lower bounds, and what may be said of it.</summary>
internal sealed record Verdict(int Ladles, long Wait, int LadlesBound, long WaitBound)
{
    public static string WhyInvalid(IReadOnlyList<PlanViolation> violations) => violations.Count == 1
        ? violations[0].Message
        : $"{violations[0].Message} That is the first of {Wording.Count(violations.Count, "violation")}; "
            + "Test-LadlePlan -Detailed lists them all.";

    public (PlanStatus Status, string Reason) On(Plan plan, IReadOnlyList<PlanViolation> violations)
    {
        if (violations.Count > 0)
        {
            return (PlanStatus.Invalid, WhyInvalid(violations));
        }

        // With a fleet the first aim is to take few ladles from outside it, and only a solve has a bound for that.
        bool proven = plan.Report?.Proven
            ?? (plan.Rows.Count == 0 || (plan.Fleet.Count == 0 && Ladles == LadlesBound && Wait == WaitBound));
        string reserve = plan.Report?.ReplannedFrom is DateTime from
            ? $"The heats that start before {new ClockTime(from)} were kept; the status and bounds take them as given."
            : "";
        return proven ? (PlanStatus.Optimal, reserve) : (PlanStatus.Feasible, $"{Unproven()} {reserve}".TrimEnd());
    }

    private string Unproven()
    {
        string fewer = $"{Wording.Count(LadlesBound, "ladle")} may be enough";
        string less = $"a plan with as many ladles may wait up to {Wording.Span(Wait - WaitBound)} less";
        return (Ladles > LadlesBound, Wait > WaitBound) switch
        {
            (true, true) => $"Not proven best: {fewer}, and {less}.",
            (true, false) => $"Not proven best: {fewer}.",
            (false, true) => $"Not proven best: {less}.",
            _ => "Not proven best: it meets both bounds, but a plan may take fewer ladles from outside the fleet.",
        };
    }
}
