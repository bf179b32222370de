using LadlePS.Solvers.Bounds;

namespace LadlePS.Solvers.Beam;

/// <summary>
/// <see cref="SweepBound"/> for what is left after any point: the least that finishing a plan can cost if only the
/// repairs of life 1 are made. O(n) to build, O(ladles) to ask.
/// <para>
/// Among the points ahead, each heat pairs with the ladle that came free last. The heats left over are the
/// <em>shortfalls</em>: the ladles at hand serve the earliest, then the fleet's, and new ladles the rest.
/// </para>
/// </summary>
internal sealed class RemainingBound
{
    private readonly DecisionPoints _points;
    private readonly Problem _problem;

    /// <summary>From each point on: the first shortfall, how many there are, and the waiting of the pairs.</summary>
    private readonly int[] _shortfall;
    private readonly int[] _shortfalls;
    private readonly long[] _pairedWait;

    /// <summary>The points at which the fleet's unused ladles come free.</summary>
    private readonly int[] _arrivals;
    private readonly int[] _waitingArrivals;

    public RemainingBound(Problem problem, DecisionPoints points)
    {
        _points = points;
        _problem = problem;
        _shortfall = new int[points.Count + 1];
        _shortfalls = new int[points.Count + 1];
        _pairedWait = new long[points.Count + 1];
        var arrivals = new List<int>();
        for (int at = points.Count - 1; at >= 0; at--)
        {
            _shortfall[at] = _shortfall[at + 1];
            _shortfalls[at] = _shortfalls[at + 1];
            _pairedWait[at] = _pairedWait[at + 1];
            if (points.IsLeaving(at))
            {
                _shortfall[at] = at;
                _shortfalls[at]++;
            }
            else if (problem.AddsLadle(points.Subject(at)))
            {
                arrivals.Insert(0, at);
            }
            else if (_shortfalls[at] > 0)
            {
                _pairedWait[at] += Waiting(at, _shortfall[at]);
                _shortfall[at] = _shortfall[_shortfall[at] + 1];
                _shortfalls[at]--;
            }
        }

        _arrivals = arrivals.ToArray();
        _waitingArrivals = new int[_arrivals.Length];
    }

    /// <summary>The bound for the whole problem.</summary>
    public Score AtStart => Bound(0, default, 0, 0);

    /// <summary>The least score of any plan that goes on from here.</summary>
    /// <param name="at">The next point.</param>
    /// <param name="spent">The score so far, less the time at which each hot ladle came free.</param>
    /// <param name="hot">Free ladles under the burner.</param>
    /// <param name="cold">Free ladles left to go cold.</param>
    public Score Bound(int at, Score spent, int hot, int cold)
    {
        if (at == _points.Count)
        {
            // A ladle that was kept hot for nothing has waited until the last heat left.
            return spent.Plus(0, 0, hot == 0 ? 0 : hot * _points.Time(at - 1));
        }

        int open = _shortfalls[at];
        int shortfall = _shortfall[at];
        long wait = _pairedWait[at] + (hot * _points.Time(at));
        for (int served = 0; served < hot + cold && open > 0; served++, open--)
        {
            wait += served < hot ? Waiting(at, shortfall) : _problem.ColdWaiting;
            shortfall = _shortfall[shortfall + 1];
        }

        bool fleetToCome = _arrivals.Length > 0 && _arrivals[_arrivals.Length - 1] >= at;
        return fleetToCome ? WithFleet(at, spent.Plus(0, open, wait), shortfall, open) : spent.Plus(open, open, wait);
    }

    private Score WithFleet(int at, Score score, int shortfall, int open)
    {
        for (int next = 0, waiting = 0; open > 0; open--, shortfall = _shortfall[shortfall + 1])
        {
            for (; next < _arrivals.Length && _arrivals[next] < shortfall; next++)
            {
                if (_arrivals[next] >= at)
                {
                    _waitingArrivals[waiting++] = _arrivals[next];
                }
            }

            if (waiting == 0)
            {
                score = score.Plus(1, 0, 0);
                continue;
            }

            // Where ladles go cold, one of the fleet may do better by trading places with a paired ladle.
            waiting--;
            score = score.Plus(0, 0, _problem.Rules.GoesCold ? 0 : Waiting(_waitingArrivals[waiting], shortfall));
        }

        return score;
    }

    private long Waiting(int free, int leaving) =>
        _problem.Rules.Waiting(_problem.GapBetween(_points.Time(free), _points.Time(leaving)));
}
