namespace LadlePS.Rules;

/// <summary>Each ladle's orders in order of time, on a timeline's scale. Orders of one time keep their order.</summary>
internal sealed class OrderBook(Timeline timeline, IEnumerable<Order> orders)
{
    private readonly Dictionary<string, Order[]> _orders = orders
        .Select(order => order with { At = timeline.Clock.Settle(order.At, $"Orders of ladle '{order.Ladle}'") })
        .GroupBy(order => order.Ladle, Names.Comparer)
        .ToDictionary(ladle => ladle.Key, ladle => ladle.OrderBy(order => order.At.Seconds).ToArray(), Names.Comparer);

    public IEnumerable<Order> All =>
        _orders.OrderBy(ladle => ladle.Key, NaturalOrder.Comparer).SelectMany(ladle => ladle.Value);

    /// <summary>From one instant up to another, which is not included.</summary>
    public Order[] Between(string ladle, long from, long until)
    {
        if (!_orders.TryGetValue(ladle, out Order[]? orders))
        {
            return [];
        }

        int first = FirstFrom(orders, from);
        var found = new Order[Math.Max(FirstFrom(orders, until) - first, 0)];
        Array.Copy(orders, first, found, 0, found.Length);
        return found;
    }

    private static int FirstFrom(Order[] orders, long instant)
    {
        int low = 0;
        for (int high = orders.Length; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = orders[middle].At.Seconds < instant ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
