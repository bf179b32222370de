namespace LadlePS.IO.Formats.Html;

/// <summary>Maps a stretch of time to the width of a chart, and draws its clock labels and grid.</summary>
internal sealed class TimeAxis(WallClock clock, long from, long to, double left)
{
    /// <summary>The printable width of landscape A4, in CSS pixels.</summary>
    public const double Width = 1046;
    public const double Right = Width - 16;
    public const double Height = 32;
    public const double DatesHeight = 16;

    private const double HourLabel = 34;
    private const double DayLabel = 66;

    public WallClock Clock => clock;

    public long From => from;

    public long To => to;

    public double Left => left;

    private double Scale => (Right - left) / (to - from);

    public double X(long instant) => left + ((Math.Max(from, Math.Min(to, instant)) - from) * Scale);

    public bool Shows(long start, long end) => start < to && end > from;

    /// <param name="title">Stands in place of the first day's label, unless it is empty.</param>
    public void Draw(Html html, double bottom, string title = "")
    {
        (long At, string Label)[] minor = [.. Hours()];
        DrawLines(html, "grid", minor, Height - 3, bottom);
        foreach ((long at, string label) in minor)
        {
            html.Write($"<text class='hour' x='{X(at)}' y='{Height - 6}'>{label}</text>");
        }

        DrawDates(html, bottom, title);
    }

    /// <summary>Only the upper line of the axis.</summary>
    public void DrawDates(Html html, double bottom, string title = "")
    {
        bool byDay = Scale * Duration.Day >= DayLabel / 7;
        (long At, string Label)[] major = [.. byDay ? Days() : Months()];
        DrawLines(html, "midnight", major, 2, bottom);
        if (title.Length > 0)
        {
            html.Write($"<text class='title' x='{left + 5}' y='12'>{title}</text>");
            return;
        }

        if (major.Length == 0 || X(major[0].At) - left >= DayLabel)
        {
            string first = Words.Date(clock.At(from), byDay ? "ddd d MMM" : "MMM yyyy");
            html.Write($"<text class='day' x='{left}' y='11'>{first}</text>");
        }

        foreach ((long at, string label) in major.Where(tick => X(tick.At) + DayLabel <= Width))
        {
            html.Write($"<text class='day' x='{X(at) + 4}' y='11'>{label}</text>");
        }
    }

    private void DrawLines(Html html, string kind, (long At, string Label)[] ticks, double top, double bottom)
    {
        html.Write($"<path class='{kind}' d='");
        foreach ((long at, _) in ticks)
        {
            html.Write($"M{X(at)} {top}V{bottom}");
        }

        html.Write($"'/>");
    }

    private IEnumerable<(long, string)> Hours()
    {
        long[] hours = [1, 2, 3, 6, 12];
        long step = hours.FirstOrDefault(count => count * Duration.Hour * Scale >= HourLabel) * Duration.Hour;
        return step == 0 ? [] : Every(step).Select(at => (at, Words.Time(clock.At(at))));
    }

    private IEnumerable<(long, string)> Days()
    {
        bool daily = Scale * Duration.Day >= DayLabel;
        return Every(Duration.Day)
            .Where(at => daily || clock.At(at).DayOfWeek == DayOfWeek.Monday)
            .Select(at => (at, Words.Date(clock.At(at), "ddd d MMM")));
    }

    private IEnumerable<(long, string)> Months()
    {
        double needed = DayLabel / (Scale * Duration.Day * 30);
        int step = needed <= 1 ? 1 : needed <= 3 ? 3 : needed <= 6 ? 6 : 12 * (int)Math.Ceiling(needed / 12);
        DateTime first = clock.At(from);
        for (int month = ((first.Year * 12) + first.Month - 2 + step) / step * step; month < 120_000; month += step)
        {
            var start = new DateTime(month / 12, (month % 12) + 1, 1);
            long at = from + (long)(start - first).TotalSeconds;
            if (at > to)
            {
                break;
            }

            if (at >= from)
            {
                yield return (at, Words.Date(start, "MMM yyyy"));
            }
        }
    }

    private IEnumerable<long> Every(long step)
    {
        for (long at = clock.Next(from - 1, step); at <= to; at = clock.Next(at, step))
        {
            yield return at;
        }
    }
}
