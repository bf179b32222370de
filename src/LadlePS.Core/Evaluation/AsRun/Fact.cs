using LadlePS.Rules;

namespace LadlePS.Evaluation.AsRun;

/// <summary>One heat of a history, as it was counted.</summary>
/// <param name="Row">Null for a heat that lies before its ladle's ReadyAt, so that the fleet includes it.</param>
/// <param name="Before">Its ladle when it left for the heat; null for a new one.</param>
internal sealed record Fact(HeatEntry Entry, LadleAssignment? Row, LadleState? Before)
{
    /// <summary>Its row, with the repairs that were counted where the log has none.</summary>
    public RecordedRow Counted => Entry.Row with
    {
        Ladle = Row?.Ladle ?? Entry.Row.Ladle,
        Repairs = Row?.Repairs ?? Entry.Row.Repairs,
        FollowsFleet = Row is not null,
    };

    /// <summary>The same ladle, whatever stands it holds and whoever owns it.</summary>
    public static bool IsSame(LadleState one, LadleState other, Plant plant)
    {
        LadleState Bare(LadleState ladle) => ladle.With(stands: "", outside: false);
        return Fleets.Same([Bare(one)], [Bare(other)], plant);
    }

    public Decision ToDecision(Plant plant) => new HeatEntry(Counted).ToDecision(plant);

    /// <summary>Brings its ladle to the state that was counted, in a replay that is about to serve its heat.</summary>
    /// <returns>The correction that a plan needs for this; null if the replay has come to that state itself.</returns>
    public FleetChange? Correct(Replay replay, TimedHeat heat, Plant plant)
    {
        TrackedLadle ladle = replay.At(Row?.Ladle ?? Entry.Row.Ladle, heat.Start);
        ladle.Reline(heat.Leaves);
        if (Before is null || (ladle.Back is not null && IsSame(ladle.State, Before, plant)))
        {
            return null;
        }

        replay.Correct(Before);
        return new FleetChange(heat.Heat.StartTime, Before.Ladle, Before);
    }
}
