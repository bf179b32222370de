using LadlePS.Evaluation.AsRun;
using LadlePS.Rules;

namespace LadlePS.Planning;

/// <summary>
/// To the solvers, a ladle that is yet to be taken into service has no name. But the shift knows it from the earlier
/// plan, and it can fail, be pinned or be inspected. Such a ladle joins the fleet, new and in time for its first heat.
/// </summary>
internal static class NamedLadles
{
    public static LadleState[] Of(Situation situation, PlanRequest request)
    {
        (Plant plant, History history, Handover handover) = (request.Plant, situation.History, situation.Handover);
        ShopEvents former = request.PreviousPlan?.Events ?? ShopEvents.None;
        IReadOnlyList<Pin> pins = request.Pins ?? former.Pins;
        IEnumerable<string> named = (request.Outages ?? former.Outages).Select(outage => outage.Ladle)
            .Concat(pins.Select(pin => pin.Ladle)).Concat(history.Inspections.Select(line => line.Ladle))
            .Distinct(Names.Comparer);
        ILookup<string, HeatEntry> planned =
            handover.Open.Concat(handover.Cancelled).ToLookup(heat => heat.Row.Ladle, Names.Comparer);
        bool isListed = history.Fleet.Concat(history.Changes.Select(change => change.State))
            .Any(ladle => ladle?.IsImplied == false);
        return [.. named.Where(name => planned.Contains(name) && !IsInService(name, history)).Select(New)];

        LadleState New(string name)
        {
            IEnumerable<HeatEntry> pinned = handover.Open.Where(heat =>
                pins.Any(pin => Names.Same(pin.Ladle, name) && KnownNames.Alike(pin.HeatId, heat.Heat.HeatId)));
            long leaves = planned[name].Concat(pinned).Min(heat => plant.Leaves(heat.Heat));
            ClockTime ready = situation.Clock.ShowInZone(leaves - new GapRules(plant).ShortestGap);
            HeatEntry first = planned[name].First();
            return new LadleState(first.Row.Ladle, first.Heat.LadleType, ready, "", plant.LiningHeats)
            {
                Outside = isListed,
                IsImplied = !isListed,
            };
        }
    }

    private static bool IsInService(string name, History history) =>
        history.Fleet.Any(ladle => Names.Same(ladle.Ladle, name))
        || history.Changes.Any(change => Names.Same(change.Ladle, name))
        || history.Heats.Any(heat => Names.Same(heat.Row.Ladle, name));
}
