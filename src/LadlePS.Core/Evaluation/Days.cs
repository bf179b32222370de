using LadlePS.Rules;

namespace LadlePS.Evaluation;

/// <summary>A plan's figures for each calendar day from its first heat to its last.</summary>
internal sealed class Days
{
    private readonly Plan _plan;
    private readonly PlanAnalysis _analysis;
    private readonly ILookup<DateTime, int> _heats;
    private readonly (string Ladle, Absence Away)[] _relinings;

    public Days(Plan plan, PlanAnalysis analysis)
    {
        (_plan, _analysis) = (plan, analysis);
        _heats = Enumerable.Range(0, analysis.Rows.Count).ToLookup(index => analysis.Rows[index].Start.Date);
        _relinings =
        [
            .. from ladle in LadleStatus.AllOf(plan, analysis)
               from away in ladle.Absences
               where away.Kind != AbsenceKind.Outage
               orderby away.From
               select (ladle.Name, away),
        ];
    }

    private Timeline Timeline => _analysis.Timeline;

    public DaySummary[] All()
    {
        DateTime first = _heats.Select(day => day.Key).DefaultIfEmpty().Min();
        int count = _heats.Count == 0 ? 0 : (_heats.Max(day => day.Key) - first).Days + 1;
        return [.. Enumerable.Range(0, count).Select(days => Summarize(first.AddDays(days)))];
    }

    public DaySummary Summarize(DateTime date)
    {
        var totals = new Totals(_plan.Plant);
        foreach (int index in _heats[date])
        {
            totals.Add(_analysis.Rows[index], _plan.Decisions[Timeline.Heats[index].Source].Repairs);
        }

        return new DaySummary
        {
            Date = date,
            Heats = _heats[date].Count(),
            Ladles = LadlesOn(date).Count(),
            WaitMinutes = Duration.ToMinutes(totals.Wait),
            GasKWh = totals.GasKWh,
            Relinings = SentToRelining(date).Count(),
            Parts = totals.Replaced,
        };
    }

    public IEnumerable<string> LadlesOn(DateTime date) => _heats[date].Select(index => _analysis.Rows[index].Ladle)
        .Where(name => name.Length > 0).Distinct(Names.Comparer);

    /// <summary>By the day of the heat that uses the lining up, or else by the day on which the ladle goes.</summary>
    public IEnumerable<string> SentToRelining(DateTime date) => _relinings
        .Where(one => (one.Away.After?.Heat.Start ?? ClockAt(one.Away.From)).Date == date).Select(one => one.Ladle);

    public int MostInRelining(DateTime date)
    {
        (DateTime From, DateTime Until)[] spans = [.. _relinings
            .Select(one =>
                (From: ClockAt(one.Away.From), Until: one.Away.Ends ? ClockAt(one.Away.Until) : DateTime.MaxValue))
            .Where(span => span.From.Date <= date && span.Until > date)];
        return spans.Select(span => span.From < date ? date : span.From)
            .Select(time => spans.Count(span => span.From <= time && time < span.Until)).DefaultIfEmpty().Max();
    }

    private DateTime ClockAt(long instant) => Timeline.ToClock(instant).Clock;
}
