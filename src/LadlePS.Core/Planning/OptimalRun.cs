using LadlePS.Solvers;
using LadlePS.Solvers.Optimal;
using LadlePS.Solvers.ThreeStep;

namespace LadlePS.Planning;

/// <summary>
/// Runs the optimal solver on all ladle types in turns, then settles what the objective leaves open: the heats moved,
/// the repairs and the stands.
/// </summary>
internal sealed class OptimalRun(Shop shop, Action<SolveProgress>? progress, SolveBudget budget, IMessages messages)
{
    public const string OutOfTime = "The time limit cut the search short; a larger -TimeLimitSeconds may do better.";

    private const string OutOfRoom =
        "The search has reached its limit on memory; planning a shorter stretch at a time may do better.";

    private const string ShortOfStands =
        "The bounds ignore the repair stands. No plan was found that meets the bounds and fits the stands.";

    private readonly List<TypeProblem> _types = shop.Problems();
    private readonly List<OptimalSolver> _solvers = [];

    /// <summary>For each type, the previous plan's paths if they are still valid.</summary>
    private readonly List<Solution?> _asBefore = [];
    private SolveProgress? _shown;

    public RunResult Solve()
    {
        bool proofOnly = shop.Previous is null && shop.Plant.RepairStands is null;
        SolveBudget forProof = proofOnly ? budget : budget.Share(budget.Tuning.ShareForProof);
        foreach (TypeProblem type in _types)
        {
            _solvers.Add(Begin(type, forProof));
        }

        ShowProgress();
        bool inTime = AllProven() || Search(forProof);
        RequirePlans(inTime);
        var results = new TypeSolution[_types.Count];
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = new TypeSolution(_types[i], Settle(_types[i], _solvers[i], _asBefore[i]));
        }

        if (shop.Plant.RepairStands is not null)
        {
            results = new StandRun(shop, _solvers, budget).Fit(results);
        }

        for (int i = 0; i < results.Length && shop.Fleet.Count > 0; i++)
        {
            results[i] = results[i] with { FewestOutside = _solvers[i].Bound.Outside };
        }

        return new RunResult(results)
        {
            Bound = BoundFor(results),
            Shortcoming = !inTime || budget.IsSpent() ? OutOfTime : AllProven() ? ShortOfStands : OutOfRoom,
        };
    }

    private void RequirePlans(bool inTime)
    {
        int proven = _solvers.FindIndex(solver => solver.HasNoPlan);
        int type = proven >= 0 ? proven : _solvers.FindIndex(solver => solver.Best is null);
        if (type >= 0)
        {
            throw GradeRun.Clash(shop, _types[type], proven >= 0, inTime ? OutOfRoom : OutOfTime, budget);
        }
    }

    private bool AllProven() => _solvers.TrueForAll(solver => solver.IsProven);

    private OptimalSolver Begin(TypeProblem type, SolveBudget forProof)
    {
        var solver = new OptimalSolver(type.Problem, forProof);
        Describe(type, solver, "First pass");
        Solution? before = type.Former?.AsBefore(budget);
        _asBefore.Add(before);
        if (before is not null)
        {
            solver.Offer(before);
        }

        return solver;
    }

    private bool IsVeryLong(OptimalSolver solver) => solver.Problem.Count >= budget.Tuning.VeryLongSchedule;

    /// <summary>
    /// Keeps the result from being worse than ThreeStep's. Where that takes time, it goes before the search. Elsewhere
    /// it goes after it, and so is seldom needed.
    /// </summary>
    private static bool HeuristicProves(OptimalSolver solver, SolveBudget time)
    {
        Problem problem = solver.Problem;
        solver.Offer(problem is { Fleet.Length: 0, HasLinings: false, Demands.Length: 0 }
            ? ThreeStepSolver.Solve(problem, time, new MessageLog(), out _)
            : QuickPlan.For(solver.Space)?.Solution);
        return solver.IsProven;
    }

    /// <returns>False if the time ran out.</returns>
    private bool Search(SolveBudget forProof)
    {
        List<OptimalSolver> open = _solvers.FindAll(solver => !solver.IsProven);
        open.RemoveAll(solver => IsVeryLong(solver) && !forProof.IsSpent() && HeuristicProves(solver, forProof));
        ShowProgress();
        int rounds = budget.Tuning.MostRounds;
        while (open.Count > 0 && !forProof.IsSpent() && !HasEnough(forProof) && rounds-- > 0)
        {
            open.RemoveAll(solver => !forProof.IsSpent() && (!solver.Step() || solver.IsProven));
            ShowProgress();
        }

        bool inTime = !forProof.IsSpent() && !forProof.IsHurried();
        for (int i = 0; i < _types.Count; i++)
        {
            if (!_solvers[i].IsProven && !IsVeryLong(_solvers[i]))
            {
                HeuristicProves(_solvers[i], budget.WithGrace());
            }

            Describe(_types[i], _solvers[i], "Search");
        }

        return AllProven() || inTime;
    }

    /// <summary>There is no plan, or only the waiting is open and that has had its time.</summary>
    private bool HasEnough(SolveBudget time) => _solvers.Exists(solver => solver.HasNoPlan)
        || (time.IsHurried() && _solvers.TrueForAll(solver => solver.Score.HasLadlesOf(solver.Bound)));

    private Solution Settle(TypeProblem type, OptimalSolver solver, Solution? before)
    {
        Solution best = solver.Best!;
        if (type.Former is null)
        {
            return best.WithCheapestRepairs(budget);
        }

        if (before is not null && before.Score <= solver.Score)
        {
            return before;
        }

        return EquallyGood.WithFewestMoves(solver.Space, best, type.Former, budget).WithCheapestRepairs(budget);
    }

    /// <summary>
    /// A solver's bounds hold for plans with its own numbers of ladles. They add up over the types only if no type
    /// could give up a ladle for another to use.
    /// </summary>
    private Score? BoundFor(TypeSolution[] results)
    {
        Score total = default;
        for (int i = 0; i < results.Length; i++)
        {
            Score bound = _solvers[i].Bound;
            if (!results[i].Solution.Score.HasLadlesOf(results.Length == 1 ? _solvers[i].Score : bound))
            {
                return null;
            }

            total = total.Plus(bound);
        }

        return total;
    }

    private void ShowProgress()
    {
        if (progress is null || _solvers.Exists(solver => solver.Best is null))
        {
            return;
        }

        Score best = new(0, shop.Previous?.FrozenLadles ?? 0, shop.Previous?.FrozenWait ?? 0);
        Score bound = best;
        foreach (OptimalSolver solver in _solvers)
        {
            best = best.Plus(solver.Score);
            bound = bound.Plus(solver.Bound);
        }

        var now = new SolveProgress(best.Ladles, best.Wait, bound.Ladles, bound.Wait);
        if (_shown is null || now != _shown)
        {
            progress(_shown = now);
        }
    }

    private void Describe(TypeProblem type, OptimalSolver solver, string stage)
    {
        Score best = solver.Score;
        string verdict = solver.IsProven ? "proven best" : "not proven";
        string figures = Wording.Count(best.Ladles, "ladle") + " and " + Wording.Span(best.Wait) + " of waiting";
        string outcome = solver.Best is null ? "no plan" : figures + ", " + verdict;
        messages.Verbose(type.Label + stage + ": " + outcome + ".");
    }
}
