namespace LadlePS.IO.Formats.Html;

/// <summary>The report's figures, its faults and the rules that it was judged by.</summary>
internal sealed class ReportTables(Html html, Briefing briefing)
{
    private const int MostFaults = 100;

    private Plan Plan => briefing.Plan;

    public static string Cut(int count, int most, string command) =>
        count > most ? $"The first {Words.Whole(most)} of {Words.Whole(count)}. {command} lists them all." : "";

    public void WriteFigures()
    {
        PlanSummary summary = briefing.Analysis.Summary;
        html.Write($"<dl class='figures'>");
        Figure("Ladles", Words.Whole(summary.Ladles));
        if (Plan.Fleet.Any(ladle => !ladle.IsImplied))
        {
            int outside = briefing.Fleet.Ladles.Count(ladle => ladle.IsOutside && ladle.Work is not null);
            Figure("From outside the fleet", Words.Whole(outside));
        }

        Figure("Heats", Words.Whole(summary.Heats));
        if (summary is { MarginSeconds: long margin, Status: not PlanStatus.Invalid } && !Plan.IsHistory)
        {
            Figure("Margin", Words.RoughSpan(Math.Max(0, margin)));
            Figure("Late ladles, estimated", Words.About(summary.LateLadles));
        }

        Figure("Waiting hot", Words.RoughSpan(summary.WaitSeconds));
        if (summary.ColdMinutes > 0)
        {
            Figure("Standing cold", Words.RoughSpan(Duration.ToSeconds(summary.ColdMinutes)));
        }

        Figure("Repair work", Words.RoughSpan(summary.RepairSeconds));
        Figure("Gas, estimated", Words.Whole(summary.GasKWh) + " kWh");
        Figure("CO₂, estimated", Words.Whole(summary.CO2Kg) + " kg");
        html.Line($"</dl>");

        void Figure(string name, string value) => html.Write($"<div><dt>{name}</dt><dd>{value}</dd></div>");
    }

    public void WriteFaults()
    {
        IReadOnlyList<PlanViolation> faults = briefing.Analysis.Violations;
        html.StartSection("faults", "Faults", Cut(faults.Count, MostFaults, "Test-LadlePlan -Detailed"));
        html.StartTable(["When", "Ladle", "Heat", "Rule", "What is wrong"]);
        foreach (PlanViolation fault in faults.Take(MostFaults))
        {
            html.Write($"<tr><td>{Words.Moment(fault.Time)}<td>{Words.Ladle(fault.Ladle)}<td>{fault.HeatId}");
            html.Line($"<td>{fault.Rule}<td>{fault.Message}</tr>");
        }

        html.EndTable();
        html.Line($"</section>");
    }

    public void WriteRules()
    {
        html.Write($"<footer><dl>");
        foreach (Setting setting in Setting.All)
        {
            string value = Describe(setting.Of(Plan.Plant.Settings), setting.Kind);
            Rule(setting.Label, value.Length == 0 ? "" : setting.Phrase.Replace("{0}", value));
        }

        Rule("Fleet", Plan.Fleet.Count > 0 ? Words.Count(Plan.Fleet.Count, "ladle") + " in service before" : "");
        Rule("Planned by", Plan.Report is Proof report
            ? $"LadlePS, algorithm {report.Algorithm}, in {Wording.Number(Math.Max(0.001, report.SolveSeconds))} s"
            : "");
        html.Line($"</dl></footer>");
    }

    private void Rule(string name, string value)
    {
        if (value.Length > 0)
        {
            html.Write($"<div><dt>{name}</dt><dd>{value}</dd></div>");
        }
    }

    /// <summary>Empty for a setting that is off.</summary>
    private static string Describe(object? value, SettingKind kind) => value switch
    {
        IReadOnlyList<Component> parts => string.Join("; ", parts.Select(part =>
            $"{part.Name} takes {Words.Span(part.Seconds)} and lasts {Words.Count(part.Life, "heat")}")),
        IReadOnlyDictionary<string, double> minutes => string.Join(", ", minutes.Select(pair =>
            $"{(pair.Key == Plant.AnyOther ? "any other" : pair.Key)} {Words.Span(Duration.ToSeconds(pair.Value))}")),
        IReadOnlyDictionary<string, IReadOnlyList<string>> types =>
            string.Join("; ", types.Select(type => $"{type.Key}: {string.Join(", ", type.Value)}")),
        IReadOnlyDictionary<string, IReadOnlyDictionary<string, double>> curves => string.Join("; ", curves.Select(
            curve => $"by {curve.Key} "
                + string.Join(", ", curve.Value.Select(point => $"{point.Key}: {Wording.Number(point.Value)} K")))),
        IReadOnlyList<GradeRule> rules => string.Join(". ", rules),
        double minutes when kind == SettingKind.Minutes => minutes > 0 ? Words.Span(Duration.ToSeconds(minutes)) : "",
        double or int => Wording.Number(value as double? ?? (int)value),
        _ => value as string ?? "",
    };
}
