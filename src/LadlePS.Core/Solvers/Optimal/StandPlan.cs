using LadlePS.Rules;
using LadlePS.Solvers.Beam;
using LadlePS.Solvers.Stands;

namespace LadlePS.Solvers.Optimal;

/// <summary>One ladle type's paths and repairs, with the job on a stand before each heat that has one.</summary>
internal sealed record StandPlan(Solution Solution, StandJob?[] Jobs)
{
    public static StandPlan Of(FleetState last, Problem problem)
    {
        var jobs = new StandJob?[problem.Count];
        for (StandJob? job = last.LastJob; job is not null; job = job.Before)
        {
            jobs[job.Heat] = job;
        }

        return new StandPlan(last.LastStep!.ToSolution(problem), jobs);
    }

    public static JobWindow Window(Solution solution, int heat)
    {
        (long from, long until) = solution.Problem.RepairWindow(solution.From[heat], heat, solution.Repairs[heat]);
        return new JobWindow(from, until, solution.Problem.Rules.Seconds(solution.Repairs[heat]));
    }

    /// <summary>
    /// Books the jobs, after giving one ladle after another the cheapest repairs for which the others leave it room.
    /// </summary>
    public StandPlan BookTrimmed(StandBook book, SolveBudget budget)
    {
        var plan = new StandPlan(new Solution(Solution.Problem, Solution.From, [.. Solution.Repairs]), [.. Jobs]);
        Array.ForEach(Jobs, book.Book);
        for (long cost = long.MaxValue; plan.Solution.RepairCost() < cost;)
        {
            cost = plan.Solution.RepairCost();
            foreach (LadlePath path in plan.Solution.Paths().TakeWhile(_ => !budget.IsOverdue()))
            {
                plan.Trim(path, book, budget);
            }
        }

        return plan;
    }

    /// <summary>The gap before a heat, cut down to the longest time for which a stand is free.</summary>
    private Gap FreeRoom(int heat, StandBook book)
    {
        (Problem problem, int source) = (Solution.Problem, Solution.From[heat]);
        return new Gap(RoomFor(0), RoomFor(problem.Rules.All), problem.GapOf(source, heat).Done);

        long RoomFor(int repairs)
        {
            (long from, long until) = problem.RepairWindow(source, heat, repairs);
            return problem.Rules.GapAround(book.LongestFree(from, until));
        }
    }

    private void Trim(LadlePath path, StandBook book, SolveBudget budget)
    {
        GapRules rules = Solution.Problem.Rules;
        Array.ForEach(path.Heats, heat => book.Release(Jobs[heat]));
        Gap[] room = Array.ConvertAll(path.Heats, heat => FreeRoom(heat, book));
        FleetLadle? ladle = Solution.Problem.LadleOf(path);
        int[] repairs = CheapestRepairs.For(rules, room, ladle?.Wear, budget);
        bool better = CheapestRepairs.Fit(rules, room, repairs, ladle is null)
            && repairs.Sum(rules.Cost) <= path.Repairs.Sum(rules.Cost);
        for (int turn = 0; turn < repairs.Length; turn++)
        {
            int heat = path.Heats[turn];
            if (better)
            {
                Solution.Repairs[heat] = repairs[turn];
                Jobs[heat] = null;
                (long from, long until, _) = Window(Solution, heat);
                book.TryPlace(heat, from, until, rules.Seconds(repairs[turn]), ref Jobs[heat]);
            }

            book.Book(Jobs[heat]);
        }
    }
}
