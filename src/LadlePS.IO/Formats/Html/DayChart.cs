namespace LadlePS.IO.Formats.Html;

/// <summary>Draws figures as a bar for each day, one figure below the other on the same axis of time.</summary>
internal sealed class DayChart(Html html, TimeAxis axis, IReadOnlyList<DaySummary> days)
{
    /// <summary>The room that the scale needs.</summary>
    public const double Margin = 52;

    private const double Heading = 19;
    private const double Tall = 46;

    public void Draw(Series[] all)
    {
        double bottom = Top(all.Length);
        html.Write($"<figure><svg viewBox='0 0 {TimeAxis.Width} {bottom + 4}' role='group' ");
        html.Write($"aria-label='{string.Join(", ", all.Select(series => series.Name))}'>");
        axis.DrawDates(html, bottom);
        for (int i = 0; i < all.Length; i++)
        {
            Draw(all[i], Top(i) + Heading);
        }

        html.Line($"</svg></figure>");
    }

    private static double Top(int series) => TimeAxis.DatesHeight + (series * (Heading + Tall));

    /// <summary>The next number of two leading digits, so that the scale ends at a round figure.</summary>
    private static double RoundUp(double value)
    {
        double unit = Math.Pow(10, Math.Max(Math.Floor(Math.Log10(Math.Max(value, 1))) - 1, 0));
        return Math.Max(Math.Ceiling(value / unit), 1) * unit;
    }

    private void Draw(Series series, double top)
    {
        DaySummary[] worked = [.. days.Where(day => day.Heats > 0)];
        double most = RoundUp(worked.Max(series.Value));
        html.Write($"<text class='series' x='{axis.Left + 4}' y='{top - 5}'>{series.Name}<tspan dx='6'>");
        html.Write($"{series.Unit}; {Words.Whole(worked.Average(series.Value))} on average</tspan></text>");
        html.Write($"<path class='grid' d='M{axis.Left} {top}H{TimeAxis.Right}m0 {Tall}H{axis.Left}'/>");
        html.Write($"<text class='level' x='{axis.Left - 6}' y='{top + 3.5}'>{Words.Whole(most)}</text>");
        html.Write($"<text class='level' x='{axis.Left - 6}' y='{top + Tall}'>0</text>");
        double step = (TimeAxis.Right - axis.Left) / days.Count;
        foreach (DaySummary day in worked)
        {
            double height = Tall * series.Value(day) / most;
            double x = axis.Left + (step * ((day.Date - days[0].Date).Days + 0.1));
            html.Write($"<rect class='{series.Kind}' x='{x}' y='{top + Tall - height}' ");
            html.Write($"width='{Math.Max(0.8 * step, 0.5)}' height='{height}'><title>{Words.Day(day.Date)}: ");
            html.Write($"{Words.Whole(series.Value(day))}, for {Words.Count(day.Heats, "heat")}</title></rect>");
        }
    }

    /// <param name="Kind">The class of its bars in the style sheet.</param>
    internal sealed record Series(string Name, string Unit, string Kind, Func<DaySummary, double> Value);
}
