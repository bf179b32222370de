using LadlePS.Checking;
using LadlePS.Evaluation;
using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>From heats to a checked plan: the one way into the solvers.</summary>
internal static class Planner
{
    public static Plan Solve(PlanRequest request, IMessages messages, CancellationToken cancellation)
    {
        var budget = new SolveBudget(request.TimeLimit, cancellation);
        if (request.Algorithm == LadleAlgorithm.ThreeStep)
        {
            ThreeStepRun.RefuseShopRules(request);
        }

        Shop shop = Shop.Of(request, messages);
        if (shop.Timeline.Heats.Length == 0)
        {
            messages.Warning(request.Heats.Count == 0
                ? "The schedule has no heats, so the plan is empty."
                : "The log leaves no heat of the schedule to be planned, so the plan is empty. For the fleet that "
                    + "the log leaves, use Get-LadleFleet -AsRun.");
        }

        if (shop.Events.Pins.Count > 0)
        {
            PinnedPaths.Check(shop, request.FleetOnly);
        }

        shop = request.FleetOnly ? OwnLadles.Only(shop) : shop;

        SolveBudget first = request.WidestMargin ? budget.Share(MarginSearch.ShareWithoutMargin) : budget;
        RunResult outcome = request.MaxLadles is int most
            ? LadleLimit.Within(most, shop, request, first, messages)
            : Run(shop, request, first, messages);
        if (request.WidestMargin)
        {
            outcome = new MarginSearch(shop, outcome.Score, request.MaxLadles, request.FleetOnly, new(budget))
                .Widen(outcome, request);

            // That search knows only the safe lining of a ladle that is inspected among the heats.
            outcome = shop.Inspected.Count == 0 ? outcome : outcome with { Bound = null, MarginIsOpen = true };
        }

        return Finish(shop, outcome, request, budget, messages);
    }

    /// <summary>Makes the checked plan of a result, or of a steadier one that is as good.</summary>
    public static Plan Finish(Shop shop, RunResult outcome, PlanRequest request, SolveBudget budget, IMessages messages)
    {
        if (request is { Algorithm: LadleAlgorithm.Optimal, ProofOnly: false })
        {
            outcome = SteadyRun.Apply(shop, outcome, budget);
        }

        Decision[] decisions = shop.Decisions(outcome);
        LadleAssignment[] rows = new Replay(shop.Timeline, shop.Fleet, shop.Events).Rows(decisions);
        Proof report = outcome.Report(request.Algorithm, shop, budget.Elapsed);
        var plan = new Plan(request.Plant, shop.Fleet, rows, report)
        {
            Decisions = decisions,
            Events = shop.Events,
            Past = shop.Past,
            Cancelled = shop.Situation?.Cancelled ?? Array.Empty<RecordedRow>(),
            Replaced = PlanChanges.Remember(request.PreviousPlan, request.AsRun),
        };
        PlanChecker.Certify(plan, shop.Heats, shop.Previous?.FrozenIds);
        PlanWarnings.Give(shop, plan, messages);
        shop.Previous?.WarnOfRepairsInThePast(plan, messages);
        if (!report.Proven && outcome.Shortcoming is string shortcoming)
        {
            messages.Warning($"{PlanAnalysis.Of(plan).Summary.Reason} The plan is valid. {shortcoming}");
        }

        return plan;
    }

    public static RunResult Run(Shop shop, PlanRequest request, SolveBudget budget, IMessages messages)
    {
        RunResult Plain(Shop of, SolveBudget time) => new OptimalRun(of, request.Progress, time, messages).Solve();
        RunResult Optimal(Shop of, SolveBudget time) =>
            of.Inspected.Count == 0 ? Plain(of, time) : InspectedRun.Solve(of, Plain, time);
        return request.Algorithm == LadleAlgorithm.ThreeStep ? ThreeStepRun.Solve(shop, budget, messages)
            : request.FleetOnly ? OwnLadles.Require(shop, Optimal(shop, budget), budget)
            : shop.Fleet.Count > 0 ? OwnLadles.First(shop, Optimal, budget)
            : Optimal(shop, budget);
    }
}
