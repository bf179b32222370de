using LadlePS.Rules;

namespace LadlePS.IO.Formats.Xlsx;

/// <summary>A whole plan as a workbook. Only the Plan sheet and the custom part are read back.</summary>
internal static class XlsxPlanWriter
{
    private const int MostRows = 1_048_575;

    public static void Write(Briefing briefing, Stream stream, CancellationToken cancel)
    {
        Plan plan = briefing.Plan;
        if (plan.Rows.Count > MostRows)
        {
            throw new LadleException(
                ErrorId.LimitExceeded,
                $"The plan has {plan.Rows.Count} heats, and a worksheet holds {MostRows}. Export it as CSV or JSON.");
        }

        // Programs find the first three sheets by their numbers.
        SheetContent[] sheets =
        [
            PlanSheet(plan), RepairsSheet(briefing), SummarySheet(briefing), .. new ShiftSheets(briefing).All(),
        ];
        WorkbookPackage.Write(stream, sheets, briefing.Stamp, xml => WorkbookHeader.Write(plan, xml), cancel);
    }

    private static SheetContent PlanSheet(Plan plan)
    {
        bool withOffsets = PlanColumns.NeedOffsets(plan);
        return new SheetContent(
            "Plan",
            PlanColumns.Names(plan, withOffsets),
            plan.Rows.Count,
            (i, cells) => PlanColumns.Write(plan.Rows[i], cells, withOffsets));
    }

    private static SheetContent RepairsSheet(Briefing briefing)
    {
        Timeline timeline = briefing.Analysis.Timeline;
        List<CrewJob> jobs = [.. briefing.Jobs.Where(job => job.IsRepair)];
        string[] header =
            ["RepairStart", "RepairEnd", "Ladle", "Repairs", "RepairMinutes", "RepairStand", "BeforeHeat", "LeavesAt"];
        return new SheetContent("Repairs", header, jobs.Count, (i, cells) =>
        {
            CrewJob job = jobs[i];
            cells.Time(timeline.ToClock(job.Start));
            cells.Time(timeline.ToClock(job.End));
            cells.Text(job.Job.Ladle);
            cells.Text(job.Job.Parts);
            cells.Minutes(job.End - job.Start);
            cells.Count(job.Job.Place);
            cells.Text(job.Job.HeatId);
            cells.Time(job.Due is long due ? timeline.ToClock(due) : null);
        });
    }

    private static SheetContent SummarySheet(Briefing briefing)
    {
        (string Name, object? Value)[] fields =
        [
            .. SummaryFields.Of(briefing.Analysis.Summary),
            ("Issued", briefing.Issued is DateTime issued ? new ClockTime(issued) : null),
        ];
        return new SheetContent("Summary", ["Figure", "Value"], fields.Length, (i, cells) =>
        {
            cells.Text(fields[i].Name);
            switch (fields[i].Value)
            {
                case double number:
                    cells.Number(number);
                    break;
                case ClockTime time:
                    cells.Time(time);
                    break;
                case string text:
                    cells.Text(text);
                    break;
            }
        });
    }
}
