using LadlePS.Rules;

namespace LadlePS.Solvers.Taps;

/// <summary>
/// A beam search for a <see cref="TapProblem"/>. Each heat takes each ladle that can be ready in time, with each
/// fullest set of repairs for some delay. A pass that dropped only dominated states and those over its limit has seen
/// every better plan. A pass takes O(heats x ladles x width^2) at worst.
/// </summary>
internal sealed class TapBeam
{
    /// <summary>A minute of delay is certain. A minute of repairs that will soon be due may find room.</summary>
    private const int WeightOfDelay = 4;

    private readonly TapProblem _taps;
    private readonly Problem _problem;
    private readonly GapRules _rules;
    private readonly SolveBudget _budget;
    private readonly bool _wears;
    private readonly long[] _leastAfter;

    /// <summary>For each heat, the first time at which it or a later one can leave.</summary>
    private readonly long[] _horizon;
    private readonly LadleModel _model;

    /// <summary>After a longer gap a ladle is idle, and has the life of new parts.</summary>
    private readonly long _idleGap;
    private readonly Life _idleLife;

    /// <param name="wears">False leaves out every rule but the repairs of life 1, for a bound.</param>
    public TapBeam(TapProblem taps, bool wears, SolveBudget budget)
    {
        (_taps, _problem, _rules, _budget, _wears) = (taps, taps.Latest, taps.Latest.Rules, budget, wears);
        _leastAfter = taps.LeastDelaysAfter();
        _horizon = new long[_problem.Count + 1];
        _horizon[_problem.Count] = long.MaxValue;
        for (int heat = _problem.Count - 1; heat >= 0; heat--)
        {
            _horizon[heat] = Math.Min(_horizon[heat + 1], taps.OnTime(heat));
        }

        _model = new LadleModel(wears ? _problem : new(_rules, _problem.Leaves, _problem.Returns), Horizon.LastHeat);
        _idleGap = wears ? Math.Max(_rules.FullGap, _problem.LongestGapLimit + 1 ?? 0) : _rules.ShortestGap;
        _idleLife = _problem.Parts.Of(new int[_rules.Lives.Length]);
    }

    /// <summary>No plan that the last pass missed is better than its result, or within its limit.</summary>
    public bool IsComplete { get; private set; }

    /// <returns>Each heat's delay; null if no plan was found within the limit.</returns>
    public int[]? Pass(int width, long mostMinutes)
    {
        IsComplete = !_wears || _model.IsExact;
        List<TapState> states = [First()];
        for (int heat = 0; heat < _problem.Count && states.Count > 0; heat++)
        {
            if (_budget.IsOverdue())
            {
                IsComplete = false;
                return null;
            }

            var next = new List<TapState>();
            foreach (TapState state in states)
            {
                Extend(state, heat, mostMinutes - _leastAfter[heat] - state.Minutes, next);
            }

            states = Best(next, width);
        }

        return states.OrderBy(state => state.Minutes).FirstOrDefault()?.Delays(_problem.Count);
    }

    private TapState First()
    {
        bool spare = _taps.Most.Outside + _problem.Fleet.Length > _taps.Most.Ladles;
        bool isHot = _problem.NewLadlesAreHot && !_model.Problem.EarlierIsNeverWorse;
        long unused = isHot ? TapLadle.New : TapLadle.Idle;
        var outside = new TapLadle(unused, _model.NewLadle.Condition.WithLife(_idleLife), spare, TapLadle.Never);
        TapLadle OfFleet(FleetLadle ladle, int index) => _wears
            ? new(ladle.ReadyAt, _model.Start(index).Condition, spare, index)
            : outside with { Back = ladle.HeatsLeft > 0 ? ladle.ReadyAt : TapLadle.Spent.Back };
        TapLadle[] ladles = [.. Enumerable.Repeat(outside, _taps.Most.Outside), .. _problem.Fleet.Select(OfFleet)];
        return StateAt(0, ladles, _taps.Most.Ladles, null);
    }

    private void Extend(TapState state, int heat, long minutesLeft, List<TapState> next)
    {
        long most = Math.Min(minutesLeft, _taps.MostMinutes[heat]);
        for (int i = 0; i < state.Ladles.Length; i++)
        {
            TapLadle ladle = state.Ladles[i];
            int due = _model.Due(ladle.Condition);
            int optional = _wears ? _rules.All & ~due : 0;
            bool isTwin = i > 0 && TapLadle.Compare(ladle, state.Ladles[i - 1]) == 0;
            bool isWorthTrying = !isTwin && Delay(ladle, due, heat) <= most;
            for (int extra = optional; isWorthTrying; extra = (extra - 1) & optional)
            {
                long delay = Delay(ladle, due | extra, heat);
                if (delay <= most && IsFullest(ladle, due | extra, optional & ~extra, heat, delay)
                    && Served(ladle, due | extra, heat, delay) is TapLadle after)
                {
                    TapLadle[] ladles = [.. state.Ladles];
                    ladles[i] = after;
                    TapState.Delay? last = delay == 0 ? state.Last : new(heat, state.Minutes + delay, state.Last);
                    next.Add(StateAt(heat + 1, ladles, state.Spares - (ladle.IsSpare ? 1 : 0), last));
                }

                // If all repairs cause no delay, no smaller set is better.
                isWorthTrying = extra != 0 && (extra != optional || delay > 0);
            }
        }
    }

    private long Delay(TapLadle ladle, int repairs, int heat) => _taps.Delay(ladle.Away, ladle.Back, repairs, heat);

    private TapLadle? Served(TapLadle ladle, int repairs, int heat, long delay)
    {
        long gap = ladle.Back == TapLadle.New ? 0 : _taps.OnTime(heat) + (60 * delay) - ladle.Back;
        Condition after = ladle.Condition;
        return !_wears || _model.TryServe(ladle.Condition, gap, heat, repairs, out after)
            ? new TapLadle(_problem.Returns[heat], after, IsSpare: false, ladle.Away)
            : null;
    }

    private bool IsFullest(TapLadle ladle, int repairs, int others, int heat, long delay)
    {
        while (others != 0 && Delay(ladle, repairs | (others & -others), heat) > delay)
        {
            others &= others - 1;
        }

        return others == 0;
    }

    /// <summary>Leaves out what no longer matters when a heat is next, so that more states are equal.</summary>
    private TapState StateAt(int heat, TapLadle[] ladles, int spares, TapState.Delay? last)
    {
        var kept = new List<TapLadle>(ladles.Length);
        long rank = (WeightOfDelay * 60 * (last?.Total ?? 0)) - (spares * _rules.FullGap);
        foreach (TapLadle ladle in ladles)
        {
            if (spares > 0 || !ladle.IsSpare)
            {
                TapLadle plain = ladle.Condition.Lining > 0 ? Plain(ladle, heat) : TapLadle.Spent;
                kept.Add(plain);
                rank += Need(plain, heat);
            }
        }

        kept.Sort(TapLadle.Compare);
        return new TapState([.. kept], spares, last, rank);
    }

    private TapLadle Plain(TapLadle ladle, int heat)
    {
        bool isIdle = ladle.Back + _idleGap <= _horizon[heat];
        long back = isIdle ? Math.Min(ladle.Back, TapLadle.Idle) : ladle.Back;
        Condition condition = _model.Idle(ladle.Condition, heat).WithLife(isIdle ? _idleLife : ladle.Condition.Life);
        int away = ladle.Away != TapLadle.Never && IsOutAfter(ladle.Away, _horizon[heat]) ? ladle.Away : TapLadle.Never;
        bool isPlain = back == ladle.Back && away == ladle.Away && condition.IsSame(ladle.Condition);
        return isPlain ? ladle : new TapLadle(back, condition, ladle.IsSpare, away);
    }

    private bool IsOutAfter(int ladle, long time) => _problem.Fleet[ladle].IsOut(time, long.MaxValue);

    /// <summary>A guess, in seconds, at the repairs that a ladle will soon need and has not had time for.</summary>
    private long Need(TapLadle ladle, int heat)
    {
        long need = 0;
        for (int c = 0; c < _rules.Lives.Length; c++)
        {
            need += _rules.Seconds(1 << c) / (ladle.Condition.Life[c] + 1);
        }

        long waited = heat < _problem.Count ? Math.Max(_horizon[heat] - ladle.Back, 0) : need;
        return Math.Max(need - (waited / 2), 0) + (4 * _rules.FullGap / (ladle.Condition.Lining + 1L));
    }

    private List<TapState> Best(List<TapState> states, int width)
    {
        var kept = new List<TapState>();
        foreach (int i in Ordering.By([.. states.Select(state => state.Rank)]))
        {
            int rival = kept.Count - 1;
            while (rival >= 0 && !kept[rival].IsAsGoodAs(states[i], _model))
            {
                rival--;
            }

            if (rival < 0 && kept.Count == width)
            {
                IsComplete = false;
                break;
            }

            if (rival < 0)
            {
                kept.Add(states[i]);
            }
        }

        return kept;
    }
}
