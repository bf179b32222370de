namespace LadlePS.Evaluation.Recovery;

/// <summary>Makes one plan of several. Where two plan the same heats, the later one holds.</summary>
internal static class JoinedNights
{
    /// <returns>Those that keep rows, in order of start. Of two that start together, the last given holds.</returns>
    public static List<Night> Join(IEnumerable<Night> nights, IMessages messages)
    {
        var joined = new List<Night>();
        foreach (Night later in nights.Where(night => night.Rows.Count > 0).OrderBy(night => night.Start.Seconds))
        {
            ILookup<string, Heat> heats = later.Rows.ToLookup(row => row.Heat.HeatId, row => row.Heat);
            bool IsInLater(RecordedRow row) => heats[row.Heat.HeatId].Any(row.Heat.IsSameHeatAs);
            ILookup<string, Heat> cancelled = later.Cancelled.ToLookup(row => row.Heat.HeatId, row => row.Heat);
            bool Stays(RecordedRow row) => !cancelled[row.Heat.HeatId].Any(row.Heat.IsSameHeatAs);

            // Plans that share no heat may run side by side, as those of two casters do.
            for (int i = 0; i < joined.Count; i++)
            {
                bool overlaps = joined[i].Rows.Any(row => IsInLater(row) || !Stays(row));
                if (overlaps && !RestartsNumbers(joined[i], later, IsInLater))
                {
                    Night earlier = joined[i] with { Rows = [.. joined[i].Rows.Where(Stays)] };
                    joined[i] = earlier.Rows.Any(IsInLater) ? Superseded(earlier, later, IsInLater, messages) : earlier;
                }
            }

            joined.RemoveAll(night => night.Rows.Count == 0);
            joined.Add(later);
        }

        return joined;
    }

    /// <summary>A night's outages hold from when it has its ladles until the next night begins.</summary>
    /// <param name="nights">In order of start.</param>
    public static ShopEvents Events(IReadOnlyList<Night> nights)
    {
        if (nights.Count == 1 || nights.Any(night => night.Rows.Count == 0))
        {
            return nights[0].Events;
        }

        var outages = new List<Outage>();
        for (int i = 0; i < nights.Count; i++)
        {
            ClockTime? next = i + 1 < nights.Count ? nights[i + 1].Start : null;
            foreach (Outage outage in nights[i].Events.Outages)
            {
                ClockTime? ready =
                    nights[i].Fleet?.FirstOrDefault(ladle => Names.Same(ladle.Ladle, outage.Ladle))?.ReadyTime;
                ClockTime from = i > 0 && ready?.Clock > outage.From.Clock ? ready.Value : outage.From;
                ClockTime? until = next is null || outage.Until?.Clock < next.Value.Clock ? outage.Until : next;
                outages.Add(outage with { From = from, Until = until });
            }
        }

        return new ShopEvents(
            outages.FindAll(outage => !(outage.Until?.Clock <= outage.From.Clock)),
            [.. nights.SelectMany(night => night.Pins)])
        {
            Inspections = Inspections(nights),
            Orders = nights.Aggregate(
                Array.Empty<Order>(), (orders, night) => Orders.Join(orders, night.Fleet ?? [], night.Events.Orders)),
            Corrections = [.. nights.SelectMany((night, i) => night.Events.Corrections
                .Where(change => i + 1 == nights.Count || change.At.IsBefore(nights[i + 1].Start)))],
        };
    }

    /// <summary>Each once. Only the first night's fleet counts, so only that can include one.</summary>
    private static Inspection[] Inspections(IReadOnlyList<Night> nights) =>
    [
        .. nights.SelectMany((night, i) => night.Events.Inspections.Select(one => (Night: i, Line: one)))
            .GroupBy(one => (one.Line.Ladle.ToUpperInvariant(), one.Line.At.Clock))
            .Select(same => same.Last().Line with { InFleet = same.First() is { Night: 0, Line.InFleet: true } }),
    ];

    /// <summary>A plan that follows another and has most of its numbers counts its heats anew every shift.</summary>
    private static bool RestartsNumbers(Night earlier, Night later, Func<RecordedRow, bool> isInLater) =>
        earlier.Rows.Max(row => row.Heat.StartTime.Seconds) < later.Start.Seconds
        && 2 * earlier.Rows.Count(isInLater) > earlier.Rows.Count;

    private static Night Superseded(Night earlier, Night later, Func<RecordedRow, bool> isInLater, IMessages messages)
    {
        long start = later.Start.Seconds;
        ILookup<bool, RecordedRow> before =
            earlier.Rows.Where(row => !isInLater(row)).ToLookup(row => row.Heat.StartTime.Seconds < start);
        if (before[false].Any())
        {
            messages.Warning(
                $"The plan from {later.Start} replaces the end of the plan from {earlier.Start}. These heats are not "
                + $"in it, so they count as cancelled: {Wording.List(before[false].Select(row => row.Heat.HeatId))}.");
        }

        return earlier with { Rows = [.. before[true]] };
    }

    /// <param name="Fleet">Null where the file has none.</param>
    internal sealed record Night(IReadOnlyList<RecordedRow> Rows, IReadOnlyList<LadleState>? Fleet, ShopEvents Events)
    {
        public IReadOnlyList<RecordedRow> Cancelled { get; init; } = [];

        public ClockTime Start => Rows.Select(row => row.Heat.StartTime).OrderBy(time => time.Seconds).First();

        /// <summary>Each for its own heat, since another night may have the same numbers.</summary>
        public IEnumerable<Pin> Pins =>
            Events.Pins.Join(Rows, pin => pin.HeatId, row => row.Heat.HeatId, (pin, row) =>
                pin with { HeatStart = row.Heat.StartTime });
    }
}
