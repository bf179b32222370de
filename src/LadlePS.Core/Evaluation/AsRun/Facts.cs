using LadlePS.Checking;
using LadlePS.Rules;

namespace LadlePS.Evaluation.AsRun;

/// <summary>What the heats of a history add up to. They may break any rule, and are still true.</summary>
internal sealed class Facts
{
    public const string Accepted = "It is accepted as what happened.";

    private const int MostFaultsTold = 3;

    private readonly History _history;
    private readonly Plant _plant;

    private Facts(History history, Plant plant, FactReplay replay, long changesUntil, long inspectionsUntil)
    {
        (_history, _plant, Heats) = (history, plant, replay.Heats);
        Rest = replay.Finish(changesUntil, inspectionsUntil);
    }

    /// <summary>In order of start.</summary>
    public IReadOnlyList<Fact> Heats { get; }

    /// <summary>The fleet after the heats, with the changes and inspections that are still ahead of it.</summary>
    public History Rest { get; }

    public IReadOnlyList<LadleState> Fleet => Rest.Fleet;

    /// <summary>The heats that the fleet did not include yet, in order of start, with their figures.</summary>
    public IReadOnlyList<LadleAssignment> Rows => field ??=
        [.. Heats.Select(heat => heat.Row).OfType<LadleAssignment>()];

    public ClockTime? LastStart => Rows.Count > 0 ? Rows[Rows.Count - 1].Heat.StartTime : null;

    /// <summary>
    /// The rules that they break. A repair that was only planned has no true time, and a heat number may come back.
    /// </summary>
    public IReadOnlyList<PlanViolation> Faults => field ??=
    [
        .. PlanChecker.Check(AsPlan())
            .Where(fault => !fault.IsOfBurners && fault.Rule is not (PlanRule.RepairTime or PlanRule.DuplicateHeat)),
    ];

    /// <param name="history">Its times are on one scale.</param>
    /// <param name="coming">Heats after these, whose clock the fleet is shown on.</param>
    /// <param name="until">Changes and inspections after this instant count only if a heat has come after them.</param>
    /// <param name="inspectionsUntil">Another such instant for the inspections.</param>
    public static Facts Of(
        History history,
        Plant plant,
        IEnumerable<Heat> coming,
        long until = long.MaxValue,
        long? inspectionsUntil = null)
    {
        history = history with { Fleet = Fleets.Validate(history.Fleet, plant) };
        var timeline = Timeline.OfPast([.. history.Heats.Select(entry => entry.Heat)], coming, plant);
        var replay = new FactReplay(timeline, history);
        foreach (TimedHeat heat in timeline.Heats)
        {
            replay.Add(heat, history.Heats[heat.Source]);
        }

        return new Facts(history, plant, replay, until, inspectionsUntil ?? until);
    }

    public static void WarnOfFaults(
        IReadOnlyList<PlanViolation> faults, string subject, string result, IMessages messages)
    {
        if (faults.Count > 0)
        {
            var kinds = faults.GroupBy(fault => fault.Rule).Select(rule => $"{rule.Count()} x {rule.Key}");
            messages.Warning(
                $"{subject} breaks the plant's rules ({string.Join(", ", kinds)}). {result} "
                + string.Join(" ", faults.Take(MostFaultsTold).Select(fault => fault.Message)));
        }
    }

    private Plan AsPlan() => new(new Plant(_plant.Settings with { RepairStands = null }), _history.Fleet, Rows, null)
    {
        Events = ShopEvents.None with { Inspections = _history.Inspections },
    };
}
