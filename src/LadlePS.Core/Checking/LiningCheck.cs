namespace LadlePS.Checking;

/// <summary>Follows one ladle's lining through its heats and its relinings.</summary>
internal sealed class LiningCheck(Findings findings, LadleState? state)
{
    private int? _left = state?.HeatsLeft ?? findings.Plant.LiningHeats;
    private int _served;

    public bool IsWorn => _served >= _left;

    /// <param name="back">When the ladle returned before this trip; null for a new ladle.</param>
    /// <returns>When it was back from a relining that lies before this trip; null if none does.</returns>
    public long? Serve(Trip trip, long? back)
    {
        long? relined = RelineBy(trip.Leaves, back);
        if (++_served > _left)
        {
            Report(trip.Row, back + findings.Plant.RelineSeconds);
        }

        return relined;
    }

    /// <param name="back">When the ladle returned before that instant; null for a new ladle.</param>
    /// <returns>When it was back from a relining that was done by then; null if none was.</returns>
    public long? RelineBy(long instant, long? back)
    {
        long? relined = IsWorn ? back + findings.Plant.RelineSeconds : null;
        if (relined <= instant)
        {
            Set(findings.Plant.LiningHeats);
            return relined;
        }

        return null;
    }

    public void Set(int? heatsLeft) => (_left, _served) = (heatsLeft, 0);

    private void Report(LadleAssignment row, long? relined) => findings.Add(
        PlanRule.HeatsLeft,
        row,
        $"The lining of ladle '{row.Ladle}' has {Wording.Count(_left ?? 0, "heat")} left, "
        + $"but heat '{row.HeatId}' is its heat number {Wording.Number(_served)}."
        + (relined is long end ? $" Its relining would end at {findings.Clock.Show(end)}." : ""));
}
