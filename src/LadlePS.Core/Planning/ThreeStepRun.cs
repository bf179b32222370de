using LadlePS.Solvers;
using LadlePS.Solvers.ThreeStep;

namespace LadlePS.Planning;

/// <summary>Runs the paper's algorithm on each ladle type.</summary>
internal static class ThreeStepRun
{
    public static void RefuseShopRules(PlanRequest request)
    {
        string? rule = request.PreviousPlan is not null ? "a previous plan (-PreviousPlan)"
            : request.WidestMargin ? "the widest margin (-WidestMargin)"
            : request.LookAhead ? "-LookAhead"
            : request.AsRun is not null ? "an as-run log (-AsRun)"
            : request.Outages?.Count > 0 ? "outages (-Outage)"
            : request.Pins?.Count > 0 ? "pins (-Pin)"
            : request.Inspections?.Count > 0 ? "inspections (-Inspection)"
            : request.Plant.GradeRules.Count > 0 ? "the plant's GradeRules"
            : request.Plant.LiningHeats is not null ? "the plant's LiningHeats"
            : request.Fleet?.Count > 0 ? "a fleet (-Fleet)"
            : request.Plant.RepairStands is not null ? "the plant's RepairStands"
            : request.Plant.ReheatMinutes is not null ? "the plant's ReheatMinutes"
            : null;
        if (rule is not null)
        {
            throw new LadleException(
                ErrorId.UnsupportedRule,
                $"ThreeStep cannot plan with {rule}: the paper's algorithm has no such rule. "
                + "Use -Algorithm Optimal, or leave the rule out.");
        }
    }

    public static RunResult Solve(Shop shop, SolveBudget budget, IMessages messages)
    {
        var results = new List<TypeSolution>();
        bool anyCut = false;
        foreach (TypeProblem type in shop.Problems())
        {
            if (type.Type.Length > 0)
            {
                messages.Verbose($"{type.Label}{Wording.Count(type.Problem.Count, "heat")}.");
            }

            Solution solution = ThreeStepSolver.Solve(type.Problem, budget, messages, out bool cut);
            results.Add(new TypeSolution(type, solution));
            anyCut |= cut;
        }

        return new RunResult(results.ToArray()) { Shortcoming = anyCut ? OptimalRun.OutOfTime : null };
    }
}
