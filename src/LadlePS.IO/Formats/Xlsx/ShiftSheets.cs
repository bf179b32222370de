using LadlePS.Evaluation;

namespace LadlePS.IO.Formats.Xlsx;

/// <summary>
/// The sheets for the shift leader. None has a column End or ReadyAt, so no import takes one for a plan or a fleet.
/// </summary>
internal sealed class ShiftSheets(Briefing briefing)
{
    // Months of heats. Nobody works from a longer list, and it would bring the workbook nearer to the import's limit.
    private const int MostHeats = 10_000;

    public IEnumerable<SheetContent> All() => briefing.Changes is PlanChanges changes
        ? [Shift(), Changes(changes), Fleet(), Crew()]
        : [Shift(), Fleet(), Crew()];

    private static string Join(IEnumerable<(Topic, string Text)> notes) =>
        string.Join("; ", notes.Select(note => note.Text));

    private static string Cut(int rows, string noun = "heats") => rows > MostHeats
        ? $"This sheet has only the first {Words.Whole(MostHeats)} of {Words.Whole(rows)} {noun}."
        : "";

    private string[] Notes(params string[] lines) => [briefing.Stamp, .. lines.Where(line => line.Length > 0)];

    private SheetContent Shift()
    {
        IReadOnlyList<ShiftHeat> heats = briefing.Heats;
        StateColumn[] states = StateColumn.Of(briefing.Plan.Plant, heats);
        string[] header =
        [
            "Tap", "Heat", "Furnace", "Caster", "Ladle", "Replace first", "Notes",
            .. states.Select(column => column.Heading),
        ];
        return new SheetContent("Shift", header, Math.Min(heats.Count, MostHeats), (i, cells) =>
        {
            LadleAssignment row = heats[i].Row;
            cells.Time(row.Heat.StartTime);
            cells.Text(row.HeatId);
            cells.Text(row.Furnace);
            cells.Text(row.Caster);
            cells.Text(row.Ladle);
            cells.Text(Words.Parts(row.Repairs));
            cells.Text(Join(heats[i].Notes()));
            foreach (object? value in states.Select(column => column.Value(heats[i].State)))
            {
                if (value is double or int)
                {
                    cells.Number(value as double? ?? (int)value);
                }
                else
                {
                    cells.Text(value as string ?? "");
                }
            }
        })
        {
            Notes = Notes(
            [
                briefing.Analysis.Summary.Status == PlanStatus.Invalid
                    ? $"{briefing.Verdict.Headline}. {briefing.Analysis.Summary.Reason}"
                    : $"{briefing.Verdict.Headline}. {(heats.Count > 0 ? briefing.Verdict.Proof : "")}".TrimEnd(),
                .. new Notices(briefing).All().Select(notice => $"{notice.Label}: {notice.Text}"),
                Cut(heats.Count),
            ]),
        };
    }

    private SheetContent Changes(PlanChanges changes) =>
        new("Changes", ["Tap", "Heat", "Now", "Before"], Math.Min(changes.Heats.Count, MostHeats), (i, cells) =>
        {
            HeatChange change = changes.Heats[i];
            cells.Time(change.Heat.StartTime);
            cells.Text(change.Heat.HeatId);
            cells.Text(ChangeText.Now(change));
            cells.Text(ChangeText.Before(change));
        })
        {
            Notes = Notes(ChangeText.Summary(changes), Cut(changes.Heats.Count)),
        };

    private SheetContent Crew()
    {
        IReadOnlyList<CrewJob> jobs = briefing.Jobs;
        string[] header = ["When", "Ladle", "Job", "Done by", "Place", "For heat", "Leaves"];
        return new SheetContent("Crew", header, Math.Min(jobs.Count, MostHeats), (i, cells) =>
        {
            CrewJob job = jobs[i];
            cells.Time(job.Job.AtTime);
            cells.Text(job.Job.Ladle);
            cells.Text(job.Task);
            cells.Time(job.End > job.Start ? job.Job.UntilTime : null);
            cells.Text(job.Place);
            cells.Text(job.Heat is null ? "" : job.Job.HeatId);
            cells.Time(job.Due is long due ? briefing.Analysis.Timeline.ToClock(due) : null);
        })
        {
            Notes = Notes(Cut(jobs.Count, "jobs")),
        };
    }

    private SheetContent Fleet()
    {
        IReadOnlyList<LadleStatus> ladles = briefing.Fleet.Ladles;
        string[] header =
            ["Ladle", "Type", "Heats", "Lining before", "Lining left", "Lasts until", "Wear at the end", "Notes"];
        return new SheetContent("Fleet", header, ladles.Count, (i, cells) =>
        {
            LadleStatus ladle = ladles[i];
            cells.Text(ladle.Name);
            cells.Text(ladle.Type);
            cells.Count(ladle.Work?.Heats ?? 0);
            cells.Count(ladle.LiningBefore);
            cells.Count(ladle.LiningLeft);
            cells.Text(briefing.LastDayOf(ladle));
            cells.Text(ladle.Wear);
            cells.Text(Join(briefing.NotesOn(ladle)));
        })
        {
            Notes = Notes(briefing.Ahead),
        };
    }
}
