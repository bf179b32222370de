using LadlePS.Evaluation;
using LadlePS.Rules;

namespace LadlePS.Planning.Ahead;

/// <summary>
/// Plans the days after some heats as if they went on like those, one day at a time and each from the fleet that the
/// day before leaves. It is the planner itself, so it foresees what nightly runs would do.
/// </summary>
/// <param name="pattern">It has at least one heat.</param>
/// <param name="fleet">After the pattern's last heat.</param>
internal sealed class Forecast(Timeline pattern, IReadOnlyList<LadleState> fleet)
{
    public IReadOnlyList<Outage> Outages { get; init; } = [];

    public bool LookAhead { get; init; } = true;

    /// <inheritdoc cref="PlanRequest.IsEstimate"/>
    public bool IsQuick { get; init; }

    /// <summary>
    /// A plan for each 24 hours that have heats, without end. A day for which the fleet is too small takes ladles from
    /// outside it.
    /// </summary>
    public IEnumerable<Plan> Days(CancellationToken cancellation)
    {
        var rhythm = new Rhythm(pattern);
        var plant =
            new Plant(pattern.Plant.Settings with { RepairStands = IsQuick ? null : pattern.Plant.RepairStands });
        Outage[] outages = [.. Outages.Where(outage => fleet.Any(ladle => Names.Same(ladle.Ladle, outage.Ladle)))];
        long DayOf(Heat heat) => (heat.StartTime.Seconds - rhythm.LastStart - 1) / Duration.Day;
        (IReadOnlyList<LadleState> ladles, List<Heat> day) = (fleet, []);
        foreach (Heat heat in rhythm.Following())
        {
            if (day.Count > 0 && DayOf(heat) > DayOf(day[0]))
            {
                var request = new PlanRequest(day, plant)
                {
                    Fleet = ladles,
                    Outages = outages.Length > 0 ? outages : null,
                    LookAhead = LookAhead,
                    IsEstimate = IsQuick,
                };
                Plan plan = Planner.Solve(request, new MessageLog(), cancellation);
                yield return plan;
                (ladles, day) = (FleetAfter.Of(plan, null, new MessageLog()), []);
            }

            day.Add(heat);
        }
    }
}
