using LadlePS.Rules;

namespace LadlePS.Evaluation;

/// <summary>
/// Everything that a plan asks of the crew: what follows from its rows, its orders, and its relinings.
/// </summary>
internal sealed class JobList
{
    private readonly Plant _plant;
    private readonly Timeline _timeline;
    private readonly List<Job> _jobs = [];

    private JobList(Plant plant, Timeline timeline) => (_plant, _timeline) = (plant, timeline);

    /// <summary>In order of time, then of ladle.</summary>
    public static Job[] Of(Plan plan, PlanAnalysis analysis)
    {
        var list = new JobList(plan.Plant, analysis.Timeline);
        var book = new OrderBook(analysis.Timeline, plan.Events.Orders);
        var backs = plan.Fleet.ToDictionary(ladle => ladle.Ladle, analysis.Timeline.ReadyAt, Names.Comparer);
        for (int position = 0; position < analysis.Rows.Count; position++)
        {
            (LadleAssignment row, TimedHeat heat) = (analysis.Rows[position], analysis.Timeline.Heats[position]);
            long back = heat.Leaves - row.WaitSeconds - row.ColdSeconds;
            list.AddGap(row, back, heat.Leaves, book.Between(row.Ladle, back, heat.Leaves + 1));
            backs[row.Ladle] = heat.Returns;
        }

        foreach (LadleStatus ladle in LadleStatus.AllOf(plan, analysis).Where(ladle => backs.ContainsKey(ladle.Name)))
        {
            Absence[] relinings = [.. ladle.Absences.Where(away => away.Kind == AbsenceKind.Relining)];
            long back = relinings.Select(away => away.Until).Append(backs[ladle.Name]).Max();
            list.AddAfterLastHeat(ladle.Name, back, book.Between(ladle.Name, back, long.MaxValue));
            Array.ForEach(relinings, away => list.AddRelining(ladle.Name, away));
        }

        Job[] jobs = [.. list._jobs.OrderBy(job => job.AtTime.Seconds).ThenBy(job => job.Ladle, NaturalOrder.Comparer)];
        Number(jobs, job => job.Job == JobKind.Reline && plan.Plant.RelineBays is not null, []);
        Number(
            jobs,
            job => job.IsReheating && plan.Plant.Preheaters is not null,
            book.All.Where(order => order.Kind == OrderKind.Preheating));

        // The relinings that began before the plan hold their bays, but are no longer jobs.
        long first = analysis.Timeline.Heats.Select(heat => heat.Leaves).Append(long.MaxValue).Min();
        return Array.FindAll(jobs, job => job.Job != JobKind.Reline || job.AtTime.Seconds >= first);
    }

    /// <param name="held">Places that an earlier plan holds. Some may be those of the jobs.</param>
    private static void Number(Job[] jobs, Predicate<Job> needsPlace, IEnumerable<Order> held)
    {
        Job[] own = Array.FindAll(jobs, needsPlace);
        var listed = new HashSet<(string, long)>(own.Select(job => (job.Ladle, job.AtTime.Seconds)));
        (Job? Job, long From, long Until)[] all =
        [
            .. own.Select(job => (Job: (Job?)job, From: job.AtTime.Seconds, job.UntilTime!.Value.Seconds))
                .Concat(held.Where(order => !listed.Contains((order.Ladle, order.At.Seconds)))
                    .Select(order => ((Job?)null, order.At.Seconds, order.At.Seconds + order.Seconds)))
                .OrderBy(one => one.Item2),
        ];
        int[] places = Places.Numbers(all.Select(one => (one.From, one.Until)));
        for (int i = 0; i < all.Length; i++)
        {
            all[i].Job?.Place = places[i];
        }
    }

    private void AddGap(LadleAssignment row, long back, long leaves, Order[] orders)
    {
        int repairs = RepairText.Parse(row.Repairs, _plant) & ~AddOrderedRepairs(orders, row.HeatId);
        if (repairs != 0)
        {
            // A log may record repairs without their time: they are shown as early as the gap allows.
            long start = row.RepairStartTime?.Seconds ?? Math.Min(back, leaves - row.RepairSeconds);
            AddRepair(row.Ladle, start, repairs, row.RepairStand, row.HeatId);
        }

        if (_timeline.Rules.GoesCold)
        {
            Burner burner = new Burner(back, _timeline.Rules.Reheat, orders).ReadyFor(leaves);
            AddSwitches(row.Ladle, burner, leaves, row.HeatId);
        }
    }

    private void AddAfterLastHeat(string ladle, long back, Order[] orders)
    {
        AddOrderedRepairs(orders, "");
        var burner = new Burner(back, _timeline.Rules.Reheat, orders);
        Order[] keptOn =
            [.. orders.Where(order => order.IsSwitch).TakeWhile(order => order.Kind == OrderKind.BurnerOn)];
        if (keptOn.Length > 0 && keptOn[0].At.Seconds == back)
        {
            ClockTime at = _timeline.ToClock(keptOn[keptOn.Length - 1].At.Seconds);
            ClockTime? until = burner.Switches.Select(one => (ClockTime?)_timeline.ToClock(one.At)).FirstOrDefault();
            _jobs.Add(new Job(at, ladle, JobKind.BurnerOn) { UntilTime = until });
        }

        AddSwitches(ladle, burner, long.MaxValue, "");
    }

    private void AddSwitches(string ladle, Burner burner, long until, string heatId)
    {
        Dictionary<long, long> reheatings = burner.Reheatings(until).ToDictionary(one => one.From, one => one.Until);
        foreach ((long at, bool on) in burner.Switches.Skip(burner.BeganIdle ? 1 : 0))
        {
            _jobs.Add(new Job(_timeline.ToClock(at), ladle, on ? JobKind.BurnerOn : JobKind.BurnerOff)
            {
                UntilTime = on ? _timeline.ToClock(reheatings.TryGetValue(at, out long end) ? end : at) : null,
                IsReheating = on,
                HeatId = heatId,
            });
        }
    }

    /// <returns>Their parts.</returns>
    private int AddOrderedRepairs(Order[] orders, string heatId)
    {
        int all = 0;
        foreach (Order order in orders.Where(order => order.Kind == OrderKind.Repair))
        {
            int parts = RepairText.Parse(order.Parts, _plant);
            AddRepair(order.Ladle, order.At.Seconds, parts, order.Stand, heatId);
            all |= parts;
        }

        return all;
    }

    private void AddRepair(string ladle, long start, int parts, int? stand, string heatId) =>
        _jobs.Add(new Job(_timeline.ToClock(start), ladle, JobKind.Repair)
        {
            UntilTime = _timeline.ToClock(start + _timeline.Rules.Seconds(parts)),
            Parts = RepairText.Format(parts, _plant),
            Place = stand,
            HeatId = heatId,
        });

    private void AddRelining(string ladle, Absence away)
    {
        long start = Math.Max(away.From, (away.Until - _plant.RelineSeconds) ?? away.From);
        string heatId = away.After?.Heat.HeatId ?? "";
        if (start > away.From && away.After is not null && _timeline.Rules.GoesCold)
        {
            // It waits for a bay, and needs no burner for that.
            _jobs.Add(new Job(_timeline.ToClock(away.From), ladle, JobKind.BurnerOff) { HeatId = heatId });
        }

        _jobs.Add(new Job(_timeline.ToClock(start), ladle, JobKind.Reline)
        {
            UntilTime = _timeline.ToClock(away.Until),
            HeatId = heatId,
        });
    }
}
