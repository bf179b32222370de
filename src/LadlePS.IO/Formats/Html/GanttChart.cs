using LadlePS.Evaluation;

namespace LadlePS.IO.Formats.Html;

/// <summary>Draws a page: a line for each ladle, with its heats, its waiting, its repairs and its absences.</summary>
internal sealed class GanttChart(Html html, Briefing briefing, Symbols symbols, ChartLines allLines)
{
    /// <summary>What a bar needs beside its label.</summary>
    public const double Padding = 4;

    private const double LineHeight = 27;
    private const double BarHeight = 17;
    private const double BarTop = 2;
    private const double Middle = BarTop + (BarHeight / 2);

    // More would not fit a printed page, so they go on under an axis of their own.
    private const int MostLines = 22;

    /// <summary>The room that the ladles' names need.</summary>
    public static double Margin(IEnumerable<LadleStatus> ladles, IEnumerable<ShiftHeat> heats)
    {
        IEnumerable<LadleStatus?> named = heats.Any(heat => heat.Row.Ladle.Length == 0) ? ladles.Append(null) : ladles;
        return Math.Min(150, Math.Max(28, named.Max(ladle => Labels.Width(NameOf(ladle)))) * 1.1) + 16;
    }

    /// <param name="title">Empty for the only page of a plan.</param>
    public void Draw(ChartPage page, string title)
    {
        List<ChartLine> lines = allLines.On(page);
        title += title.Length > 0 ? LeaveOutIdle(lines, page.Axis) : "";
        int blocks = (lines.Count + MostLines - 1) / MostLines;
        for (int block = 0; block < blocks; block++)
        {
            int first = block * lines.Count / blocks;
            int count = ((block + 1) * lines.Count / blocks) - first;
            double height = TimeAxis.Height + (count * LineHeight) + 3;
            html.Write($"<figure><svg viewBox='0 0 {TimeAxis.Width} {height}' role='group' ");
            html.Write($"aria-label='Heats by ladle'>");
            DrawBlock(lines.GetRange(first, count), page.Axis, title);
            html.Line($"</svg></figure>");
        }
    }

    private static string NameOf(LadleStatus? ladle) => Words.Ladle(ladle?.Name ?? "", ladle?.Type ?? "");

    // A long log with mistyped ladle numbers has hundreds of ladles that wait for months.
    private static string LeaveOutIdle(List<ChartLine> lines, TimeAxis axis)
    {
        bool IsBusy(ShiftHeat heat) => axis.Shows(heat.Heat.Leaves, heat.Heat.Returns)
            || heat.Repairs.Any(job => axis.Shows(job.Start, job.End + 1));

        int idle = lines.Count > MostLines ? lines.RemoveAll(line => !line.Heats.Exists(IsBusy)) : 0;
        return idle > 0 ? $" (not drawn: {Words.Count(idle, "ladle")} with no heat or repair)" : "";
    }

    private void DrawBlock(List<ChartLine> lines, TimeAxis axis, string title)
    {
        for (int i = 0; i < lines.Count; i += 2)
        {
            double top = TimeAxis.Height + (i * LineHeight);
            html.Write($"<rect class='band' y='{top}' width='{TimeAxis.Right}' height='{LineHeight}'/>");
        }

        axis.Draw(html, TimeAxis.Height + (lines.Count * LineHeight), title);
        for (int i = 0; i < lines.Count; i++)
        {
            html.Write($"\n<g transform='translate(0 {TimeAxis.Height + (i * LineHeight)})'>");
            DrawLine(lines[i], axis);
            html.Write($"</g>");
        }

        DrawPast(axis, TimeAxis.Height + (lines.Count * LineHeight));
    }

    // What had begun when the plan was made anew is faded.
    private void DrawPast(TimeAxis axis, double bottom)
    {
        if (briefing.ReplannedFrom is long from && from > axis.From)
        {
            html.Write($"<path class='past' d='M{axis.Left} {TimeAxis.Height}H{axis.X(from)}V{bottom}H{axis.Left}z'/>");
            if (from < axis.To)
            {
                html.Write($"<path class='from' d='M{axis.X(from)} {TimeAxis.Height - 3}V{bottom + 3}'/>");
            }
        }
    }

    private void DrawLine(ChartLine line, TimeAxis axis)
    {
        double room = (axis.Left - 14) / 1.1;
        string name = NameOf(line.Ladle);
        name = Labels.Width(name) <= room ? name : Labels.Fit(Words.Ladle(line.Ladle?.Name ?? ""), room);
        html.Write($"<text class='{(line.IsFurther ? "ladle again" : "ladle")}' x='6' y='{Middle + 4}'>{name}</text>");
        if (line.Ladle?.IsOutside == true)
        {
            html.Write($"<text class='outside' x='6' y='{LineHeight - 3}'>outside</text>");
        }

        DrawSpare(line, axis);
        line.Heats.ForEach(heat => DrawGap(heat, axis));
        DrawBurnerAhead(line, axis);
        Array.ForEach(line.Absences, away => DrawAbsence(away, line, axis));
        line.Heats.ForEach(heat => DrawHeat(heat, axis));
        foreach (CrewJob job in
            line.Heats.SelectMany(heat => heat.Repairs).Concat(line.Ahead.Where(job => job.IsRepair)))
        {
            DrawJob(job, axis);
        }

        line.Heats.ForEach(heat => DrawMarks(heat, axis));
    }

    // The words stand after the faded past, and after the last time that the ladle is away.
    private void DrawSpare(ChartLine line, TimeAxis axis)
    {
        if (line.Heats.Count > 0 || line.Ladle is not { IsOutside: false } ladle)
        {
            return;
        }

        long from = briefing.ReplannedFrom < axis.To ? briefing.ReplannedFrom.Value : axis.From;
        double x = axis.X(line.Absences.Select(away => away.Until).Append(from).Max()) + (2 * Padding);
        string lining =
            ladle is { Work: null, LiningLeft: > 0 and int left } ? $", {Words.Count(left, "heat")} left" : "";
        string label = $"Spare{lining}";
        if (x + Labels.Width(label) <= TimeAxis.Right)
        {
            html.Write($"<text class='spare' x='{x}' y='{Middle + 3.5}'>{label}</text>");
        }
    }

    private void DrawGap(ShiftHeat heat, TimeAxis axis)
    {
        double cold = axis.X(heat.GapFrom);
        double leaves = axis.X(heat.Heat.Leaves);
        if (heat.Row.ColdSeconds > 0 && leaves > cold)
        {
            html.Write($"<path class='cold' d='M{cold} {Middle}H{leaves}'>");
            html.Write($"<title>{Details.OfGap(heat.Row)}</title></path>");
        }

        foreach ((long from, long until) in CrewJob.HotStretches(heat.Jobs, heat.GapFrom, heat.Heat.Leaves))
        {
            DrawHot(from, until, Details.OfGap(heat.Row), axis);
        }

        if (heat.Heat.Returns - heat.Heat.Leaves > heat.Heat.End - heat.Heat.Start)
        {
            html.Write($"<path class='transfer' d='M{leaves} {Middle}H{axis.X(heat.Heat.Returns)}'/>");
        }
    }

    private void DrawBurnerAhead(ChartLine line, TimeAxis axis)
    {
        CrewJob[] jobs = [.. line.Ahead.SkipWhile(job => job.Job.Job != JobKind.BurnerOn)];
        foreach ((long from, long until) in jobs.Length == 0 ? [] : CrewJob.HotStretches(jobs, jobs[0].Start, axis.To))
        {
            DrawHot(from, until, "Under the burner for the next plan", axis);
        }
    }

    private void DrawHot(long from, long until, string details, TimeAxis axis)
    {
        if (axis.X(until) - axis.X(from) is > 0 and double width)
        {
            html.Write($"<rect class='hot' x='{axis.X(from)}' y='{Middle - 2}' width='{width}' height='4'>");
            html.Write($"<title>{details}</title></rect>");
        }
    }

    private void DrawHeat(ShiftHeat heat, TimeAxis axis)
    {
        if (!axis.Shows(heat.Heat.Start, heat.Heat.End))
        {
            return;
        }

        double x = axis.X(heat.Heat.Start);
        double width = Math.Max(1, axis.X(heat.Heat.End) - x);
        html.Write($"<g class='heat'><title>{Details.OfHeat(heat)}</title>");
        string kind = heat.BreaksARule ? "fault"
            : heat.Change?.OfLadle == true ? "moved"
            : "bar";
        html.Write($"<rect class='{kind}' x='{x}' y='{BarTop}' width='{width}' ");
        html.Write($"height='{BarHeight}' rx='2' fill='{symbols.FillOf(heat.Row.Caster)}'/>");
        html.Write($"<text x='{x + (width / 2)}' y='{Middle + 3.5}'>{Labels.Fit(heat.Row.HeatId, width - Padding)}");

        // Naming the caster keeps the chart readable on a black and white printer.
        string caster = heat.Row.Caster;
        if (caster.Length > 0 && Labels.Width(heat.Row.HeatId) + (Labels.Width(caster) * 0.8) + 3 <= width - Padding)
        {
            html.Write($"<tspan dx='3'>{caster}</tspan>");
        }

        html.Write($"</text></g>");
    }

    private void DrawMarks(ShiftHeat heat, TimeAxis axis)
    {
        if (heat.IsTight && axis.Shows(heat.Heat.Start, heat.Heat.Start + 1))
        {
            html.Write(Symbols.Tight(axis.X(heat.Heat.Start), BarTop + 2));
        }

        if (heat.ComesFromCold && axis.Shows(heat.Heat.Start, heat.Heat.Start + 1))
        {
            html.Write(Symbols.Cold(axis.X(heat.Heat.Start), BarTop + 2));
        }

        if (heat.IsPinned && axis.Shows(heat.Heat.Start, heat.Heat.End))
        {
            html.Write($"<path class='pin' d='M{axis.X(heat.Heat.End) - 5} {BarTop + 6}{Symbols.PinShape}'/>");
        }
    }

    private void DrawAbsence(Absence away, ChartLine line, TimeAxis axis)
    {
        (double x, double width) = (axis.X(away.From), axis.X(away.Until) - axis.X(away.From));
        string[] labels = [briefing.Describe(away), away.Name];
        bool isFree = !line.Heats.Exists(heat => heat.Heat.Start < away.Until && heat.Heat.End > away.From);
        string label = Array.Find(labels, text => isFree && Labels.Width(text) + Padding <= width) ?? "";
        html.Write($"<g class='away {away.Kind}'><title>{labels[0]}</title>");
        html.Write($"<rect x='{x}' y='{BarTop}' width='{width}' height='{BarHeight}' rx='2'/>");
        html.Write($"<path d='M{x + ((width - Labels.Width(label)) / 2)} {Middle}h{Labels.Width(label)}'/>");
        html.Write($"<text x='{x + (width / 2)}' y='{Middle + 3.5}'>{label}</text></g>");
    }

    private void DrawJob(CrewJob job, TimeAxis axis)
    {
        // A heat that overlaps the one before has no gap to draw a job in.
        if (job.Start > job.Due || !axis.Shows(job.Start, Math.Max(job.End, job.Start + 1)))
        {
            return;
        }

        double x = axis.X(job.Start);
        double width = Math.Max(1, axis.X(job.End) - x);
        html.Write($"<path class='job' d='M{x} {Middle - 4.5}h{width}v9h{-width}z");
        string[] parts = job.Parts;
        for (int i = 0; i < parts.Length && job.Start >= axis.From; i++)
        {
            double centre = x + (width / 2) + ((i - ((parts.Length - 1) / 2.0)) * Symbols.ShapeWidth);
            html.Write($"M{centre} {LineHeight - 3.6}{symbols.ShapeOf(parts[i])}");
        }

        html.Write($"'><title>{Details.OfJob(job, briefing.Clock)}</title></path>");
    }
}
