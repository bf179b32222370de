using LadlePS.Rules;

namespace LadlePS.Planning.Burners;

/// <summary>
/// A plan orders nothing before the present that no earlier plan had ordered. This keeps the earlier orders that the
/// crew has carried out, drops the others, and says where that leaves each ladle.
/// </summary>
internal static class PresentRule
{
    public static Shop Apply(Shop shop, PlanRequest request)
    {
        Order[] given = [.. Given(request)];
        long? present = PresentOf(shop);
        if (given.Length == 0 && present is null)
        {
            return shop;
        }

        var book = new OrderBook(shop.Timeline, Orders.For(given, shop.Fleet));
        ILookup<string, RecordedRow> former = FormerRows(shop).ToLookup(row => row.Ladle, Names.Comparer);
        var kept = new List<Order>();
        var standing = new Dictionary<string, Standing>(Names.Comparer);
        foreach (LadleState state in Fleets.Join([.. shop.Inspected.Select(ladle => ladle.State)], shop.AtHand))
        {
            var ladle = new TrackedLadle(state.Ladle, state, shop.Timeline);
            ladle.Reline();
            long back = ladle.Back!.Value;
            kept.AddRange(book.Between(state.Ladle, long.MinValue, back));
            if (present is long now && back < now)
            {
                RecordedRow? next = former[state.Ladle].FirstOrDefault(row => row.Heat.EndTime.Seconds > back);
                Order[] done = Done(book.Between(state.Ladle, back, long.MaxValue), next, back, now, shop.Timeline);
                standing[state.Ladle] = new Standing(back, now, done, shop.Plant, shop.Rules);
                kept.AddRange(done);
            }
        }

        return shop with { Standing = standing, Present = present, Events = shop.Events with { Orders = kept } };
    }

    /// <summary>A previous plan has taken over the orders of its fleet, and may have dropped some since.</summary>
    private static IEnumerable<Order> Given(PlanRequest request)
    {
        if (request.Situation?.History is History history)
        {
            IEnumerable<LadleState> stated = history.Changes.Select(change => change.State).OfType<LadleState>();
            return history.Orders.Concat(Orders.Of(history.Fleet.Concat(stated)));
        }

        return request.PreviousPlan is { Report: not null } or { Events.Orders.Count: > 0 }
            ? request.PreviousPlan.Events.Orders
            : Orders.Of(request.Fleet ?? []);
    }

    /// <summary>
    /// Heats that are planned after their time are taken to be planned just before the first of them.
    /// </summary>
    private static long? PresentOf(Shop shop)
    {
        if (shop.Now == long.MinValue)
        {
            return null;
        }

        TimedHeat[] open = InspectedLadle.OpenHeats(shop);
        return open.Length == 0 ? shop.Now
            : shop.Now > open[open.Length - 1].Start ? null
            : Math.Min(shop.Now, open[0].Start);
    }

    /// <summary>What earlier plans had for the heats that are open or cancelled now, in order of time.</summary>
    private static IEnumerable<RecordedRow> FormerRows(Shop shop) => shop.Situation is not { Handover: var handover }
        ? []
        : handover.Open.Concat(handover.Cancelled).Select(heat => (heat.Former ?? heat).Row)
            .Where(row => row.Ladle.Length > 0).OrderBy(row => row.Heat.StartTime.Seconds);

    private static Order[] Done(Order[] stated, RecordedRow? next, long back, long now, Timeline timeline)
    {
        long end = next is null ? long.MaxValue : timeline.Plant.Leaves(next.Heat);
        stated = Array.FindAll(stated, order => order.At.Seconds <= end);
        Order[] done = next is null
            ? Array.FindAll(stated, order => order.At.Seconds < now && order.IsForCrew)
            : [.. GapOrders.Before(now, back, stated, next, timeline)];

        // A ladle that was to be lit only later is still as it was.
        return done.Count(order => order.IsSwitch) == 1
            ? Array.FindAll(done, order => order.Kind != OrderKind.Idle)
            : done;
    }
}
