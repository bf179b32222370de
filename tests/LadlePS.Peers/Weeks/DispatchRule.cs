namespace LadlePS.Peers.Weeks;

/// <summary>
/// Rules that see one heat at a time, on a closed fleet. They take only a ladle that has time for the parts that are
/// due. A heat that finds none is counted and left out.
/// </summary>
internal static class DispatchRule
{
    /// <summary>The ladle that has been back longest, and a part only when it is due.</summary>
    public static Result FirstInFirstOut(WeeksShop shop) =>
        Run(shop, replacesEarly: false, (ladle, _, _) => ladle.Back);

    /// <summary>
    /// The sliding scale of aircraft maintenance, with the best of three weights. Of m ladles in service, the one with
    /// the i-th fewest heats left should have (i + 0.5) / m of a lining. A heat takes the ladle with the least minutes
    /// of waiting, less the weight times its heats above that. A part is replaced one heat early where there is room.
    /// </summary>
    public static Result SlidingScale(WeeksShop shop)
    {
        var rules = new ShopRules(shop.Plant);
        return ((int[])[1, 4, 10])
            .Select(weight => Run(shop, replacesEarly: true, (ladle, share, gap) =>
                (rules.Waiting(gap) / 60.0) - (weight * (ladle.HeatsLeft - (rules.NewLining * share)))))
            .MinBy(result => (result.ShortHeats, result.WaitSeconds))!;
    }

    /// <param name="price">Of a ladle, its share on the sliding scale, and its gap.</param>
    private static Result Run(WeeksShop shop, bool replacesEarly, Func<Ladle, double, long, double> price)
    {
        var rules = new ShopRules(shop.Plant);
        Ladle[] fleet =
            [.. shop.Fleet.Select(rules.Begin).Select(start => new Ladle(start.Back, start.Wear, start.HeatsLeft))];
        long[] bays = new long[shop.Plant.RelineBays ?? fleet.Length];
        var result = new Result(0, 0, 0);
        foreach (Trip trip in rules.Trips(shop.Heats))
        {
            Ladle[] inService =
                [.. fleet.Where(one => !one.IsRelined || one.Back <= trip.Leaves).OrderBy(one => one.HeatsLeft)];
            Ladle? ladle = inService.Index()
                .Where(one => rules.Fits(rules.Due(one.Item.Wear), trip.Leaves - one.Item.Back))
                .OrderBy(one => price(one.Item, (one.Index + 0.5) / inService.Length, trip.Leaves - one.Item.Back))
                .FirstOrDefault().Item;
            if (ladle is null)
            {
                result = result with { ShortHeats = result.ShortHeats + 1 };
                continue;
            }

            long gap = trip.Leaves - ladle.Back;
            int repairs = rules.Due(ladle.Wear);
            for (int c = 0; c < ladle.Wear.Length && replacesEarly; c++)
            {
                bool isNext = ladle.Wear[c] + 1 == rules.Components[c].Life;
                repairs |= isNext && rules.Fits(repairs | (1 << c), gap) ? 1 << c : 0;
            }

            result = new(result.ShortHeats, result.WaitSeconds + rules.Waiting(gap), result.RepairSeconds
                + rules.RepairSeconds(repairs));
            (ladle.Back, ladle.Wear, ladle.IsRelined) =
                (trip.Back, ShopRules.Serve(ladle.Wear, repairs), --ladle.HeatsLeft == 0);
            if (ladle.IsRelined)
            {
                int bay = Array.IndexOf(bays, bays.Min());
                (ladle.Back, ladle.Wear, ladle.HeatsLeft) = rules.Relined(Math.Max(trip.Back, bays[bay]))!.Value;
                bays[bay] = ladle.Back;
            }
        }

        return result;
    }

    internal sealed record Result(int ShortHeats, long WaitSeconds, long RepairSeconds);

    private sealed class Ladle(long back, int[] wear, int heatsLeft)
    {
        public long Back { get; set; } = back;

        public int[] Wear { get; set; } = wear;

        public int HeatsLeft { get; set; } = heatsLeft;

        public bool IsRelined { get; set; }
    }
}
