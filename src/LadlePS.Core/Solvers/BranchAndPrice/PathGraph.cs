namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>
/// Every path that one ladle can take, from its root to the last node; arcs lead to higher nodes. A node is a source
/// with the condition of the ladle after it, or a pool of idle ladles that have had time for every repair.
/// <para>
/// The <em>roots</em> are the first nodes: one for the ladles from outside, then the fleet's. The link with a root's
/// number leaves that ladle unused.
/// </para>
/// </summary>
internal sealed class PathGraph
{
    public const int Outside = 0;
    public const int None = -1;

    public required Problem Problem { get; init; }

    public required LadleModel Model { get; init; }

    public required Tuning Tuning { get; init; }

    public required WearFocus Focus { get; init; }

    public required Link[] Links { get; init; }

    /// <summary>A node's arcs run from its entry here to the next node's. Those to heats come first.</summary>
    public required int[] FirstArcs { get; init; }

    public required int[] ArcTails { get; init; }

    public required int[] ArcHeads { get; init; }

    public required int[] ArcLinks { get; init; }

    public required byte[] ArcRepairs { get; init; }

    /// <summary>For each node, the heat that a ladle serves to get there, or <see cref="None"/>.</summary>
    public required int[] NodeHeats { get; init; }

    /// <summary>Every plan's waiting is a multiple of this.</summary>
    public required long WaitUnit { get; init; }

    public int Nodes => NodeHeats.Length;

    /// <summary>The seconds that the heats take up.</summary>
    public long Span => Math.Max(Problem.Returns[Problem.Count - 1] - Problem.Leaves[0], WaitUnit);

    public int Roots => Problem.Fleet.Length + 1;

    /// <summary>The row of a <see cref="PathFlow"/> that counts a node, or <see cref="None"/>.</summary>
    public int RowOf(int node) => node < Roots ? Problem.Count + node : NodeHeats[node];

    /// <summary>The ladles that begin at a root.</summary>
    public static int Supply(int root, int mostOutside) => root == Outside ? mostOutside : 1;
}
