namespace LadlePS.IO.Formats.Html;

/// <summary>The crew's jobs: repairs with the parts to have ready, burners and relinings.</summary>
internal sealed class JobList(Html html, WallClock clock, Plant plant, List<CrewJob> jobs, long? replannedFrom)
    : DayList<CrewJob>(html, "jobs")
{
    private readonly bool _hasPlaces = jobs.Exists(job => job.Place.Length > 0);

    protected override IEnumerable<string> Headings =>
        ["Start", "Ladle", "Job", "#Min", .. _hasPlaces ? ["Place"] : Array.Empty<string>(), "For heat", "Leaves"];

    public void Write() => Write("Jobs for the crew", Sum(jobs), jobs);

    protected override DateTime TimeOf(CrewJob item) => clock.At(item.Start);

    protected override string Sum(IReadOnlyList<CrewJob> items)
    {
        ILookup<string, string> needed = items.SelectMany(job => job.Parts).ToLookup(part => part, Names.Comparer);
        IEnumerable<string> parts = plant.Components.Select(part => part.Name).Where(needed.Contains)
            .Select(part => $"{Words.Whole(needed[part].Count())} × {part}");
        return items.Count == 0
            ? "None."
            : $"{Words.Count(items.Count, "job")}." + (needed.Count > 0 ? $" Parts: {string.Join(", ", parts)}." : "");
    }

    protected override void WriteRow(CrewJob item)
    {
        (DateTime start, Job job) = (TimeOf(item), item.Job);
        string kind = item.Start < replannedFrom ? "begun"
            : item.IsRoutine(plant) || job.Job == JobKind.BurnerOff ? "routine"
            : "major";
        Html.Write($"<tr class='{kind}'><td>{Words.Time(start)}<td>{Words.Ladle(job.Ladle)}<td class='parts'>");
        if (item.IsRepair)
        {
            Html.Write($"{item.Task}");
        }
        else
        {
            Topic burner = job.Job == JobKind.BurnerOn ? Topic.Hot : Topic.Cold;
            Html.Tag(job.Job == JobKind.Reline ? Topic.Lining : burner, item.Task);
        }

        bool isShort = item.IsRepair || (job.IsReheating && item.End > item.Start);
        Html.Write($"<td class='n'>{(isShort ? Duration.ToMinutes(item.End - item.Start) : null)}");
        if (_hasPlaces)
        {
            Html.Write($"<td>{item.Place}");
        }

        if (item.Due is long due)
        {
            Html.Line($"<td>{job.HeatId}<td>{Words.TimeAfter(start, clock.At(due))}</tr>");
        }
        else
        {
            string until =
                item.End > item.Start && !isShort ? $"Until {Words.TimeAfter(start, clock.At(item.End))}" : "";
            bool isAhead = until.Length == 0 && job.Job != JobKind.BurnerOff;
            Html.Line($"<td colspan='2'>{(isAhead ? "The next plan" : until)}</tr>");
        }
    }
}
