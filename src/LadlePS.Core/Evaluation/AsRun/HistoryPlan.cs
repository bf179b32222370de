using LadlePS.Rules;

namespace LadlePS.Evaluation.AsRun;

/// <summary>
/// Gives the heats of a record the form of a plan, so that they can be measured and reported as facts.
/// </summary>
internal static class HistoryPlan
{
    /// <param name="pieces">One after another in time. Each is counted from its own fleet.</param>
    public static Plan Of(IReadOnlyList<History> pieces, Plant plant, IReadOnlyList<Outage> outages)
    {
        Facts[] counts = [.. pieces.Select(piece => Facts.Of(piece, plant, []))];
        Fact[] facts = [.. counts.SelectMany(count => count.Heats)];
        var timeline = Timeline.OfRows([.. facts.Select(fact => fact.Entry.Heat)], plant, new MessageLog());
        IReadOnlyList<LadleState> fleet = pieces.Count == 0 ? [] : Fleets.Validate(pieces[0].Fleet, plant);
        ShopEvents events = ShopEvents.None with
        {
            Inspections = [.. pieces.SelectMany(piece => piece.Inspections).Distinct()],
            Orders = [.. pieces.SelectMany(piece => piece.Orders).Distinct()],
        };
        var replay = new Replay(timeline, fleet, events);
        var corrections = new List<FleetChange>();
        var decisions = new Decision[facts.Length];
        var rows = new LadleAssignment[facts.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            Fact fact = facts[timeline.Heats[i].Source];
            decisions[i] = fact.ToDecision(plant);
            corrections.AddRange(fact.Correct(replay, timeline.Heats[i], plant) is FleetChange change ? [change] : []);
            rows[i] = replay.Serve(timeline.Heats[i], decisions[i]);
            rows[i].PlannedLadle = fact.Entry.Planned?.Ladle ?? "";
        }

        // The plant may have changed its fleet after a ladle's last heat.
        var leaving = new List<Outage>();
        if (rows.Length > 0)
        {
            ClockTime end = timeline.ToClock(events.Inspections.Select(line => line.At.Seconds)
                .Append(timeline.Heats[rows.Length - 1].Start + 1).Max());
            ILookup<string, LadleState> plain = replay.Fleet().ToLookup(ladle => ladle.Ladle, Names.Comparer);
            IReadOnlyList<LadleState> last = counts[counts.Length - 1].Fleet;
            corrections.AddRange(last.Where(ladle => !plain[ladle.Ladle].Any(same => Fact.IsSame(same, ladle, plant)))
                .Select(ladle => new FleetChange(end, ladle.Ladle, ladle)));
            leaving.AddRange(plain.Select(ladle => ladle.Key).Except(last.Select(ladle => ladle.Ladle), Names.Comparer)
                .Select(name => new Outage(name, end, null) { LeavesFleet = true }));
        }

        return new Plan(plant, fleet, rows, null)
        {
            Decisions = decisions,
            Events = events with { Outages = [.. outages, .. leaving], Corrections = corrections },
        };
    }
}
