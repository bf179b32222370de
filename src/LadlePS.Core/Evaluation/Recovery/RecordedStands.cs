using LadlePS.Solvers.Stands;

namespace LadlePS.Evaluation.Recovery;

/// <summary>
/// Completes the repair jobs of recorded rows for a plant with a stand limit. What is recorded stays. A job that finds
/// no place is left without one, for the checker to report.
/// </summary>
internal sealed class RecordedStands(RecordedPlan plan, Decision[] decisions, JobWindow?[] windows, StandBook book)
{
    public void Complete(IMessages messages)
    {
        int[] jobs = [.. Enumerable.Range(0, windows.Length).Where(i => windows[i] is { Seconds: > 0 })];
        int[] timed =
            [.. jobs.Where(i => decisions[i].RepairStart is not null).OrderBy(i => decisions[i].RepairStart)];
        int[] untimed = [.. jobs.Where(i => decisions[i] is { RepairStart: null, RepairStand: null })];
        BookRecorded(timed.Where(i => decisions[i].RepairStand is >= 1 and int stand && stand <= book.Stands));

        // Among rows that have stands, a job without one is a fault in the plan and not a column left out.
        bool noStands = plan.Rows.All(row => row.RepairStand is null);
        int[] open = [.. noStands ? timed : [], .. untimed];
        Place(noStands ? timed : [], untimed);
        if (open.Length > 0)
        {
            Tell(open.Length, open.Count(i => decisions[i].RepairStand is null), messages);
        }
    }

    /// <summary>A start that fits its gap in both passes of a repeated hour takes one with the stand free.</summary>
    private void BookRecorded(IEnumerable<int> jobs)
    {
        IEnumerable<(int Position, long[] Starts)> readings = jobs.Select(i =>
            (i, RecordedTimes.RepairStarts(plan.Rows[i].RepairStart!.Value, windows[i]!.From, plan.Heats[i], plan)));
        foreach ((int i, long[] starts) in readings.OrderBy(job => job.Starts.Length))
        {
            (int stand, long seconds) = (decisions[i].RepairStand!.Value - 1, windows[i]!.Seconds);
            long start = starts.OrderBy(at => at + seconds > windows[i]!.Until || !IsFree(stand, at, seconds)).First();
            decisions[i] = decisions[i] with { RepairStart = start };
            book.Book(stand, start, start + seconds);
        }
    }

    private void Place(int[] timed, int[] untimed)
    {
        // In order of start, any free stand is as good as any other.
        foreach (int i in timed)
        {
            (long start, long seconds) = (decisions[i].RepairStart!.Value, windows[i]!.Seconds);
            StandJob? job = null;
            book.TryPlace(i, start, start + seconds, seconds, ref job);
            book.Book(job);
            decisions[i] = decisions[i] with { RepairStand = job?.Stand + 1 };
        }

        StandJob?[] jobs = Timetable.Of([.. untimed.Select(i => windows[i]!)], book, out _);
        for (int job = 0; job < untimed.Length; job++)
        {
            decisions[untimed[job]] =
                decisions[untimed[job]] with { RepairStart = jobs[job]?.Start, RepairStand = jobs[job]?.Stand + 1 };
        }
    }

    private bool IsFree(int stand, long start, long seconds) => book.EarliestStart(stand, start, seconds) == start;

    private void Tell(int open, int left, IMessages messages) => messages.Warning(
        $"The plant has {Wording.Count(book.Stands, "repair stand")}, but the rows record no stand for "
        + $"{Wording.Count(open, "repair job")}. "
        + (left == 0
            ? "A place was found for each and is filled in; the crew may have worked otherwise."
            : $"No place was found for {Wording.Number(left)} of them, which makes the plan invalid. "
                + "Record RepairStart and RepairStand, or leave RepairStands out of the plant."));
}
