using System.Runtime.CompilerServices;
using LadlePS.Evaluation;
using LadlePS.Rules;

namespace LadlePS.Planning.Ahead;

/// <summary>The fleet after a plan, and what the planner makes of it in the next week.</summary>
internal sealed class FleetOutlook
{
    public const int Days = 7;

    /// <summary>No melt shop taps more, and a forecast would take long.</summary>
    private const int MostHeatsADay = 1000;

    /// <summary>A nightly run asks once for its warnings and once for its report.</summary>
    private static readonly ConditionalWeakTable<Plan, FleetOutlook> Known = new();

    private readonly Plan _plan;
    private readonly Timeline _timeline;
    private readonly Dictionary<string, long> _wornAt = new(Names.Comparer);

    private FleetOutlook(Plan plan, PlanAnalysis analysis)
    {
        (_plan, _timeline) = (plan, analysis.Timeline);
        Ladles = LadleStatus.AllOf(plan, analysis);
        bool losesLadles = Ladles.Any(ladle => ladle.LiningLeft is not null || ladle.Absences.Count > 0);
        if (!losesLadles || plan.Rows.Count == 0 || plan.IsPart || plan.PlantIsInDoubt || analysis.Violations.Count > 0
            || new Rhythm(_timeline) is not { IsTelling: true, HeatsADay: <= MostHeatsADay })
        {
            return;
        }

        LooksAhead = true;
        Shortage? shortage = FirstShortage(PlansLookAhead, _wornAt);
        IsEnough = HasFleet && shortage is null;

        // A fleet that is too small with no ladle away shows in the plan's own ladles from outside.
        bool isKnown = shortage?.Away.Length == 0 && Ladles.Any(ladle => ladle is { IsOutside: true, Work: not null });
        Shortages = shortage is null || isKnown ? [] : [shortage];
    }

    public IReadOnlyList<LadleStatus> Ladles { get; }

    /// <summary>False where nothing takes a ladle away, and for a plan that is short, invalid or a part.</summary>
    public bool LooksAhead { get; }

    /// <summary>The first one, if there is any.</summary>
    public IReadOnlyList<Shortage> Shortages { get; } = [];

    /// <summary>The plant has listed its ladles, and they are enough for all the days ahead.</summary>
    public bool IsEnough { get; }

    // With no fleet given, the plant has as many ladles as it takes.
    private bool HasFleet => _plan.Fleet.Any(ladle => !ladle.IsImplied);

    /// <summary>
    /// The days ahead are planned as this plan was. Rows from anywhere else get the best that can be done.
    /// </summary>
    private bool PlansLookAhead => _plan.Report is not { LooksAhead: false, Algorithm: LadleAlgorithm.Optimal };

    public static FleetOutlook Of(Plan plan, PlanAnalysis analysis) => Known.GetValue(plan, _ => new(plan, analysis));

    /// <summary>When a lining that outlasts the plan is estimated to be used up; null if not within the days.</summary>
    public long? WornAt(LadleStatus ladle) =>
        ladle.LiningLeft > 0 && _wornAt.TryGetValue(ladle.Name, out long at) ? at : null;

    public void Warn(IMessages messages)
    {
        foreach (Shortage shortage in Shortages)
        {
            messages.Warning(!PlansLookAhead && FirstShortage(lookAhead: true, []) is null
                ? $"{shortage} Give -LookAhead: with it, the fleet is estimated to be enough."
                : $"{shortage} Before then, add a ladle to the fleet, or bring one back sooner.");
        }

        // Using up such a lining would take a ladle more, so no plan does, and the ladle never gets to relining.
        int usualShare = _plan.Rows.Count / Math.Max(Ladles.Count(ladle => ladle.Work is not null), 1);
        string[] stranded =
        [
            .. Ladles.Where(ladle => ladle is { Work: null, IsOutside: false, LiningLeft: > 0, Absences.Count: 0 })
                .Where(ladle => 2 * ladle.LiningLeft <= usualShare && _plan.Plant.RelineHours is not null)
                .Select(ladle => $"'{ladle.Name}' ({Wording.Count(ladle.LiningLeft!.Value, "heat")} left)"),
        ];
        if (stranded.Length > 0 && !PlansLookAhead)
        {
            messages.Warning(
                $"These ladles stand idle with an almost worn lining: {Wording.Series(stranded)}. A plan for one "
                + "schedule alone uses such a ladle only when it must. Give -LookAhead, which uses linings up in "
                + "turn.");
        }
    }

    /// <param name="wornAt">Gets when each lining is first used up.</param>
    private Shortage? FirstShortage(bool lookAhead, Dictionary<string, long> wornAt)
    {
        var rhythm = new Rhythm(_timeline);
        long end = rhythm.LastStart + (Days * Duration.Day);
        Heat[] coming = [.. rhythm.Following().TakeWhile(heat => heat.StartTime.Seconds <= end)];
        LadleState[] own = [.. FleetAfter.Of(_plan, null, new MessageLog()).Where(ladle => !ladle.Outside)];
        var settings = new PlanRequest([], new Plant(_plan.Plant.Settings with { RepairStands = null }))
        {
            Fleet = own,
            Outages = _plan.Events.Within(own).Outages,
            AllowGradeExceptions = true,
            IsEstimate = true,
        };
        bool IsOwn(string ladle) => Array.Exists(own, state => state.Ladle == ladle);
        foreach (Plan day in new DayByDay(settings, CancellationToken.None) { LookAhead = lookAhead }.Plans(coming))
        {
            LadleStatus[] ladles = LadleStatus.AllOf(day, PlanAnalysis.Of(day));
            foreach (LadleStatus ladle in ladles.Where(ladle => !wornAt.ContainsKey(ladle.Name)))
            {
                if (ladle.Absences.Find(away => away.After is not null) is Absence worn)
                {
                    wornAt[ladle.Name] = worn.From;
                }
            }

            if (HasFleet && day.Rows.FirstOrDefault(row => !IsOwn(row.Ladle)) is LadleAssignment first)
            {
                bool Fits(LadleStatus one) => IsOwn(one.Name) && (one.Type is "" || one.Type == first.LadleType);

                // The ladle from outside also takes the last heats of a lining that would not last the day.
                int taken = day.Rows.Count(row => row.Ladle == first.Ladle);
                foreach (LadleStatus one in ladles.Where(one => Fits(one) && one.Work is null && one.LiningLeft < taken
                    && one.Absences.Count == 0 && !wornAt.ContainsKey(one.Name)))
                {
                    wornAt[one.Name] = first.Heat.StartTime.Seconds;
                }

                return new(
                    first.LadleType,
                    first.Start,
                    first.Heat.StartTime.Seconds - rhythm.LastStart,
                    ladles.Count(ladle => !IsOwn(ladle.Name)),
                    Away(ladles.Where(Fits), day),
                    Duration.Day / rhythm.IntervalOf(first.LadleType));
            }
        }

        return null;
    }

    private static string Away(IEnumerable<LadleStatus> ladles, Plan day)
    {
        (long first, long last) =
            (day.Rows[0].Heat.StartTime.Seconds, day.Rows[day.Rows.Count - 1].Heat.EndTime.Seconds);
        IEnumerable<string> groups =
            from ladle in ladles
            let absence = ladle.Absences.Find(away => away.From < last && away.Until > first)
            where absence is not null
            group ladle.Name by absence.Name into names
            select $"{Wording.Series(names)} ({names.Key.ToLowerInvariant()})";
        return string.Join("; ", groups);
    }
}
