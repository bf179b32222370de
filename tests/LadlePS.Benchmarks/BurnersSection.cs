using LadlePS.Evaluation;
using LadlePS.Peers.Weeks;

namespace LadlePS.Benchmarks;

/// <summary>What it costs to give only orders that a crew can carry out.</summary>
internal static class BurnersSection
{
    private const int HoursBefore = 2;

    public static void Run(Cases cases)
    {
        Markdown.Heading(
            "Burners over months",
            $"Each night is planned {HoursBefore} hours before its day, under -LookAhead and with one ladle more than "
            + "the sliding scale needs. The gas is against the same nights without a present. A simulated crew does "
            + "only what the job lists have said.");
        Markdown.Table(
            ["Shop"], ["ReheatMinutes", "Nights", "Not ready after the first", "Not ready for the crew", "Gas"]);
        foreach (WeeksShop shop in WeeksSection.Shops(cases).Select(shop => shop.WithFleetOf(shop.Fleet.Count + 1)))
        {
            List<Plan> plans =
                NightByNight.Plans(shop, night => NightByNight.MadeEarly(night, HoursBefore) with { LookAhead = true });
            var crew = new Crew(shop.Plant, shop.Fleet);
            plans.ForEach(plan =>
                crew.Hear(plan.Rows[0].Start.Date.AddHours(-HoursBefore), plan.Rows, PlanAnalysis.Of(plan).Jobs));
            crew.Work();
            Markdown.Row(
                shop.Name,
                shop.Plant.ReheatMinutes!,
                $"{plans.Count} of {shop.Nights.Length}",
                plans.Skip(1).Sum(plan => PlanAnalysis.Of(plan).NotReady.Count),
                crew.Unready.Count,
                Markdown.Times((double)WeeksSection.Waiting(plans) / WeeksSection.Waiting(WeeksSection.Nights(shop)
                    .Take(plans.Count))));
        }
    }
}
