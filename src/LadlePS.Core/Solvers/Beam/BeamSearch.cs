namespace LadlePS.Solvers.Beam;

/// <summary>
/// Dynamic programming over fleet states, point by point, that keeps a beam of the best (Ow and Morton, "Filtered beam
/// search in scheduling", International Journal of Production Research 26, 1988). A state is the ladles in service with
/// their conditions, and its value is the score so far plus the <see cref="RemainingBound"/>. It is dropped safely when
/// another dominates it or its bound is over the limit; a pass that dropped no other has seen every better plan.
/// Time is O(heats x ladles x width), and up to the square of the width for dominance. An instance makes one pass.
/// </summary>
internal sealed class BeamSearch
{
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
        _states = [new FleetState { Bound = space.Remaining.AtStart }];
    }

    public long Work => _layer.Work;

    /// <summary>No state was dropped that might have led to a plan within the limit.</summary>
    public bool IsExhaustive => !_layer.Overflowed && _space.Model.IsExact;

    /// <summary>The best last state; null if the pass is not over or found no plan.</summary>
    public FleetState? Result
    {
        get
        {
            FleetState? best = null;
            for (int i = 0; i < _states.Count && _at == _space.Points.Count; i++)
            {
                best = best is null || _states[i].Beats(best) ? _states[i] : best;
            }

            return best;
        }
    }

    public Solution? Plan => Result?.LastStep!.ToSolution(_space.Problem);

    /// <summary>The best of the states from which the pass has not gone on; null if it has reached the end.</summary>
    public FleetState? Stuck => _at < _space.Points.Count ? _states[0] : null;

    /// <summary>Whether the next point is that a heat leaves.</summary>
    public bool IsAtHeat => _at < _space.Points.Count && _space.Points.IsLeaving(_at);

    private Tuning Tuning => _budget.Tuning;

    /// <summary>Passes one point at a width.</summary>
    /// <returns>False at the end, or if no state within the limit can follow.</returns>
    public bool Advance(int width, Score limit)
    {
        if (_at == _space.Points.Count)
        {
            return false;
        }

        _layer.Width = width;
        _layer.Limit = limit;
        foreach (FleetState state in _states)
        {
            _successors.Offer(state, _at);
        }

        List<FleetState> next = _layer.Select(_at);
        if (next.Count > 0)
        {
            _states = next;
            _at++;
        }

        return next.Count > 0;
    }

    /// <summary>The whole pass at one width, unless the time runs out.</summary>
    public BeamSearch Uniform(int width, Score limit)
    {
        while (!_budget.IsSpent() && Advance(width, limit))
        {
        }

        return this;
    }

    /// <summary>
    /// The rest of the pass, one state wide while that keeps the bound. Where the bound is lost it goes back and tries
    /// again, wider and from further back each time, so a long schedule pays for width only where it is tight.
    /// Without a limit, a neighbourhood or pins it finds a plan, in a hurry once the time is up, unless it is overdue.
    /// </summary>
    /// <param name="widest">The width beyond which a rise of the bound is accepted.</param>
    public BeamSearch Adaptive(int widest, Score limit)
    {
        int stride = Math.Max(_space.Remaining.AtStart.Ladles, Tuning.ShortestStride);
        var snapshots = new List<FleetState>[Tuning.Snapshots];
        Score aim = _space.Neighbourhood is null ? _states[0].Bound : limit;
        int start = _at;
        int oldest = 0;
        int width = 1;
        int wideUntil = 0;
        while (_at < _space.Points.Count && !_budget.IsOverdue())
        {
            int stretch = (_at - start) / stride;
            if (_at == start + (stretch * stride))
            {
                snapshots[stretch % Tuning.Snapshots] = _states;
                oldest = Math.Max(oldest, stretch - Tuning.Snapshots + 1);
            }

            bool hurry = _budget.IsSpent();
            width = hurry || _at >= wideUntil ? 1 : width;
            bool lastResort = hurry || width > widest;
            if (Advance(Math.Min(width, widest), lastResort ? limit : aim))
            {
                aim = _states[0].Bound > aim ? _states[0].Bound : aim;
                continue;
            }

            if (lastResort || (width == widest && limit <= aim))
            {
                break;
            }

            width *= Tuning.Widening;
            int reach = 2 * (int)Math.Sqrt(Math.Min(width, widest));
            wideUntil = Math.Max(wideUntil, _at + (reach * stride / 2));
            stretch = Math.Max(stretch - reach, oldest);
            _states = snapshots[stretch % Tuning.Snapshots];
            _at = start + (stretch * stride);
        }

        return this;
    }
}
