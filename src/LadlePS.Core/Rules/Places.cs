namespace LadlePS.Rules;

/// <summary>
/// A few places that are all alike, such as bays or preheaters, and how many of them are taken over time. Only the
/// count is kept: jobs that never exceed it can always be given a place each, in order of their starts.
/// </summary>
/// <param name="count">Null for as many as are needed.</param>
internal sealed class Places(int? count)
{
    // From each time up to the next one, so many places are taken. None is taken from the last time on.
    private readonly List<long> _times = [long.MinValue];
    private readonly List<int> _taken = [0];

    /// <summary>Takes a place, whether or not one is free.</summary>
    public void Book(long from, long until) => Change(from, until, 1);

    public void Release(long from, long until) => Change(from, until, -1);

    /// <summary>The earliest start, at this time or later, at which a place is free for so long.</summary>
    public long EarliestStart(long from, long seconds)
    {
        for (int step = StepAt(from); step < _times.Count && _times[step] < from + seconds; step++)
        {
            from = _taken[step] >= count ? _times[step + 1] : from;
        }

        return from;
    }

    /// <summary>The latest end, at this time or earlier, before which a place is free for so long.</summary>
    public long LatestEnd(long until, long seconds)
    {
        for (int step = StepAt(until - 1); step > 0; step--)
        {
            until = _taken[step] >= count ? _times[step] : until;
            if (_times[step] <= until - seconds)
            {
                break;
            }
        }

        return until;
    }

    /// <summary>A place for each job, counted from 1. The jobs must be in order of their starts.</summary>
    public static int[] Numbers(IEnumerable<(long From, long Until)> jobs)
    {
        var freeFrom = new List<long>();
        var numbers = new List<int>();
        foreach ((long from, long until) in jobs)
        {
            int place = freeFrom.FindIndex(time => time <= from);
            if (place < 0)
            {
                place = freeFrom.Count;
                freeFrom.Add(until);
            }

            freeFrom[place] = until;
            numbers.Add(place + 1);
        }

        return [.. numbers];
    }

    private void Change(long from, long until, int by)
    {
        for (int step = Split(from), end = Split(until); step < end; step++)
        {
            _taken[step] += by;
        }
    }

    private int Split(long time)
    {
        int step = StepAt(time);
        if (_times[step] < time)
        {
            _times.Insert(step + 1, time);
            _taken.Insert(step + 1, _taken[step]);
            step++;
        }

        return step;
    }

    private int StepAt(long time)
    {
        int index = _times.BinarySearch(time);
        return index >= 0 ? index : ~index - 1;
    }
}
