using LadlePS.Solvers.Beam;
using LadlePS.Solvers.Bounds;
using LadlePS.Solvers.BranchAndPrice;

namespace LadlePS.Solvers.Optimal;

/// <summary>
/// Finds the best plan for one ladle type and proves it. A plan covers the heats with paths, one for each ladle, whose
/// gaps have room for the repairs that keep every part within its life. The best has the least <see cref="Score"/>.
/// Wei, Zhu, He and Liu (ISIJ International 54(11), 2014) model this as vehicle routing with time windows.
/// <para>
/// The constructor finds a first plan, which on most schedules meets the sweep bound. After that the time can be
/// exponential. Each <see cref="Step"/> gives a turn to one of the searches. Turns go by counted work, never by the
/// clock, so the result is the same on every host unless the time runs out.
/// </para>
/// <para>
/// Where linings may run out, a second solver works on the same problem without them. Its bounds hold here too, and
/// its plans can mostly be made to fit.
/// </para>
/// </summary>
internal sealed class OptimalSolver
{
    private readonly Problem _problem;
    private readonly SolveBudget _budget;
    private readonly Incumbent _incumbent;
    private readonly Score _relaxed;

    /// <summary>Each looks among the plans with at most some numbers of ladles.</summary>
    private readonly List<BranchAndPriceSearch> _searches = [];
    private SearchSpace? _space;
    private Graphs? _graphs;
    private WideningBeam? _beam;
    private SweepBound? _sweep;
    private long _pricingWork;
    private OptimalSolver? _endless;
    private Rebalancer? _rebalancer;
    private Solution? _rebalanced;
    private bool _endlessGoesOn;

    public OptimalSolver(Problem problem, SolveBudget budget)
        : this(problem, null, budget)
    {
    }

    private OptimalSolver(Problem problem, SearchSpace? space, SolveBudget budget)
    {
        (_problem, _space, _budget) = (problem, space, budget);
        bool sweeps = problem.Fleet.Length == 0 && Tuning.Uses(Stages.SweepPlan);
        Solution? atBound = sweeps ? SweepPlan.For(problem) : null;
        _relaxed = atBound?.Score ?? RelaxedBound();
        _incumbent = new Incumbent(problem, atBound ?? FirstPlan());
    }

    public Problem Problem => _problem;

    public SearchSpace Space => _space ??= SearchSpace.Of(_problem);

    /// <inheritdoc cref="Incumbent.Best"/>
    public Solution? Best => _incumbent.Best;

    /// <inheritdoc cref="Incumbent.Score"/>
    public Score Score => _incumbent.Score;

    /// <summary>There is no better plan than <see cref="Best"/>, or none at all.</summary>
    public bool IsProven => Score <= _relaxed
        || (_beam is not null && (Best is null ? FewestOutside() == Score.Outside : Score <= OpenBound()));

    /// <summary>It is proven that there is no plan.</summary>
    public bool HasNoPlan => Best is null && IsProven;

    /// <summary>
    /// No plan that takes at most as many outside ladles as the best has fewer ladles in all, and none with at most as
    /// many of both waits less.
    /// </summary>
    public Score Bound => IsProven ? Score : OpenBound();

    /// <summary>For the checks that must reach that code: some tree has worked on two branches at once.</summary>
    public bool WasParallel => _searches.Exists(search => search.WasParallel) || _endless?.WasParallel == true;

    private Tuning Tuning => _budget.Tuning;

    private int Counted => _problem.Fleet.Count(ladle => ladle.Counted);

    private long Work => _pricingWork + (_beam?.Work ?? 0);

    public void Offer(Solution? solution) => _incumbent.Offer(solution);

    /// <returns>False if nothing is left to try.</returns>
    public bool Step()
    {
        if (_beam is null)
        {
            Begin();
            return true;
        }

        if (IsTurnOfEndless())
        {
            _endlessGoesOn = _endless!.Step() && !_endless.IsProven;
            Rebalance();
            return true;
        }

        BranchAndPriceSearch? pricing = Tuning.Uses(Stages.Pricing) ? NextSearch() : null;
        bool beamGoesOn = _beam.HasStepsLeft && Tuning.Uses(Stages.WideningBeam);
        if (beamGoesOn && (pricing is null || IsTurnOfBeam(_beam)))
        {
            _beam.Step();
        }
        else if (pricing is not null)
        {
            long before = pricing.Work;
            pricing.Step();
            _pricingWork += pricing.Work - before;
        }

        return beamGoesOn || pricing is not null || _endlessGoesOn;
    }

    /// <summary>While its plans can be made to fit the linings, the solver without them gets every turn.</summary>
    private bool IsTurnOfEndless() => _endlessGoesOn
        && (_endless!.Score >= Score || _endless.Work <= (Tuning.ShareWithoutLinings * Work) + HeadStart());

    private bool IsTurnOfBeam(WideningBeam beam)
    {
        bool goesFirst = beam.Work + Tuning.WorkInBeamStep < HeadStart() / Tuning.HeadStartsAgainstBeam;
        bool isBehind = Tuning.HeadStartOfPricing + (Tuning.ShareAgainstBeam * beam.Work) < _pricingWork;
        return isBehind || (goesFirst && Tuning.Uses(Stages.BeamFirst));
    }

    private long HeadStart() => Tuning.HeadStartPerHeatCubed * _problem.Count * _problem.Count * _problem.Count;

    private void Begin()
    {
        _beam = new WideningBeam(Space, _incumbent, _budget);
        if (Tuning.Uses(Stages.WithoutLinings) && Space.WithoutLinings() is SearchSpace endless)
        {
            _endless = new OptimalSolver(endless.Problem, endless, _budget);
            _endlessGoesOn = !_endless.IsProven;
            _rebalancer = new Rebalancer(_problem, endless.Model, _budget);
            Rebalance();
        }
        else if (_problem.Count > Tuning.ShortSchedule && Tuning.Uses(Stages.WidePass))
        {
            // One more try for the sweep bound.
            _incumbent.Offer(AdaptivePass(Tuning.WideWidth, _relaxed));
        }

        _graphs = new Graphs(Space, (_endless ?? this).Space, _rebalancer, _budget);
    }

    private void Rebalance()
    {
        if (_endless!.Best is Solution plan && plan != _rebalanced)
        {
            _rebalanced = plan;
            _incumbent.Offer(_rebalancer!.Fit(plan, _incumbent.ToBeat));
        }
    }

    private Score RelaxedBound() => Space.Remaining.AtStart;

    /// <summary>
    /// The beam lets a ladle of the fleet go if the bound does not need it, and may find too late that linings or
    /// grades do. The quick plan lets none go, and so may need fewer from outside.
    /// </summary>
    private Solution? FirstPlan()
    {
        Solution? plan = AdaptivePass(Tuning.Uses(Stages.GoingBack) ? Tuning.NarrowWidth : 1, Score.Worst);
        bool mayDoBetter = plan is null || (_problem.Fleet.Length > 0 && plan.Score.Outside > _relaxed.Outside);
        Solution? quick = mayDoBetter ? QuickPlan.For(Space)?.Solution : null;
        return plan is null || quick?.Score < plan.Score ? quick : plan;
    }

    private Solution? AdaptivePass(int widest, Score limit)
    {
        Solution? plan = new BeamSearch(Space, _budget).Adaptive(widest, limit).Plan;
        bool hasMoreLadles = plan?.Score.HasLadlesOf(_relaxed) == false;
        return hasMoreLadles && Tuning.Uses(Stages.PathJoiner) ? PathJoiner.Join(Space.Model, plan!) : plan;
    }

    // It starts no search, so that asking for the bound cannot change the result.
    private Score OpenBound()
    {
        (Score best, int outside) = (Score, FewestOutside());
        if (Best is null)
        {
            return new Score(outside, Math.Max(outside, _relaxed.Ladles), 0);
        }

        return new Score(outside, Math.Max(outside, FewestLadles(best.Outside)), Math.Min(LeastWait(best), best.Wait));
    }

    private int FewestOutside()
    {
        int outside = _relaxed.Outside;
        while (outside < Score.Outside && FewestLadles(outside) > WithWholeFleet(outside).Ladles)
        {
            outside++;
        }

        return outside;
    }

    /// <summary>The fewest ladles that are not ruled out for plans with at most so many from outside.</summary>
    private int FewestLadles(int outside)
    {
        if (_beam?.IsProof == true && outside <= Score.Outside)
        {
            return outside < Score.Outside ? int.MaxValue : Score.Ladles;
        }

        int ladles = _endless?.FewestLadles(outside) ?? _relaxed.Ladles;
        if (_endless is not null && Tuning.Uses(Stages.LiningBound))
        {
            ladles = Math.Max(ladles, LiningBound.FewestLadles(_problem, outside));
        }

        foreach (BranchAndPriceSearch search in _searches)
        {
            bool isRuledOut = search.Most.Outside >= outside && search.Bound == long.MaxValue;
            ladles = isRuledOut ? Math.Max(ladles, search.Most.Ladles + 1) : ladles;
        }

        return ladles;
    }

    /// <summary>What every plan with at most these numbers of ladles waits at least.</summary>
    private long LeastWait(Score most)
    {
        if (_beam?.IsProof == true && most.HasLadlesOf(Score))
        {
            return Score.Wait;
        }

        long wait = _endless?.LeastWait(most) ?? LeastWaitBySweep(most);
        return Math.Max(wait, Find(most)?.Bound ?? 0);
    }

    private long LeastWaitBySweep(Score most) =>
        most.HasLadlesOf(_relaxed) ? _relaxed.Wait : (_sweep ??= new SweepBound(_problem)).Wait(most.Ladles + Counted);

    private Score WithWholeFleet(int outside) => new(outside, outside + _problem.Fleet.Length - Counted, 0);

    /// <summary>
    /// The numbers of ladles that are worth a search. The fewest that are not ruled out go first, as that mostly ends
    /// the solve. In case it is slow, one ladle less than the best plan has, and less waiting, get a share.
    /// </summary>
    private Score[] WantedSearches()
    {
        (Score best, int outside) = (Score, FewestOutside());
        if (outside > _problem.Count)
        {
            return [];
        }

        Score fewest = new(outside, Math.Max(outside, FewestLadles(outside)), 0);
        if (outside < best.Outside)
        {
            // Whether so few from outside will do at all is settled sooner with the whole fleet.
            Score whole = WithWholeFleet(outside);
            Score first = Find(whole)?.HasFlow == true ? fewest : whole;
            Score oneLess = WithWholeFleet(best.Outside - 1);
            if (Best is not null)
            {
                return [first, oneLess, best];
            }

            // Without a plan, one less is any number at all. That goes first once the first guess has failed.
            return outside > _relaxed.Outside ? [oneLess, first] : [first, oneLess];
        }

        return fewest.Ladles < best.Ladles ? [fewest, new(outside, best.Ladles - 1, 0), best] : [fewest];
    }

    private BranchAndPriceSearch? NextSearch()
    {
        Score[] wanted = WantedSearches();
        foreach (BranchAndPriceSearch search in _searches)
        {
            if (!Array.Exists(wanted, search.Most.HasLadlesOf))
            {
                search.Release();
            }
        }

        BranchAndPriceSearch? next = null;
        long least = long.MaxValue;
        foreach (Score most in wanted)
        {
            BranchAndPriceSearch? search = Find(most);
            if (search is null)
            {
                var limit = new Score(most.Outside, most.Ladles, LeastWait(most));
                bool isFewest = most.Ladles <= FewestLadles(most.Outside);
                _searches.Add(search = new BranchAndPriceSearch(_graphs!, limit, isFewest, _incumbent, _budget));
            }

            long turn = next is null ? search.Work : (Tuning.ShareOfFewest * search.Work) + HeadStart();
            if (search.HasStepsLeft && turn < least && (next is null || Tuning.Uses(Stages.SideSearches)))
            {
                (next, least) = (search, turn);
            }
        }

        return next;
    }

    private BranchAndPriceSearch? Find(Score most) => _searches.Find(search => search.Most.HasLadlesOf(most));
}
