using LadlePS.Evaluation;
using LadlePS.Peers;
using LadlePS.Peers.Weeks;
using LadlePS.Planning;
using LadlePS.Planning.Ahead;

namespace LadlePS.Benchmarks;

/// <summary>Months on a closed fleet under -LookAhead, against two rules that see one heat at a time.</summary>
internal static class WeeksSection
{
    /// <summary>None of these seeds was used to set the prices.</summary>
    private const int FirstSeed = 3001;
    private const int Seeds = 10;
    private const int LateNights = 30;

    public static IEnumerable<WeeksShop> Shops(Cases cases) => (Repository.HasShared ? WeeksShop.Shared() : [])
        .Concat(Enumerable.Range(FirstSeed, Seeds).Where(seed => cases.Has($"generated-{seed}"))
            .Select(seed => WeeksShop.Generate(seed)))
        .Where(shop => cases.Has(shop.Name));

    public static void Run(Cases cases)
    {
        Markdown.Heading(
            "Months of nights",
            "Each fleet is the smallest with which the sliding scale never runs short. Waiting is over the sweep's, "
            + "and repair work is against the sliding scale's.");
        Markdown.Table(
            ["Shop"],
            ["Ladles", "Sliding scale", "Nights", "Repairs", "One call", "Repairs", "Time", "Ladles to own",
                "First in, first out: ladles", "Gas against it"]);
        foreach (WeeksShop shop in Shops(cases))
        {
            long sweep = SweepScore.Of(shop.Heats, shop.Plant).WaitSeconds;
            DispatchRule.Result rule = DispatchRule.SlidingScale(shop);
            object[] Figures(List<Plan> plans) => IsWhole(shop, plans)
                ? [Over(Waiting(plans), sweep), Markdown.Times(
                    (double)plans.Sum(plan => plan.Rows.Sum(row => row.RepairSeconds)) / rule.RepairSeconds)]
                : [$"short after {plans.Count} nights", ""];

            List<Plan> once = [];
            double seconds = Measure.Seconds(() => once = InOneCall(shop));
            List<Plan> nights = Nights(shop);
            (int ladles, List<Plan> plans) = Fewest(shop, nights);
            WeeksShop ofPractice = Enumerable.Range(shop.Fleet.Count - 1, 200).Select(count => shop.WithFleetOf(count))
                .First(sized => DispatchRule.FirstInFirstOut(sized).ShortHeats == 0);
            Markdown.Row(
                [
                    shop.Name,
                    shop.Fleet.Count,
                    Over(rule.WaitSeconds, sweep),
                    .. Figures(nights),
                    .. Figures(once),
                    Markdown.Time(seconds),
                    ladles,
                    ofPractice.Fleet.Count,
                    Markdown.Times((double)Waiting(plans) / DispatchRule.FirstInFirstOut(ofPractice).WaitSeconds),
                ]);
        }
    }

    /// <summary>Late ladles, parts due and fleet warnings, against nights that do not look ahead.</summary>
    public static void Late(Cases cases)
    {
        Markdown.Heading(
            "Late ladles over months",
            $"The first {LateNights} nights. Without -LookAhead the fleet is three times as large, "
            + "and a night has a time limit of 1 s.");
        Markdown.Table(
            ["Shop"],
            ["Late ladles a night", "Without", "A part due at the end", "Without", "Nights with a fleet warning"]);
        foreach (WeeksShop whole in Shops(cases))
        {
            WeeksShop shop = whole with { Heats = [.. whole.Nights.Take(LateNights).SelectMany(night => night)] };
            List<Plan> ahead = Nights(shop);
            List<Plan> alone = NightByNight.Plans(
                shop.WithFleetOf(3 * shop.Fleet.Count),
                night => night with { FleetOnly = false, TimeLimit = TimeSpan.FromSeconds(1) });
            double Late(List<Plan> plans) =>
                plans.Take(ahead.Count).Average(plan => PlanAnalysis.Of(plan).Summary.LateLadles);
            Markdown.Row(
                shop.Name,
                $"{Late(ahead):0.0}",
                $"{Late(alone):0.0}",
                $"{100 * ahead.Average(ShareDue):0} %",
                $"{100 * alone.Average(ShareDue):0} %",
                ahead.Count(plan => FleetOutlook.Of(plan, PlanAnalysis.Of(plan)).Shortages.Count > 0));
        }
    }

    public static List<Plan> Nights(WeeksShop shop) =>
        NightByNight.Plans(shop, night => night with { LookAhead = true });

    public static long Waiting(IEnumerable<Plan> plans) => plans.Sum(plan => plan.Rows.Sum(row => row.WaitSeconds));

    private static bool IsWhole(WeeksShop shop, List<Plan> plans) =>
        plans.Sum(plan => plan.Rows.Count) == shop.Heats.Count;

    private static string Over(long wait, long sweep) => $"{(100.0 * wait / sweep) - 100:+0.0;-0.0} %";

    private static List<Plan> InOneCall(WeeksShop shop)
    {
        try
        {
            return [Measure.Solve(
                new PlanRequest(shop.Heats, shop.Plant) { Fleet = shop.Fleet, FleetOnly = true, LookAhead = true })];
        }
        catch (LadleException error) when (error.Id == ErrorId.FleetTooSmall)
        {
            return [];
        }
    }

    /// <summary>The fleet with which the nights run, and with one ladle fewer do not.</summary>
    public static (int Ladles, List<Plan> Plans) Fewest(WeeksShop shop, List<Plan> nights)
    {
        int ladles = shop.Fleet.Count;
        if (!IsWhole(shop, nights))
        {
            while (!IsWhole(shop, nights))
            {
                nights = Nights(shop.WithFleetOf(++ladles));
            }

            return (ladles, nights);
        }

        while (Nights(shop.WithFleetOf(ladles - 1)) is var fewer && IsWhole(shop, fewer))
        {
            (ladles, nights) = (ladles - 1, fewer);
        }

        return (ladles, nights);
    }

    /// <summary>Of the ladles that are away when the last heat starts, those that come back with a part due.</summary>
    private static double ShareDue(Plan plan)
    {
        LadleAssignment[] away = [.. plan.Rows.Where(row => row.End > plan.Rows[^1].Start)];
        return away.Average(row => WearText.Stated(row.Wear, plan.Plant).Zip(plan.Plant.Components)
            .Any(part => part.Second.Life > 1 && part.First >= part.Second.Life) ? 1.0 : 0);
    }
}
