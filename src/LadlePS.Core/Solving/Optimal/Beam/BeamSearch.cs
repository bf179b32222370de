namespace LadlePS.Solving.Optimal.Beam;

/// <summary>
/// Dynamic programming over fleet states, event by event, keeping a beam of the best. A state is dropped safely when
/// another dominates it or its bound is over the limit; a pass that dropped no other has seen every better plan.
/// Time is O(heats x ladles x width) and up to the square of the width for dominance. An instance makes one pass.
/// </summary>
internal sealed class BeamSearch
{
    private const int Snapshots = 64;

    private readonly SearchSpace _space;
    private readonly SolveBudget _budget;
    private readonly Layer _layer;
    private readonly Successors _successors;
    private List<FleetState> _states;
    private int _at;

    public BeamSearch(SearchSpace space, SolveBudget budget)
    {
        _space = space;
        _budget = budget;
        _layer = new Layer(space, budget);
        _successors = new Successors(space, _layer);
        _states = [new FleetState { Bound = space.Outlook.AtStart }];
    }

    public long Work => _layer.Work;

    /// <summary>The pass is over and has seen every plan within its limit.</summary>
    public bool WasExhaustive { get; private set; }

    /// <summary>
    /// A pass that is one state wide while that keeps the bound. Where the bound is lost it goes back and tries again,
    /// wider and from further back each time, so a long schedule pays for width only where it is tight.
    /// Without a limit or a corridor it always finds a plan, in a hurry once the time is up.
    /// </summary>
    /// <param name="widest">The width at which a rise of the bound is accepted.</param>
    public FleetState? Adaptive(int widest, Score limit)
    {
        int stride = Math.Max(_space.Outlook.AtStart.Ladles, 4);
        var snapshots = new List<FleetState>[Snapshots];
        Score aim = _space.Corridor is null ? _states[0].Bound : limit;
        int width = 1;
        int oldest = 0;
        int wideUntil = 0;
        bool hurry = false;
        while (_at < _space.Events.Count)
        {
            if (_at % stride == 0)
            {
                snapshots[_at / stride % Snapshots] = _states;
                oldest = Math.Max(oldest, (_at / stride) - Snapshots + 1);
                hurry = _budget.IsSpent();
            }

            width = hurry || _at >= wideUntil ? 1 : width;
            bool lastResort = hurry || width > widest;
            SetBeam(Math.Min(width, widest), lastResort ? limit : aim);
            if (Advance())
            {
                aim = _states[0].Bound > aim ? _states[0].Bound : aim;
                continue;
            }

            if (lastResort)
            {
                return null;
            }

            width *= 4;
            int reach = 2 * (int)Math.Sqrt(Math.Min(width, widest));
            wideUntil = Math.Max(wideUntil, _at + (reach * stride / 2));
            int snapshot = Math.Max((_at / stride) - reach, oldest);
            _states = snapshots[snapshot % Snapshots];
            _at = snapshot * stride;
        }

        return Best();
    }

    /// <summary>A whole pass at one width.</summary>
    public FleetState? Uniform(int width, Score limit)
    {
        SetBeam(width, limit);
        while (_at < _space.Events.Count)
        {
            if (_budget.IsSpent())
            {
                return null;
            }

            if (!Advance())
            {
                break;
            }
        }

        WasExhaustive = !_layer.Overflowed && _space.Wear.IsExact;
        return _at < _space.Events.Count ? null : Best();
    }

    private void SetBeam(int width, Score limit)
    {
        _layer.Width = width;
        _layer.Kinds = width == 1 ? 1 : 2 * (int)Math.Sqrt(width);
        _layer.Limit = limit;
    }

    private bool Advance()
    {
        foreach (FleetState state in _states)
        {
            _successors.Offer(state, _at);
        }

        List<FleetState> next = _layer.Select(_at);
        if (next.Count == 0)
        {
            return false;
        }

        _states = next;
        _at++;
        return true;
    }

    private FleetState Best()
    {
        FleetState best = _states[0];
        foreach (FleetState state in _states)
        {
            int order = Score.Compare(state.Bound, best.Bound);
            best = order < 0 || (order == 0 && state.Moves < best.Moves) ? state : best;
        }

        return best;
    }
}
