using LadlePS.Peers;
using LadlePS.Peers.Exhaustive;
using LadlePS.Tests.Oracles;

namespace LadlePS.Tests.Margins;

/// <summary>The answers of docs/margins.md, found by giving buffers and every set of delays to brute force.</summary>
internal static class TradeoffOracle
{
    /// <returns>The largest buffer that so many ladles allow and the best score with it; null null for any.</returns>
    public static (int Minutes, Score Best)? WidestMargin(RandomShop shop, int ladles)
    {
        const int LongerThanAnyGap = 150;
        Score fewest = shop.Scores()[0];
        var rules = new ShopRules(shop.Plant);
        string[] types = [.. rules.Trips(shop.Heats).Select(trip => trip.LadleType)];
        int usable = shop.Fleet.Count(ladle => types.Contains(ladle.LadleType) && rules.Begin(ladle).HeatsLeft > 0);
        int outside = Math.Max(fewest.Outside, ladles - usable);
        long largest = (rules.Reheat - rules.RepairSeconds(rules.AllRepairs)) / 60 ?? LongerThanAnyGap;
        (int Minutes, Score Best) widest = ((int)shop.Plant.BufferMinutes, fewest);
        for (int step = 64; step > 0; step /= 2)
        {
            while (widest.Minutes + step <= largest && With(widest.Minutes + step) is var scores
                && scores.Any(score => score.Outside <= outside && score.Ladles <= ladles))
            {
                widest = (widest.Minutes + step, scores[0]);
            }
        }

        return widest.Minutes == LongerThanAnyGap ? null : widest;

        Score[] With(int buffer) =>
            (shop with { Plant = new Plant(shop.Plant.Settings with { BufferMinutes = buffer }) }).Scores();
    }

    /// <returns>For each number of ladles that can be saved, from none on, the least total delay.</returns>
    public static int[] LeastDelays(RandomShop shop, int mostMinutes) => new ShopRules(shop.Plant).Trips(shop.Heats)
        .GroupBy(trip => trip.LadleType, trip => trip.Heat)
        .Select(type => LeastDelays([.. type], shop, mostMinutes))
        .Aggregate((some, others) =>
        [
            .. from one in some.Index()
               from other in others.Index()
               group one.Item + other.Item by one.Index + other.Index into saved
               orderby saved.Key
               select saved.Min(),
        ]);

    private static int[] LeastDelays(Heat[] heats, RandomShop shop, int mostMinutes)
    {
        IEnumerable<(int Total, Heat[] Heats)> schedules = [(0, [])];
        foreach (Heat heat in heats)
        {
            schedules =
                from before in schedules
                from minutes in Enumerable.Range(0, mostMinutes + 1)
                let start = heat.Start.AddMinutes(minutes)
                where start < heat.End
                select (before.Total + minutes, (Heat[])[.. before.Heats, heat.WithTimes(new(start), heat.EndTime)]);
        }

        (int Total, Score Score)[] plans =
        [
            .. from schedule in schedules
               from score in new BruteForce(schedule.Heats, shop.Plant, shop.Fleet, events: shop.Events).Scores
               select (schedule.Total, score),
        ];
        Score onTime = plans[0].Score;
        int fewestOutside = plans.Min(plan => plan.Score.Outside);
        int? Least(int saved) => plans
            .Where(plan => plan.Score.Ladles <= onTime.Ladles - saved
                && plan.Score.Outside <= Math.Max(onTime.Outside - saved, fewestOutside))
            .Min(plan => (int?)plan.Total);
        return [.. Enumerable.Range(0, onTime.Ladles).Select(Least).OfType<int>()];
    }
}
