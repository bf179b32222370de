using LadlePS.Checking;
using LadlePS.Evaluation;
using LadlePS.Planning.Ahead;
using LadlePS.Planning.Burners;
using LadlePS.Rules;
using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>From heats to a checked plan: the one way into the solvers.</summary>
internal static class Planner
{
    public static Plan Solve(PlanRequest request, IMessages messages, CancellationToken cancellation)
    {
        var budget = new SolveBudget(request.TimeLimit, cancellation)
        {
            Tuning = request.IsEstimate ? Tuning.ForEstimates : Tuning.Default,
        };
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

        Outcome Decide(Shop of, SolveBudget time) => request switch
        {
            { Algorithm: LadleAlgorithm.FirstInFirstOut } =>
                FirstInFirstOutRun.Solve(ForDispatch(of, request), request, time),
            { LookAhead: true } when of.HasOpenHeats =>
                new AheadRun(ForDispatch(of, request), request, time).Solve(() => Search(of, request, time, messages)),
            _ => Search(of, request, time, messages),
        };
        Outcome outcome = BurnerRun.Solve(shop, request.LookAhead, budget, Decide);
        return Emit(request.FleetOnly ? OwnLadles.Only(shop) : shop, outcome, request, messages);
    }

    /// <summary>Makes the checked plan of a result, or of a steadier one that is as good.</summary>
    public static Plan Finish(
        Shop shop, RunResult result, PlanRequest request, SolveBudget budget, IMessages messages)
    {
        Outcome outcome = Settle(shop, result, request, budget);
        return Emit(shop, BurnerRun.Solve(shop, looksAhead: false, budget, (_, _) => outcome), request, messages);
    }

    public static RunResult Run(Shop shop, PlanRequest request, SolveBudget budget, IMessages messages)
    {
        RunResult Plain(Shop of, SolveBudget time) => new OptimalRun(of, request.Progress, time, messages).Solve();
        RunResult Optimal(Shop of, SolveBudget time) =>
            of.Inspected.Count == 0 ? Plain(of, time) : InspectedRun.Solve(of, Plain, time);
        return request.Algorithm == LadleAlgorithm.ThreeStep ? ThreeStepRun.Solve(shop, budget, messages)
            : request.FleetOnly ? OwnLadles.Require(shop, Optimal(shop, budget), request.LookAhead, budget)
            : shop.Fleet.Count > 0 ? OwnLadles.First(shop, Optimal, budget)
            : Optimal(shop, budget);
    }

    /// <summary>A dispatch follows inspections and relinings itself, so it gets the ladles as they are.</summary>
    private static Shop ForDispatch(Shop shop, PlanRequest request)
    {
        shop = shop with { AtHand = Fleets.Join([.. shop.Inspected.Select(ladle => ladle.State)], shop.AtHand) };
        if (shop.Events.Pins.Count > 0)
        {
            PinnedPaths.Check(shop, request.FleetOnly, mayReline: true);
        }

        return request.FleetOnly ? OwnLadles.Only(shop) : shop;
    }

    /// <summary>The best plan for these heats alone.</summary>
    private static Outcome Search(Shop shop, PlanRequest request, SolveBudget budget, IMessages messages)
    {
        if (shop.Events.Pins.Count > 0)
        {
            PinnedPaths.Check(shop, request.FleetOnly);
        }

        shop = request.FleetOnly ? OwnLadles.Only(shop) : shop;
        string[] doubtful = shop.Plant.RelineBays is null ? [] : BayDoubt.LadlesOf(shop);
        shop = doubtful.Length == 0 ? shop : shop.Keeping(ladle => !doubtful.Contains(ladle.Ladle));

        RunResult First(Shop of)
        {
            SolveBudget time = request.WidestMargin ? budget.Hurried(MarginSearch.ShareWithoutMargin) : budget;
            return request.MaxLadles is int most
                ? LadleLimit.Within(most, of, request, time, messages)
                : Run(of, request, time, messages);
        }

        (shop, RunResult result) = request.AllowGradeExceptions && shop.Plant.GradeRules.Count > 0
            ? GradeRun.WithExceptions(shop, request.FleetOnly, budget, First)
            : (shop, First(shop));
        if (request.WidestMargin)
        {
            result = new MarginSearch(shop, result.Score, request.MaxLadles, request.FleetOnly, new(budget))
                .Widen(result, request);

            // That search knows only the safe lining of a ladle that is inspected among the heats.
            result = shop.Inspected.Count == 0 ? result : result with { Bound = null, MarginIsOpen = true };
        }

        return Settle(shop, doubtful.Length == 0 ? result : BayDoubt.Unproven(result, doubtful), request, budget);
    }

    private static Outcome Settle(Shop shop, RunResult result, PlanRequest request, SolveBudget budget)
    {
        if (request is { Algorithm: LadleAlgorithm.Optimal, ProofOnly: false, IsEstimate: false })
        {
            result = SteadyRun.Apply(shop, result, budget);
        }

        return new(shop.Decisions(result), result.Report(request.Algorithm, shop, budget.Elapsed), result.Shortcoming);
    }

    private static Plan Emit(Shop shop, Outcome outcome, PlanRequest request, IMessages messages)
    {
        (Decision[] decisions, Proof report, _) = outcome;
        ShopEvents events = outcome.Orders is null ? shop.Events : shop.Events with { Orders = outcome.Orders };
        LadleAssignment[] rows = new Replay(shop.Timeline, shop.Fleet, events).Rows(decisions);
        report = events.Orders.Count == 0 ? report : BurnerRun.ForRows(report, shop, rows, events.Orders);
        var plan = new Plan(request.Plant, shop.Fleet, rows, report)
        {
            Decisions = decisions,
            Events = events,
            Past = shop.Past,
            Cancelled = shop.Situation?.Cancelled ?? Array.Empty<RecordedRow>(),
            Replaced = PlanChanges.Remember(request.PreviousPlan, request.AsRun),
        };
        plan = report.GradeExceptions is null ? plan : GradeRun.WithBrokenRulesOnly(plan);
        PresentCheck? present = shop.Present is long now ? new(now, shop.Events.Orders) : null;
        PlanChecker.Certify(plan, shop.Heats, shop.Previous?.FrozenIds, present);
        PlanWarnings.Give(shop, plan, messages);
        if (!outcome.Report.Proven && plan.Report!.GradeExceptions is null && outcome.Shortcoming is string shortcoming)
        {
            messages.Warning($"{PlanAnalysis.Of(plan).Summary.Reason} The plan is valid. {shortcoming}");
        }

        return plan;
    }
}
