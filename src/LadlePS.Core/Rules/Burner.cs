namespace LadlePS.Rules;

/// <summary>
/// The burner of one ladle in one gap. It is on from the ladle's return unless an order says otherwise. A ladle needs
/// as long under it as it has stood without one, and at most the time to reheat.
/// </summary>
internal sealed class Burner
{
    private readonly long _back;
    private readonly long _reheat;

    /// <summary>It goes off, then on, then off again, and so on.</summary>
    private readonly List<long> _switches = [];

    /// <param name="orders">Those of the gap, in order of time.</param>
    public Burner(long back, long reheat, IEnumerable<Order> orders)
    {
        (_back, _reheat) = (back, reheat);
        foreach (Order order in orders.Where(order => order.IsSwitch))
        {
            long at = order.At.Seconds;
            if (!HasOrders && (order.Kind == OrderKind.Idle || (order.Kind == OrderKind.BurnerOn && at > back)))
            {
                // A ladle that must be lit has not been under the burner since its return.
                _switches.Add(back);
                BeganIdle = order.Kind == OrderKind.Idle;
            }

            HasOrders = true;
            Switch(order.Kind == OrderKind.BurnerOn, at);
        }
    }

    public bool HasOrders { get; }

    /// <summary>It was left without a burner at its return, and nobody had ordered that.</summary>
    public bool BeganIdle { get; }

    /// <summary>After the last switch.</summary>
    public bool IsOn => _switches.Count % 2 == 0;

    public IEnumerable<(long At, bool On)> Switches => _switches.Select((at, i) => (at, i % 2 == 1));

    /// <summary>Adds what the orders leave open: a cold ladle is lit so that it is hot when it leaves.</summary>
    public Burner ReadyFor(long leaves)
    {
        if (!HasOrders && leaves - _back > _reheat)
        {
            _switches.Add(_back);
        }

        if (!IsOn)
        {
            Switch(on: true, Math.Max(_switches[_switches.Count - 1], leaves - _reheat));
        }

        return this;
    }

    /// <summary>The seconds for which it has been on by then.</summary>
    public long Burnt(long until) => Stretches(until).Where(one => one.IsOn).Sum(one => one.Until - one.From);

    /// <summary>The seconds under the burner that the ladle still needs at an instant.</summary>
    public long Needed(long at)
    {
        long needed = BeganIdle ? -_reheat : 0;
        foreach ((long from, long until, bool isOn) in Stretches(at))
        {
            needed = !isOn ? Math.Min(needed + (until - from), _reheat)
                : until > from ? Math.Max(needed - (until - from), 0)
                : needed;
        }

        return Math.Max(needed, 0);
    }

    /// <summary>The times for which it holds a preheater: from each lighting, for the whole time to reheat.</summary>
    public IEnumerable<(long From, long Until)> Reheatings(long until) => Stretches(until).Skip(1)
        .Where(one => one.IsOn && one.Until > one.From)
        .Select(one => (one.From, one.From + Math.Min(one.Until - one.From, _reheat)));

    private IEnumerable<(long From, long Until, bool IsOn)> Stretches(long until)
    {
        for (int i = 0; i <= _switches.Count; i++)
        {
            long from = i == 0 ? _back : _switches[i - 1];
            long end = i == _switches.Count ? until : Math.Min(_switches[i], until);
            yield return (from, Math.Max(from, end), i % 2 == 0);
        }
    }

    /// <summary>A switch that undoes the last one at the same instant leaves neither.</summary>
    private void Switch(bool on, long at)
    {
        if (on != IsOn && _switches.Count > 0 && _switches[_switches.Count - 1] == at)
        {
            _switches.RemoveAt(_switches.Count - 1);
        }
        else if (on != IsOn)
        {
            _switches.Add(at);
        }
    }
}
