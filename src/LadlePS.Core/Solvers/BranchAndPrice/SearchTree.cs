namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>
/// Looks in one graph for the plan with the least waiting among those with at most some numbers of ladles, a step at a
/// time and the most promising branch first, until it has shown that none is better than the best one known.
/// <para>
/// Only <see cref="LagrangianBound"/> ever closes a branch. One on which Newton's method fails keeps its bound, and so
/// withholds the proof. On a longer schedule two branches take their steps together, on two cores if there are two, and
/// are then looked at in a fixed order.
/// </para>
/// </summary>
internal sealed class SearchTree
{
    private readonly PathGraph _graph;
    private readonly Score _most;
    private readonly Incumbent _incumbent;
    private readonly PlanFinder _finder;
    private readonly Brancher _brancher;
    private readonly List<Branch> _open = [];

    /// <summary>The branches that were given up before their bounds closed them.</summary>
    private readonly List<Branch> _unsettled = [];
    private readonly Branch?[] _current;
    private readonly Relaxation?[] _relaxations = new Relaxation?[2];

    /// <summary>The least bound of the branches that are closed.</summary>
    private long _ofClosed = long.MaxValue;
    private int _splits;

    /// <param name="most">The most ladles allowed, and a bound on the waiting of such plans.</param>
    /// <param name="isFewest">It is known that no plan has fewer ladles.</param>
    /// <param name="earlier">A tree on a graph that follows less wear. What it has closed stays closed.</param>
    public SearchTree(
        PathGraph graph, Score most, bool isFewest, Incumbent incumbent, PlanFinder finder, SearchTree? earlier)
    {
        (_graph, _most, _incumbent, _finder) = (graph, most, incumbent, finder);
        _brancher = new Brancher(graph, isFewest);
        _current = new Branch?[graph.Problem.Count < Tuning.HeatsForTwoCores || !Tuning.Uses(Stages.TwoBranches) ? 1 : 2];
        Bound = most.Wait;
        if (earlier is null)
        {
            var start = new Iterate([], Tuning.FirstSharpness / graph.Span, null);
            _open.Add(new Branch(Limit.OnLadles(graph, most, isFewest), start, most.Wait, 0, null));
            return;
        }

        (_ofClosed, _splits) = (earlier._ofClosed, earlier._splits);
        _open.AddRange(new BranchMover(earlier._graph, graph).Move(earlier.Left));
    }

    /// <summary>No plan with so many ladles waits less; <see cref="long.MaxValue"/> if there is none.</summary>
    public long Bound { get; private set; }

    public bool HasStepsLeft { get; private set; } = true;

    /// <summary>The relaxation has a solution, so it is likely that a plan has so few ladles.</summary>
    public bool HasFlow { get; private set; }

    /// <summary>A heat before which the graph should follow wear, found in the last step.</summary>
    public int? WornAt { get; private set; }

    public long Work => RelaxationWork + _finder.Work;

    private Tuning Tuning => _graph.Tuning;

    private IEnumerable<Branch> Left => _open.Concat(_unsettled).Concat(_current.OfType<Branch>());

    private long RelaxationWork => (_relaxations[0]?.Work ?? 0) + (_relaxations[1]?.Work ?? 0);

    private long Cutoff => _incumbent.HasMoreLadlesThan(_most) ? long.MaxValue : _incumbent.Score.Wait;

    public void Step()
    {
        WornAt = null;
        for (int lane = 0; lane < _current.Length && (_current[lane] ??= TakeOpenBranch()) is not null; lane++)
        {
            _relaxations[lane] ??= new Relaxation(_graph, _most.Outside);
        }

        if (_current.Length > 1 && _current[0] is not null && _current[1] is not null)
        {
            StepTogether();
        }
        else
        {
            int lane = _current[0] is null ? _current.Length - 1 : 0;
            _current[lane]?.Step(_relaxations[lane]!);
        }

        for (int lane = 0; lane < _current.Length; lane++)
        {
            _current[lane] = _current[lane] is Branch branch && GoesOn(branch, _relaxations[lane]!) ? branch : null;
        }

        HasStepsLeft = _open.Count > 0 || Array.Exists(_current, branch => branch is not null);
        Bound = Math.Max(_most.Wait, Left.Aggregate(_ofClosed, (least, branch) => Math.Min(least, branch.Bound)));
    }

    private void StepTogether() => Parallel.For(0, _current.Length, lane => _current[lane]!.Step(_relaxations[lane]!));

    /// <summary>Closes a branch, splits it, or chooses its next step.</summary>
    private bool GoesOn(Branch branch, Relaxation relaxation)
    {
        (PathFlow flow, double blur, double unit) = (relaxation.Flow, relaxation.At.Blur, _graph.WaitUnit);
        if (branch.Bound >= Cutoff)
        {
            _ofClosed = Math.Min(_ofClosed, branch.Bound);
            return false;
        }

        if (branch.Steps > Tuning.MostStepsInBranch || blur < unit * Tuning.UselessBlur)
        {
            Split? any = _brancher.Counts(flow.Uses).FirstOrDefault();
            return Divide(branch, relaxation, any ?? _brancher.SingleLink(flow.Uses));
        }

        if (!relaxation.IsNear)
        {
            // The duals may have far to go, which takes fewer steps with more blur.
            bool isLost = Tuning.Uses(Stages.Softening) && branch.StepsAstray % Tuning.MostStepsAstray == 0 && relaxation.At.Softer is not null;
            branch.Start = isLost ? relaxation.At.BackTo(Tuning.Softening * blur) : null;
            return true;
        }

        HasFlow = true;
        double doubt = Math.Max(relaxation.Waiting - branch.Bound, 0);
        bool mayClose = relaxation.Waiting > Cutoff - unit && blur > unit * Tuning.LeastBlur;
        bool isVague = Tuning.Uses(Stages.Vague) && _splits > Tuning.VagueSplits && doubt > Tuning.MostDoubt * relaxation.Waiting && blur > unit;
        List<Split> counts = mayClose || isVague ? [] : _brancher.Counts(flow.Uses);
        Split? count = counts.Count == 0 ? null : counts[0];
        bool isClear = count?.Weight > Math.Max(Tuning.ClearOfBlur * blur, Tuning.ClearOfDoubt * doubt);
        bool isSharp = !mayClose && blur < unit * Tuning.SharpBlur;
        if ((isClear || isSharp)
            && relaxation.Error > Tuning.ErrorOfFraction * (isClear ? count!.Fraction : Tuning.UsualFraction))
        {
            return true;
        }

        if (isClear)
        {
            double share = Cutoff == long.MaxValue ? Tuning.ShareOfFinderWithoutPlan : Tuning.ShareOfFinder;
            if (_finder.Work < share * RelaxationWork)
            {
                _finder.Search(flow, countsAreWhole: false);
            }

            return Divide(branch, relaxation, _brancher.MostTelling(counts, relaxation));
        }

        if (isSharp && !branch.WasSearched)
        {
            SearchHard(branch, relaxation, countsAreWhole: !(count?.Weight > 2 * Tuning.ClearOfBlur * blur));
        }
        else if (isSharp && doubt < unit
            && (relaxation.Waiting < Cutoff - (2 * unit) || blur < unit * Tuning.FinestBlur))
        {
            bool takesCount = branch.LostAt is null && count?.Weight > blur;
            return Divide(branch, relaxation, takesCount ? count : _brancher.SingleLink(flow.Uses, branch.LostAt));
        }

        return branch.Sharpens = true;
    }

    /// <summary>Whole counts fix the waiting, so a plan is likely, and single links are slow to find it.</summary>
    private void SearchHard(Branch branch, Relaxation relaxation, bool countsAreWhole)
    {
        branch.WasSearched = true;
        bool MayImprove() => Cutoff > relaxation.Waiting + _graph.WaitUnit;
        _finder.Search(relaxation.Flow, countsAreWhole);
        if (countsAreWhole && MayImprove())
        {
            _finder.SearchThoroughly(_finder.WornAt is null ? RelaxationWork / 2 : 0);
            branch.LostAt = _finder.LostAt;
            bool isHidden = branch.LostAt is int lost && !_graph.Focus.Follows(Math.Max(lost - _most.Ladles, 0));
            WornAt ??= !MayImprove() ? null : isHidden ? branch.LostAt : _finder.WornAt;
        }
    }

    /// <param name="split">Null gives the branch up, which bars a proof.</param>
    /// <returns>False, as the branch itself is done with.</returns>
    private bool Divide(Branch branch, Relaxation relaxation, Split? split)
    {
        if (split is null)
        {
            // Whole paths that are no plan break some wear that the graph does not follow.
            WornAt ??= branch.LostAt ?? 0;
            _unsettled.Add(branch);
            return false;
        }

        _splits++;
        Iterate start = relaxation.At.BackTo(Math.Max(split.Weight * Tuning.BlurOfWeight, _graph.WaitUnit / 2.0));
        double guess = relaxation.IsNear ? (branch.Bound + (2 * relaxation.Waiting)) / 3 : branch.Guess;

        // Single links are slow to raise the bound, so other branches get their chance of a plan first.
        guess = split.Weight > 0 || !Tuning.Uses(Stages.LinkDelay) ? guess : Math.Max(guess, branch.Guess) + (Tuning.UnitsPerLink * _graph.WaitUnit);
        foreach (Limit side in split.Sides())
        {
            _open.Add(new Branch([.. branch.Limits, side], start, branch.Bound, guess, branch));
        }

        return false;
    }

    /// <summary>
    /// The branch with the least guess, and now and then that with the least bound, so that the bound of the tree
    /// rises. Once the open ones fill their memory it goes depth first, which keeps them from growing further.
    /// </summary>
    private Branch? TakeOpenBranch()
    {
        while (_open.Count > 0)
        {
            bool isFull = (long)_open.Count * _graph.Problem.Count > Tuning.MostRowsKept;
            bool byBound = Tuning.Uses(Stages.LeastBound) && _splits % Tuning.SplitsPerLeastBound == 0;
            int best = _open.Count - 1;
            for (int index = best - 1; index >= 0 && !isFull; index--)
            {
                (Branch one, Branch other) = (_open[index], _open[best]);
                best = (byBound ? one.Bound < other.Bound : one.Guess < other.Guess) ? index : best;
            }

            Branch next = _open[best];
            _open.RemoveAt(best);
            if (next.Bound < Cutoff)
            {
                return next;
            }

            _ofClosed = Math.Min(_ofClosed, next.Bound);
        }

        return null;
    }
}
