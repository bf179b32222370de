namespace LadlePS.Checking;

/// <summary>Follows one ladle's lining through its heats and its relinings.</summary>
internal sealed class LiningCheck(Findings findings, string ladle)
{
    private int? _left = findings.Plant.LiningHeats;
    private int _served;
    private BayCheck.Stay? _stay;

    public bool IsWorn => _served >= _left;

    /// <param name="back">When the ladle returned before this trip; null for a new ladle.</param>
    /// <returns>When it was back from a relining that lies before this trip; null if none does.</returns>
    public long? Serve(Trip trip, long? back)
    {
        long? relined = RelineBy(trip.Leaves, back);
        if (++_served > _left)
        {
            Report(trip.Row, EndOfRelining(back, trip.Leaves));
        }

        LeaveQueue();
        LeaveBay(trip.Leaves);
        return relined;
    }

    /// <param name="back">When the ladle returned before that instant; null for a new ladle.</param>
    /// <returns>When it was back from a relining that was done by then; null if none was.</returns>
    public long? RelineBy(long instant, long? back)
    {
        long? relined = IsWorn ? EndOfRelining(back, instant) : null;
        if (relined <= instant)
        {
            (_left, _served, _stay) = (findings.Plant.LiningHeats, 0, null);
            return relined;
        }

        return null;
    }

    public void Set(int? heatsLeft) => (_left, _served) = (heatsLeft, 0);

    /// <summary>Call whenever the ladle is back, or its lining is stated anew.</summary>
    /// <param name="isRelined">A fleet shows that this is the end of a relining.</param>
    public void Queue(long? back, bool isRelined = false)
    {
        if (findings.Bays is BayCheck bays && back is long at && (isRelined || (IsWorn && _stay?.Since != at)))
        {
            LeaveBay(long.MinValue);
            _stay = isRelined ? bays.Shown(ladle, at) : bays.Queued(ladle, at);
        }
    }

    /// <summary>If it was in the queue, its relining never began.</summary>
    public void LeaveQueue()
    {
        if (_stay?.Since > long.MinValue)
        {
            LeaveBay(long.MinValue);
        }
    }

    /// <inheritdoc cref="BayCheck.Stay.LeftAt"/>
    public void LeaveBay(long at)
    {
        _stay?.LeftAt = at;
        _stay = null;
    }

    private long? EndOfRelining(long? back, long now) =>
        _stay is { Since: not long.MinValue } ? findings.Bays!.EndOf(_stay, now) : back + findings.Plant.RelineSeconds;

    private void Report(LadleAssignment row, long? relined) => findings.Add(
        PlanRule.HeatsLeft,
        row,
        $"The lining of ladle '{row.Ladle}' has {Wording.Count(_left ?? 0, "heat")} left, "
        + $"but heat '{row.HeatId}' is its heat number {Wording.Number(_served)}."
        + (relined is long end ? $" Its relining would end at {findings.Clock.Show(end)}." : ""));
}
