namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>
/// The Lagrangian bound on waiting that any duals give, in whole numbers. O(arcs).
/// <para>
/// A path costs its waiting, less the duals of its heats, plus a penalty each time that a limit counts it. A plan
/// within the limits waits at least the duals of all heats, less the penalties that the limits allow, plus what its
/// ladles' paths then cost; and no path costs less than the shortest. Nothing else about the duals is assumed.
/// </para>
/// </summary>
internal sealed class LagrangianBound
{
    private const double FinestUnit = 1 << 24;
    private const double LargestDual = 1e9;
    private const double Room = 1L << 61;

    private readonly PathGraph _graph;
    private readonly int _mostOutside;
    private readonly long[] _waits;
    private readonly long[] _linkCosts;
    private readonly long[] _shortest;
    private readonly long[] _heatCosts;
    private readonly double _longestLink;

    public LagrangianBound(PathGraph graph, int mostOutside)
    {
        (_graph, _mostOutside) = (graph, mostOutside);
        _waits = new long[graph.Links.Length];
        _linkCosts = new long[graph.Links.Length];
        _shortest = new long[graph.Nodes];
        _heatCosts = new long[graph.Problem.Count];
        for (int link = 0; link < _waits.Length; link++)
        {
            _waits[link] = graph.Links[link].Wait;
            _longestLink = Math.Max(_longestLink, _waits[link]);
        }
    }

    /// <param name="duals">In seconds: one for each heat, and the last ones for the limits.</param>
    /// <returns>Seconds, rounded up to a multiple of <see cref="PathGraph.WaitUnit"/>.</returns>
    public long Of(double[] duals, Limit[] limits)
    {
        long unit = SafeUnit(duals, limits);
        long total = Total(duals, limits, unit, unit);
        return total <= 0 ? 0 : DivideUp(DivideUp(total, unit), _graph.WaitUnit) * _graph.WaitUnit;
    }

    /// <summary>Whether no plan keeps the limits: the duals show that it would cost even with free waiting.</summary>
    public bool Refutes(double[] duals, Limit[] limits)
    {
        // Where no plan keeps the limits the duals grow without end, and only their direction counts here.
        double largest = 0;
        foreach (double dual in duals)
        {
            largest = Math.Max(largest, Math.Abs(dual));
        }

        double[] scaled = largest > LargestDual ? Array.ConvertAll(duals, dual => dual / largest * LargestDual) : duals;
        return Total(scaled, limits, SafeUnit(scaled, limits), 0) > 0;
    }

    private static long DivideUp(long positive, long divisor) => ((positive - 1) / divisor) + 1;

    private long Total(double[] duals, Limit[] limits, long unit, long unitOfWaiting)
    {
        if (unit == 0)
        {
            return 0;
        }

        long total = 0;
        for (int heat = 0; heat < _heatCosts.Length; heat++)
        {
            total -= _heatCosts[heat] = -(long)(duals[heat] * unit);
        }

        for (int link = 0; link < _waits.Length; link++)
        {
            _linkCosts[link] = _waits[link] * unitOfWaiting;
        }

        for (int index = 0; index < limits.Length; index++)
        {
            Limit limit = limits[index];
            long penalty = (long)(-duals[duals.Length - limits.Length + index] * unit);
            penalty = limit.IsExact ? penalty : Math.Max(penalty, 0);
            total -= penalty * limit.Most;
            for (int i = 0; i < limit.Links.Length; i++)
            {
                _linkCosts[limit.Links[i]] += penalty * limit.Signs[i];
            }
        }

        FindShortest();
        for (int root = 0; root < _graph.Roots; root++)
        {
            total += _shortest[root] * PathGraph.Supply(root, _mostOutside);
        }

        return total;
    }

    /// <summary>The parts of a second to count in, so that no sum overflows; 0 if seconds are too fine.</summary>
    private long SafeUnit(double[] duals, Limit[] limits)
    {
        int heats = _graph.Problem.Count;
        double size = _longestLink * 2 * (heats + 1);
        for (int heat = 0; heat < heats; heat++)
        {
            size += Math.Abs(duals[heat]);
        }

        for (int index = 0; index < limits.Length; index++)
        {
            Limit limit = limits[index];
            double most = limit.Links.Length + Math.Abs(limit.Most);
            size += Math.Abs(duals[duals.Length - limits.Length + index]) * most;
        }

        double unit = Room / ((size + 1) * (_mostOutside + _graph.Roots));
        return unit >= 1 ? (long)Math.Min(unit, FinestUnit) : 0;
    }

    private void FindShortest()
    {
        (int[] firstArcs, int[] heads, int[] links) = (_graph.FirstArcs, _graph.ArcHeads, _graph.ArcLinks);
        (int[] heats, long[] costs, long[] shortest) = (_graph.NodeHeats, _linkCosts, _shortest);
        for (int node = heats.Length - 2; node >= 0; node--)
        {
            long least = long.MaxValue;
            for (int arc = firstArcs[node], end = firstArcs[node + 1]; arc < end; arc++)
            {
                // The lesser of the two, without a branch that the processor cannot predict.
                long cost = costs[links[arc]] + shortest[heads[arc]];
                long lead = arc == firstArcs[node] ? 0 : least - cost;
                least = cost + (lead & (lead >> 63));
            }

            shortest[node] = heats[node] == PathGraph.None ? least : least + _heatCosts[heats[node]];
        }
    }
}
