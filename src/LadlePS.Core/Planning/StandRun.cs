using LadlePS.Evaluation;
using LadlePS.Solvers;
using LadlePS.Solvers.Beam;
using LadlePS.Solvers.Optimal;
using LadlePS.Solvers.Stands;

namespace LadlePS.Planning;

/// <summary>Gives every repair a stand. The stands are the one thing that ladle types share.</summary>
internal sealed class StandRun(Shop shop, List<OptimalSolver> solvers, SolveBudget budget)
{
    private readonly StandBook _taken =
        shop.Previous?.FrozenStands ?? FleetStands.Book(shop.Fleet, shop.Plant, shop.Timeline);

    /// <summary>Where the last search that found no plan was stuck.</summary>
    private (TypeProblem Type, int Heat)? _stuck;

    /// <param name="unlimited">The best plans known without the limit.</param>
    public TypeSolution[] Fit(TypeSolution[] unlimited)
    {
        if (Timetabled(unlimited) is TypeSolution[] asTheyAre)
        {
            return asTheyAre;
        }

        // One type after another: the first has the stands to itself, so each gets to be first once.
        TypeSolution[]? best = AsBefore(unlimited);
        TypeSolution[]? pinned =
            shop.Events.Pins.Count == 0 ? null : Timetabled(Array.ConvertAll(unlimited, PinsAlone));
        Score goal = ScoreOf(unlimited);
        for (int first = 0; first < unlimited.Length; first++)
        {
            if (best is not null && (ScoreOf(best) <= goal || budget.IsSpent()))
            {
                break;
            }

            TypeSolution[]? found = Searched(unlimited, first, pinned);
            best = best is null || (found is not null && ScoreOf(found) < ScoreOf(best)) ? found : best;
        }

        return best is null ? throw Clash() : Timetabled(Array.ConvertAll(best, Cheapest)) ?? Timetabled(best) ?? best;
    }

    private static TypeSolution PinsAlone(TypeSolution result) =>
        result with { Solution = Solution.OfPinsAlone(result.Type.Problem) };

    private LadleException Clash() => _stuck?.Type.Problem.Demands.Any(demand => demand.Binds.Contains(true)) == true
        ? GradeRun.ClashWithStands(shop, _stuck.Value.Type, _stuck.Value.Heat)
        : ClashOfPins();

    private LadleException ClashOfPins() => EventRules.Clash(
        $"{Wording.Series(shop.Events.Pins.Select(pin => pin.ToString()))}, but no plan was found in which the "
        + "repairs before these heats fit the repair stands",
        "Remove a pin, or pin the heat to another ladle.");

    private static Score ScoreOf(TypeSolution[] results) => new RunResult(results).Score;

    private TypeSolution Cheapest(TypeSolution result) =>
        result with { Solution = result.Solution.WithCheapestRepairs(budget) };

    private TypeSolution[]? AsBefore(TypeSolution[] unlimited)
    {
        Solution?[] before = Array.ConvertAll(unlimited, result => result.Type.Former?.Unchanged());
        return Array.TrueForAll(before, solution => solution?.IsValid() == true)
            ? Timetabled(unlimited.Select((result, i) => result with { Solution = before[i]! }).ToArray())
            : null;
    }

    /// <param name="pinned">The jobs that the pins need, whose room is kept for each type until its turn.</param>
    private TypeSolution[]? Searched(TypeSolution[] unlimited, int first, TypeSolution[]? pinned)
    {
        StandBook book = _taken.Copy();
        Array.ForEach(pinned ?? [], result => Array.ForEach(result.Jobs!, book.Book));
        var results = new TypeSolution[unlimited.Length];
        for (int turn = 0; turn < results.Length; turn++)
        {
            int i = (first + turn) % results.Length;
            TypeProblem type = unlimited[i].Type;
            SearchSpace space = solvers[i].Space with { Moves = type.Former?.Counter };
            StandPlan? ofPins = pinned is null ? null : new StandPlan(pinned[i].Solution, pinned[i].Jobs!);
            Array.ForEach(ofPins?.Jobs ?? [], book.Release);
            if (StandSearch.Plan(space, unlimited[i].Solution, book, budget, ofPins) is not StandPlan plan)
            {
                _stuck = (type, StandSearch.StuckAt(space, book, budget));
                return null;
            }

            results[i] = new TypeSolution(type, plan.Solution, plan.Jobs);
        }

        return results;
    }

    /// <returns>Null if no timetable is found for the repairs as they are.</returns>
    public TypeSolution[]? Timetabled(TypeSolution[] results)
    {
        JobWindow[] windows = [.. results.SelectMany(result => result.Type.Positions.Select(
            (position, heat) => shop.WithWishes(position, StandPlan.Window(result.Solution, heat))))];
        StandJob?[] jobs = Timetable.Of(windows, _taken, out bool complete, budget);
        int next = 0;
        StandJob?[] JobsOf(TypeSolution result) => Array.ConvertAll(result.Type.Positions, _ => jobs[next++]);
        return complete ? Array.ConvertAll(results, result => result with { Jobs = JobsOf(result) }) : null;
    }
}
