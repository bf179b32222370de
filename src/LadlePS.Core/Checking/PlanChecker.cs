namespace LadlePS.Checking;

/// <summary>
/// Judges a plan by the rules alone. It shares no logic with the solvers or with the code that builds rows, so that a
/// fault there cannot hide itself. One pass over the rows, and a sort of the repair jobs where stands are limited.
/// </summary>
internal static class PlanChecker
{
    /// <summary>
    /// Every rule that the plan's decisions break, in order of time. Turn, waiting and wear are not read: an edited
    /// plan, or one joined from several nights, has stale ones.
    /// </summary>
    /// <param name="schedule">
    /// The heats that the plan should hold; null to take the plan's word.
    /// With a schedule, heats that are left out are taken to be cancelled, and their repairs do not count.
    /// </param>
    public static IReadOnlyList<PlanViolation> Check(Plan plan, IReadOnlyList<Heat>? schedule = null)
    {
        List<PlanViolation> violations = Walk(plan, schedule, null, null);
        DropExceptions(violations, plan);
        if (plan.Report?.ReplannedFrom is DateTime from)
        {
            // What had begun before a replan is a fact. An edited plan has lost its proof, and is judged in full.
            violations.RemoveAll(found => found.Rule > PlanRule.NoLadle && found.Time < from);
        }

        return violations.Count < 2 ? violations : InOrderOfTime(violations);
    }

    /// <summary>Throws unless a plan that we made keeps every rule and all its figures and bounds are true.</summary>
    /// <param name="facts">The ids of the heats that have begun. They may break a rule, but no other heat may.</param>
    /// <param name="present">Null where it is not known.</param>
    public static void Certify(
        Plan plan, IReadOnlyList<Heat>? schedule, ISet<string>? facts = null, PresentCheck? present = null)
    {
        var figures = new FigureCheck(plan.Plant);
        List<PlanViolation> violations = Walk(plan, schedule, figures, facts);
        DropExceptions(violations, plan);
        if (facts is not null)
        {
            violations.RemoveAll(found => found.Rule > PlanRule.NoLadle && facts.Contains(found.HeatId)
                && (found.OtherHeatId.Length == 0 || facts.Contains(found.OtherHeatId)));
        }

        string? fault = violations.Count > 0 ? violations[0].Message : figures.Fault(plan);
        if ((fault ??= present?.Fault(plan, facts)) is not null)
        {
            throw new LadleException(
                ErrorId.PlanCheckFailed,
                $"The plan failed its own check and is withheld. {fault} "
                + "This is a fault in LadlePS: please report it, with the schedule and the plant.");
        }
    }

    /// <summary>The grade rules that were waived for a plan and that it breaks, in order of time.</summary>
    public static IReadOnlyList<PlanViolation> GradeExceptions(Plan plan) => plan.Report?.GradeExceptions is null
        ? []
        : InOrderOfTime(Walk(plan, null, null, null).FindAll(IsExceptionIn(plan.Report)));

    /// <summary>An edited plan has lost its proof, and with it its exceptions.</summary>
    private static void DropExceptions(List<PlanViolation> violations, Plan plan)
    {
        if (plan.Report?.GradeExceptions is not null)
        {
            violations.RemoveAll(IsExceptionIn(plan.Report));
        }
    }

    private static Predicate<PlanViolation> IsExceptionIn(Proof report)
    {
        var waived = new HashSet<string>(report.GradeExceptions!, StringComparer.Ordinal);
        return found => found.Rule == PlanRule.GradeRule && waived.Contains(found.HeatId);
    }

    private static List<PlanViolation> Walk(
        Plan plan, IReadOnlyList<Heat>? schedule, FigureCheck? figures, ISet<string>? facts)
    {
        var findings = new Findings(plan);
        var heats = new ScheduleCheck(findings, plan.Rows.Count);
        StandCheck? stands = plan.Plant.RepairStands is int limit ? new StandCheck(findings, limit) : null;
        EventCheck? events = plan.Events.IsEmpty ? null : new EventCheck(findings, plan.Events);
        BurnerCheck? burners = BurnerCheck.For(findings, plan.Events.Orders);
        Dictionary<string, LadleCheck> ladles = FleetLadles(plan, findings);
        var repairs = new Dictionary<string, RepairList>(StringComparer.Ordinal);
        LadleCheck LadleOf(string name) => ladles.TryGetValue(name, out LadleCheck? known)
            ? known
            : ladles[name] = new LadleCheck(findings, name, null);
        foreach (LadleAssignment row in InOrderOfStart(plan.Rows))
        {
            if (!heats.Admit(row))
            {
                continue;
            }

            if (!repairs.TryGetValue(row.Repairs, out RepairList? listed))
            {
                listed = repairs[row.Repairs] = new RepairList(row.Repairs, plan.Plant);
            }

            events?.Tell(LadleOf, row);
            LadleCheck ladle = LadleOf(row.Ladle);
            if (schedule is null && row.Before is not null)
            {
                ladle.Abandon();
                ladle = ladles[row.Ladle] = new LadleCheck(findings, row.Ladle, row.Before);
            }

            var trip = new Trip(row, listed, plan.Plant);
            ladle.Serve(trip);

            // A job that was done although no stand was free holds none.
            if (row.RepairStand is not null || facts?.Contains(row.HeatId) != true)
            {
                stands?.Add(trip);
            }

            events?.Add(trip);
            burners?.Add(trip);
            figures?.Verify(trip, ladle);
        }

        stands?.Finish();
        burners?.Finish();
        if (schedule is not null)
        {
            heats.HoldAgainst(schedule);
        }

        return findings.Violations;
    }

    private static Dictionary<string, LadleCheck> FleetLadles(Plan plan, Findings findings)
    {
        var ladles = new Dictionary<string, LadleCheck>(Names.Comparer);
        for (int i = 0; i < plan.Fleet.Count; i++)
        {
            ladles[plan.Fleet[i].Ladle] = new LadleCheck(findings, plan.Fleet[i].Ladle, plan.Fleet[i]);
        }

        return ladles;
    }

    private static IEnumerable<LadleAssignment> InOrderOfStart(IReadOnlyList<LadleAssignment> rows)
    {
        for (int i = 1; i < rows.Count; i++)
        {
            if (rows[i].Heat.StartTime.Seconds < rows[i - 1].Heat.StartTime.Seconds)
            {
                return Sorted(rows);
            }
        }

        return rows;
    }

    // Apart from their callers, so that the check of a valid plan never loads LINQ.
    private static IEnumerable<LadleAssignment> Sorted(IReadOnlyList<LadleAssignment> rows) =>
        rows.OrderBy(row => row.Heat.StartTime.Seconds);

    private static List<PlanViolation> InOrderOfTime(List<PlanViolation> violations) =>
        [.. violations.OrderBy(found => found.Time).ThenBy(found => found.HeatId, StringComparer.Ordinal)];
}
