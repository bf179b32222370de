using LadlePS.Plans;
using LadlePS.Solving;

namespace LadlePS.Planning;

/// <summary>Holds a plan to -MaxLadles, or says what stands in the way.</summary>
internal static class LadleLimit
{
    private const string Remedy = "Raise -MaxLadles, or move one of these heats.";

    public static Outcome Within(int most, Shop shop, PlanRequest request, SolveBudget budget, IMessages messages)
    {
        var bounds = new ScheduleBounds(shop.Timeline, shop.Plant);
        if (bounds.Ladles > most)
        {
            throw Exceeded(most, $"the schedule needs at least {Wording.Count(bounds.Ladles, "ladle")}. {Peak(shop, bounds)} {Remedy}");
        }

        int frozen = shop.Previous?.FrozenLadles ?? 0;
        Outcome outcome = Planner.Run(shop, request, budget, messages);
        bool wholeFleet = true;

        // Sparing outside ladles comes first and may take more ladles in all, so worn ones give way one by one.
        while (frozen + outcome.Score.Ladles > most && LeastUsedOfFleet(outcome) is string spare)
        {
            shop = shop with { AtHand = [.. shop.AtHand.Where(ladle => ladle.Ladle != spare)] };
            outcome = Planner.Run(shop, request, budget, messages);
            wholeFleet = false;
        }

        if (frozen + outcome.Score.Ladles <= most)
        {
            const string Narrowed = "Ladles of the fleet were left out to keep to -MaxLadles.";
            return wholeFleet ? outcome : outcome with { Bound = null, Shortcoming = Narrowed };
        }

        string ladles = Wording.Count(frozen + outcome.Score.Ladles, "ladle");
        string verdict = frozen + outcome.Bound?.Ladles > most
            ? $"the best plan needs {ladles}."
            : $"the best plan found needs {ladles}, though fewer are not ruled out. {outcome.Shortcoming ?? "Try -Algorithm Optimal."}";
        throw Exceeded(most, $"{verdict} {Peak(shop, bounds)} {Pinch(shop, shop.Rows(outcome), most)} {Remedy}");
    }

    private static LadleException Exceeded(int most, string why) =>
        new(ErrorId.MaxLadlesExceeded, $"-MaxLadles is {Wording.Number(most)}, but {why}");

    private static string? LeastUsedOfFleet(Outcome outcome) =>
        (from type in outcome.Types
         from path in type.Solution.Paths()
         where type.Solution.Problem.LadleOf(path) is { Counted: false }
         orderby path.Heats.Length
         select type.Type.LadleNames[path.FleetIndex]).FirstOrDefault();

    private static string Peak(Shop shop, ScheduleBounds bounds)
    {
        string heats = string.Join(", ", bounds.PeakHeats.Take(50).Select(heat => $"'{heat.HeatId}'"));
        string types = bounds.PeakHeats.Count < bounds.Ladles ? " Ladle types share no ladles, and peak at different times." : "";
        return $"The peak is at {shop.Timeline.ToClock(bounds.Peak!.Value)}, when {Wording.Count(bounds.PeakHeats.Count, "heat")} "
            + $"each hold a ladle or have only just given it back: {heats}{(bounds.PeakHeats.Count > 50 ? "..." : "")}.{types}";
    }

    /// <summary>What keeps the ladles of a plan from serving the heat for which it takes one too many.</summary>
    private static string Pinch(Shop shop, LadleAssignment[] rows, int most)
    {
        int place = Enumerable.Range(0, rows.Length).Where(i => rows[i].Turn == 1).ElementAt(most);
        TimedHeat heat = shop.Timeline.Heats[place];
        int[] lastHeats = [.. Enumerable.Range(0, place).Where(i => rows[i].LadleType == heat.Heat.LadleType)
            .GroupBy(i => rows[i].Ladle, (_, places) => places.Last())];
        string[] held =
        [
            .. from last in lastHeats
               let gap = heat.Leaves - shop.Timeline.Heats[last].Returns
               let due = Due(rows[last], shop.Plant)
               let needed = new RepairRules(shop.Plant).GapFor(due)
               where gap >= 0
               select gap < needed
                   ? $"the ladle of '{rows[last].HeatId}' has {Wording.Span(gap)} but needs {Wording.Span(needed)} for "
                       + (due == 0 ? "the buffer" : RepairText.Format(due, shop.Plant))
                   : $"the ladle of '{rows[last].HeatId}' is kept back by its lining, a stand or repairs that later heats need",
        ];
        string away = $"{Wording.Count(lastHeats.Length - held.Length, "ladle")} away";
        return $"Repairs force more: heat '{heat.Heat.HeatId}' at {heat.Heat.StartTime} finds {Wording.Series([away, .. held])}.";
    }

    private static int Due(LadleAssignment row, Plant plant)
    {
        var rules = new RepairRules(plant);
        int[] wear = WearText.Parse(row.Wear, plant);
        return Enumerable.Range(0, wear.Length).Where(c => rules.LifeLeft(c, wear) == 0).Sum(c => 1 << c);
    }
}
