using LadlePS.Solvers;
using LadlePS.Solvers.Ahead;

namespace LadlePS.Planning.Ahead;

/// <summary>
/// Plans as shops usually do, for a baseline. It keeps every rule, and takes a ladle from outside if it must.
/// </summary>
internal static class FirstInFirstOutRun
{
    public static Outcome Solve(Shop shop, PlanRequest request, SolveBudget budget)
    {
        if (request.LookAhead || request.WidestMargin)
        {
            throw new LadleException(
                ErrorId.UnsupportedRule,
                $"FirstInFirstOut cannot plan with {(request.LookAhead ? "-LookAhead" : "-WidestMargin")}: it sees one "
                + "heat at a time. Use -Algorithm Optimal, or leave that switch out.");
        }

        var bounds = new DispatchBounds(shop);
        var found = new Dispatched(shop, shop.Problems(), request.MaxLadles, (_, yard) =>
            Dispatch.FirstInFirstOut(yard, budget));
        return !found.IsComplete ? throw Shortfalls.OfFirstInFirstOut(shop, found, request.MaxLadles)
            : found.Score.Outside > 0 && request.FleetOnly ? throw Shortfalls.OfFleet(shop, found, bounds.FewestOutside)
            : new Outcome(found.Decisions(budget), bounds.BySweep(request.Algorithm, found.Score, budget), null);
    }
}
