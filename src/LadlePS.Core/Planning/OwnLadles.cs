using LadlePS.Solvers;
using LadlePS.Solvers.Optimal;

namespace LadlePS.Planning;

/// <summary>Keeps a plan to the ladles that the plant has listed, or says what stands in the way.</summary>
internal static class OwnLadles
{
    /// <summary>The share of the time limit that finding the moment of a shortage may take on top of it.</summary>
    private const double ShareForExplaining = 0.05;

    /// <summary>Ladles that earlier plans took from outside serve only if the plant's own are not enough.</summary>
    public static RunResult First(Shop shop, Func<Shop, SolveBudget, RunResult> run, SolveBudget budget)
    {
        Shop own = Own(shop);
        RunResult? result =
            own.AtHand.Count < shop.AtHand.Count ? GradeRun.UnlessClashing(() => run(own, budget.Share(0.5))) : null;
        return result?.Score.Outside == 0 ? result : run(shop, budget);
    }

    /// <summary>The shop without the ladles from outside that it can still leave unused.</summary>
    public static Shop Own(Shop shop) => shop.Keeping(ladle => !ladle.Outside || shop.HasServed(ladle.Ladle));

    public static Shop Only(Shop shop) => shop.Fleet.Count > 0
        ? shop.Keeping(ladle => !ladle.Outside)
        : throw new LadleException(
            ErrorId.InvalidArgument, "-FleetOnly needs a fleet. Give the plant's ladles with -Fleet.");

    public static RunResult Require(Shop shop, RunResult result, bool looksAhead, SolveBudget budget)
    {
        int missing = result.Score.Outside;
        if (missing == 0)
        {
            return result;
        }

        SolveBudget brief = budget.Anew().Share(ShareForExplaining);
        (TypeProblem type, int heat) = result.Types.Where(found => found.Solution.Score.Outside > 0)
            .Select(found => (found.Type, Heat: FirstShortHeat(found.Solution, brief)))
            .OrderBy(found => found.Type.Problem.Leaves[found.Heat]).First();
        int proven = result.Types.Sum(found => found.FewestOutside);
        string advice = !looksAhead && type.Problem.HasLinings && shop.Plant.RelineHours is not null
            ? "Give -LookAhead: it counts on relinings, and keeps linings from running out together on later days. "
            : "";
        string clash = type.Problem.AnyHeatCanGoOutside ? "" : GradeRun.FirstClash(shop, type, fleetOnly: true, budget);
        advice += clash.Length == 0 ? "" : $"The grade rules are the cause; -AllowGradeExceptions waives few. {clash}";
        advice = proven > 0 ? advice : $"{result.Shortcoming} {advice}";
        throw TooSmall(shop, (type, heat), missing, proven, States(shop, type, heat), advice);
    }

    /// <param name="first">The first heat without a ladle.</param>
    /// <param name="missing">The ladles from outside in the best plan found.</param>
    /// <param name="proven">Those that every plan needs.</param>
    /// <param name="states">For each ladle of that heat's type, what keeps it from the heat, or null.</param>
    /// <param name="advice">Sentences that come before the usual remedy.</param>
    public static LadleException TooSmall(
        Shop shop,
        (TypeProblem Type, int Heat) first,
        int missing,
        int proven,
        IEnumerable<string?> states,
        string advice)
    {
        string more = Wording.Count(missing, "more ladle");
        string verdict = proven >= missing ? $"The fleet is too small: it is proven that this schedule needs {more}."
            : proven > 0 ? "The fleet is too small: it is proven that this schedule needs at least "
                + $"{Wording.Count(proven, "more ladle")}, and the best plan found needs {missing}."
            : $"No plan was found that keeps to the fleet, but one may exist: the best plan found needs {more}.";
        TypeProblem type = first.Type;
        Heat heat = shop.Timeline.Heats[type.Positions[first.Heat]].Heat;
        string[] told =
            [.. states.Select((state, i) => state is null ? null : $"'{type.LadleNames[i]}' {state}").OfType<string>()];
        return new LadleException(
            ErrorId.FleetTooSmall,
            $"{verdict} The first heat without a ladle is '{heat.HeatId}' at {heat.StartTime}"
            + $"{(type.Type.Length > 0 ? $", of the ladle type '{type.Type}'" : "")}. "
            + $"The fleet has {Wording.Count(type.Problem.Fleet.Length, "ladle")} for it"
            + (told.Length == 0 ? ". " : $": {Wording.Series(told, told.Length)}. ")
            + $"{advice.TrimStart()}Add a ladle to the fleet, shorten an outage, or move that heat. "
            + "Without -FleetOnly, the plan takes ladles from outside the fleet.");
    }

    /// <summary>
    /// A plan takes an outside ladle where that saves most waiting, not where it must. So this looks for the fewest
    /// heats from the start that the fleet cannot serve.
    /// </summary>
    private static int FirstShortHeat(Solution solution, SolveBudget budget)
    {
        int served = Array.IndexOf(solution.From, Solution.NewLadle);
        for (int tooMany = solution.From.Length; served + 1 < tooMany && !budget.IsOverdue();)
        {
            int heats = (served + tooMany) / 2;
            var solver = new OptimalSolver(solution.Problem.First(heats), budget);
            while (solver.Score.Outside > 0 && solver.Bound.Outside == 0 && !budget.IsSpent() && solver.Step())
            {
            }

            (served, tooMany) = solver.Score.Outside == 0 ? (heats, tooMany) : (served, heats);
        }

        return served;
    }

    private static IEnumerable<string?> States(Shop shop, TypeProblem type, int heat)
    {
        Problem problem = type.Problem;
        string? StateOf(FleetLadle ladle, int index) =>
            shop.IsOut(type.LadleNames[index], problem.Leaves[heat], problem.Returns[heat]) ? "is out"
            : ladle.IsOut(problem.Leaves[heat], problem.Returns[heat]) ? "is not ready yet"
            : ladle.HeatsLeft == 0 ? "has a worn lining"
            : !problem.Reaches(problem.Count + index, heat)
                ? $"is not back until {shop.Timeline.ToClock(ladle.ReadyAt)}"
            : ladle.HeatsLeft <= TurnsBefore(problem, index, heat)
                ? $"starts with only {Wording.Count(ladle.HeatsLeft, "heat")} left in its lining"
            : shop.IsOut(type.LadleNames[index], long.MinValue, problem.Leaves[heat]) ? "was out before"
            : null;
        return problem.Fleet.Select(StateOf);
    }

    /// <summary>About how many heats a ladle of the fleet has had time for before a heat.</summary>
    private static int TurnsBefore(Problem problem, int index, int before)
    {
        int heats = 0;
        for (int next = problem.FirstReachable(problem.Count + index); next < before; heats++)
        {
            next = problem.FirstReachable(next);
        }

        return heats;
    }
}
