namespace LadlePS.Peers.Exhaustive;

/// <summary>The repairs of one gap, to be done in one piece between two moments.</summary>
internal sealed record RepairJob(long From, long Until, long Seconds)
{
    /// <summary>Tries the jobs in every order, each on the stand that is free first.</summary>
    public static bool FitOnStands(IEnumerable<RepairJob> jobs, int stands) =>
        Fit([.. jobs.Where(job => job.Seconds > 0)], new long[stands]);

    private static bool Fit(RepairJob[] jobs, long[] freeAt) =>
        jobs.All(job => job.End(freeAt[0]) <= job.Until)
        && (jobs.Length == 0 || Enumerable.Range(0, jobs.Length).Any(next => Fit(
            [.. jobs[..next], .. jobs[(next + 1)..]],
            [.. freeAt[1..].Append(jobs[next].End(freeAt[0])).Order()])));

    private long End(long standFreeAt) => Math.Max(From, standFreeAt) + Seconds;
}
