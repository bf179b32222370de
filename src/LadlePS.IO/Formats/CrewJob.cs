using LadlePS.Evaluation;

namespace LadlePS.IO.Formats;

/// <summary>A job as the report and the workbook show it. Times are instants of the plan's timeline.</summary>
/// <param name="Heat">The position of the heat that it prepares the ladle for; null if the plan has none.</param>
/// <param name="Due">When the ladle leaves for that heat.</param>
internal sealed record CrewJob(Job Job, int? Heat, long? Due)
{
    public long Start => Job.AtTime.Seconds;

    public long End => Job.UntilTime?.Seconds ?? Start;

    public bool IsRepair => Job.Job == JobKind.Repair;

    public string[] Parts => IsRepair ? Job.Parts.Split('+') : [];

    public string Task => Job.Job switch
    {
        JobKind.Repair => Words.Parts(Job.Parts),
        JobKind.BurnerOn => Job.IsReheating ? "Burner on" : "Keep burner on",
        JobKind.BurnerOff => "Burner off",
        _ => "Reline",
    };

    /// <summary><c>Stand 2</c>; empty where the plant has no limit on such places.</summary>
    public string Place => Job.Place is not int place ? ""
        : $"{(IsRepair ? "Stand" : Job.Job == JobKind.Reline ? "Bay" : "Preheater")} {CellText.Number(place)}";

    /// <summary>It replaces only what every gap replaces.</summary>
    public bool IsRoutine(Plant plant) => IsRepair && Array.TrueForAll(
        Parts, part => plant.IndexOfComponent(part) is int c and >= 0 && plant.Components[c].Life == 1);

    /// <summary>In order of time.</summary>
    public static CrewJob[] AllOf(PlanAnalysis analysis)
    {
        // An invalid plan may have a heat twice. A relining names the heat before it.
        ILookup<(string, string), int> positions = Enumerable.Range(0, analysis.Rows.Count)
            .ToLookup(position => (analysis.Rows[position].Ladle.ToUpperInvariant(), analysis.Rows[position].HeatId));
        int? HeatOf(Job job) => job.Job == JobKind.Reline ? null : positions[(job.Ladle.ToUpperInvariant(), job.HeatId)]
            .Where(position => job.Job == JobKind.Repair || job.AtTime.Seconds < analysis.Timeline.Heats[position].End)
            .OrderBy(position => job.AtTime.Seconds > analysis.Timeline.Heats[position].Leaves)
            .Select(position => (int?)position).FirstOrDefault();

        return
        [
            .. from job in analysis.Jobs
               let heat = HeatOf(job)
               select new CrewJob(job, heat, heat is int position ? analysis.Timeline.Heats[position].Leaves : null),
        ];
    }

    /// <summary>The stretches under the burner that a ladle's jobs in one gap give, up to an end.</summary>
    /// <param name="from">The ladle's return. It goes under the burner then, unless a job lights that later.</param>
    public static IEnumerable<(long From, long Until)> HotStretches(IEnumerable<CrewJob> jobs, long from, long until)
    {
        CrewJob[] switches = [.. jobs.Where(job => job.Job.Job is JobKind.BurnerOn or JobKind.BurnerOff)];
        long? lit = switches.Length > 0 && switches[0].Job.IsReheating ? null : from;
        foreach (CrewJob job in switches)
        {
            if (job.Job.Job == JobKind.BurnerOff && lit is long since)
            {
                yield return (since, job.Start);
            }

            lit = job.Job.Job == JobKind.BurnerOn ? lit ?? job.Start : null;
        }

        if (lit is long last)
        {
            yield return (last, until);
        }
    }
}
