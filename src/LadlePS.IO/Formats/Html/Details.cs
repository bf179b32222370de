namespace LadlePS.IO.Formats.Html;

/// <summary>What the chart says when the pointer rests on a heat, a gap or a job.</summary>
internal static class Details
{
    public static string OfHeat(ShiftHeat heat)
    {
        LadleAssignment row = heat.Row;
        return Lines(
        [
            $"Heat {row.HeatId} on {Words.Ladle(row.Ladle)}, turn {row.Turn}",
            Words.Period(row.Start, row.End),
            Named("Furnace", row.Furnace),
            Named("Caster", row.Caster),
            Named("Grade", row.Grade),
            Named("Previous grade", row.PreviousGrade),
            Named("Ladle type", row.LadleType),
            Named("Wear after it", row.Wear),
            .. heat.Notes().Select(note => note.Text),
            .. heat.Faults,
        ]);
    }

    public static string OfGap(LadleAssignment row) => row.ColdSeconds > 0
        ? $"Cold for {Words.Span(row.ColdSeconds)}, and under the burner for {Words.Span(row.WaitSeconds)}"
        : $"Waits hot for {Words.Span(row.WaitSeconds)}";

    public static string OfJob(CrewJob job, WallClock clock) => Lines(
    [
        $"{job.Task}: {Words.Span(job.End - job.Start)} from {Words.Time(clock.At(job.Start))}",
        job.Place,
    ]);

    private static string Named(string name, string value) => value.Length > 0 ? $"{name}: {value}" : "";

    private static string Lines(string[] lines) => string.Join("\n", lines.Where(line => line.Length > 0));
}
