using LadlePS.Checking;
using LadlePS.Rules;

namespace LadlePS.Evaluation.AsRun;

/// <summary>What an as-run log leaves to the next plan. The log may break any rule, and is still true.</summary>
/// <param name="Fleet">Every ladle after the log's heats.</param>
/// <param name="OpenHeats">The schedule's heats that are still to be planned.</param>
/// <param name="Rows">The heats that were counted, in order of start, with their repairs.</param>
internal sealed record Facts(
    IReadOnlyList<LadleState> Fleet, IReadOnlyList<Heat> OpenHeats, IReadOnlyList<LadleAssignment> Rows)
{
    public const string Accepted = "It is accepted as what happened.";

    private const int MostFaultsTold = 3;

    /// <summary>The rules that the log breaks.</summary>
    public IReadOnlyList<PlanViolation> Faults { get; init; } = [];

    /// <summary>What a plan of the open heats must remember.</summary>
    public PlanPast Past { get; init; } = new([], [], []);

    public ClockTime? LastStart => Rows.Count > 0 ? Rows[Rows.Count - 1].Heat.StartTime : null;

    /// <param name="log">Each heat once. One that is still running ends at its start.</param>
    /// <param name="fleet">Before the log; null for the previous plan's, or none.</param>
    /// <param name="schedule">Null for the previous plan's heats, or none.</param>
    public static Facts Of(
        IReadOnlyList<RecordedRow> log,
        Plant plant,
        IReadOnlyList<LadleState>? fleet,
        IReadOnlyList<Heat>? schedule,
        Plan? previous,
        IMessages messages)
    {
        IReadOnlyList<LadleState> before =
            Fleets.Validate(fleet ?? previous?.Past?.Fleet ?? previous?.Fleet ?? [], plant);
        var matched = new MatchedLog(log, schedule, previous, plant, before, isPlansFleet: fleet is null);
        var timeline = Timeline.OfRows([.. matched.Entries.Select(entry => entry.Row.Heat)], plant, messages);
        var replay = new FactReplay(timeline, before);
        foreach (TimedHeat heat in timeline.Heats)
        {
            replay.Add(heat, matched.Entries[heat.Source]);
        }

        Heat[] earlier = [.. replay.Earlier
            .Where(entry => entry.Source is LogEntry.Origin.Known or LogEntry.Origin.Unknown)
            .Select(entry => entry.Row.Heat)];
        if (earlier.Length > 0)
        {
            // A fleet that the previous plan brings along is expected to include the heats before that plan.
            bool isExpected = fleet is null && previous is { Rows.Count: > 0 }
                && Array.TrueForAll(earlier, heat => heat.StartTime.IsBefore(previous.Rows[0].Heat.StartTime));
            Action<string> tell = isExpected ? messages.Verbose : text => messages.Warning(text);
            tell(
                "These heats of the log lie before the ReadyAt of their ladles, so the fleet is taken to include them "
                + $"and they are not counted again: {Wording.List(earlier.Select(heat => heat.HeatId))}.");
        }

        matched.Tell(replay.Counted, messages);
        var facts = new Plan(new Plant(plant.Settings with { RepairStands = null }), before, replay.Rows, null);

        // A repair that was only planned has no true time, and a heat number may come back on another day.
        PlanViolation[] faults = [.. PlanChecker.Check(facts)
            .Where(fault => fault.Rule is not (PlanRule.RepairTime or PlanRule.DuplicateHeat))];
        WarnOfFaults(faults, "The log", Accepted, messages);
        bool isListed = before.Any(ladle => !ladle.IsImplied);
        LadleState[] after =
            [.. replay.Fleet().Select(ladle => ladle.With(implied: !isListed, outside: facts.IsOutside(ladle.Ladle)))];
        string[] unknown = [.. after.Select(NameOf).Except(before.Select(NameOf), Names.Comparer)];
        if (isListed && unknown.Length > 0)
        {
            messages.Warning(
                $"The log has ladles that the fleet does not list: {Wording.List(unknown)}. They are counted as new "
                + "ladles from outside the fleet. Check their names, or add them to the fleet.");
        }

        return new Facts(after, matched.OpenHeats, replay.Rows) { Faults = faults, Past = replay.Past(before) };
    }

    private static string NameOf(LadleState ladle) => ladle.Ladle;

    public static void WarnOfFaults(PlanViolation[] faults, string subject, string result, IMessages messages)
    {
        if (faults.Length > 0)
        {
            var kinds = faults.GroupBy(fault => fault.Rule).Select(rule => $"{rule.Count()} x {rule.Key}");
            messages.Warning(
                $"{subject} breaks the plant's rules ({string.Join(", ", kinds)}). {result} "
                + string.Join(" ", faults.Take(MostFaultsTold).Select(fault => fault.Message)));
        }
    }
}
