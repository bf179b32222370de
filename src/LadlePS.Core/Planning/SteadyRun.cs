using LadlePS.Evaluation;
using LadlePS.Solvers;
using LadlePS.Solvers.Optimal;
using LadlePS.Solvers.Stands;
using LadlePS.Solvers.Steady;

namespace LadlePS.Planning;

/// <summary>
/// The last stage: of the plans that score as well as a result and move no more heats, one with few late ladles.
/// </summary>
internal sealed class SteadyRun(Shop shop, SolveBudget budget)
{
    private readonly SwapRules _rules = new(new Risk(shop.Plant.DelaySeconds), shop.Now, budget);

    public static RunResult Apply(Shop shop, RunResult result, SolveBudget budget)
    {
        if (shop.Plant.DelaySeconds == 0 || budget.IsOverdue())
        {
            return result;
        }

        var run = new SteadyRun(shop, budget);
        var types = new TypeSolution[result.Types.Length];
        for (int i = 0; i < types.Length; i++)
        {
            types[i] = run.Steadiest(result.Types[i], null);
        }

        return result with { Types = shop.Plant.RepairStands is null ? types : run.OnStands(result.Types, types) };
    }

    private static bool IsUnchanged(FormerLadles former, Solution plan) => former.Unchanged() is Solution before
        && before.From.SequenceEqual(plan.From) && before.Repairs.SequenceEqual(plan.Repairs);

    private TypeSolution Steadiest(TypeSolution result, JobMover? jobs)
    {
        SwapRules rules = jobs is null ? _rules : _rules with { Jobs = jobs };
        return result.Type.Former is FormerLadles former
            ? Replanned(result, former, rules)
            : result with { Solution = TailSwaps.Steadiest(result.Solution, rules) };
    }

    private static TypeSolution Replanned(TypeSolution result, FormerLadles former, SwapRules rules)
    {
        Solution plan = result.Solution;
        if (IsUnchanged(former, plan))
        {
            return result;
        }

        List<LadlePath> paths = plan.Paths();
        int[] names = former.NamesOf(paths);
        int[] ofHead = new int[plan.Problem.Sources];
        for (int i = 0; i < names.Length; i++)
        {
            int first = paths[i].Heats[0];
            ofHead[plan.From[first] == Solution.NewLadle ? first : plan.From[first]] = names[i];
        }

        int[] planned = [.. plan.Problem.Fleet.Select((_, ladle) => former.NextRepairs(ladle))];
        Solution found = TailSwaps.Steadiest(plan, rules with { Former = (former.OfHeats, ofHead), Planned = planned });

        // The names of ladles from outside are given out anew, which may cost a move.
        return former.Moves(found) <= former.Moves(plan) ? result with { Solution = found } : result;
    }

    /// <param name="unlimited">The steadiest plans if the stands were no limit.</param>
    private TypeSolution[] OnStands(TypeSolution[] fitted, TypeSolution[] unlimited)
    {
        if (unlimited.SequenceEqual(fitted))
        {
            return fitted;
        }

        if (new StandRun(shop, [], budget).Timetabled(unlimited) is TypeSolution[] asTheyAre)
        {
            return asTheyAre;
        }

        StandBook book = shop.Previous?.FrozenStands.Copy() ?? FleetStands.Book(shop.Fleet, shop.Plant, shop.Timeline);
        Array.ForEach(fitted, result => Array.ForEach(result.Jobs!, book.Book));
        return Array.ConvertAll(fitted, result =>
        {
            Problem problem = result.Solution.Problem;
            StandJob?[] jobs = [.. result.Jobs!];
            TypeSolution found = Steadiest(result, new JobMover(book, jobs, WindowOf));
            if (!ReferenceEquals(found, result))
            {
                return found with { Jobs = jobs };
            }

            Array.ForEach(jobs, book.Release);
            Array.ForEach(result.Jobs!, book.Book);
            return result;

            JobWindow WindowOf(int source, int heat)
            {
                (long from, long until) = problem.RepairWindow(source, heat, result.Solution.Repairs[heat]);
                long seconds = problem.Rules.Seconds(result.Solution.Repairs[heat]);
                return shop.WithWishes(result.Type.Positions[heat], new JobWindow(from, until, seconds));
            }
        });
    }
}
