namespace LadlePS;

/// <summary>How lists of orders pass from one plan to the next.</summary>
internal static class Orders
{
    /// <summary>
    /// Those that still concern a fleet: they lie after their ladle's return, or hold a preheater near it.
    /// </summary>
    public static Order[] For(IEnumerable<Order> orders, IReadOnlyList<LadleState> fleet)
    {
        Func<Order, bool> isOver = IsOverFor(fleet);
        long recent = fleet.Select(ladle => ladle.ReadyTime.Seconds).DefaultIfEmpty().Min() - Duration.Day;
        bool HoldsPreheater(Order order) => order.Kind == OrderKind.Preheating && order.At.Seconds > recent;
        return [.. orders.Where(order => !isOver(order) || HoldsPreheater(order))];
    }

    /// <summary>A later plan has the last word on each ladle from its return in that plan's fleet.</summary>
    public static Order[] Join(IEnumerable<Order> earlier, IReadOnlyList<LadleState> fleet, IEnumerable<Order> later) =>
        [.. earlier.Where(IsOverFor(fleet)).Union(later)];

    /// <summary>The orders that a fleet states.</summary>
    public static IEnumerable<Order> Of(IEnumerable<LadleState> fleet) =>
        fleet.SelectMany(ladle => OrdersText.Parse(ladle.Orders, ladle.Ladle));

    private static Func<Order, bool> IsOverFor(IReadOnlyList<LadleState> fleet)
    {
        ILookup<string, ClockTime> backs =
            fleet.ToLookup(ladle => ladle.Ladle, ladle => ladle.ReadyTime, Names.Comparer);
        return order => backs[order.Ladle].Any(order.At.IsBefore);
    }
}
