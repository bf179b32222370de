using LadlePS.Evaluation;
using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>Holds a plan to -MaxLadles, or says what stands in the way.</summary>
internal static class LadleLimit
{
    private const string Remedy = "Raise -MaxLadles, or move one of these heats.";
    private const string Narrowed = "Ladles of the fleet were left out to keep to -MaxLadles.";
    private const int MostHeatsListed = 50;

    public static RunResult Within(int most, Shop shop, PlanRequest request, SolveBudget budget, IMessages messages)
    {
        var bounds = new ScheduleBounds(shop.Timeline, shop.Plant);
        if (bounds.Ladles > most)
        {
            string fewest = Wording.Count(bounds.Ladles, "ladle");
            throw Exceeded(most, $"the schedule needs at least {fewest}. {Peak(shop, bounds)}");
        }

        int frozen = shop.FrozenLadles;
        RunResult outcome = Planner.Run(shop, request, budget, messages);
        bool wholeFleet = true;

        // Sparing outside ladles comes first and may take more ladles in all, so worn ones give way.
        while (frozen + outcome.Score.Ladles > most && !request.FleetOnly
            && LeastUsedFirst(shop, outcome) is { Length: > 0 } used)
        {
            // A grade rule may need a ladle however little it is used. Then the next one gives way.
            int excess = frozen + outcome.Score.Ladles - most;
            (Shop? fewer, RunResult? found) = (null, null);
            for (int kept = 0; found is null && kept < used.Length; kept++)
            {
                fewer = WithFewerOfFleet(shop, [.. used.Skip(kept)], excess, budget);
                found = GradeRun.UnlessClashing(() => Planner.Run(fewer, request, budget, messages));
            }

            if (found is null)
            {
                break;
            }

            (shop, outcome, wholeFleet) = (fewer!, found, false);
        }

        if (frozen + outcome.Score.Ladles <= most)
        {
            return wholeFleet ? outcome : outcome with { Bound = null, Shortcoming = Narrowed };
        }

        if (shop.Plant.GradeRules.Count > 0 && shop.Fleet.Count > 0 && !request.FleetOnly)
        {
            // Ladles from outside cannot stand in for those that gave way, so the last run proves nothing.
            outcome = outcome with { Bound = null, Shortcoming = "The grade rules need ladles of the fleet." };
        }

        string pinch = request.FleetOnly ? "" : Bottleneck.Describe(Keeping(shop, []), outcome, budget.Anew());
        throw Exceeded(most, $"{Need(outcome, frozen, most)} {Peak(shop, bounds)} {pinch}".TrimEnd());
    }

    /// <summary>One ladle gives way; once the time is up the idle ones and the excess do, and at last all.</summary>
    private static Shop WithFewerOfFleet(Shop shop, string[] used, int excess, SolveBudget budget) =>
        budget.IsOverdue() ? Keeping(shop, [])
        : budget.IsSpent() ? Keeping(shop, [.. used.Skip(excess)])
        : shop.Keeping(ladle => ladle.Ladle != used[0]);

    /// <summary>Leaves at hand only these ladles and those that have served a frozen heat.</summary>
    private static Shop Keeping(Shop shop, HashSet<string> names) =>
        shop.Keeping(ladle => names.Contains(ladle.Ladle) || shop.HasServed(ladle.Ladle));

    /// <summary>The fleet's ladles that the open heats take into service.</summary>
    private static string[] LeastUsedFirst(Shop shop, RunResult outcome) =>
    [
        .. from type in outcome.Types
           from path in type.Solution.Paths()
           where type.Solution.Problem.LadleOf(path) is { Counted: false }
           let name = type.Type.LadleNames[path.FleetIndex]
           where !shop.IsPinned(name)
           orderby path.Heats.Length
           select name,
    ];

    private static LadleException Exceeded(int most, string why) =>
        new(ErrorId.MaxLadlesExceeded, $"-MaxLadles is {Wording.Number(most)}, but {why} {Remedy}");

    private static string Need(RunResult outcome, int frozen, int most)
    {
        int found = frozen + outcome.Score.Ladles;
        int fewest = frozen + (outcome.Bound?.Ladles ?? 0);
        return fewest == found ? $"the best plan needs {Wording.Count(found, "ladle")}."
            : fewest > most ? $"every plan needs at least {Wording.Count(fewest, "ladle")}."
            : $"the best plan found needs {Wording.Count(found, "ladle")}, though fewer are not ruled out. "
                + (outcome.Shortcoming ?? "Try -Algorithm Optimal.");
    }

    private static string Peak(Shop shop, ScheduleBounds bounds)
    {
        int count = bounds.PeakHeats.Count;
        string heats = string.Join(", ", bounds.PeakHeats.Take(MostHeatsListed).Select(heat => $"'{heat.HeatId}'"));
        string more = count > MostHeatsListed ? "..." : "";
        string types = count < bounds.Ladles ? " Ladle types share no ladles, and peak at different times." : "";
        string hold = count == 1 ? "holds a ladle" : "each hold a ladle or have only just given it back";
        return $"The peak is at {shop.Timeline.ToClock(bounds.Peak!.Value)}, when {Wording.Count(count, "heat")} "
            + $"{hold}: {heats}{more}.{types}";
    }
}
