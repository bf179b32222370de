using LadlePS.Rules;

namespace LadlePS.Planning.Burners;

/// <summary>Switches the burners for a plan's gaps, within the present and the preheaters.</summary>
internal sealed class BurnerOrders
{
    private readonly Shop _shop;
    private readonly long _reheat;
    private readonly Places _preheaters;

    /// <param name="gaps">As far as they are known. A reheating that has begun ends when its ladle leaves.</param>
    public BurnerOrders(Shop shop, IEnumerable<Need> gaps)
    {
        (_shop, _reheat, _preheaters) = (shop, shop.Rules.Reheat, new Places(shop.Plant.Preheaters));
        if (shop.Plant.Preheaters is null)
        {
            return;
        }

        ILookup<string, long> leaves = gaps.ToLookup(gap => gap.Ladle, gap => gap.Leaves, Names.Comparer);
        var ofFrozenHeats = shop.BeforeOpenHeats().Reheatings;
        var ofEarlierPlans =
            from order in shop.Events.Orders
            where order.Kind == OrderKind.Preheating
            select (order.Ladle, From: order.At.Seconds, Until: order.At.Seconds + order.Seconds);
        var begun =
            from ladle in shop.Standing
            from time in ladle.Value.Burner.Reheatings(leaves[ladle.Key].Append(ladle.Value.Now + _reheat).Min())
            select (Ladle: ladle.Key, time.From, time.Until);
        foreach (var same in ofFrozenHeats.Concat(ofEarlierPlans).Concat(begun).GroupBy(one => (one.Ladle, one.From)))
        {
            _preheaters.Book(same.Key.From, same.First().Until);
        }
    }

    /// <summary>Only those that do not follow from the rows.</summary>
    public List<Order> Orders { get; } = [];

    /// <summary>For each ladle that is cold at the present, when it is lit.</summary>
    public Dictionary<string, long> Lit { get; } = new(Names.Comparer);

    /// <summary>The next time at which a preheater is free for a whole reheating. It is then taken.</summary>
    public long TakePreheater(long from)
    {
        long start = _preheaters.EarliestStart(from, _reheat);
        _preheaters.Book(start, start + _reheat);
        return start;
    }

    /// <param name="hasRows">The gaps lie before heats, whose usual burner times need no order.</param>
    public void Heat(IReadOnlyList<Need> needs, bool hasRows)
    {
        long?[] lightings = new Preheating(_preheaters, _reheat).Fit(needs);
        foreach ((Need need, long? lighting) in needs.Zip(lightings, (need, lighting) => (need, lighting)))
        {
            bool isUsual = hasRows && need.Standing is null
                && (lighting is null ? need.Leaves - need.Back <= _reheat : lighting == need.Leaves - _reheat);
            if (!isUsual)
            {
                Switch(need, lighting, hasRows);
            }
        }
    }

    public void Add(string ladle, OrderKind kind, long at) =>
        Orders.Add(new Order(ladle, kind, _shop.Timeline.Clock.ShowInZone(at)));

    /// <param name="lighting">Null if the burner stays on.</param>
    private void Switch(Need need, long? lighting, bool hasRows)
    {
        bool isIdle = need.Standing?.IsIdle == true;
        if (lighting is not long lit)
        {
            bool followsFromRow = hasRows && need.Leaves - need.Back <= _reheat;
            if ((need.Standing is null || isIdle) && !followsFromRow)
            {
                Add(need.Ladle, OrderKind.BurnerOn, need.Back);
            }

            if (isIdle && !hasRows)
            {
                // Its waiting counts from its return, but the crew can be told only now.
                Add(need.Ladle, OrderKind.BurnerOn, need.From);
            }

            return;
        }

        if (isIdle || need.IsOn)
        {
            Add(need.Ladle, isIdle ? OrderKind.Idle : OrderKind.BurnerOff, isIdle ? need.Back : need.From);
        }

        // A ladle that gets no preheater before it leaves is lit as it leaves, so that nothing else is assumed.
        Add(need.Ladle, OrderKind.BurnerOn, Math.Min(lit, need.Leaves));
        if (!need.IsOn && hasRows)
        {
            Lit[need.Ladle] = lit;
        }
    }
}
