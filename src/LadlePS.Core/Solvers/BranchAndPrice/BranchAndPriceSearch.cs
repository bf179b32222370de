namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>
/// Branch and price for the plans with at most some numbers of ladles (Barnhart, Johnson, Nemhauser, Savelsbergh and
/// Vance, "Branch-and-price: column generation for solving huge integer programs", Operations Research, 1998).
/// <see cref="Relaxation"/> has the formulation. The tree can grow exponentially with the heats. Its open
/// branches move on whenever <see cref="Graphs"/> has a graph that follows more wear.
/// </summary>
/// <param name="most">The most ladles allowed, and a bound on the waiting of such plans.</param>
/// <param name="isFewest">It is known that no plan has fewer ladles.</param>
internal sealed class BranchAndPriceSearch(
    Graphs graphs, Score most, bool isFewest, Incumbent incumbent, SolveBudget budget)
{
    private SearchTree? _tree;
    private PathGraph? _graph;
    private bool _isOver;
    private long _earlierWork;

    public Score Most => most;

    /// <summary>No plan within <see cref="Most"/> waits less; <see cref="long.MaxValue"/> if there is none.</summary>
    public long Bound { get; private set; } = most.Wait;

    /// <summary>No plan within <see cref="Most"/> is better than the best one known.</summary>
    public bool IsSettled => Bound >= (incumbent.HasMoreLadlesThan(most) ? long.MaxValue : incumbent.Score.Wait);

    public bool HasStepsLeft => !IsSettled && !_isOver;

    /// <inheritdoc cref="SearchTree.HasFlow"/>
    public bool HasFlow { get; private set; }

    /// <inheritdoc cref="SearchTree.WasParallel"/>
    public bool WasParallel { get; private set; }

    public long Work => _earlierWork + (_tree?.Work ?? 0);

    public void Step()
    {
        PathGraph? graph = graphs.For(withOutside: most.Outside > 0);
        if (graph is not null && graph != _graph)
        {
            (_earlierWork, _graph) = (Work, graph);
            var finder = new PlanFinder(graphs, graph, most, incumbent, budget);
            var limit = new Score(most.Outside, most.Ladles, Bound);
            _tree = new SearchTree(graph, limit, isFewest, incumbent, finder, _tree);
        }

        _isOver = _tree is null;
        if (_tree is not null)
        {
            _tree.Step();
            (Bound, HasFlow) = (_tree.Bound, HasFlow || _tree.HasFlow);
            WasParallel |= _tree.WasParallel;
            bool movesOn = _tree.WornAt is int heat && graphs.FollowWearBefore(heat, most.Ladles);
            _isOver = !_tree.HasStepsLeft && !movesOn;
        }

        if (!HasStepsLeft)
        {
            Release();
        }
    }

    /// <summary>Frees the memory of the tree. The bound stays, and a further step begins at the root.</summary>
    public void Release() => (_earlierWork, _tree, _graph) = (Work, null, null);
}
