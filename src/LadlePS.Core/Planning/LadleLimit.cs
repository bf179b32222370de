using LadlePS.Plans;
using LadlePS.Solving;

namespace LadlePS.Planning;

/// <summary>Holds a plan to -MaxLadles, or says what stands in the way.</summary>
internal static class LadleLimit
{
    private const string Remedy = "Raise -MaxLadles, or move one of these heats.";
    private const string Narrowed = "Ladles of the fleet were left out to keep to -MaxLadles.";
    private const int MostHeatsListed = 50;

    public static Outcome Within(int most, Shop shop, PlanRequest request, SolveBudget budget, IMessages messages)
    {
        var bounds = new ScheduleBounds(shop.Timeline, shop.Plant);
        if (bounds.Ladles > most)
        {
            string fewest = Wording.Count(bounds.Ladles, "ladle");
            throw Exceeded(most, $"the schedule needs at least {fewest}. {Peak(shop, bounds)}");
        }

        int frozen = shop.Previous?.FrozenLadles ?? 0;
        Outcome outcome = Planner.Run(shop, request, budget, messages);
        bool wholeFleet = true;

        // Sparing outside ladles comes first and may take more ladles in all, so worn ones give way one by one.
        while (frozen + outcome.Score.Ladles > most && LeastUsedOfFleet(outcome) is string spare)
        {
            shop = budget.IsSpent()
                ? WithoutUnusedFleet(shop)
                : shop with { AtHand = [.. shop.AtHand.Where(ladle => ladle.Ladle != spare)] };
            outcome = Planner.Run(shop, request, budget, messages);
            wholeFleet = false;
        }

        if (frozen + outcome.Score.Ladles <= most)
        {
            return wholeFleet ? outcome : outcome with { Bound = null, Shortcoming = Narrowed };
        }

        string pinch = Pinch.Describe(WithoutUnusedFleet(shop), outcome, budget.Anew());
        throw Exceeded(most, $"{Need(outcome, frozen, most)} {Peak(shop, bounds)} {pinch}".TrimEnd());
    }

    private static Shop WithoutUnusedFleet(Shop shop) =>
        shop with { AtHand = [.. shop.AtHand.Where(ladle => shop.Previous?.HasServed(ladle.Ladle) == true)] };

    private static string? LeastUsedOfFleet(Outcome outcome) =>
        (from type in outcome.Types
         from path in type.Solution.Paths()
         where type.Solution.Problem.LadleOf(path) is { Counted: false }
         orderby path.Heats.Length
         select type.Type.LadleNames[path.FleetIndex]).FirstOrDefault();

    private static LadleException Exceeded(int most, string why) =>
        new(ErrorId.MaxLadlesExceeded, $"-MaxLadles is {Wording.Number(most)}, but {why} {Remedy}");

    private static string Need(Outcome outcome, int frozen, int most)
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
