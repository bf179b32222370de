namespace LadlePS.Rules;

/// <summary>
/// Spells out what a planned gap asks of the crew, for when a later plan must know how far that has come.
/// </summary>
internal static class GapOrders
{
    /// <param name="stated">The orders that the gap has already, in order of time.</param>
    /// <param name="row">The heat that the gap prepares for.</param>
    /// <returns>All of them before an instant, in order of time.</returns>
    public static IEnumerable<Order> Before(long instant, long back, Order[] stated, RecordedRow row, Timeline timeline)
    {
        Order At(OrderKind kind, long at) => new(row.Ladle, kind, timeline.Clock.ShowInZone(at));
        long leaves = timeline.Plant.Leaves(row.Heat);
        var orders = new List<Order>(stated.Where(order => order.IsForCrew));
        if (timeline.Rules.GoesCold)
        {
            int known = new Burner(back, timeline.Rules.Reheat, stated).Switches.Count();
            Burner burner = new Burner(back, timeline.Rules.Reheat, stated).ReadyFor(leaves);
            orders.AddRange(burner.Switches.Skip(known)
                .Select(one => At(one.On ? OrderKind.BurnerOn : OrderKind.BurnerOff, one.At)));
            orders.AddRange(orders.Exists(order => order.IsSwitch) ? [] : [At(OrderKind.BurnerOn, back)]);
        }

        int done = orders.Aggregate(0, (parts, order) => parts | RepairText.Parse(order.Parts, timeline.Plant));
        int repairs = RepairText.Parse(row.Repairs ?? "", timeline.Plant) & ~done;
        if (repairs != 0 && row.RepairStart is ClockTime start)
        {
            // A ladle that came back late was repaired when it came.
            orders.Add(At(OrderKind.Repair, Math.Max(start.Seconds, back)) with
            {
                Parts = RepairText.Format(repairs, timeline.Plant),
                Stand = row.RepairStand,
            });
        }

        return orders.Where(order => order.At.Seconds < instant).OrderBy(order => order.At.Seconds);
    }
}
