using LadlePS.Rules;

namespace LadlePS.IO.Formats.Html;

/// <summary>What a history or a plan of weeks comes to: gas, ladles, linings, parts and plans not kept.</summary>
internal sealed class ManagerPage(Html html, Briefing briefing)
{
    private const int FewestDays = 8;
    private const int MostListed = 5;

    private readonly IReadOnlyList<DaySummary> _days = briefing.Analysis.ByDay;

    private Plant Plant => briefing.Plan.Plant;

    private IReadOnlyList<LadleAssignment> Rows => briefing.Analysis.Rows;

    /// <summary>A mistyped year makes many days too, but not with heats.</summary>
    public static bool Suits(Briefing briefing) => briefing.Plan.IsHistory
        || briefing.Analysis.Rows.Select(row => row.Start.Date).Distinct().Count() >= FewestDays;

    public void Write(double margin)
    {
        html.Line($"<section id='overview'>");
        TimeAxis axis = Axis(margin);
        new DayChart(html, axis, _days).Draw(
        [
            new("Gas by day", "kWh, estimated", "gas", day => day.GasKWh),
            new("Ladles by day", "that served a heat", "used", day => day.Ladles),
        ]);
        new LiningChart(html, briefing, axis).Draw();
        html.Write($"<div class='pair'>");
        WriteParts();
        WriteDepartures();
        html.Line($"</div></section>");
    }

    private TimeAxis Axis(double margin)
    {
        (WallClock clock, TimedHeat[] heats) = (briefing.Clock, briefing.Analysis.Timeline.Heats);
        return new(
            clock,
            clock.Floor(heats[0].Start, Duration.Day),
            clock.Next(heats[heats.Length - 1].Start, Duration.Day),
            Math.Max(margin, DayChart.Margin));
    }

    private void WriteParts()
    {
        bool hasCosts = Plant.Components.Any(part => part.Cost != part.Minutes);
        html.Write($"<div><h3>Parts used</h3>");
        html.StartTable(
            ["Part", "#Used", "#A day", "#Heats each", "#Work", .. hasCosts ? ["#Cost"] : Array.Empty<string>()]);
        for (int c = 0; c < Plant.Components.Count; c++)
        {
            Component part = Plant.Components[c];
            int used = _days.Sum(day => day.Parts[c]);
            Row(part.Name, used, used * part.Seconds, Words.Whole(used * part.Cost));
        }

        if (briefing.Fleet.Ladles.Any(ladle => ladle.LiningLeft is not null))
        {
            int relinings = _days.Sum(day => day.Relinings);
            Row("Linings", relinings, relinings * Plant.RelineSeconds, "");
        }

        html.EndTable();
        html.Line($"</div>");

        void Row(string name, int used, long? seconds, string cost)
        {
            html.Write($"<tr><th>{name}<td class='n'>{Words.Whole(used)}<td class='n'>{used / (double)_days.Count}");
            html.Write($"<td class='n'>{(used > 0 ? Rows.Count / (double)used : null)}");
            html.Write($"<td class='n'>{(seconds is long work ? Words.Hours(work) : "")}");
            if (hasCosts)
            {
                html.Write($"<td class='n'>{cost}");
            }

            html.Line($"</tr>");
        }
    }

    private void WriteDepartures()
    {
        if (!briefing.Plan.IsHistory)
        {
            return;
        }

        ShiftHeat[] left = [.. briefing.Heats.Where(heat => heat.LeftThePlan)];
        int unplanned = left.Count(heat => heat.PlannedLadle!.Length == 0);
        html.Write($"<div><h3>Heats that left the plan</h3>");
        html.Paragraph("note", left.Length == 0 ? "None. Where no log has a heat, it counts as planned."
            : $"Of {Words.Count(Rows.Count, "heat")}, {Words.Whole(left.Length - unplanned)} got another ladle"
                + (unplanned > 0 ? $" and {Words.Whole(unplanned)} had no plan" : "")
                + $" ({Wording.Number(Math.Round(100.0 * left.Length / Rows.Count, 1))} %)."
                + (left.Length > MostListed ? " These are the last; the list of heats marks them all." : ""));
        if (left.Length > 0)
        {
            html.StartTable(["Tap", "Heat", "Planned ladle", "Ladle"]);
            foreach (ShiftHeat heat in left.Skip(left.Length - MostListed))
            {
                html.Write($"<tr><td>{Words.Near(heat.Row.Start)}<td>{heat.Row.HeatId}");
                html.Line($"<td>{heat.PlannedLadle}<td>{heat.Row.Ladle}</tr>");
            }

            html.EndTable();
        }

        html.Line($"</div>");
    }
}
