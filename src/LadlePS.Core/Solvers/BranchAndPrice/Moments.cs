namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>
/// How a sum of values along a path goes together with the rows, over a <see cref="PathFlow"/>. It is one more row of
/// the <see cref="Hessian"/>, in two passes over the arcs.
/// </summary>
internal sealed class Moments(PathFlow flow)
{
    private readonly PathGraph _graph = flow.Graph;
    private readonly double[] _ofArcs = new double[flow.Graph.ArcHeads.Length];
    private readonly double[] _ofLinks = new double[flow.Graph.Links.Length];

    /// <summary>For each node: the sum on the way there, times the flow, and the mean sum on the way on.</summary>
    private readonly double[] _before = new double[flow.Graph.Nodes];
    private readonly double[] _after = new double[flow.Graph.Nodes];

    /// <summary>The square of the last sum, times the flow.</summary>
    public double Square { get; private set; }

    /// <summary>For each row, how fast its count grows if the logarithms of all probabilities are scaled up.</summary>
    public double[] OfLogProbabilities()
    {
        for (int arc = 0; arc < _ofArcs.Length; arc++)
        {
            _ofArcs[arc] = flow.LogProbability(_graph.ArcTails[arc], arc);
        }

        double[] rows = Compute();
        for (int index = 0; index < flow.Limits.Length; index++)
        {
            rows[flow.FirstLimit + index] += flow.Slack(index) * flow.Duals[flow.FirstLimit + index];
        }

        return rows;
    }

    /// <summary>For each row, how fast its count grows with a reward on the sum of a limit.</summary>
    public double[] Of(Limit limit)
    {
        Array.Clear(_ofLinks, 0, _ofLinks.Length);
        for (int i = 0; i < limit.Links.Length; i++)
        {
            _ofLinks[limit.Links[i]] = limit.Signs[i];
        }

        for (int arc = 0; arc < _ofArcs.Length; arc++)
        {
            _ofArcs[arc] = _ofLinks[_graph.ArcLinks[arc]];
        }

        return Compute();
    }

    private double[] Compute()
    {
        double[] rows = new double[flow.Duals.Length];
        LookAhead();
        LookBack(rows);
        for (int index = 0; index < flow.Limits.Length; index++)
        {
            Limit limit = flow.Limits[index];
            for (int i = 0; i < limit.Links.Length; i++)
            {
                rows[flow.FirstLimit + index] += limit.Signs[i] * _ofLinks[limit.Links[i]];
            }
        }

        return rows;
    }

    private void LookAhead()
    {
        (int[] firstArcs, int[] heads) = (_graph.FirstArcs, _graph.ArcHeads);
        double[] probabilities = flow.Probabilities;
        (double[] flows, double[] values, double[] after) = (flow.Flows, _ofArcs, _after);
        for (int node = after.Length - 2; node >= 0; node--)
        {
            double sum = 0;
            int end = flows[node] > Hessian.Faint ? firstArcs[node + 1] : 0;
            for (int arc = firstArcs[node]; arc < end; arc++)
            {
                sum += probabilities[arc] * (values[arc] + after[heads[arc]]);
            }

            after[node] = sum;
        }
    }

    private void LookBack(double[] rows)
    {
        (int[] firstArcs, int[] heads, int[] links) = (_graph.FirstArcs, _graph.ArcHeads, _graph.ArcLinks);
        (double[] flows, double[] probabilities, double[] values) = (flow.Flows, flow.Probabilities, _ofArcs);
        (double[] before, double[] after, double[] ofLinks, double square) = (_before, _after, _ofLinks, 0);
        Array.Clear(before, 0, before.Length);
        Array.Clear(ofLinks, 0, ofLinks.Length);
        for (int node = 0; node < after.Length - 1; node++)
        {
            if (!(flows[node] > Hessian.Faint))
            {
                continue;
            }

            for (int arc = firstArcs[node], end = firstArcs[node + 1]; arc < end; arc++)
            {
                (double onArc, double onward) = (flows[node] * probabilities[arc], after[heads[arc]]);
                double soFar = (probabilities[arc] * before[node]) + (onArc * values[arc]);
                before[heads[arc]] += soFar;
                ofLinks[links[arc]] += soFar + (onArc * onward);
                square += onArc * values[arc] * (values[arc] + (2 * onward));
            }

            if (_graph.RowOf(node) is int row and not PathGraph.None)
            {
                rows[row] += before[node] + (flows[node] * after[node]);
            }
        }

        Square = square;
    }
}
