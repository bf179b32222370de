using LadlePS.Solving.Optimal.Beam;
using LadlePS.Solving.Optimal.Pricing;

namespace LadlePS.Solving.Optimal;

/// <summary>
/// Finds the best plan for one ladle type and proves it.
/// <para>
/// The constructor makes a quick beam pass, which on most schedules meets the sweep bound. After that each
/// <see cref="Step"/> gives a turn to whichever search has had least: a priced search for fewer ladles, one for less
/// waiting, or a wider beam. Turns go by counted work, never by the clock, so the result is the same on every host
/// unless the time runs out.
/// </para>
/// </summary>
internal sealed class OptimalSolver
{
    private const int ShortSchedule = 160;
    private const int VeryLongSchedule = 1000;

    private readonly SolveBudget _budget;
    private readonly Incumbent _incumbent;
    private readonly Score _relaxed;

    /// <summary>One for each way of beating the best plan: fewer outside ladles, fewer in all, and last less waiting.</summary>
    private List<PricedSearch> _searches = [];
    private WideningBeam? _beam;
    private long _pricedWork;

    public OptimalSolver(Problem problem, SolveBudget budget)
    {
        _budget = budget;
        Space = SearchSpace.Of(problem);
        _relaxed = Space.Outlook.AtStart;
        _incumbent = new Incumbent(AdaptivePass(Tune.I("FW", 4), Score.Worst)!);
        Tune.Log($"first {Best.Score.Ladles} {Best.Score.Wait} relaxed {_relaxed.Ladles} {_relaxed.Wait}");
    }

    public SearchSpace Space { get; }

    public Solution Best => _incumbent.Best;

    public bool IsProven =>
        Best.Score <= _relaxed || _beam?.IsProof == true || (_searches.Count > 0 && _searches.TrueForAll(search => search.IsSettled));

    /// <summary>
    /// No plan that takes at most as many outside ladles as the best has fewer ladles in all, and none with at most as
    /// many of both waits less.
    /// </summary>
    public Score Bound
    {
        get
        {
            Score best = Best.Score;
            if (IsProven)
            {
                return best;
            }

            PlanSearches();
            PricedSearch forWaiting = _searches[_searches.Count - 1];
            Score fewest = _searches.TrueForAll(search => search == forWaiting || search.IsSettled) ? best : _relaxed;
            return new Score(fewest.Outside, fewest.Ladles, Math.Min(forWaiting.Bound, best.Wait));
        }
    }

    public string Stats => string.Join(" ", _searches.Select(t => t.Stats)) + $" beam w{_beam?.Work / 1000000}";

    private bool IsShort => Space.Problem.Count <= ShortSchedule;

    public void Offer(Solution solution) => _incumbent.Offer(solution);

    /// <returns>False if nothing is left to try.</returns>
    public bool Step()
    {
        if (_beam is null)
        {
            // One more try for the sweep bound. On a very long schedule the other searches are slow to find any plan.
            _beam = new WideningBeam(Space, _incumbent, _budget);
            _incumbent.Offer(AdaptivePass(IsShort ? 16 : 64, _relaxed));
            _incumbent.Offer(IsProven || Space.Problem.Count < VeryLongSchedule ? null : AdaptivePass(16, Score.Worst));
            return true;
        }

        PlanSearches();
        PricedSearch? priced = _searches.Where(search => search.HasStepsLeft).OrderBy(search => search.Work).FirstOrDefault();
        long beamsTurn = IsShort ? (_beam.Work + Tune.I("BH", 20_000_000)) * Tune.I("BS", 8) : _beam.Work * 2;
        if (_beam.HasStepsLeft && (priced is null || beamsTurn < _pricedWork))
        {
            _beam.Step();
        }
        else if (priced is not null)
        {
            _pricedWork -= priced.Work;
            priced.Step();
            _pricedWork += priced.Work;
        }

        PlanSearches();
        return _beam.HasStepsLeft || _searches.Exists(search => search.HasStepsLeft);
    }

    private Solution? AdaptivePass(int widest, Score limit)
    {
        Solution? plan = new BeamSearch(Space, _budget).Adaptive(widest, limit).Plan;
        return plan is null || plan.Score.HasLadlesOf(_relaxed) ? plan : PathJoiner.Join(plan);
    }

    private void PlanSearches()
    {
        Score best = Best.Score;
        if (_searches.Count > 0 && _searches[_searches.Count - 1].Most.HasLadlesOf(best))
        {
            return;
        }

        int counted = Space.Problem.Fleet.Count(ladle => ladle.Counted);
        var wanted = new List<Score>();
        if (best.Outside > _relaxed.Outside)
        {
            wanted.Add(new Score(best.Outside - 1, best.Outside - 1 + Space.Problem.Fleet.Length - counted, 0));
        }

        if (best.Ladles > _relaxed.Ladles && best.Ladles > best.Outside)
        {
            wanted.Add(new Score(best.Outside, best.Ladles - 1, 0));
        }

        long wait = best.HasLadlesOf(_relaxed) ? _relaxed.Wait : new SweepBound(Space.Problem).Wait(best.Ladles + counted);
        wanted.Add(new Score(best.Outside, best.Ladles, wait));
        _searches = wanted.ConvertAll(most =>
            _searches.Find(search => search.Most.HasLadlesOf(most)) ?? new PricedSearch(Space, most, _incumbent, _budget, lazily: !IsShort));
    }
}
