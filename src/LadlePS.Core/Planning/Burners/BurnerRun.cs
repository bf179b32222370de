using LadlePS.Rules;
using LadlePS.Solvers;

namespace LadlePS.Planning.Burners;

/// <summary>Runs a search under the rule of the present, and gives its outcome the orders for the crew.</summary>
internal static class BurnerRun
{
    public static Outcome Solve(Shop shop, bool looksAhead, SolveBudget budget, Func<Shop, SolveBudget, Outcome> search)
    {
        if (shop.Standing.Count == 0 && shop.Plant.Preheaters is null && !looksAhead)
        {
            return search(shop, budget);
        }

        var nearest = new NearestToReady(budget);
        Shop eased = nearest.Allow(shop);
        bool mayQueue = shop.Plant.Preheaters is not null && shop.Standing.Values.Any(ladle => !ladle.IsOn);
        Outcome outcome = search(eased, mayQueue ? budget.Share(0.5) : budget);
        var orders = new CrewOrders(eased, outcome.Decisions, looksAhead);
        Proof report = WithinThePresent(outcome.Report, eased);
        if (orders.WaitsForPreheater)
        {
            // The bounds of the first run still hold, if the second takes no more ladles.
            Shop queued = nearest.Allow(Queued(shop, orders.ColdLadles));
            Outcome second = search(queued, budget);
            bool sameLadles = LadlesOf(second).IsSubsetOf(LadlesOf(outcome));
            report = second.Report with
            {
                Proven = false,
                LadlesLowerBound = sameLadles ? report.LadlesLowerBound : 0,
                WaitLowerBound = sameLadles ? report.WaitLowerBound : 0,
            };
            (outcome, orders) = (second, new CrewOrders(queued, second.Decisions, looksAhead));
        }

        return new Outcome(orders.Decisions, report, outcome.Report.Proven ? null : outcome.Shortcoming)
        {
            Orders = orders.All(),
        };
    }

    /// <summary>
    /// The searches count each gap's waiting as if the burners were free and had no past. What the orders add is no
    /// part of their proof. The frozen heats are given, so what their orders add goes into the bound as well.
    /// </summary>
    public static Proof ForRows(
        Proof report, Shop shop, IReadOnlyList<LadleAssignment> rows, IReadOnlyList<Order> orders)
    {
        long wait = rows.Sum(row => row.WaitSeconds);
        long frozen = rows.Where((_, position) => shop.Previous?.IsFrozen(position) == true)
            .Sum(row => row.WaitSeconds);
        long more = frozen - (shop.Previous?.FrozenWait ?? 0);
        long bound = Math.Max(report.WaitLowerBound + more, 0);
        bool isReady = !orders.Except(shop.Events.Orders).Any(order => order.Kind == OrderKind.NotReady);
        return report with
        {
            Proven = report.Proven && isReady && wait == bound,
            WaitLowerBound = isReady ? bound : Math.Min(bound, frozen),
            WaitAlone = report.WaitAlone + more,
        };
    }

    private static HashSet<string> LadlesOf(Outcome outcome) =>
        [.. outcome.Decisions.Select(decision => decision.Ladle)];

    /// <summary>
    /// Where the searches must count a ladle's waiting from too early, another plan may wait so much less.
    /// </summary>
    private static Proof WithinThePresent(Proof report, Shop shop)
    {
        long slack = 0;
        foreach (TypeProblem type in shop.Standing.Count > 0 && shop.Rules.GoesCold ? shop.Problems() : [])
        {
            for (int i = 0; i < type.Problem.Fleet.Length; i++)
            {
                (FleetLadle ladle, string name) = (type.Problem.Fleet[i], type.LadleNames[i]);
                long from =
                    shop.Standing.TryGetValue(name, out Standing? standing) ? standing.WaitsFrom : ladle.ReadyAt;
                bool mayGain = from > ladle.ReadyAt && Array.Exists(
                    type.Problem.Leaves, leaves => leaves >= standing!.ReadyAt && leaves < from + shop.Rules.Reheat);
                slack += mayGain ? Math.Min(from - ladle.ReadyAt, shop.Rules.Reheat) : 0;
            }
        }

        long bound = Math.Max(report.WaitLowerBound - slack, 0);
        return slack == 0 ? report : report with { Proven = false, WaitLowerBound = bound };
    }

    /// <summary>
    /// Gives the cold ladles their turns at the preheaters: the urgent ones, then those that need least.
    /// </summary>
    private static Shop Queued(Shop shop, IEnumerable<string> urgent)
    {
        var burners = new BurnerOrders(shop, []);
        IEnumerable<string> others = shop.Standing.Where(ladle => !ladle.Value.IsOn)
            .OrderBy(ladle => ladle.Value.ReadyAt).ThenBy(ladle => ladle.Key, NaturalOrder.Comparer)
            .Select(ladle => ladle.Key);
        Standing WithItsTurn(Standing ladle) => ladle with { LitFrom = burners.TakePreheater(ladle.Now) };
        return urgent.Union(others, Names.Comparer).Aggregate(shop, (queued, name) => queued.With(name, WithItsTurn));
    }
}
