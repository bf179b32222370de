using System.Runtime.CompilerServices;
using LadlePS.Solvers.Numerics;

namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>
/// How the ladles spread over all paths of a graph at some duals. Each takes a path with a probability in proportion to
/// exp(its duals - its waiting / smoothing). That is a Markov chain, and two passes over the arcs work it out.
/// <para>The rows are the heats, then the roots, then the limits. The duals of the roots are not read.</para>
/// </summary>
internal sealed class PathFlow
{
    /// <summary>Less flow than this is not followed.</summary>
    private const double Trickle = 1e-12;

    /// <summary>A heat with less flow is scaled as if it had this much.</summary>
    private const double LeastScaled = 1e-9;

    private readonly double[] _waits;
    private readonly double[] _linkLogs;

    /// <summary>For each node, the logarithm of the weight of all ways on, without and with its own duals.</summary>
    private readonly double[] _onward;
    private readonly double[] _arriving;
    private readonly double[] _sums;

    /// <summary>The first nodes of runs that have no arc within them, and then the last node.</summary>
    private readonly int[] _layers;

    public PathFlow(PathGraph graph, int mostOutside)
    {
        (Graph, MostOutside) = (graph, mostOutside);
        _waits = new double[graph.Links.Length];
        for (int link = 0; link < _waits.Length; link++)
        {
            _waits[link] = graph.Links[link].Wait;
        }

        (_linkLogs, Uses) = (new double[_waits.Length], new double[_waits.Length]);
        (_onward, _arriving) = (new double[graph.Nodes], new double[graph.Nodes]);
        (_sums, Flows) = (new double[graph.Nodes], new double[graph.Nodes]);
        Probabilities = new double[graph.ArcHeads.Length];
        var layers = new List<int>();
        for (int arc = 0, nearest = 0; arc < Probabilities.Length; arc++)
        {
            if (graph.ArcTails[arc] == nearest)
            {
                layers.Add(nearest);
                nearest = int.MaxValue;
            }

            nearest = Math.Min(nearest, graph.ArcHeads[arc]);
        }

        layers.Add(graph.Nodes - 1);
        _layers = layers.ToArray();
    }

    public PathGraph Graph { get; }

    public int MostOutside { get; }

    public int FirstLimit => Graph.Problem.Count + Graph.Roots;

    public Limit[] Limits { get; set; } = [];

    public double[] Duals { get; private set; } = [];

    /// <summary>For each arc of a node with some flow, the probability that a ladle there takes it.</summary>
    public double[] Probabilities { get; }

    /// <summary>For each node, the ladles that pass it.</summary>
    public double[] Flows { get; }

    /// <summary>For each link, how often it is used.</summary>
    public double[] Uses { get; }

    /// <summary>The gradient of <see cref="Objective"/>: for each row, the ladles that it lacks.</summary>
    public double[] Gradient { get; private set; } = [];

    /// <summary>The concave function of the duals that is greatest where no row lacks anything.</summary>
    public double Objective { get; private set; }

    /// <summary>The most that a row has too much or too little, in ladles.</summary>
    public double LargestResidual { get; private set; }

    public double Waiting { get; private set; }

    public long Work { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogProbability(int node, int arc) =>
        _linkLogs[Graph.ArcLinks[arc]] + _arriving[Graph.ArcHeads[arc]] - _onward[node];

    /// <summary>What a limit leaves unused. It counts like a path of its own.</summary>
    public double Slack(int limit) => Limits[limit].IsExact ? 0 : Portable.Exp(Duals[FirstLimit + limit]);

    /// <summary>Works out the objective.</summary>
    public void Evaluate(double[] duals, double inverseSmoothing)
    {
        Duals = duals;
        for (int link = 0; link < _waits.Length; link++)
        {
            _linkLogs[link] = -inverseSmoothing * _waits[link];
        }

        double objective = 0;
        for (int index = 0; index < Limits.Length; index++)
        {
            Limit limit = Limits[index];
            double dual = duals[FirstLimit + index];
            objective += (dual * limit.Most) - Slack(index);
            for (int i = 0; i < limit.Links.Length; i++)
            {
                _linkLogs[limit.Links[i]] += dual * limit.Signs[i];
            }
        }

        Backward(duals);
        for (int heat = 0; heat < Graph.Problem.Count; heat++)
        {
            objective += duals[heat];
        }

        for (int root = 0; root < Graph.Roots; root++)
        {
            objective -= PathGraph.Supply(root, MostOutside) * _arriving[root];
        }

        Objective = objective;
        Work += 10L * Probabilities.Length;
    }

    /// <summary>Works out the rest, once after <see cref="Evaluate"/>.</summary>
    public void ComputeFlow()
    {
        Gradient = new double[Duals.Length];
        Array.Clear(Uses, 0, Uses.Length);
        PlaceLadles();
        Forward();
        LargestResidual = 0;
        for (int heat = 0; heat < Graph.Problem.Count; heat++)
        {
            LargestResidual = Math.Max(LargestResidual, Math.Abs(++Gradient[heat]));
        }

        for (int index = 0; index < Limits.Length; index++)
        {
            Limit limit = Limits[index];
            double room = limit.Most - Slack(index);
            for (int i = 0; i < limit.Links.Length; i++)
            {
                room -= Uses[limit.Links[i]] * limit.Signs[i];
            }

            Gradient[FirstLimit + index] = room;
            LargestResidual = Math.Max(LargestResidual, Math.Abs(room));
        }

        double waiting = 0;
        for (int link = 0; link < _waits.Length; link++)
        {
            waiting += _waits[link] * Uses[link];
        }

        Waiting = waiting;
        Work += 4L * Probabilities.Length;
    }

    /// <summary>
    /// After <see cref="ComputeFlow"/>, the duals that one sweep of Sinkhorn's scaling gives: each heat in turn gets
    /// the dual at which it is served exactly once. That always raises the objective. It spoils the flows.
    /// </summary>
    public double[] Scaled()
    {
        (int[] firstArcs, int[] heads, int[] heats) = (Graph.FirstArcs, Graph.ArcHeads, Graph.NodeHeats);
        (double[] flows, double[] probabilities, double[] duals) = (Flows, Probabilities, [.. Duals]);
        PlaceLadles();
        double factor = 1;
        for (int node = 0; node < heats.Length - 1; node++)
        {
            int heat = heats[node];
            if (heat == PathGraph.None)
            {
                factor = 1;
            }
            else if (heat != heats[node - 1])
            {
                double served = LeastScaled;
                for (int other = node; heats[other] == heat; other++)
                {
                    served += flows[other];
                }

                factor = 1 / served;
                duals[heat] -= Portable.Log(served);
            }

            double flow = flows[node] * factor;
            if (flow >= Trickle)
            {
                flow /= _sums[node];
                for (int arc = firstArcs[node], end = firstArcs[node + 1]; arc < end; arc++)
                {
                    flows[heads[arc]] += flow * probabilities[arc];
                }
            }
        }

        Work += 3L * Probabilities.Length;
        return duals;
    }

    private void PlaceLadles()
    {
        Array.Clear(Flows, 0, Flows.Length);
        for (int root = 0; root < Graph.Roots; root++)
        {
            Flows[root] = PathGraph.Supply(root, MostOutside);
        }
    }

    /// <summary>Most of the time goes here. Each loop is short, so that the processor can overlap its rounds.</summary>
    private void Backward(double[] duals)
    {
        (int[] firstArcs, int[] heads, int[] links) = (Graph.FirstArcs, Graph.ArcHeads, Graph.ArcLinks);
        (int[] heats, int[] tails) = (Graph.NodeHeats, Graph.ArcTails);
        (double[] logs, double[] arriving, double[] weights) = (_linkLogs, _arriving, Probabilities);
        (double[] onward, double[] sums) = (_onward, _sums);
        for (int layer = _layers.Length - 2; layer >= 0; layer--)
        {
            (int firstNode, int endNode) = (_layers[layer], _layers[layer + 1]);
            (int first, int end) = (firstArcs[firstNode], firstArcs[endNode]);
            for (int node = firstNode; node < endNode; node++)
            {
                int arc = firstArcs[node];
                double most = weights[arc] = logs[links[arc]] + arriving[heads[arc]];
                for (int last = firstArcs[node + 1]; ++arc < last;)
                {
                    most = Portable.Max(most, weights[arc] = logs[links[arc]] + arriving[heads[arc]]);
                }

                (onward[node], sums[node]) = (most, 0);
            }

            for (int arc = first; arc < end; arc++)
            {
                sums[tails[arc]] += weights[arc] = Portable.Decay(weights[arc] - onward[tails[arc]]);
            }

            for (int node = firstNode; node < endNode; node++)
            {
                double log = onward[node] += Portable.Log(sums[node]);
                arriving[node] = heats[node] == PathGraph.None ? log : log + duals[heats[node]];
            }
        }
    }

    private void Forward()
    {
        (int[] firstArcs, int[] heads, int[] links) = (Graph.FirstArcs, Graph.ArcHeads, Graph.ArcLinks);
        int[] heats = Graph.NodeHeats;
        (double[] flows, double[] probabilities) = (Flows, Probabilities);
        (double[] uses, double[] gradient) = (Uses, Gradient);
        for (int node = 0; node < heats.Length - 1; node++)
        {
            double flow = flows[node];
            if (flow < Trickle)
            {
                continue;
            }

            // The weights become probabilities, whose sum is 1.
            double share = 1 / _sums[node];
            _sums[node] = 1;
            for (int arc = firstArcs[node], end = firstArcs[node + 1]; arc < end; arc++)
            {
                double onArc = flow * (probabilities[arc] *= share);
                flows[heads[arc]] += onArc;
                uses[links[arc]] += onArc;
            }

            if (heats[node] != PathGraph.None)
            {
                gradient[heats[node]] -= flow;
            }
        }
    }
}
