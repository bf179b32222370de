using System.Text;
using LadlePS.Planning;

namespace LadlePS.IO.Formats.Html;

/// <summary>
/// A plan as one page for a shift leader, with no scripts and nothing to fetch. What the shift acts on comes first, and
/// the reasons for the plan come last.
/// </summary>
internal sealed class ReportPage
{
    // Browsers give up on a page with many more.
    private const int MostDrawn = 50_000;

    private readonly Html _html;
    private readonly Briefing _briefing;
    private readonly ReportTables _tables;
    private readonly ShiftHeat[] _drawn;

    private ReportPage(Html html, Briefing briefing)
    {
        (_html, _briefing, _tables) = (html, briefing, new ReportTables(html, briefing));
        _drawn = [.. briefing.Heats.Take(MostDrawn)];
    }

    private PlainVerdict Verdict => _briefing.Verdict;

    private Plant Plant => _briefing.Plan.Plant;

    /// <summary>Then the verdict's reasons belong at the top. A proof can wait until the end.</summary>
    private bool IsInDoubt =>
        _briefing.Analysis.Violations.Count > 0
        || _briefing.Plan is { IsPart: true } or { PlantIsInDoubt: true } or { IsHistory: true };

    private double Margin => GanttChart.Margin(_briefing.Fleet.Ladles, _drawn);

    public static void Write(Briefing briefing, Stream stream, IMessages? messages, CancellationToken cancel)
    {
        using var output = new StreamWriter(stream, new UTF8Encoding(false), 1 << 14, leaveOpen: true);
        var html = new Html(output, cancel);
        html.Line($"<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'><title>{briefing.Title}</title>");
        html.Line($"<meta name='viewport' content='width=device-width, initial-scale=1'>");
        output.Write($"<style>\n{StyleSheet()}");
        html.Line($"@page {{ @bottom-left {{ content: '{briefing.Stamp}'; }} }}\n</style></head><body><main>");
        new ReportPage(html, briefing).WriteBody(AdviceText.Of(Advice.For(briefing.Plan, messages, cancel)));
        html.Line($"</main></body></html>");
    }

    private static string StyleSheet()
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }

    private void WriteBody(string advice)
    {
        bool hasHeats = _drawn.Length > 0;
        bool isToCome = hasHeats && !_briefing.Plan.IsHistory;
        (bool Applies, string Id, string Name, Action Write)[] sections =
        [
            (_briefing.Analysis.Violations.Count > 0, "faults", "Faults", _tables.WriteFaults),
            (hasHeats, "gantt", "Chart", WriteGantt),
            (_briefing.Changes?.Heats.Count > 0, "changes", "Changes", WriteChanges),
            (hasHeats, "heats", "Heats", () => new TapList(_html, Plant, _drawn).Write()),
            (isToCome, "jobs", "Jobs", WriteJobs),
            (_briefing.Fleet.Ladles.Count > 0, "ladles", "Ladles", () => new FleetTable(_html, _briefing).Write()),
            (isToCome, "use", "Why this many ladles", WriteReasons),
        ];
        sections = Array.FindAll(sections, section => section.Applies);
        WriteVerdict();
        bool isForManager = hasHeats && ManagerPage.Suits(_briefing);
        if (isForManager)
        {
            _tables.WriteFigures();
            new ManagerPage(_html, _briefing).Write(Margin);
        }

        WriteNotices(advice);
        if (hasHeats && !isForManager)
        {
            _tables.WriteFigures();
        }

        if (hasHeats)
        {
            _html.Write($"<nav>");
            Array.ForEach(sections, section => _html.Write($"<a href='#{section.Id}'>{section.Name}</a>"));
            _html.Line($"</nav>");
        }

        _html.Paragraph("cut", _drawn.Length == _briefing.Heats.Count ? ""
            : $"The chart and the lists cover only the first {Words.Whole(MostDrawn)} heats, up to "
                + $"{Words.Moment(_drawn[MostDrawn - 1].Row.Start)}. CSV and XLSX have them all.");
        Array.ForEach(sections, section => section.Write());
        _tables.WriteRules();
    }

    private void WriteVerdict()
    {
        _html.Write($"<header class='verdict {_briefing.Analysis.Summary.Status}'><div>");
        _html.Line($"<p class='title'>{_briefing.Title}</p><h1>{Verdict.Headline}</h1></div><div class='stamp'>");
        _html.Paragraph("issued", _briefing.Issued is DateTime time ? $"Issued {Words.Moment(time)}" : "");
        _html.Paragraph("badge", _drawn.Length > 0 ? Verdict.Badge : "");
        _html.Write($"</div>");
        _html.Paragraph("proof", _drawn.Length > 0 && IsInDoubt ? Verdict.Proof : "");
        _html.Line($"</header>");
    }

    private void WriteNotices(string advice)
    {
        List<Notice> notices = new Notices(_briefing).All();
        if (advice.Length > 0 && !_briefing.Plan.IsHistory)
        {
            notices.Add(new Notice(Topic.Quiet, "Advice", advice, NeedsAction: false));
        }

        NoticeList.Write(_html, notices);
    }

    private void WriteGantt()
    {
        (WallClock clock, long? peak) = (_briefing.Clock, _briefing.Analysis.Bounds.Peak);
        List<ChartPage> pages = ChartPage.Cut(_drawn, clock, Margin);
        var symbols = new Symbols(Plant, _drawn);
        var chart = new GanttChart(_html, _briefing, symbols, new ChartLines(_briefing, _drawn));
        symbols.WritePatterns(_html);
        _html.Write($"<section id='gantt'><div class='key'><header><h2>Heats by ladle</h2>");
        symbols.WriteLegend(_html);
        _html.Line($"</header></div>");
        if (Months.AreFolded(pages.Select(DayOf))
            && pages.Find(page => page.Axis.From <= peak && peak < page.Axis.To) is ChartPage busiest)
        {
            chart.Draw(busiest, Words.Day(DayOf(busiest)) + ", the day of the peak");
        }

        Months.Write(_html, pages, DayOf, page => chart.Draw(page, pages.Count > 1 ? Words.Day(DayOf(page)) : ""));
        _html.Line($"</section>");

        DateTime DayOf(ChartPage page) => clock.At(page.Axis.From);
    }

    private void WriteChanges() => new ChangeList(_html).Write(
        "Changes",
        "From the plan that this one replaces. Only what differs is shown.",
        [.. _briefing.Changes!.Heats.Take(MostDrawn)]);

    private void WriteJobs()
    {
        long until = _drawn.Length < _briefing.Heats.Count ? _drawn[_drawn.Length - 1].Heat.Leaves : long.MaxValue;
        new JobList(_html, _briefing.Clock, Plant, [.. _briefing.Jobs.Where(IsListed)], _briefing.ReplannedFrom)
            .Write();

        // A ladle that has stood for days gives nobody anything to do until its burner is lit.
        bool IsListed(CrewJob job) => job.Start <= until
            && (job.Job.Job != JobKind.BurnerOff || job.Start > _drawn[0].Heat.Leaves - Duration.Day);
    }

    private void WriteReasons()
    {
        _html.StartSection("use", "Why this many ladles", "");
        _html.Line($"<p>{Verdict.Peak} <span class='note'>{Verdict.PeakHeats}</span></p>");
        _html.Paragraph("margin", Verdict.Spare);
        _html.Paragraph("reason", IsInDoubt ? "" : Verdict.Proof);
        UseChart.Draw(_html, _briefing, ChartPage.Spanning(_briefing.Heats, _briefing.Clock, Margin));
        _html.Line($"</section>");
    }
}
