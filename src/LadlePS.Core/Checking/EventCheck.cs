namespace LadlePS.Checking;

/// <summary>Holds each trip against the plan's outages and pins, and tells its ladle of inspections.</summary>
internal sealed class EventCheck(Findings findings, ShopEvents events)
{
    private readonly ILookup<string, Outage> _outages = events.Outages.ToLookup(outage => outage.Ladle, Names.Comparer);
    private readonly ILookup<string, Pin> _pins = events.Pins.ToLookup(pin => pin.HeatId, StringComparer.Ordinal);
    private readonly ILookup<string, LadleReport> _reports = events.Reports.ToLookup(one => one.Ladle, Names.Comparer);
    private readonly Dictionary<string, long> _toldUntil = new(Names.Comparer);

    /// <summary>Gives a ladle what the plant has said of it since its last heat, up to the start of this one.</summary>
    public void Tell(LadleCheck ladle, LadleAssignment row)
    {
        long since = _toldUntil.TryGetValue(row.Ladle, out long last) ? last : long.MinValue;
        long until = _toldUntil[row.Ladle] = row.Heat.StartTime.Seconds;
        foreach ((LadleReport report, long at) in _reports[row.Ladle]
            .Select(report => (Report: report, At: Instant(report.At)!.Value))
            .Where(one => one.At > since && one.At <= until).OrderBy(one => one.At))
        {
            ladle.Accept(report, at);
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

        foreach (Pin pin in _pins[row.HeatId].Where(pin => !Names.Same(pin.Ladle, row.Ladle)))
        {
            findings.Add(PlanRule.Pin, row, $"Ladle '{row.Ladle}' serves heat '{row.HeatId}', but {pin}.");
        }
    }

    private long? Instant(ClockTime? time) =>
        time is ClockTime known ? findings.Clock.Settle(known, "A time of an outage or inspection").Seconds : null;
}
