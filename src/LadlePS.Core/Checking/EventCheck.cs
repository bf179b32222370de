namespace LadlePS.Checking;

/// <summary>Holds each trip against the plan's outages and pins, and tells its ladle of inspections.</summary>
internal sealed class EventCheck(Findings findings, ShopEvents events)
{
    private readonly ILookup<string, Outage> _outages = events.Outages.ToLookup(outage => outage.Ladle, Names.Comparer);
    private readonly ILookup<string, Pin> _pins = events.Pins.ToLookup(pin => pin.HeatId, StringComparer.Ordinal);
    private readonly Queue<(LadleReport Report, long At)> _reports = new(events.Reports
        .Select(report => (Report: report, At: findings.Clock.Settle(report.At, "A time of an event").Seconds))
        .OrderBy(one => one.At));

    /// <summary>Gives the ladles what the plant has said of them up to the start of a heat.</summary>
    public void Tell(Func<string, LadleCheck> ladleOf, LadleAssignment row)
    {
        while (_reports.Count > 0 && _reports.Peek().At <= row.Heat.StartTime.Seconds)
        {
            (LadleReport report, long at) = _reports.Dequeue();
            ladleOf(report.Ladle).Accept(report, at);
        }
    }

    public void Add(Trip trip)
    {
        LadleAssignment row = trip.Row;
        foreach (Outage outage in _outages[row.Ladle])
        {
            if (Instant(outage.From) < trip.Returns && !(Instant(outage.Until) <= trip.Leaves))
            {
                string away = $"from {findings.Clock.Show(trip.Leaves)} to {findings.Clock.Show(trip.Returns)}";
                findings.Add(PlanRule.Outage, row, $"Heat '{row.HeatId}' needs its ladle {away}, but {outage}.");
            }
        }

        foreach (Pin pin in _pins[row.HeatId]
            .Where(pin => !Names.Same(pin.Ladle, row.Ladle) && pin.HeatStart?.Matches(row.Heat.StartTime) != false))
        {
            findings.Add(PlanRule.Pin, row, $"Ladle '{row.Ladle}' serves heat '{row.HeatId}', but {pin}.");
        }
    }

    private long? Instant(ClockTime? time) =>
        time is ClockTime known ? findings.Clock.Settle(known, "A time of an outage or inspection").Seconds : null;
}
