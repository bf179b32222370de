using LadlePS.Evaluation;
using LadlePS.Rules;

namespace LadlePS.Planning.Ahead;

/// <summary>
/// Plans as nightly runs do: one calendar day at a time, each knowing only its own heats and the fleet
/// that the day before leaves.
/// </summary>
/// <param name="settings">The plant, the first fleet, the outages and the limits. Its heats are not read.</param>
internal sealed class DayByDay(PlanRequest settings, CancellationToken cancellation)
{
    /// <summary>A day is planned this long before it begins, and can order nothing earlier.</summary>
    private const int HoursAhead = 2;

    public bool LookAhead { get; init; } = true;

    /// <summary>Is told the share of the days that is done.</summary>
    public Action<double>? Progress { get; init; }

    public IEnumerable<Plan> Plans(IReadOnlyList<Heat> heats)
    {
        IGrouping<DateTime, Heat>[] days = [.. heats.GroupBy(heat => heat.Start.Date).OrderBy(day => day.Key)];
        IReadOnlyList<LadleState>? fleet = settings.Fleet;
        for (int done = 0; done < days.Length; done++)
        {
            Progress?.Invoke((double)done / days.Length);
            PlanRequest day = settings with
            {
                Heats = [.. days[done]],
                Fleet = fleet,
                From = done == 0 ? null : PresentOf(days[done].First()),
                LookAhead = LookAhead,
            };
            Plan plan = Planner.Solve(day, new MessageLog(), cancellation);
            yield return plan;
            fleet = FleetAfter.Of(plan, null, new MessageLog());
        }
    }

    /// <summary>All days as one plan, without a proof. The heats' ids must differ.</summary>
    public Plan Joined(IReadOnlyList<Heat> heats)
    {
        Plan[] plans = [.. Plans(heats)];
        var timeline = Timeline.OfRows(
            [.. plans.SelectMany(plan => plan.Rows).Select(row => row.Heat)], settings.Plant, new MessageLog());
        Decision[] made = [.. plans.SelectMany(plan => plan.Decisions)];
        Decision[] decisions = Array.ConvertAll(timeline.Heats, heat => made[heat.Source]);
        IReadOnlyList<LadleState> fleet = Fleets.Validate(settings.Fleet ?? [], settings.Plant);
        var events = new ShopEvents(settings.Outages ?? [], [])
        {
            Orders =
                plans.Aggregate(Array.Empty<Order>(), (all, plan) => Orders.Join(all, plan.Fleet, plan.Events.Orders)),
        };
        return new Plan(settings.Plant, fleet, new Replay(timeline, fleet, events).Rows(decisions), null)
        {
            Decisions = decisions,
            Events = events,
        };
    }

    /// <summary>Counted back from the heat, as the clocks may skip an hour around midnight.</summary>
    private ClockTime PresentOf(Heat heat)
    {
        long sinceMidnight = (long)heat.Start.TimeOfDay.TotalSeconds;
        return new PlantClock(settings.Plant.Zone, [heat])
            .Show(heat.StartTime.Seconds - sinceMidnight - (HoursAhead * Duration.Hour));
    }
}
