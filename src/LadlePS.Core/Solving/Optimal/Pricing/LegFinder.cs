namespace LadlePS.Solving.Optimal.Pricing;

/// <summary>Finds the legs that would improve the master: the cheapest at its prices through each source and hub.</summary>
internal sealed class LegFinder(PathGraph graph)
{
    /// <summary>For each node, the cheapest way to it and from it, and the arc that it takes.</summary>
    private readonly double[] _before = new double[graph.Nodes];
    private readonly double[] _after = new double[graph.Nodes];
    private readonly int[] _arcIn = new int[graph.Nodes];
    private readonly int[] _nodeBefore = new int[graph.Nodes];
    private readonly int[] _arcOut = new int[graph.Nodes];
    private readonly List<int> _links = [];

    /// <param name="linkCosts">Each link's waiting less the prices of the rows that it is in.</param>
    /// <param name="hubPrices">What it costs to bring a ladle to each hub, and what taking one away earns.</param>
    public List<Leg> Find(double[] linkCosts, double[] hubPrices, double tolerance)
    {
        Backward(linkCosts, hubPrices);
        Forward(linkCosts, hubPrices);
        var legs = new List<Leg>();
        var known = new HashSet<long>();
        int[] sources = graph.Sources;
        for (int node = 1, best = 1; node < graph.Nodes - 1; node++)
        {
            best = _before[node] + _after[node] < _before[best] + _after[best] ? node : best;
            if (sources[node] != Link.None && sources[node + 1] == sources[node])
            {
                continue;
            }

            bool wanted = sources[best] != Link.None || graph.Hubs[best] != PathGraph.NoHub;
            if (wanted && _before[best] + _after[best] < -tolerance && Through(best, known) is Leg leg)
            {
                legs.Add(leg);
            }

            best = node + 1;
        }

        return legs;
    }

    private void Backward(double[] linkCosts, double[] hubPrices)
    {
        (int[] firstArcs, int[] heads, int[] links) = (graph.FirstArcs, graph.ArcHeads, graph.ArcLinks);

        // Until the forward pass, this holds what reaching each node costs from there on.
        double[] onArrival = _before;
        onArrival[graph.Nodes - 1] = 0;
        for (int node = graph.Nodes - 2; node > 0; node--)
        {
            double least = double.MaxValue;
            for (int arc = firstArcs[node]; arc < firstArcs[node + 1]; arc++)
            {
                double cost = linkCosts[links[arc]] + onArrival[heads[arc]];
                if (cost < least)
                {
                    least = cost;
                    _arcOut[node] = arc;
                }
            }

            _after[node] = least;
            onArrival[node] = graph.Hubs[node] == PathGraph.NoHub ? least : hubPrices[graph.Hubs[node]];
        }
    }

    private void Forward(double[] linkCosts, double[] hubPrices)
    {
        (int[] firstArcs, int[] heads, int[] links) = (graph.FirstArcs, graph.ArcHeads, graph.ArcLinks);
        double[] before = _before;
        for (int node = 0; node < before.Length; node++)
        {
            before[node] = node == 0 ? 0 : double.MaxValue;
        }

        for (int node = 0; node < before.Length; node++)
        {
            double here = before[node] = graph.Hubs[node] == PathGraph.NoHub ? before[node] : -hubPrices[graph.Hubs[node]];
            for (int arc = firstArcs[node]; arc < firstArcs[node + 1]; arc++)
            {
                double cost = here + linkCosts[links[arc]];
                if (cost < before[heads[arc]])
                {
                    before[heads[arc]] = cost;
                    _arcIn[heads[arc]] = arc;
                    _nodeBefore[heads[arc]] = node;
                }
            }
        }
    }

    /// <returns>Null if the leg is among those known.</returns>
    private Leg? Through(int node, HashSet<long> known)
    {
        _links.Clear();
        int first = node;
        for (; first != 0 && graph.Hubs[first] == PathGraph.NoHub; first = _nodeBefore[first])
        {
            _links.Add(graph.ArcLinks[_arcIn[first]]);
        }

        _links.Reverse();
        int last = node;
        do
        {
            _links.Add(graph.ArcLinks[_arcOut[last]]);
            last = graph.ArcHeads[_arcOut[last]];
        }
        while (last != graph.Nodes - 1 && graph.Hubs[last] == PathGraph.NoHub);

        long hash = 0;
        foreach (int link in _links)
        {
            hash = unchecked((hash + link + 1) * 0x2545F4914F6CDD1D);
        }

        return known.Add(hash) ? new Leg(_links.ToArray(), graph.Hubs[first], graph.Hubs[last]) : null;
    }
}
