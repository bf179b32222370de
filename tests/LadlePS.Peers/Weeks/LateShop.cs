using LadlePS.Evaluation;
using LadlePS.Evaluation.AsRun;
using LadlePS.Planning;
using LadlePS.Rules;
using LadlePS.Simulation;

namespace LadlePS.Peers.Weeks;

/// <summary>
/// A shop in which one heat in five starts up to 20 minutes late, and ends as much or a little later.
/// </summary>
internal sealed class LateShop
{
    private readonly WeeksShop _shop;
    private readonly Dictionary<string, Heat> _asRun;

    public LateShop(WeeksShop shop, int seed)
    {
        var random = new SeededRandom(seed);
        Heat Late(Heat heat, int minutes) => minutes == 0 ? heat : heat.WithTimes(
            new(heat.Start.AddMinutes(minutes)), new(heat.End.AddMinutes(minutes + random.Between(0, 10))));
        _shop = shop;
        _asRun = shop.Heats.ToDictionary(
            heat => heat.HeatId, heat => Late(heat, random.Between(0, 4) == 0 ? random.Between(1, 20) : 0));
    }

    /// <summary>The log of a crew that takes the ladle that has been back longest. It records no repairs.</summary>
    public RecordedRow[] FirstInFirstOut()
    {
        var request = new PlanRequest([.. _asRun.Values], _shop.Plant)
        {
            Fleet = _shop.Fleet,
            Algorithm = LadleAlgorithm.FirstInFirstOut,
        };
        return [.. Planner.Solve(request, new MessageLog(), default).Rows.Select(
            row => new RecordedRow(row.Heat, row.Ladle))];
    }

    /// <summary>
    /// The history of a crew that gets a plan two hours before each day. Where a ladle is not back in time, it
    /// exchanges it
    /// with the free one that came back last, for the rest of the day.
    /// </summary>
    public Plan ByNightlyPlans()
    {
        var days = new List<History>();
        (IReadOnlyList<LadleState> fleet, Order[] orders) = (_shop.Fleet, []);
        foreach (Heat[] night in _shop.Nights)
        {
            var request = new PlanRequest(night, _shop.Plant) { Fleet = fleet, LookAhead = true };
            Plan plan = Planner.Solve(
                days.Count == 0 ? request : NightByNight.MadeEarly(request, 2), new MessageLog(), default);
            orders = Orders.Join(orders, plan.Fleet, plan.Events.Orders);
            days.Add(new History(fleet, [.. Work(plan).Select(row => new HeatEntry(null, row))]));
            IReadOnlyList<LadleState> counted = Facts.Of(days[^1], _shop.Plant, []).Fleet;
            ILookup<string, Order> left = Orders.For(orders, counted).ToLookup(order => order.Ladle);
            fleet = [.. counted.Select(ladle => ladle.With(orders: OrdersText.Format(left[ladle.Ladle])))];
        }

        return HistoryPlan.Of([days[0] with { Orders = orders }, .. days.Skip(1)], _shop.Plant, []);
    }

    private IEnumerable<RecordedRow> Work(Plan plan)
    {
        var timeline = Timeline.OfRows([.. plan.Rows.Select(row => _asRun[row.HeatId])], plan.Plant, new MessageLog());
        var replay = new Replay(timeline, plan.Fleet, ShopEvents.None);
        string[] names = [.. plan.Fleet.Select(ladle => ladle.Ladle).Union(plan.Rows.Select(row => row.Ladle))];
        var standIns = names.ToDictionary(name => name);
        foreach (TimedHeat heat in timeline.Heats)
        {
            bool IsFree(string name)
            {
                replay[name].Reline(heat.Leaves);
                return replay[name].HeatsLeft != 0 && !(replay[name].Back
                    + timeline.Rules.Seconds(timeline.Rules.Due(replay[name].Wear)) > heat.Leaves);
            }

            string planned = plan.Rows[heat.Source].Ladle;
            if (!IsFree(standIns[planned]) && names.Where(name => IsFree(standIns[name]))
                .MaxBy(name => replay[standIns[name]].Back) is string other)
            {
                (standIns[planned], standIns[other]) = (standIns[other], standIns[planned]);
            }

            int repairs = timeline.Rules.Due(replay[standIns[planned]].Wear) | (standIns[planned] == planned
                ? plan.Decisions[heat.Source].Repairs
                : 0);
            LadleAssignment row = replay.Serve(heat, new Decision(standIns[planned], repairs));
            yield return new RecordedRow(row.Heat, row.Ladle) { Repairs = row.Repairs, FollowsFleet = true };
        }
    }
}
