using LadlePS.Checking;
using LadlePS.Rules;

namespace LadlePS.Evaluation;

/// <summary>
/// The fleet that a plan leaves behind. The next plan trusts it, so every doubt is settled towards more wear.
/// </summary>
internal static class FleetAfter
{
    /// <summary>Each ladle's state after the plan's heats that start before a time, or after all of them.</summary>
    public static IReadOnlyList<LadleState> Of(Plan plan, ClockTime? at, IMessages messages)
    {
        plan.RequireKnownPlant("No fleet can be taken");
        RefuseInvalid(plan);
        var timeline = Timeline.OfRows([.. plan.Rows.Select(row => row.Heat)], plan.Plant, messages);
        long until = at is ClockTime time ? timeline.ToInstant(time, "-At") : long.MaxValue;
        var replay = new Replay(timeline, plan.Fleet, plan.Events);
        var lastRows = new Dictionary<string, LadleAssignment>(Names.Comparer);
        foreach (TimedHeat heat in timeline.Heats.TakeWhile(heat => heat.Start < until))
        {
            (LadleAssignment row, Decision decision) = (plan.Rows[heat.Source], plan.Decisions[heat.Source]);
            replay.Serve(heat, decision);
            lastRows.TryGetValue(row.Ladle, out LadleAssignment? before);
            lastRows[row.Ladle] = row;
            AddMissingHeats(replay[row.Ladle], row.Before is null ? before : null, row, decision.Repairs, plan.Plant);
        }

        LadleState[] fleet = replay.Fleet(until);
        if (fleet.Length == 0 && plan.Rows.Count > 0)
        {
            messages.Warning(
                $"No ladle is in service before {at}: the first heat starts at {plan.Rows[0].Heat.StartTime}.");
        }

        ILookup<string, Order> orders =
            OrdersOf(fleet, plan, timeline, until).ToLookup(one => one.Ladle, Names.Comparer);
        return
        [
            .. fleet.Where(ladle => !plan.HasLeft(ladle.Ladle)).Select(ladle => ladle.With(
                implied: false, outside: plan.IsOutside(ladle.Ladle), orders: OrdersText.Format(orders[ladle.Ladle]))),
        ];
    }

    /// <summary>Rows as text show which ladles came from a fleet, but not what their linings had left.</summary>
    public static void WarnOfLostFleet(Plan plan, IMessages messages)
    {
        if (plan.Past is null && plan.Fleet.Any(ladle => ladle.IsImplied))
        {
            messages.Warning(
                "These rows were planned from a fleet, but do not include it. So HeatsLeft is not known, and ladles "
                + "that the plan did not use are missing. Give that fleet with -Fleet, or use a JSON or XLSX plan.");
        }
    }

    /// <summary>A fleet has no place for outages, so the next plan would give these ladles heats.</summary>
    public static void WarnOfOutages(Plan plan, IReadOnlyList<LadleState> after, ClockTime? at, IMessages messages)
    {
        ClockTime? next = at ?? (plan.Rows.Count > 0 ? plan.Rows[plan.Rows.Count - 1].Heat.StartTime : null);
        bool IsOver(ClockTime until, LadleState ladle) =>
            !ladle.ReadyTime.IsBefore(until) || next?.IsBefore(until) == false;
        string[] lasting =
        [
            .. plan.Events.Outages.Where(outage => after.Any(ladle => Names.Same(ladle.Ladle, outage.Ladle)
                && !(outage.Until is ClockTime until && IsOver(until, ladle)))).Select(outage => outage.ToString()),
        ];
        if (lasting.Length > 0)
        {
            messages.Warning(
                $"In this plan, {Wording.Series(lasting)}. A fleet does not hold outages. Give them to the next plan "
                + "with -Outage, or take such a ladle out of the fleet.");
        }
    }

    /// <summary>
    /// A heat that was filtered out after its ladle's last row, though later heats were kept; null where the rows are
    /// whole ladles, or a plan up to some time.
    /// </summary>
    public static LadleAssignment? LastHeatLeftOut(IReadOnlyList<LadleAssignment> rows, ClockTime? at)
    {
        Dictionary<string, long> lastStarts = rows.GroupBy(row => row.Ladle, Names.Comparer).ToDictionary(
            ladle => ladle.Key, ladle => ladle.Max(row => row.Heat.StartTime.Seconds), Names.Comparer);
        long latest = lastStarts.Values.DefaultIfEmpty().Max();
        var kept = new HashSet<string>(rows.Select(row => row.HeatId), StringComparer.Ordinal);
        return rows.Select(row => row.Owner).OfType<Plan>().Distinct().SelectMany(plan => plan.Rows).FirstOrDefault(
            row => !kept.Contains(row.HeatId) && lastStarts.TryGetValue(row.Ladle, out long last)
                && last < row.Heat.StartTime.Seconds && row.Heat.StartTime.Seconds < latest
                && !(row.Start >= at?.Clock));
    }

    /// <summary>What the plan has ordered for these ladles; for one with a further heat, up to an instant.</summary>
    private static IEnumerable<Order> OrdersOf(LadleState[] fleet, Plan plan, Timeline timeline, long until)
    {
        Order[] left = Orders.For(plan.Events.Orders, fleet);
        if (until == long.MaxValue || plan.Plant.ReheatMinutes is null)
        {
            return left.Where(order => order.At.Seconds < until);
        }

        var book = new OrderBook(timeline, left);
        return fleet.SelectMany(ladle =>
        {
            long back = timeline.ReadyAt(ladle);
            LadleAssignment? next = timeline.Heats.Where(heat => heat.Start >= until)
                .Select(heat => plan.Rows[heat.Source])
                .FirstOrDefault(row => Names.Same(row.Ladle, ladle.Ladle));
            Order[] stated =
                book.Between(ladle.Ladle, back, next is null ? long.MaxValue : plan.Plant.Leaves(next.Heat) + 1);
            return book.Between(ladle.Ladle, long.MinValue, back)
                .Concat(next is null ? stated : GapOrders.Before(until, back, stated, RecordedRow.Of(next), timeline));
        });
    }

    private static void RefuseInvalid(Plan plan)
    {
        // A broken grade rule leaves no doubt about the ladles, and rows as text do not show that it was waived.
        PlanViolation[] violations =
            [.. PlanChecker.Check(plan).Where(found => found.Rule != PlanRule.GradeRule && !found.IsOfBurners)];
        if (violations.Length > 0 && !plan.IsHistory)
        {
            throw new LadleException(
                ErrorId.InvalidPlan,
                $"No fleet can be taken from an invalid plan. {Verdict.WhyInvalid(violations)} "
                + "If the rows are a log of what the crew did, add -AsRun. If they are for another plant or fleet, "
                + "give those with -Plant and -Fleet. Otherwise, fix the plan.");
        }
    }

    /// <summary>
    /// A jump in Turn or in the stated wear shows heats that are not among the rows; they wore the ladle all the same.
    /// A stated count that only goes on from the row before says nothing new, and is stale after an edit.
    /// </summary>
    private static void AddMissingHeats(
        TrackedLadle ladle, LadleAssignment? before, LadleAssignment row, int repairs, Plant plant)
    {
        int[] Stated(LadleAssignment of) => WearText.Stated(of.Record?.Wear ?? of.Wear, plant);
        (int[] stated, int[]? statedBefore) = (Stated(row), before is null ? null : Stated(before));
        ladle.UseLining(Math.Max((long)row.Turn - (before?.Turn ?? row.Turn) - 1, 0));
        for (int c = 0; c < stated.Length; c++)
        {
            bool saysMore = (repairs & (1 << c)) == 0 && stated[c] != statedBefore?[c] + 1;
            ladle.Wear[c] = Math.Max(ladle.Wear[c], saysMore ? stated[c] : 0);
        }
    }
}
