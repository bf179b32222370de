using LadlePS.Solvers.Numerics;

namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>
/// A <see cref="PathFlow"/> as <see cref="Rounding"/> sees it. A ladle's <em>position</em> is the first arc of its node
/// that it has not yet let pass. Its value there is the logarithm of the probability that it takes that arc or a
/// later one.
/// </summary>
internal sealed class Guide
{
    /// <summary>The position of a ladle that will serve no further heat.</summary>
    public readonly int Retired;

    /// <summary>For each position, the heat at which the ladle moves on; none if it must choose a pool first.</summary>
    public readonly int[] Heats;

    /// <summary>For each position, where the ladle is after it has let that heat pass.</summary>
    public readonly int[] Passed;

    /// <summary>For each arc, the position that it leads to.</summary>
    public readonly int[] Taken;

    /// <summary>Log probabilities at each position: of its arc, of all from there on, and of passing.</summary>
    public readonly double[] Logs;
    public readonly double[] Rests;
    public readonly double[] Passes;

    private readonly PathGraph _graph;

    public Guide(PathGraph graph)
    {
        _graph = graph;
        Retired = graph.ArcHeads.Length;
        (Heats, Passed, Taken) = (new int[Retired + 1], new int[Retired], new int[Retired]);
        (Logs, Rests, Passes) = (new double[Retired], new double[Retired + 1], new double[Retired]);
        Heats[Retired] = int.MaxValue;
        for (int node = graph.Nodes - 2; node >= 0; node--)
        {
            for (int end = graph.FirstArcs[node + 1], arc = end - 1; arc >= graph.FirstArcs[node]; arc--)
            {
                Heats[arc] = graph.Links[graph.ArcLinks[arc]].Heat;
                Taken[arc] = Start(graph.ArcHeads[arc]);
                Passed[arc] = IsStay(arc) ? Taken[arc] : AfterPassing(arc, end);
            }
        }
    }

    public int Start(int node) => node == _graph.Nodes - 1 ? Retired : OrRetired(_graph.FirstArcs[node]);

    public bool IsStay(int arc) => _graph.Links[_graph.ArcLinks[arc]].Kind == LinkKind.Stay;

    public void Read(PathFlow flow)
    {
        for (int node = _graph.Nodes - 2; node >= 0; node--)
        {
            for (int end = _graph.FirstArcs[node + 1], arc = end - 1; arc >= _graph.FirstArcs[node]; arc--)
            {
                double log = Logs[arc] = flow.LogProbability(node, arc);
                double later = arc + 1 == end ? log + (2 * Portable.Negligible) : Rests[arc + 1];
                double lesser = Portable.Decay(-Math.Abs(log - later));
                Rests[arc] = (log > later ? log : later) + Portable.Log(1 + lesser);
                if (arc + 1 == end)
                {
                    Passes[arc] = IsStay(arc) ? 0 : Portable.Negligible;
                }
                else
                {
                    double ofSameHeat = Heats[arc + 1] == Heats[arc] ? Passes[arc + 1] : 0;
                    Passes[arc] = later - Rests[arc] + ofSameHeat;
                }
            }
        }
    }

    /// <param name="end">The first arc of the next node.</param>
    private int AfterPassing(int arc, int end)
    {
        if (arc + 1 == end)
        {
            return Retired;
        }

        return Heats[arc + 1] == Heats[arc] ? Passed[arc + 1] : OrRetired(arc + 1);
    }

    private int OrRetired(int arc) => _graph.ArcHeads[arc] == _graph.Nodes - 1 ? Retired : arc;
}
