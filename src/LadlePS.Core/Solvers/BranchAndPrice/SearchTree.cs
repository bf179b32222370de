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
        _current = new Branch?[graph.Problem.Count < Tuning.HeatsForTwoCores ? 1 : 2];
        Bound = most.Wait;
        if (earlier is null)
        {
            var start = new Iterate([], Tuning.FirstInverseSmoothing / graph.Span, null);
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

    /// <summary>Two branches have taken a step together.</summary>
    public bool WasParallel { get; private set; }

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
            WasParallel = true;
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
    /// <returns>False once the branch is done with.</returns>
    private bool GoesOn(Branch branch, Relaxation relaxation)
    {
        if (branch.Bound >= Cutoff)
        {
            _ofClosed = Math.Min(_ofClosed, branch.Bound);
            return false;
        }

        double smoothing = relaxation.At.Smoothing;
        if (branch.Steps > Tuning.MostStepsInBranch || smoothing < _graph.WaitUnit * Tuning.UselessSmoothing)
        {
            Split? any = _brancher.Counts(relaxation.Flow.Uses).FirstOrDefault();
            return Divide(branch, relaxation, any ?? _brancher.SingleLink(relaxation.Flow.Uses));
        }

        if (relaxation.IsNear)
        {
            HasFlow = true;
            return GoesOnFromNear(branch, relaxation);
        }

        // The duals may have far to go, which takes fewer steps with more smoothing.
        bool isLost = branch.StepsAstray % Tuning.MostStepsAstray == 0 && relaxation.At.Smoother is not null;
        bool restarts = isLost && Tuning.Uses(Stages.Restarts);
        branch.Start = restarts ? relaxation.At.BackTo(Tuning.GrowthOfRestart * smoothing) : null;
        return true;
    }

    /// <summary>
    /// Near the maximum, a count that stands out from the smoothing is split at once. Otherwise the smoothing shrinks
    /// until the branch closes, or until the flow is that of the linear programme and is searched for a plan.
    /// </summary>
    private bool GoesOnFromNear(Branch branch, Relaxation relaxation)
    {
        (PathFlow flow, double smoothing, double unit) = (relaxation.Flow, relaxation.At.Smoothing, _graph.WaitUnit);
        double dualityGap = Math.Max(relaxation.Waiting - branch.Bound, 0);
        bool mayClose = relaxation.Waiting > Cutoff - unit && smoothing > unit * Tuning.LeastSmoothing;
        List<Split> counts = mayClose ? [] : _brancher.Counts(flow.Uses);
        Split? heaviest = counts.Count == 0 ? null : counts[0];
        double noise = Math.Max(Tuning.WeightOverSmoothing * smoothing, Tuning.WeightOverGap * dualityGap);
        bool standsOut = heaviest?.Weight > noise;
        bool isLinear = !mayClose && smoothing < unit * Tuning.LinearSmoothing;

        double fraction = standsOut ? heaviest!.Fraction : Tuning.UsualFraction;
        if ((standsOut || isLinear) && relaxation.Error > Tuning.ErrorOfFraction * fraction)
        {
            return true;
        }

        if (standsOut)
        {
            double share = Cutoff == long.MaxValue ? Tuning.ShareOfFinderWithoutPlan : Tuning.ShareOfFinder;
            if (_finder.Work < share * RelaxationWork)
            {
                _finder.Search(flow, countsAreWhole: false, countsAreNew: true);
            }

            return Divide(branch, relaxation, _brancher.MostForced(counts, relaxation));
        }

        bool willNotClose = relaxation.Waiting < Cutoff - (2 * unit) || smoothing < unit * Tuning.FinestSmoothing;
        if (isLinear && !branch.WasSearched)
        {
            SearchHard(branch, relaxation, countsAreWhole: !(heaviest?.Weight > Tuning.WeightOfWhole * smoothing));
        }
        else if (isLinear && dualityGap < unit && willNotClose)
        {
            bool takesCount = branch.LostAt is null && heaviest?.Weight > smoothing;
            return Divide(branch, relaxation, takesCount ? heaviest : _brancher.SingleLink(flow.Uses, branch.LostAt));
        }

        branch.Predicts = true;
        return true;
    }

    /// <summary>Whole counts fix the waiting, so a plan is likely, and single links are slow to find it.</summary>
    private void SearchHard(Branch branch, Relaxation relaxation, bool countsAreWhole)
    {
        branch.WasSearched = true;
        bool MayImprove() => Cutoff > relaxation.Waiting + _graph.WaitUnit;
        _finder.Search(relaxation.Flow, countsAreWhole, countsAreNew: !branch.FollowsLink);
        if (!countsAreWhole || !MayImprove())
        {
            return;
        }

        _finder.SearchThoroughly(_finder.WornAt is null ? RelaxationWork / 2 : 0);
        branch.LostAt = _finder.LostAt;
        if (MayImprove())
        {
            bool wearIsHidden = branch.LostAt is int lost && !_graph.Focus.Follows(Math.Max(lost - _most.Ladles, 0));
            WornAt ??= wearIsHidden ? branch.LostAt : _finder.WornAt;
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
        double smoothing = Math.Max(split.Weight * Tuning.SmoothingOfWeight, _graph.WaitUnit / 2.0);
        Iterate start = relaxation.At.BackTo(smoothing);
        double guess = relaxation.IsNear ? (branch.Bound + (2 * relaxation.Waiting)) / 3 : branch.Guess;
        foreach (Limit side in split.Sides())
        {
            // Single links are slow to raise the bound, so other branches get their chance of a plan first. Using a
            // link settles much more than barring it, so that side is followed further.
            double units = side.Signs[0] < 0 ? Tuning.UnitsPerLinkUsed : Tuning.UnitsPerLinkBarred;
            double own = split.IsOfLink ? Math.Max(guess, branch.Guess) + (units * _graph.WaitUnit) : guess;
            Limit[] limits = [.. branch.Limits, side];
            _open.Add(new Branch(limits, start, branch.Bound, own, branch) { FollowsLink = split.IsOfLink });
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
            bool byBound = _splits % Tuning.SplitsPerLeastBound == 0 && Tuning.Uses(Stages.LeastBound);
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
