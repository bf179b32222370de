using LadlePS.Solving.Optimal.Beam;
using LadlePS.Solving.Optimal.Pricing;

namespace LadlePS.Solving.Optimal;

/// <summary>
/// Finds the best plan for one ladle type and proves it.
/// <para>
/// The constructor makes one quick beam pass, which on most schedules meets the sweep bound. After that each
/// <see cref="Step"/> gives a turn to whichever has had the least: branch and price for a plan with fewer ladles,
/// branch and price for one with less waiting, or a wider beam. Turns go by counted work, never by the clock, so the
/// result is the same on every host unless the time runs out.
/// </para>
/// </summary>
internal sealed class OptimalSolver
{
    private const int FirstWidth = 16;

    /// <summary>Bounds on memory: the ladles in a layer of the beam, and the size of the linear programme.</summary>
    private const int MostLadlesInLayer = 200_000;
    private const int MostPricedHeats = 4000;
    private const int MostArcs = 4_000_000;

    private readonly SolveBudget _budget;
    private readonly Incumbent _incumbent;
    private readonly Score _relaxed;
    private readonly List<BranchAndPrice> _trees = [];
    private PathGraph? _graph;
    private bool _graphTried;
    private bool _exhausted;
    private int _width = FirstWidth;
    private long _beamWork;
    private long _treeWork;

    public OptimalSolver(Problem problem, SolveBudget budget)
    {
        _budget = budget;
        Space = SearchSpace.Of(problem);
        _relaxed = Space.Outlook.AtStart;
        Solution first = new BeamSearch(Space, budget).Adaptive(FirstWidth, Score.Worst)!.LastStep!.ToSolution(problem);
        _incumbent = new Incumbent(Space, budget, first.Score.HasLadlesOf(_relaxed) ? first : PathJoiner.Join(first));
        Tune.Log($"first {Best.Score.Ladles} {Best.Score.Wait} relaxed {_relaxed.Ladles} {_relaxed.Wait}");
    }

    public SearchSpace Space { get; }

    public Solution Best => _incumbent.Best;

    public bool IsProven => _exhausted || Best.Score <= _relaxed || (_trees.Count > 0 && _trees.TrueForAll(tree => tree.IsSettled));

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

            BranchAndPrice? same = _trees.Find(tree => tree.Most.HasLadlesOf(best));
            bool fewest = same is not null && _trees.TrueForAll(tree => tree == same || tree.IsSettled);
            long wait = Math.Min(same?.Bound ?? RelaxedWait(best), best.Wait);
            return fewest ? new Score(best.Outside, best.Ladles, wait) : new Score(_relaxed.Outside, _relaxed.Ladles, wait);
        }
    }

    public void Offer(Solution solution)
    {
        _incumbent.Offer(solution);
        PlantTrees();
    }

    /// <returns>False if nothing is left to try.</returns>
    public bool Step()
    {
        if (!_graphTried)
        {
            _graphTried = true;
            Problem problem = Space.Problem;
            _graph = problem.Count <= MostPricedHeats && Space.Wear.IsExact
                ? PathGraphBuilder.Build(problem, Space.Wear, MostArcs, _budget)
                : null;
            Tune.Log($"graph {_graph?.Nodes} {_graph?.ArcHeads.Length} hubs {_graph?.HubCount}");
            PlantTrees();
            return true;
        }

        BranchAndPrice? tree = _trees.Where(tree => tree.HasStepsLeft && !tree.IsSettled).OrderBy(tree => tree.Work).FirstOrDefault();
        bool canWiden = (long)_width * (Best.Score.Ladles + Space.Problem.Fleet.Length) <= MostLadlesInLayer;
        if (canWiden && (tree is null || (_beamWork + (2000L * _width * Space.Problem.Count)) * Tune.D("BS", 8) < _treeWork))
        {
            Widen();
        }
        else if (tree is not null)
        {
            _treeWork -= tree.Work;
            tree.Step();
            _treeWork += tree.Work;
        }

        PlantTrees();
        return canWiden || tree is not null;
    }

    public string Stats => string.Join(" ", _trees.Select(t => $"({t.Most.Ladles}: n{t.Nodes} r{t.Rounds} w{t.Work / 1000000})")) + $" beam {_width} w{_beamWork / 1000000}";

    private void Widen()
    {
        var search = new BeamSearch(Space, _budget);
        _incumbent.Offer(search.Uniform(_width, _incumbent.ToBeat)?.LastStep?.ToSolution(Space.Problem));
        _exhausted = search.WasExhaustive;
        _beamWork += search.Work;
        Tune.Log($"width {_width} done {_exhausted}");
        _width *= 4;
    }

    /// <summary>Keeps a tree for each way of beating the best plan: fewer outside ladles, fewer in all, less waiting.</summary>
    private void PlantTrees()
    {
        Score best = Best.Score;
        if (_graph is null || (_trees.Count > 0 && _trees[_trees.Count - 1].Most.HasLadlesOf(best)))
        {
            return;
        }

        int fleet = Space.Problem.Fleet.Count(ladle => !ladle.Counted);
        var wanted = new List<Score>();
        if (best.Outside > _relaxed.Outside)
        {
            wanted.Add(new Score(best.Outside - 1, best.Outside - 1 + fleet, 0));
        }

        if (best.Ladles > _relaxed.Ladles && best.Ladles > best.Outside)
        {
            wanted.Add(new Score(best.Outside, best.Ladles - 1, 0));
        }

        wanted.Add(new Score(best.Outside, best.Ladles, RelaxedWait(best)));
        List<BranchAndPrice> trees = wanted.ConvertAll(
            most => _trees.Find(tree => tree.Most.HasLadlesOf(most)) ?? new BranchAndPrice(_graph, most, _incumbent));
        _trees.Clear();
        _trees.AddRange(trees);
    }

    private long RelaxedWait(Score ladles) => ladles.HasLadlesOf(_relaxed)
        ? _relaxed.Wait
        : new SweepBound(Space.Problem).Wait(ladles.Ladles + Space.Problem.Fleet.Count(ladle => ladle.Counted));
}
