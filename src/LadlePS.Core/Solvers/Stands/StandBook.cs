namespace LadlePS.Solvers.Stands;

/// <summary>The times at which each repair stand is taken. Stands are counted from 0.</summary>
internal sealed class StandBook(int stands)
{
    /// <summary>A hole is sought among so many earlier jobs for each stand, which keeps the time near linear.</summary>
    private const int JobsInView = 40;

    /// <summary>For each stand, the starts and ends of its bookings, in order and without overlaps.</summary>
    private readonly List<List<long>> _starts = [];
    private readonly List<List<long>> _ends = [];

    public int Stands { get; } = stands;

    public StandBook Copy()
    {
        var copy = new StandBook(Stands);
        copy._starts.AddRange(_starts.Select(starts => new List<long>(starts)));
        copy._ends.AddRange(_ends.Select(ends => new List<long>(ends)));
        return copy;
    }

    /// <summary>Takes a stand for a time, which may overlap what is booked already.</summary>
    public void Book(int stand, long start, long end)
    {
        while (_starts.Count <= stand)
        {
            _starts.Add([]);
            _ends.Add([]);
        }

        int index = FirstEndingAfter(stand, start);
        for (; index < _starts[stand].Count && _starts[stand][index] < end; Remove(stand, index))
        {
            start = Math.Min(start, _starts[stand][index]);
            end = Math.Max(end, _ends[stand][index]);
        }

        _starts[stand].Insert(index, start);
        _ends[stand].Insert(index, end);
    }

    public void Book(StandJob? job)
    {
        if (job is not null)
        {
            Book(job.Stand, job.Start, job.End);
        }
    }

    /// <summary>Gives back a job's booking, which must have overlapped no other.</summary>
    public void Release(StandJob? job)
    {
        if (job is not null)
        {
            Remove(job.Stand, FirstEndingAfter(job.Stand, job.Start));
        }
    }

    /// <summary>The earliest start, at this time or later, of a job of this length on a stand.</summary>
    public long EarliestStart(int stand, long from, long seconds)
    {
        if (stand >= _starts.Count)
        {
            return from;
        }

        List<long> starts = _starts[stand];
        for (int i = FirstEndingAfter(stand, from); i < starts.Count && starts[i] < from + seconds; i++)
        {
            from = _ends[stand][i];
        }

        return from;
    }

    /// <summary>The longest time for which some stand is free between two times.</summary>
    public long LongestFree(long from, long until)
    {
        long longest = _starts.Count < Stands ? Math.Max(until - from, 0) : 0;
        for (int stand = 0; stand < _starts.Count && longest < until - from; stand++)
        {
            long free = from;
            for (int i = FirstEndingAfter(stand, from); i < _starts[stand].Count && _starts[stand][i] < until; i++)
            {
                longest = Math.Max(longest, _starts[stand][i] - free);
                free = _ends[stand][i];
            }

            longest = Math.Max(longest, until - free);
        }

        return longest;
    }

    /// <summary>
    /// Adds a job to a list as early as it can start, on a stand that neither the book nor the list has taken. The
    /// book does not change. A job of no length needs no stand.
    /// </summary>
    public bool TryPlace(int heat, long from, long until, long seconds, ref StandJob? jobs)
    {
        if (seconds == 0)
        {
            return true;
        }

        StandJob? outOfView = jobs;
        int inView = JobsInView * Math.Min(Stands, JobsInView);
        for (int seen = 0; seen < inView && outOfView?.LatestEnd > from; seen++)
        {
            outOfView = outOfView.Before;
        }

        from = Math.Max(from, outOfView?.LatestEnd ?? from);
        int bestStand = -1;
        long best = until - seconds + 1;
        for (int stand = 0; stand < Stands && best > from; stand++)
        {
            long start = EarliestStart(stand, from, seconds, jobs, best);
            if (start < best)
            {
                best = start;
                bestStand = stand;
            }
        }

        if (bestStand >= 0)
        {
            jobs = new StandJob(heat, bestStand, best, best + seconds, jobs);
        }

        return bestStand >= 0;
    }

    /// <summary>A guess at how much a list's jobs stand in the way of later ones: their time after a moment.</summary>
    public long Load(StandJob? jobs, long since)
    {
        long seconds = 0;
        for (; jobs?.LatestEnd > since; jobs = jobs.Before)
        {
            seconds += Math.Max(jobs.End - Math.Max(jobs.Start, since), 0);
        }

        return seconds / Stands;
    }

    private long EarliestStart(int stand, long from, long seconds, StandJob? jobs, long tooLate)
    {
        long start = EarliestStart(stand, from, seconds);
        for (StandJob? job = jobs; job?.LatestEnd > start && start < tooLate;)
        {
            bool clashes = job.Stand == stand && job.Start < start + seconds && job.End > start;
            start = clashes ? EarliestStart(stand, job.End, seconds) : start;
            job = clashes ? jobs : job.Before;
        }

        return start;
    }

    private int FirstEndingAfter(int stand, long time)
    {
        int index = _ends[stand].BinarySearch(time);
        return index >= 0 ? index + 1 : ~index;
    }

    private void Remove(int stand, int index)
    {
        _starts[stand].RemoveAt(index);
        _ends[stand].RemoveAt(index);
    }
}
