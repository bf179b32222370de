namespace LadlePS.Solvers.Stands;

/// <summary>
/// Puts given repair jobs on the stands, which are parallel machines with release times and deadlines. It is list
/// scheduling by earliest deadline: each job starts as early as it can, and one that finds no place goes earlier in the
/// next attempt. Half of the attempts, and at least one, ignore the jobs' wishes. An attempt takes O(jobs^2) at worst.
/// This is a heuristic, and may miss a timetable that exists.
/// </summary>
internal static class Timetable
{
    // These keep the time near linear.
    private const int MostAttempts = 40;
    private const int MostPlacements = 400_000;

    /// <returns>Each job's place, or null for one that has no length or found none. The book does not change.</returns>
    public static StandJob?[] Of(
        IReadOnlyList<JobWindow> jobs, StandBook book, out bool complete, SolveBudget? budget = null)
    {
        long[] urgency = jobs.Select(job => job.Until).ToArray();
        int attempts = Math.Min(MostAttempts, Math.Max(MostPlacements / (jobs.Count + 1), 2));
        StandJob?[] best = [];
        int fewestLeft = int.MaxValue;
        for (int attempt = 0; attempt < attempts && fewestLeft > 0; attempt++)
        {
            StandJob?[] placed = Attempt(jobs, Ordering.By(urgency), book.Copy(), asWished: attempt < attempts / 2);
            int[] left = [.. Enumerable.Range(0, jobs.Count).Where(i => placed[i] is null && jobs[i].Seconds > 0)];
            foreach (int job in left)
            {
                urgency[job] -= jobs[job].Seconds;
            }

            if (left.Length < fewestLeft)
            {
                (best, fewestLeft) = (placed, left.Length);
            }

            if (budget?.IsOverdue() == true)
            {
                break;
            }
        }

        complete = fewestLeft == 0;
        return best;
    }

    private static StandJob?[] Attempt(IReadOnlyList<JobWindow> jobs, int[] order, StandBook book, bool asWished)
    {
        var placed = new StandJob?[jobs.Count];
        foreach (int index in order.Where(index => asWished && CanStay(jobs[index], book)))
        {
            StandJob former = jobs[index].Former!;
            placed[index] = new StandJob(index, former.Stand, former.Start, former.Start + jobs[index].Seconds, null);
            book.Book(placed[index]);
        }

        foreach (int index in order.Where(index => placed[index] is null))
        {
            JobWindow job = jobs[index];
            bool TryFrom(long from) => book.TryPlace(index, from, job.Until, job.Seconds, ref placed[index]);
            if ((asWished && job.Now > job.From && TryFrom(job.Now)) || TryFrom(job.From))
            {
                book.Book(placed[index]);
            }
        }

        return placed;
    }

    private static bool CanStay(JobWindow job, StandBook book) =>
        job is { Seconds: > 0, Former: StandJob former }
        && former.Stand >= 0 && former.Stand < book.Stands
        && job.Allows(former.Start)
        && book.EarliestStart(former.Stand, former.Start, job.Seconds) == former.Start;
}
