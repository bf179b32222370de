using LadlePS.Evaluation;
using LadlePS.Rules;
using LadlePS.Solvers.Stands;

namespace LadlePS.Planning.Burners;

/// <summary>
/// Turns the ladles and repairs of a run into orders that a crew can carry out: the burners of each gap, the repairs
/// that are done already, the ladles that cannot be ready, and what is to be done after the last heat.
/// </summary>
internal sealed class CrewOrders
{
    private readonly Shop _shop;
    private readonly GapRules _rules;
    private readonly List<Order> _others = [];

    /// <summary>The gaps before the open heats, by the heats' positions.</summary>
    private readonly SortedDictionary<int, Need> _gaps = [];
    private readonly BurnerOrders? _burners;

    public CrewOrders(Shop shop, Decision[] decisions, bool looksAhead)
    {
        (_shop, _rules, Decisions) = (shop, shop.Timeline.Rules, [.. decisions]);
        var replay = new Replay(shop.Timeline, shop.Fleet, shop.Events);
        LadleAssignment[] rows = replay.Rows(decisions);
        var served = new HashSet<string>(Names.Comparer);
        foreach (int position in Enumerable.Range(0, rows.Length)
            .Where(position => shop.Previous?.IsFrozen(position) != true))
        {
            (LadleAssignment row, long leaves) = (rows[position], shop.Timeline.Heats[position].Leaves);
            bool isFirst = served.Add(row.Ladle);
            if (row.SlackSeconds is not null)
            {
                long back = leaves - row.WaitSeconds - row.ColdSeconds;
                _gaps[position] =
                    new Need(row.Ladle, back, leaves, isFirst ? shop.StandingSince(row.Ladle, back) : null);
            }
        }

        _burners = _rules.GoesCold ? new BurnerOrders(shop, _gaps.Values) : null;
        _burners?.Heat([.. _gaps.Values], hasRows: true);
        foreach (int position in _gaps.Keys.Where(position => _gaps[position].Standing is not null))
        {
            SettlePast(position, _gaps[position], _gaps[position].Standing!);
        }

        AfterLastHeat(Array.FindAll(replay.Fleet(), ladle => ladle.HeatsLeft != 0), looksAhead);
    }

    /// <summary>The run's, with the repairs that the crew has made already.</summary>
    public Decision[] Decisions { get; }

    /// <summary>A cold ladle is late because the preheaters are taken, and the run did not know that.</summary>
    public bool WaitsForPreheater { get; private set; }

    /// <summary>The ladles that are cold at the present and serve a heat, the most urgent first.</summary>
    public IEnumerable<string> ColdLadles =>
        _gaps.Values.Where(gap => !gap.IsOn).OrderBy(gap => gap.Leaves).Select(gap => gap.Ladle);

    private Timeline Timeline => _shop.Timeline;

    /// <summary>The earlier plans' orders and the new ones, with the last day's reheatings for the next plan.</summary>
    public Order[] All()
    {
        Order[] orders =
            [.. new OrderBook(Timeline, [.. _shop.Events.Orders, .. _burners?.Orders ?? [], .. _others]).All];
        if (_shop.Plant.Preheaters is null || Decisions.Length == 0)
        {
            return orders;
        }

        var replay = new Replay(Timeline, _shop.Fleet, _shop.Events with { Orders = orders });
        replay.Rows(Decisions);
        long recent = Timeline.Heats[Decisions.Length - 1].Start - Duration.Day;
        IEnumerable<Order> held = replay.Reheatings.Where(one => one.Until > recent)
            .Select(one => At(one.Ladle, OrderKind.Preheating, one.From) with { Seconds = one.Until - one.From });
        return [.. new OrderBook(Timeline, orders.Union(held)).All];
    }

    private Order At(string ladle, OrderKind kind, long at) => new(ladle, kind, Timeline.Clock.ShowInZone(at));

    /// <summary>For a gap that began before the present.</summary>
    private void SettlePast(int position, Need gap, Standing ladle)
    {
        Decision decision = Decisions[position];
        int open = decision.Repairs & ~(ladle.Repaired | _rules.EveryGap);
        long missing = ladle.RepairedAt - gap.Leaves;
        if (open != 0 && decision.RepairStart < ladle.RepairsFrom)
        {
            missing = Math.Max(missing, ladle.RepairsFrom - decision.RepairStart.Value);
            _others.Add(At(gap.Ladle, OrderKind.Repair, Math.Min(ladle.RepairsFrom, gap.Leaves)) with
            {
                Parts = RepairText.Format(decision.Repairs & ~ladle.Repaired, _shop.Plant),
            });
        }

        Decisions[position] = WithRepaired(decision, open == 0, gap, ladle);
        if (_burners is not null)
        {
            IEnumerable<Order> switches = ladle.Done.Concat(_burners.Orders.Where(order => order.Ladle == gap.Ladle))
                .Where(order => order.At.Seconds <= gap.Leaves);
            long cold = new Burner(gap.Back, _rules.Reheat, switches).ReadyFor(gap.Leaves).Needed(gap.Leaves);
            WaitsForPreheater |= cold > 0 && _burners.Lit.TryGetValue(gap.Ladle, out long lit) && lit > ladle.LitFrom;
            missing = Math.Max(missing, cold);
        }

        if (missing > 0)
        {
            _others.Add(At(gap.Ladle, OrderKind.NotReady, gap.Leaves) with { Seconds = missing });
        }
    }

    /// <summary>The row lists the parts that are in already, and their time if it needs no others.</summary>
    private Decision WithRepaired(Decision decision, bool needsNoMore, Need gap, Standing ladle)
    {
        if (ladle.Repairs.FirstOrDefault() is not Order first)
        {
            return decision;
        }

        Decision whole = decision with { Repairs = decision.Repairs | ladle.Repaired };
        if (needsNoMore)
        {
            whole = whole with { RepairStart = first.At.Seconds, RepairStand = first.Stand ?? whole.RepairStand };
        }

        long end = whole.RepairStart!.Value + _rules.Seconds(whole.Repairs);
        bool TakesItsStand(Decision other) =>
            !ReferenceEquals(other, decision) && other.RepairStand == whole.RepairStand
            && other.RepairStart < end && other.RepairStart + _rules.Seconds(other.Repairs) > whole.RepairStart;
        bool hasStand = _shop.Plant.RepairStands is not int stands
            ? whole.RepairStand is null
            : whole.RepairStand <= stands && !Array.Exists(Decisions, TakesItsStand)
                && FleetStands.Book(_shop.Fleet, _shop.Plant, Timeline)
                    .EarliestStart(whole.RepairStand.Value - 1, whole.RepairStart.Value, 1) == whole.RepairStart;
        return hasStand && end + _rules.Buffer <= gap.Leaves ? whole : decision;
    }

    /// <param name="ladles">As the plan leaves them.</param>
    private void AfterLastHeat(LadleState[] ladles, bool looksAhead)
    {
        Standby? standby = looksAhead && Decisions.Length > 0 ? new Standby(_shop) : null;
        Dictionary<string, long> needed = _burners is null || standby is null ? [] : standby.NeededFrom(ladles);
        Need[] gaps =
        [
            .. from ladle in ladles
               let back = Timeline.ReadyAt(ladle)
               let use = needed.TryGetValue(ladle.Ladle, out long at) ? at : long.MaxValue
               select new Need(ladle.Ladle, back, use, _shop.StandingSince(ladle.Ladle, back)),
        ];
        _burners?.Heat(Array.FindAll(gaps, gap => needed.ContainsKey(gap.Ladle)), hasRows: false);
        foreach (Need gap in _burners is null ? [] : gaps)
        {
            bool hasBurner =
                gap.Standing is null ? gap.Back < standby?.Until : gap.Standing is { IsIdle: false, IsOn: true };
            bool isNeeded = needed.ContainsKey(gap.Ladle);
            if (isNeeded || hasBurner)
            {
                _burners!.Add(gap.Ladle, OrderKind.BurnerOff, isNeeded ? standby!.Until : gap.From);
            }
        }

        if (standby is not null)
        {
            RepairWhatIsDue(
                [.. ladles.Zip(gaps, (ladle, gap) => (ladle, gap)).Where(one => one.gap.Back < standby.Until)]);
        }
    }

    private void RepairWhatIsDue(List<(LadleState State, Need Gap)> ladles)
    {
        StandBook? stands = _shop.Plant.RepairStands is null ? null : _shop.TakenStands.Copy();
        foreach (Decision job in Decisions.Where(job => job.RepairStand is not null))
        {
            long start = job.RepairStart!.Value;
            stands?.Book(job.RepairStand!.Value - 1, start, start + _rules.Seconds(job.Repairs));
        }

        foreach ((LadleState state, Need gap) in ladles.OrderBy(one => one.Gap.Leaves).ThenBy(one => one.Gap.Back))
        {
            int done = gap.Standing is null ? 0 : gap.Standing.Repaired | _rules.EveryGap;
            int due = (_rules.Due(WearText.Parse(state.Wear, _shop.Plant)) | _rules.EveryGap) & ~done;
            long from = Math.Max(gap.Standing?.RepairsFrom ?? gap.Back, _shop.Present ?? Timeline.Heats[0].Leaves);
            StandJob? job = null;
            stands?.TryPlace(0, from, long.MaxValue / 2, _rules.Seconds(due), ref job);
            stands?.Book(job);
            _others.AddRange(due == 0 ? [] :
            [
                At(state.Ladle, OrderKind.Repair, job?.Start ?? from) with
                {
                    Parts = RepairText.Format(due, _shop.Plant),
                    Stand = job?.Stand + 1,
                },
            ]);
        }
    }
}
