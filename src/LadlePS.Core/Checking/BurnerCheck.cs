namespace LadlePS.Checking;

/// <summary>Follows each ladle's burner through its gaps, and holds all reheatings against the preheaters.</summary>
internal sealed class BurnerCheck
{
    private readonly Findings _findings;
    private readonly long _reheat;
    private readonly Dictionary<string, Queue<(long At, Order Order)>> _orders;

    /// <summary>By ladle and start, since an order may tell of a reheating that a row shows too.</summary>
    private readonly Dictionary<(string Ladle, long From), (long Until, LadleAssignment? Row)> _reheatings = [];

    private BurnerCheck(Findings findings, IReadOnlyList<Order> orders, long reheat)
    {
        (_findings, _reheat) = (findings, reheat);
        long TimeOf(Order order) => findings.Clock.Settle(order.At, "Orders").Seconds;
        (long At, Order Order)[] timed = [.. orders.OrderBy(TimeOf).Select(order => (TimeOf(order), order))];
        _orders = timed.GroupBy(one => one.Order.Ladle, Names.Comparer)
            .ToDictionary(ladle => ladle.Key, ladle => new Queue<(long, Order)>(ladle), Names.Comparer);
        foreach ((long at, Order order) in timed.Where(one => one.Order.Kind == OrderKind.Preheating))
        {
            _reheatings[(order.Ladle.ToUpperInvariant(), at)] = (at + order.Seconds, null);
        }
    }

    /// <summary>Null where the burners keep their usual times, which break no rule.</summary>
    public static BurnerCheck? For(Findings findings, IReadOnlyList<Order> orders) =>
        findings.Plant.ReheatSeconds is long reheat && (orders.Count > 0 || findings.Plant.Preheaters is not null)
            ? new BurnerCheck(findings, orders, reheat)
            : null;

    /// <summary>Call once the trip has its gap. It works out the seconds without a burner.</summary>
    public void Add(Trip trip)
    {
        if (trip.Gap is not (> 0 and long gap))
        {
            return;
        }

        var ladle = new Heating(this, trip, trip.Leaves - gap);
        long excused = 0;
        _orders.TryGetValue(trip.Row.Ladle, out Queue<(long At, Order Order)>? orders);
        while (orders?.Count > 0 && orders.Peek().At <= trip.Leaves)
        {
            (long at, Order order) = orders.Dequeue();
            excused = order.Kind == OrderKind.NotReady && at == trip.Leaves ? order.Seconds : excused;
            if (order.IsSwitch && at >= trip.Leaves - gap)
            {
                ladle.Obey(order.Kind, at);
            }
        }

        ladle.Leave();
        trip.Cold = ladle.Cold;
        if (ladle.Needed > excused)
        {
            _findings.Add(
                PlanRule.NotHot,
                trip.Row,
                $"Ladle '{trip.Row.Ladle}' needs {Wording.Span(ladle.Needed)} more under the burner when it leaves for "
                + $"heat '{trip.Row.HeatId}'.");
        }
    }

    public void Finish()
    {
        int preheaters = _findings.Plant.Preheaters ?? int.MaxValue;
        long[] ends = [.. _reheatings.Values.Select(one => one.Until).OrderBy(end => end)];
        (int begun, int ended) = (0, 0);
        foreach (var one in _reheatings.OrderBy(one => one.Key.From).ThenBy(one => one.Value.Row is not null))
        {
            while (ended < begun && ends[ended] <= one.Key.From)
            {
                ended++;
            }

            if (++begun - ended > preheaters && one.Value.Row is LadleAssignment row)
            {
                _findings.Add(
                    PlanRule.PreheaterBusy,
                    row,
                    $"Ladle '{row.Ladle}' is reheated for heat '{row.HeatId}' "
                    + $"from {_findings.Clock.Show(one.Key.From)}, "
                    + $"which makes {Wording.Count(begun - ended, "ladle")} at once on "
                    + $"{Wording.Count(preheaters, "preheater")}.");
            }
        }
    }

    private sealed class Heating(BurnerCheck check, Trip trip, long back)
    {
        private readonly long _back = back;
        private long _since = back;
        private bool? _isOn;

        public long Cold { get; private set; }

        /// <summary>Less than 0 while a ladle without orders still counts as hot.</summary>
        public long Needed { get; private set; }

        public void Obey(OrderKind kind, long at)
        {
            bool on = kind == OrderKind.BurnerOn;
            if (_isOn is null)
            {
                _isOn = kind == OrderKind.BurnerOff || (on && at == _back);
                Needed = kind == OrderKind.Idle ? -check._reheat : 0;
            }

            if (on != _isOn)
            {
                Pass(at);
                _isOn = on;
            }
        }

        public void Leave()
        {
            if (_isOn != true)
            {
                _isOn = false;
                Pass(Math.Max(_since, trip.Leaves - check._reheat));
                _isOn = true;
            }

            Pass(trip.Leaves);
        }

        private void Pass(long until)
        {
            long seconds = until - _since;
            if (_isOn == false)
            {
                (Cold, Needed) = (Cold + seconds, Math.Min(Needed + seconds, check._reheat));
            }
            else if (seconds > 0)
            {
                Needed = Math.Max(Needed - seconds, 0);
                if (Cold > 0 && check._findings.Plant.Preheaters is not null)
                {
                    long end = _since + Math.Min(seconds, check._reheat);
                    check._reheatings[(trip.Row.Ladle.ToUpperInvariant(), _since)] = (end, trip.Row);
                }
            }

            _since = until;
        }
    }
}
