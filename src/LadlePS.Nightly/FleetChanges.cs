using LadlePS.Evaluation.AsRun;
using LadlePS.Rules;

namespace LadlePS.Nightly;

/// <summary>Turns an edited fleet.csv, or the fleet of -ResetFleet, into changes of the history.</summary>
internal sealed class FleetChanges(NightSchedule schedule, Handover handover, History history)
{
    private Plant Plant => schedule.Plant;

    /// <summary>
    /// Each ladle is as given at its ReadyAt, or else at the schedule's start. Heats that have begun since then count
    /// on top. A ladle that is not given finishes its heats and leaves.
    /// </summary>
    public List<FleetChange> OfReset(IReadOnlyList<LadleState> given)
    {
        long end = After(handover.Kept);
        long At(LadleState ladle) => Math.Min(Math.Max(
            schedule.Clock.Settle(ladle.ReadyTime, $"ReadyAt of ladle '{ladle.Ladle}'").Seconds, schedule.First), end);
        return
        [
            .. Fleets.Validate(given, Plant).Select(ladle => Change(At(ladle), ladle.Ladle, ladle)),
            .. schedule.Count(history, handover.Kept, end).Fleet.Where(ladle => Find(given, ladle.Ladle) is null)
                .Select(ladle => Change(end, ladle.Ladle, null)),
        ];
    }

    /// <summary>Only the edited lines count. The other ladles are counted as ever.</summary>
    public List<FleetChange> OfEdit(FleetEdit edit)
    {
        long at = After(handover.Kept.Where(heat => heat.Former is not null));
        IReadOnlyList<LadleState> counted =
            schedule.Count(history, handover.Kept.Where(heat => heat.PlannedStart < at), at).Fleet;
        IReadOnlyList<LadleState> valid = Fleets.Validate(edit.Edited, Plant);
        return edit.Ladles.ConvertAll(name => Change(
            at,
            name,
            Find(valid, name) is LadleState line && Find(edit.Written, name) is LadleState old
                && !FleetEdit.IsMoved(old, line)
                ? Corrected(Find(counted, name), old, line)
                : Find(valid, name)));
    }

    public static LadleState? Find(IEnumerable<LadleState> fleet, string name) =>
        fleet.FirstOrDefault(ladle => Names.Same(ladle.Ladle, name));

    /// <summary>
    /// A line that keeps its ReadyAt speaks of the ladle after the last plan. If some of those heats are still to come,
    /// the edit counts as a difference. It then takes no wear away, since the parts may be replaced only later.
    /// </summary>
    private LadleState Corrected(LadleState? now, LadleState old, LadleState line)
    {
        HeatEntry[] undone = [.. handover.Open.Concat(handover.Cancelled)
            .Select(heat => heat.Former).OfType<HeatEntry>()
            .Where(heat => Names.Same(heat.Row.Ladle, line.Ladle))];
        if (now is null && undone.Length == 0)
        {
            return line;
        }

        long firstUse = undone.Select(heat => Plant.Leaves(heat.Heat)).DefaultIfEmpty().Min();
        now ??= new(
            line.Ladle, "", schedule.Clock.InZone(firstUse - new GapRules(Plant).FullGap), "", Plant.LiningHeats);
        (int[] was, int[] typed) = (WearText.Parse(old.Wear, Plant), WearText.Parse(line.Wear, Plant));
        string wear = line.Wear == old.Wear ? now.Wear
            : undone.Length == 0 ? line.Wear
            : WearText.Format(
                [.. WearText.Parse(now.Wear, Plant).Select((n, c) => n + Math.Max(typed[c] - was[c], 0))], Plant);
        int? left = line.HeatsLeft == old.HeatsLeft ? now.HeatsLeft
            : undone.Length == 0 || line.HeatsLeft is not int stated ? line.HeatsLeft
            : Math.Max(0, Math.Min(
                stated + ((now.HeatsLeft - old.HeatsLeft) ?? undone.Length),
                Math.Max(Plant.LiningHeats ?? int.MaxValue, stated)));
        return new(line.Ladle, line.LadleType, now.ReadyTime, wear, left, now.StandsBusyUntil)
        {
            Outside = line.Outside,
            LastGrades = (line.LastGrades ?? "") == (old.LastGrades ?? "") ? now.LastGrades : line.LastGrades,
            LiningAge = line.LiningAge == old.LiningAge ? now.LiningAge
                : line.LiningAge is int age ? Math.Max(age - undone.Length, 0)
                : null,
        };
    }

    private long After(IEnumerable<HeatEntry> heats) =>
        Math.Min(heats.Select(heat => heat.PlannedStart + 1).DefaultIfEmpty(schedule.First).Max(), handover.FirstOpen);

    private FleetChange Change(long at, string ladle, LadleState? state) => new(schedule.Clock.Show(at), ladle, state);
}
