namespace LadlePS.IO.Formats.Html;

/// <summary>A stretch of the chart that is one page wide, with the heats that reach into it.</summary>
internal sealed record ChartPage(TimeAxis Axis, IReadOnlyList<ShiftHeat> Heats)
{
    /// <summary>
    /// A plan of about a day is one page. A longer one is cut at midnight, and also within the day if its heats are
    /// too short for their ids. Time in which ladles only wait gets no page.
    /// </summary>
    public static List<ChartPage> Cut(IReadOnlyList<ShiftHeat> heats, WallClock clock, double left)
    {
        long widest = WidestLegible(heats, TimeAxis.Right - left);
        TimeAxis whole = Spanning(heats, clock, left);
        if (whole.To - whole.From <= widest)
        {
            return [new ChartPage(whole, heats)];
        }

        long length = widest >= Duration.Day ? Duration.Day : widest >= 12 * Duration.Hour ? 12 * Duration.Hour
            : 6 * Duration.Hour;
        var coming = new Queue<ShiftHeat>(heats.OrderBy(heat => heat.From));
        var present = new List<ShiftHeat>();
        var pages = new List<ChartPage>();
        foreach (TimeAxis axis in Axes(heats, clock, length, left))
        {
            while (coming.Count > 0 && coming.Peek().From < axis.To)
            {
                present.Add(coming.Dequeue());
            }

            present.RemoveAll(heat => heat.To <= axis.From);
            pages.Add(new ChartPage(axis, [.. present]));
        }

        return pages;
    }

    /// <summary>An axis of whole hours over every heat and job.</summary>
    public static TimeAxis Spanning(IReadOnlyList<ShiftHeat> heats, WallClock clock, double left)
    {
        long first = heats.Min(heat => heat.WorkFrom);
        long last = Math.Max(first + 1, heats.Max(heat => heat.To));
        return new TimeAxis(clock, clock.Floor(first, Duration.Hour), clock.Next(last - 1, Duration.Hour), left);
    }

    // The longest time in which nine bars of ten have room for their id, or the end of a long one.
    private static long WidestLegible(IReadOnlyList<ShiftHeat> heats, double width)
    {
        double[] secondsPerPixel = [.. heats.Select(heat =>
            (heat.Heat.End - heat.Heat.Start) / (Math.Min(60, Labels.Width(heat.Row.HeatId)) + GanttChart.Padding))];
        Array.Sort(secondsPerPixel);
        double seconds = secondsPerPixel[heats.Count / 10] * width;
        return (long)Math.Max(6 * Duration.Hour, Math.Min(40 * Duration.Hour, seconds));
    }

    private static IEnumerable<TimeAxis> Axes(IReadOnlyList<ShiftHeat> heats, WallClock clock, long length, double left)
    {
        long[] moments = [.. heats.SelectMany(
            heat => heat.Repairs.Select(job => job.Start).Concat([heat.Heat.Start, heat.Heat.End - 1]))];
        Array.Sort(moments);
        long to = long.MinValue;
        foreach (long moment in moments)
        {
            if (moment >= to)
            {
                long from = Math.Max(to, clock.Floor(moment, length));
                to = clock.Next(moment, length);
                yield return new TimeAxis(clock, from, to, left);
            }
        }
    }
}
