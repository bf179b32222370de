using LadlePS.Evaluation.AsRun;

namespace LadlePS.Nightly;

/// <summary>Tells what a run has assumed. What an earlier night has told is not repeated.</summary>
internal sealed class NightWarnings(
    NightSchedule schedule, Handover handover, NightPresent present, History history, NightHost host)
{
    private const int MostHeatsNamed = 50;

    /// <summary>A longer time without any heat is a stop, or a schedule that never arrived.</summary>
    private const long LongestPause = 4 * Duration.Hour;

    /// <summary>The kept heats that count otherwise than in the last run.</summary>
    private List<HeatEntry> News =>
        field ??= handover.Kept.FindAll(heat => HistoryFile.Key(heat.Row) != HistoryFile.Key(heat.Former?.Row));

    /// <summary>Those of the kept heats' faults that no earlier run has seen.</summary>
    /// <param name="inspections">Those that are new.</param>
    public PlanViolation[] NewFaults(IEnumerable<PlanViolation> faults, IReadOnlyList<Inspection> inspections)
    {
        HashSet<string> ids = [.. News.Select(heat => heat.Heat.HeatId)];
        DateTime first = News.Select(heat => heat.Heat.Start).Append(DateTime.MaxValue).Min();
        bool IsOfNewHeat(PlanViolation fault) =>
            fault.Time >= first && (ids.Contains(fault.HeatId) || ids.Contains(fault.OtherHeatId));
        bool IsOfNewInspection(PlanViolation fault) => fault.Rule == PlanRule.HeatsLeft
            && inspections.Any(line => Names.Same(line.Ladle, fault.Ladle) && line.At.Clock <= fault.Time);
        return [.. faults.Where(fault => IsOfNewHeat(fault) || IsOfNewInspection(fault))];
    }

    public void OfSchedule()
    {
        Warn(handover.Cancelled, "Planned heats that the schedule no longer lists count as cancelled:");
        Warn(
            handover.Open.Where(heat => heat.IsListed
                && schedule.First - heat.Former?.Start > Succession.SameNight.TotalSeconds),
            "Heats that were planned before this schedule starts are in it again, and count as delayed, not as run:");
        Warn(
            handover.Kept.Where(heat => heat is { IsListed: false, Logged: null } && heat.Start >= schedule.First),
            "The schedule no longer lists heats that have begun, and they stay in the plan:",
            "To drop a heat that was never tapped, run once with a -From at or before its start.");
        Warn(
            handover.Missed,
            "The time of these heats is over, and no plan or log has a ladle for them:",
            "They are not planned and not counted. Put them in the log of -AsRun, or give them new times.",
            isForShift: true);
        Warn(
            handover.Open.Where(
                heat => heat.Former is null && heat.Start < present.Shop.Begun && history.Heats.Count > 0),
            "These heats get their first plan after their start, so a run may have been missed:",
            "If they have run, put them in the log of -AsRun.");
        OfPause();
    }

    /// <param name="counted">The count of the kept heats.</param>
    /// <param name="faults">Those of its faults that are new.</param>
    public void OfFacts(Facts counted, PlanViolation[] faults, bool hasLog)
    {
        long told = Present.ReachOf(history.Heats);
        Warn(
            handover.Kept.Where(heat => present.Shop.IsHole(heat)
                && (heat.Start >= told || heat.IsListed || heat.Former?.Logged is not null)),
            "The log lacks these heats, although later ones have run:",
            "They are counted as run as planned. Add them to the log.");
        Warn(
            News.Where(heat => heat is { Logged: not null, Planned: null or { Ladle: "" } } && history.Heats.Count > 0),
            "The log has heats that no night has planned:",
            "They are counted, and wear their ladles.");
        Warn(
            News.Where(heat => !Names.Same(heat.Row.Ladle, heat.Planned?.Ladle ?? "")
                && counted.Fleet.Any(ladle => ladle.Outside && Names.Same(ladle.Ladle, heat.Row.Ladle))),
            "The log has ladles that the fleet does not list:",
            "They are counted as ladles from outside the fleet. Check their names, or list them in fleet.csv.",
            heats => Wording.List(heats.Select(heat => heat.Row.Ladle).Distinct()));
        Facts.WarnOfFaults(
            faults,
            hasLog ? "The log" : "What has begun",
            hasLog ? Facts.Accepted
                : "It is counted as planned. If the crew used other ladles, this plan takes them to be free: put "
                    + "those heats in a log for -AsRun, and run again.",
            host.Messages);

        List<HeatEntry> awaited = handover.Kept.FindAll(heat => heat.Logged is null && !present.Shop.IsHole(heat));
        if (hasLog && awaited.Count > 0)
        {
            bool isOverdue = awaited[0].Start < Math.Min(schedule.First, present.Now) - (2 * Duration.Day);
            (isOverdue ? text => host.Messages.Warning(text) : host.Inform)(
                $"The log has nothing yet from {awaited[0].Heat.StartTime} on. Until it has, the plan counts for "
                + $"{Wording.Count(awaited.Count, "heat")}.{(isOverdue ? " Check the job that delivers it." : "")}");
        }
    }

    /// <summary>An outage that is entered late cannot take back a heat, but the crew has surely done so.</summary>
    public void OfHeatsWhileOut(IEnumerable<HeatEntry> heats)
    {
        ILookup<bool, HeatEntry> isLogged = heats.ToLookup(heat => heat.Logged is not null);
        Warn(
            isLogged[false],
            "These heats count as begun on their planned ladles, which were out at that time:",
            "Put the ladles that the crew used in the log of -AsRun. If they have not begun, run once with -From.",
            isForShift: true);
        Warn(
            isLogged[true],
            "The log has heats on ladles that were out at that time:",
            "They are counted. If such a ladle is back, end its outage in the file of -Outage.");
    }

    /// <summary>In a rehearsal the clock decides nothing, but the run may be a real one that comes too late.</summary>
    public void OfChangedPast(Plan plan)
    {
        ILookup<string, LadleAssignment> rows = plan.Rows.ToLookup(row => row.HeatId);
        Warn(
            handover.Open.Where(heat => heat.HasLadle && heat.Start < present.Now
                && rows[heat.Heat.HeatId].Last() is var row
                && (row.Ladle, row.Repairs) != (heat.Row.Ladle, heat.Row.Repairs)),
            "Heats that have begun by this computer's clock now have another ladle or other repairs:",
            "If the schedule repeats heats that have been run, pass -From.",
            isForShift: true);
    }

    private static string Ids(IEnumerable<HeatEntry> heats) =>
        Wording.Series(heats.Select(heat => heat.Heat.HeatId), MostHeatsNamed);

    private void OfPause()
    {
        HeatEntry[] heats =
            [.. handover.Kept.Concat(handover.Open).Concat(handover.Missed).OrderBy(heat => heat.Start)];
        long known = history.Heats.Select(heat => heat.Start).Append(long.MinValue).Max();
        for (int i = 1; i < heats.Length && heats[i].Start <= schedule.First; i++)
        {
            (long from, long until) = (heats[i - 1].Heat.EndTime.Seconds, heats[i].Start);

            // A shop that does not work around the clock had the same pause the day before.
            bool IsUsual() => heats[0].Start < from - Duration.Day && !heats.Any(heat =>
                heat.Start > from - Duration.Day + (LongestPause / 2)
                && heat.Start < until - Duration.Day - (LongestPause / 2));
            if (history.Heats.Count > 0 && until > known && until - from > LongestPause && !IsUsual())
            {
                host.Messages.Warning(
                    $"No plan or log has a heat between {heats[i - 1].Heat.EndTime} and {heats[i].Heat.StartTime}. "
                    + "Unless the shop stood still, a night was missed and the fleet lacks its wear. Put its heats in "
                    + "the log of -AsRun, or correct fleet.csv.");
            }
        }
    }

    private void Warn(
        IEnumerable<HeatEntry> heats,
        string what,
        string result = "",
        Func<IEnumerable<HeatEntry>, string>? name = null,
        bool isForShift = false)
    {
        if (heats.Any())
        {
            string fact = $"{what} {(name ?? Ids)(heats)}.";
            host.Messages.Warning((isForShift ? Message.ForShift(fact) : fact) + $" {result}".TrimEnd());
        }
    }
}
