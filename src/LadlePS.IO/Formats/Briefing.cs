using LadlePS.Checking;
using LadlePS.Evaluation;
using LadlePS.Planning.Ahead;
using LadlePS.Rules;

namespace LadlePS.IO.Formats;

/// <summary>What the report and the workbook tell the shift. Each part is worked out when first asked for.</summary>
/// <param name="replaced">Null for the rows that the plan remembers.</param>
internal sealed class Briefing(Plan plan, IReadOnlyList<RecordedRow>? replaced, DateTimeOffset? issued)
{
    private const int MostAbsences = 4;

    public Plan Plan => plan;

    public PlanAnalysis Analysis => field ??= PlanAnalysis.Of(plan);

    public WallClock Clock => field ??= new WallClock(Analysis.Timeline);

    public PlainVerdict Verdict => field ??= new PlainVerdict(plan, Analysis);

    public FleetOutlook Fleet => field ??= FleetOutlook.Of(plan, Analysis);

    /// <summary>Null for a plan that replaces none.</summary>
    public PlanChanges? Changes =>
        field ??= (replaced ?? plan.Replaced) is { } rows ? new PlanChanges(plan, Analysis, rows) : null;

    /// <summary>The grade rules that the plan waives, and for which heats.</summary>
    public IReadOnlyList<PlanViolation> GradeExceptions => field ??= PlanChecker.GradeExceptions(plan);

    public IReadOnlyList<CrewJob> Jobs => field ??= CrewJob.AllOf(Analysis);

    /// <summary>In tapping order.</summary>
    public IReadOnlyList<ShiftHeat> Heats => field ??= MarkHeats();

    /// <summary>To the minute, on the plant's clock if it has a time zone and otherwise on the computer's.</summary>
    public DateTime? Issued
    {
        get
        {
            DateTime? time = issued is DateTimeOffset instant && plan.Plant.Zone is TimeZoneInfo zone
                ? TimeZoneInfo.ConvertTime(instant, zone).DateTime
                : issued?.DateTime;
            return time?.AddTicks(-(time.Value.Ticks % TimeSpan.TicksPerMinute));
        }
    }

    /// <summary>The instant from which the plan was made anew, counted from the last heat that had begun.</summary>
    public long? ReplannedFrom => field ??=
        plan.Report?.ReplannedFrom is DateTime from && Heats.LastOrDefault(heat => heat.HasBegun) is ShiftHeat last
            ? last.Heat.Start + (long)(from - last.Row.Start).TotalSeconds
            : null;

    public string Title => field ??= Analysis.Rows.Count == 0
        ? "Ladle plan"
        : (plan.IsHistory ? "Ladle history: " : "Ladle plan: ")
            + Words.Period(Analysis.Rows[0].Start, Analysis.Rows.Max(row => row.End));

    /// <summary>Tells a printed page from the pages of another plan, or of an older issue of this one.</summary>
    public string Stamp => Issued is DateTime time ? $"{Title}. Issued {Words.Moment(time)}." : Title;

    /// <summary>What the days after the plan are estimated to bring; empty where there is no estimate.</summary>
    public string Ahead => !Fleet.LooksAhead ? ""
        : $"The {FleetOutlook.Days} days after this plan are an estimate, with as many heats a day as in this plan."
            + (Fleet.IsEnough ? " In that time the fleet stays large enough." : "")
            + string.Concat(Fleet.Shortages.Select(shortage => " " + shortage.Fact));

    /// <summary>Leaves out what is over before the plan begins.</summary>
    public IEnumerable<Absence> AbsencesOf(LadleStatus ladle) => ladle.Absences
        .Where(away => Analysis.Rows.Count == 0 || away.Until > Analysis.Timeline.Heats[0].Leaves)
        .OrderBy(away => away.From);

    /// <summary><c>from Mon 16 Mar 16:00 to 22:00</c>.</summary>
    public string TimeOf(Absence away) => away.Ends
        ? $"from {Words.Between(Clock.At(away.From), Clock.At(away.Until))}"
        : $"from {Words.Near(Clock.At(away.From))} on";

    public string Describe(Absence away) => $"{away.Name} {TimeOf(away)}";

    public IEnumerable<(Topic Topic, string Text)> NotesOn(LadleStatus ladle)
    {
        if (ladle.IsOutside)
        {
            yield return (Topic.Outside, "Outside the fleet");
        }

        Absence[] absences = [.. AbsencesOf(ladle)];
        foreach (Absence away in absences.Take(MostAbsences))
        {
            yield return (away.Kind == AbsenceKind.Outage ? Topic.Outage : Topic.Lining, Describe(away));
        }

        if (absences.Length > MostAbsences)
        {
            yield return (Topic.Quiet, $"and {Words.Whole(absences.Length - MostAbsences)} more");
        }
    }

    /// <summary>The day on which its lining is estimated to be used up, if that is soon.</summary>
    public string LastDayOf(LadleStatus ladle) =>
        Fleet.WornAt(ladle) is long worn ? $"about {Words.Date(Clock.At(worn), "ddd d MMM")}" : "";

    private bool HasBegun(LadleAssignment row) => row.Start < plan.Report?.ReplannedFrom;

    private bool IsTight(LadleAssignment row) =>
        !plan.IsHistory && !HasBegun(row) && row.SlackSeconds >= 0 && row.SlackSeconds < plan.Plant.DelaySeconds;

    private ShiftHeat[] MarkHeats()
    {
        ILookup<string, string> faults = Analysis.Violations.ToLookup(fault => fault.HeatId, fault => fault.Message);
        ILookup<LadleAssignment?, HeatChange> changes = (Changes?.Heats ?? []).ToLookup(change => change.Now);
        var pinned = new HashSet<string>(plan.Events.Pins.Select(pin => pin.HeatId), StringComparer.Ordinal);
        HashSet<string> waived = [.. GradeExceptions.Select(exception => exception.HeatId)];
        var outside = new HashSet<string>(
            Fleet.Ladles.Where(ladle => ladle.IsOutside).Select(ladle => ladle.Name), Names.Comparer);
        var last = new HashSet<TimedHeat?>(Fleet.Ladles.SelectMany(ladle => ladle.Absences).Select(away => away.After));
        Fallback?[] fallbacks = Fallbacks.Of(plan, Analysis, IsTight);
        ILookup<int?, CrewJob> jobs = Jobs.ToLookup(job => job.Heat);
        ILookup<LadleAssignment, long?> missing = Analysis.NotReady.ToLookup(x => x.Row, x => (long?)x.Seconds);
        var heats = new ShiftHeat[Analysis.Rows.Count];
        for (int i = 0; i < heats.Length; i++)
        {
            (LadleAssignment row, TimedHeat heat) = (Analysis.Rows[i], Analysis.Timeline.Heats[i]);
            heats[i] = new ShiftHeat(row, heat)
            {
                Faults = faults.Contains(row.HeatId) ? [.. faults[row.HeatId].Take(3)] : Array.Empty<string>(),
                Change = changes.Contains(row) ? changes[row].First() : null,
                IsGradeException = waived.Contains(row.HeatId),
                Jobs = [.. jobs[i]],
                MissingSeconds = missing[row].Max(),
                PlannedLadle = plan.Rows[heat.Source].PlannedLadle,
                HasBegun = HasBegun(row),
                IsPinned = pinned.Contains(row.HeatId),
                IsOutside = outside.Contains(row.Ladle),
                IsTight = IsTight(row),
                Fallback = fallbacks[i],
                State = Analysis.ByHeat[i],
                EndsLining = last.Contains(heat),
            };
        }

        return heats;
    }
}
