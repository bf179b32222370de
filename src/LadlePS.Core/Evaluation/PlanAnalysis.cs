using LadlePS.Checking;
using LadlePS.Rules;

namespace LadlePS.Evaluation;

/// <summary>
/// Everything that is shown about a plan. Figures are worked out from the rows' decisions, never summed from what the
/// rows state, and each part only when it is first asked for.
/// </summary>
internal sealed class PlanAnalysis
{
    private readonly Plan _plan;
    private readonly Decision[] _decisions;
    private readonly Replay _replay;

    private PlanAnalysis(Plan plan)
    {
        _plan = plan;
        Timeline = Timeline.OfRows([.. plan.Rows.Select(row => row.Heat)], plan.Plant, new MessageLog());
        _replay = new Replay(Timeline, plan.Fleet, plan.Events);
        _decisions = [.. Timeline.Heats.Select(heat => plan.Decisions[heat.Source])];
    }

    public Timeline Timeline { get; }

    /// <summary>Parallel to the timeline's heats.</summary>
    public IReadOnlyList<LadleAssignment> Rows => field ??= _replay.Rows(_decisions);

    /// <summary>None for a history, whose heats have run whatever the rules say.</summary>
    public IReadOnlyList<PlanViolation> Violations => field ??= _plan.IsHistory ? [] : PlanChecker.Check(_plan);

    public PlanSummary Summary => field ??= Summarize();

    /// <summary>In order of name.</summary>
    public IReadOnlyList<LadleSummary> ByLadle => field ??=
    [
        .. Enumerable.Range(0, Rows.Count).Where(i => Rows[i].Ladle.Length > 0)
            .GroupBy(i => Rows[i].Ladle, Names.Comparer)
            .OrderBy(ladle => ladle.Key, NaturalOrder.Comparer)
            .Select(ladle => Summarize([.. ladle])),
    ];

    /// <summary>Parallel to the rows.</summary>
    public IReadOnlyList<HeatSummary> ByHeat => field ??=
    [
        .. Rows.Select(row => new HeatSummary(row, _plan.Plant, row.SlackSeconds is null && row.LiningAge is not null)),
    ];

    /// <summary>Each calendar day from the first heat to the last, also one without heats.</summary>
    public IReadOnlyList<DaySummary> ByDay => field ??= new Days(_plan, this).All();

    /// <summary>In order of time.</summary>
    public IReadOnlyList<Job> Jobs => field ??= JobList.Of(_plan, this);

    public IReadOnlyList<NotReady> NotReady => field ??= Evaluation.NotReady.In(Rows, Timeline, _plan.Events.Orders);

    public ScheduleBounds Bounds => field ??= new ScheduleBounds(Timeline, _plan.Plant);

    public static PlanAnalysis Of(Plan plan) => new(plan);

    private PlanSummary Summarize()
    {
        Totals totals = Total(Enumerable.Range(0, Rows.Count));
        int ladles = Rows.Select(row => row.Ladle).Where(name => name.Length > 0).Distinct(Names.Comparer).Count();
        Proof? report = Violations.Count == 0 ? _plan.Report : null;

        // Time in relining or with heats that are left out is not waiting, and the schedule's bound counts it as such.
        long waitBound = report?.WaitLowerBound
            ?? (_replay.HasRelined || _plan.IsPart || _plan.Events.HasReports ? 0 : Bounds.Wait(ladles));
        var verdict = new Verdict(ladles, totals.Wait, report?.LadlesLowerBound ?? Bounds.Ladles, waitBound);
        (PlanStatus status, string reason) = verdict.On(_plan, Violations);
        return new PlanSummary
        {
            Heats = Rows.Count,
            Ladles = ladles,
            WaitSeconds = totals.Wait,
            Status = status,
            LadlesLowerBound = verdict.LadlesBound,
            WaitLowerBound = Duration.ToMinutes(verdict.WaitBound),
            Repairs = totals.Repairs,
            RepairSeconds = totals.RepairSeconds,
            GasKWh = totals.GasKWh,
            CO2Kg = totals.CO2Kg,
            PeakTime = Bounds.Peak is long peak ? Timeline.ToClock(peak).Clock : null,
            Algorithm = report?.Algorithm,
            SolveSeconds = report?.SolveSeconds,
            ColdMinutes = Duration.ToMinutes(totals.Cold),
            RepairCost = totals.RepairCost,
            Reason = reason,
            MarginSeconds = totals.Margin,
            LateLadles = totals.LateLadles,
        };
    }

    private LadleSummary Summarize(int[] ladle)
    {
        Totals totals = Total(ladle);
        TimedHeat[] heats = [.. ladle.Select(i => Timeline.Heats[i])];
        return new LadleSummary
        {
            Ladle = Rows[ladle[0]].Ladle,
            LadleType = heats[0].Heat.LadleType,
            Heats = ladle.Length,
            FirstStart = heats[0].Heat.Start,
            LastEnd = heats.OrderBy(heat => heat.End).Last().Heat.End,
            BusyMinutes = Duration.ToMinutes(heats.Sum(heat => heat.Returns - heat.Leaves)),
            WaitMinutes = Duration.ToMinutes(totals.Wait),
            ColdMinutes = Duration.ToMinutes(totals.Cold),
            Repairs = totals.Repairs,
            RepairMinutes = Duration.ToMinutes(totals.RepairSeconds),
            RepairCost = totals.RepairCost,
            GasKWh = totals.GasKWh,
            CO2Kg = totals.CO2Kg,
            Wear = Rows[ladle[ladle.Length - 1]].Wear,
        };
    }

    private Totals Total(IEnumerable<int> positions)
    {
        var totals = new Totals(_plan.Plant);
        foreach (int i in positions)
        {
            totals.Add(Rows[i], _decisions[i].Repairs);
        }

        return totals;
    }
}
