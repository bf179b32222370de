using LadlePS.Evaluation;

namespace LadlePS.IO.Formats.Html;

/// <summary>A line for each ladle over weeks. A lining is a wedge that grows with its heats.</summary>
internal sealed class LiningChart(Html html, Briefing briefing, TimeAxis axis)
{
    private const int MostLadles = 60;
    private const double Room = 250;
    private const double Lowest = 11;
    private const double Highest = 22;

    private readonly ILookup<string, ShiftHeat> _heats =
        briefing.Heats.ToLookup(heat => heat.Row.Ladle, Names.Comparer);

    private readonly int _oldest = briefing.Heats.Max(heat => heat.Row.LiningAge + 1) ?? 0;

    public void Draw()
    {
        LadleStatus[] ladles = [.. briefing.Fleet.Ladles.Take(MostLadles)];
        double line = Math.Max(Lowest, Math.Min(Highest, Room / Math.Max(ladles.Length, 1)));
        double bottom = TimeAxis.DatesHeight + (ladles.Length * line);
        html.Write($"<header><h3>Linings and relinings</h3><ul class='legend'>");
        Symbols.Entry(
            html,
            _oldest > 0 ? $"Heats on the lining, up to {Words.Whole(_oldest)}" : "In service, at an unknown age",
            $"<path class='aged' d='M0 12H18V0z'/>");
        Symbols.Entry(html, "Relining", $"<g class='away'><rect x='1' y='1' width='16' height='10'/></g>");
        if (briefing.Plan.Events.Outages.Count > 0)
        {
            Symbols.Entry(html, "Out of service", $"<g class='away Outage'><rect width='18' height='11'/></g>");
        }

        html.Write($"</ul></header><figure><svg viewBox='0 0 {TimeAxis.Width} {bottom + 2}' role='group' ");
        html.Write($"aria-label='Linings and relinings'>");
        axis.DrawDates(html, bottom);
        for (int i = 0; i < ladles.Length; i++)
        {
            html.Write($"\n<g transform='translate(0 {TimeAxis.DatesHeight + (i * line)})'>");
            DrawLadle(ladles[i], line);
            html.Write($"</g>");
        }

        html.Line($"</svg></figure>");
        html.Paragraph("note", ReportTables.Cut(briefing.Fleet.Ladles.Count, MostLadles, "Measure-LadlePlan -ByLadle"));
    }

    private void DrawLadle(LadleStatus ladle, double line)
    {
        string name = Labels.Fit(ladle.Name, (axis.Left - 10) / 1.1);
        html.Write($"<text class='ladle' x='6' y='{(line / 2) + 4.5}'>{name}</text>");
        html.Write($"<path class='grid' d='M{axis.Left} {line}H{TimeAxis.Right}'/>");
        foreach (List<ShiftHeat> lining in Linings(_heats[ladle.Name]))
        {
            DrawLining(lining, line);
        }

        foreach (Absence away in briefing.AbsencesOf(ladle).Where(away => axis.Shows(away.From, away.Until)))
        {
            html.Write($"<g class='away {away.Kind}'><title>{ladle.Name}: {briefing.Describe(away)}</title>");
            html.Write($"<rect x='{axis.X(away.From)}' y='2' height='{line - 2.5}' ");
            html.Write($"width='{Math.Max(axis.X(away.Until) - axis.X(away.From), 0.5)}'/></g>");
        }
    }

    private static List<List<ShiftHeat>> Linings(IEnumerable<ShiftHeat> heats)
    {
        List<List<ShiftHeat>> linings = [];
        foreach (ShiftHeat heat in heats)
        {
            linings.AddRange(linings.Count == 0 || heat.Row.LiningAge == 0 ? [[]] : []);
            linings[linings.Count - 1].Add(heat);
        }

        return linings;
    }

    // One step for each pixel is enough, however many heats fall into it.
    private void DrawLining(List<ShiftHeat> heats, double line)
    {
        ShiftHeat last = heats[heats.Count - 1];
        html.Write($"<path class='aged' d='M{axis.X(heats[0].Heat.Start)} {line}");
        foreach (ShiftHeat heat in heats.GroupBy(heat => Math.Floor(axis.X(heat.Heat.Start))).Select(x => x.Last()))
        {
            double share = heat.Row.LiningAge is int age ? (age + 1.0) / _oldest : 0.3;
            html.Write($"H{axis.X(heat.Heat.Start)}V{line - 0.6 - (share * (line - 2.6))}");
        }

        html.Write($"H{axis.X(last.Heat.Returns)}V{line}z'><title>{last.Row.Ladle}: ");
        html.Write($"{Words.Count(heats.Count, "heat")} from {Words.Between(heats[0].Row.Start, last.Row.End)}");
        html.Write($"</title></path>");
    }
}
