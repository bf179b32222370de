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
        RunResult? result = own.AtHand.Count < shop.AtHand.Count ? run(own, budget.Share(0.5)) : null;
        return result?.Score.Outside == 0 ? result : run(shop, budget);
    }

    /// <summary>The shop without the ladles from outside that it can still leave unused.</summary>
    public static Shop Own(Shop shop) => shop.Keeping(ladle => !ladle.Outside || shop.HasServed(ladle.Ladle));

    public static Shop Only(Shop shop) => shop.Fleet.Count > 0
        ? shop.Keeping(ladle => !ladle.Outside)
        : throw new LadleException(
            ErrorId.InvalidArgument, "-FleetOnly needs a fleet. Give the plant's ladles with -Fleet.");

    public static RunResult Require(Shop shop, RunResult result, SolveBudget budget)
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
        string more = Wording.Count(missing, "more ladle");
        string verdict = proven >= missing ? $"The fleet is too small: it is proven that this schedule needs {more}."
            : proven > 0 ? "The fleet is too small: it is proven that this schedule needs at least "
                + $"{Wording.Count(proven, "more ladle")}, and the best plan found needs {missing}."
            : $"No plan was found that keeps to the fleet, but one may exist: the best plan found needs {more}. "
                + result.Shortcoming;
        Heat first = shop.Timeline.Heats[type.Places[heat]].Heat;
        throw new LadleException(
            ErrorId.FleetTooSmall,
            $"{verdict} The first heat without a ladle is '{first.HeatId}' at {first.StartTime}"
            + $"{(type.Type.Length > 0 ? $", of the ladle type '{type.Type}'" : "")}. {States(shop, type, heat)}"
            + "Add a ladle to the fleet, shorten an outage, or move that heat. Without -FleetOnly, the plan takes "
            + "ladles from outside the fleet.");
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

    /// <summary>A sentence on the ladles that are out or worn, or nothing.</summary>
    private static string States(Shop shop, TypeProblem type, int heat)
    {
        Problem problem = type.Problem;
        string? StateOf(FleetLadle ladle, int index) =>
            ladle.IsOut(problem.Leaves[heat], problem.Returns[heat]) ? "is out"
            : ladle.HeatsLeft == 0 ? "has a worn lining"
            : !problem.Reaches(problem.Count + index, heat)
                ? $"is not back until {shop.Timeline.ToClock(ladle.ReadyAt)}"
            : ladle.HeatsLeft <= TurnsBefore(problem, index, heat)
                ? $"starts with only {Wording.Count(ladle.HeatsLeft, "heat")} left in its lining"
            : ladle.Outages.Any(time => time.From < problem.Leaves[heat]) ? "was out before"
            : null;
        string[] states = [.. problem.Fleet.Select(StateOf)
            .Select((state, index) => state is null ? null : $"'{type.LadleNames[index]}' {state}").OfType<string>()];
        string relining = problem.HasLinings && shop.Plant.RelineHours is not null
            ? "A plan does not count on a relining that begins within it. "
            : "";
        return $"The fleet has {Wording.Count(problem.Fleet.Length, "ladle")} for it"
            + (states.Length == 0 ? ". " : $": {Wording.Series(states, states.Length)}. {relining}");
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
