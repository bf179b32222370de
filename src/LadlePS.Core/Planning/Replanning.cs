using LadlePS.Checking;
using LadlePS.Plans;
using LadlePS.Solving.Stands;

namespace LadlePS.Planning;

/// <summary>Freezes what a previous plan has begun, and leaves a shop of the heats that are still open.</summary>
internal static class Replanning
{
    public static Shop Of(PlanRequest request, IMessages messages)
    {
        Plant plant = request.Plant;
        Plan previous = request.PreviousPlan!;
        var recorded = new RecordedPlan([.. previous.Rows.Select(RecordedRow.Of)], plant, new MessageLog());
        IReadOnlyList<Heat> heats = WithBegunHeats(request, recorded.Timeline, messages);
        var timeline = Timeline.Of(heats, plant, messages);
        ClockTime? from = request.From is ClockTime time ? timeline.ToClock(timeline.ToInstant(time, "-From")) : null;
        var shop = new Shop(plant, heats, timeline, FleetOf(request, recorded));

        Placement?[] placements = PlacementsOf(recorded, timeline);
        int begun = timeline.Heats.TakeWhile(heat => heat.Start < from?.Seconds).Count();
        RefuseUnplanned(timeline.Heats.Take(begun).Where((_, place) => placements[place] is null), from);
        StandBook stands = FleetStands.Book(shop.Fleet, plant, timeline);
        Plan frozen = Freeze(shop, [.. placements.Take(begun).OfType<Placement>()], stands, from);
        return shop with
        {
            AtHand = begun == 0 ? shop.Fleet : Fleets.After(frozen, null, messages),
            Previous = new PreviousPlacements(placements, frozen.Rows, from) { FrozenStands = stands },
        };
    }

    /// <summary>A heat that has begun holds and wears its ladle, whether or not the schedule still lists it.</summary>
    private static IReadOnlyList<Heat> WithBegunHeats(PlanRequest request, Timeline previous, IMessages messages)
    {
        var listed = new HashSet<string>(request.Heats.Select(heat => heat.HeatId), StringComparer.Ordinal);
        long from = request.From is ClockTime time && previous.Heats.Length > 0 ? previous.ToInstant(time, "-From") : long.MinValue;
        Heat[] begun = [.. previous.Heats.Where(heat => heat.Start < from && listed.Add(heat.Heat.HeatId)).Select(heat => heat.Heat)];
        if (begun.Length > 0)
        {
            messages.Warning(
                $"The schedule no longer lists {Wording.Count(begun.Length, "heat")} that had begun by {request.From}: "
                + $"{Wording.List(begun.Select(heat => heat.HeatId))}. What has begun stays in the plan. "
                + "To drop a heat that was never tapped, give a -From at or before its start.");
        }

        return [.. begun, .. request.Heats];
    }

    /// <summary>If the previous plan is an excerpt, its ladles were in service before it and are not new.</summary>
    private static IReadOnlyList<LadleState> FleetOf(PlanRequest request, RecordedPlan previous)
    {
        IReadOnlyList<LadleState> fleet = request.Fleet ?? request.PreviousPlan!.Fleet;
        var names = new HashSet<string>(fleet.Select(ladle => ladle.Ladle), Names.Comparer);
        IEnumerable<LadleState> earlier = EarlierService.CutOff(previous).Where(ladle => !names.Contains(ladle.Ladle))
            .Select(ladle => new LadleState(ladle.Ladle, ladle.LadleType, ladle.ReadyTime, ladle.Wear));
        return Fleets.Validate([.. fleet, .. earlier], request.Plant);
    }

    private static Placement?[] PlacementsOf(RecordedPlan previous, Timeline timeline)
    {
        var placements = new Dictionary<string, Placement>(StringComparer.Ordinal);
        foreach (RecordedRow row in previous.Rows.Where(row => row.Ladle.Length > 0))
        {
            string? fault = placements.ContainsKey(row.Heat.HeatId) ? "is in it twice. Remove one of its rows"
                : RepairText.UnknownNames(row.Repairs ?? "", previous.Plant).FirstOrDefault() is string unknown
                    ? $"has the repair '{unknown}', which the plant lacks. Give the plan's own plant with -Plant"
                : null;
            placements[row.Heat.HeatId] = fault is not null
                ? throw new LadleException(ErrorId.InvalidPlan, $"The previous plan cannot be used: heat '{row.Heat.HeatId}' {fault}.")
                : new Placement
                {
                    Ladle = row.Ladle,
                    Repairs = RepairText.Parse(row.Repairs ?? "", previous.Plant),
                    RepairStart = row.RepairStart is ClockTime start ? timeline.Clock.Settle(start, "RepairStart").Seconds : null,
                    RepairStand = previous.Plant.RepairStands is null ? null : row.RepairStand,
                };
        }

        return Array.ConvertAll(timeline.Heats, heat => placements.TryGetValue(heat.Heat.HeatId, out Placement? known) ? known : null);
    }

    private static void RefuseUnplanned(IEnumerable<TimedHeat> unplanned, ClockTime? from)
    {
        if (unplanned.ToArray() is { Length: > 0 } heats)
        {
            throw new LadleException(
                ErrorId.FrozenHeatsClash,
                $"The previous plan has no ladle for {Wording.Count(heats.Length, "heat")} that began before -From ({from}): "
                + $"{Wording.List(heats.Select(heat => heat.Heat.HeatId))}. Add the ladles that they took to the previous "
                + $"plan, or give a -From of {heats[0].Heat.StartTime} or earlier.");
        }
    }

    /// <summary>The plan of the heats that have begun, at their new times. It books their stands.</summary>
    private static Plan Freeze(Shop shop, Placement[] placements, StandBook stands, ClockTime? from)
    {
        var timeline = Timeline.OfRows([.. shop.Timeline.Heats.Take(placements.Length).Select(heat => heat.Heat)], shop.Plant, new MessageLog());
        LadleState[] fleet = [.. shop.Fleet.Select(ladle => Settled(ladle, shop.Timeline))];
        Retime(placements, PlanBuilder.Rows(timeline, placements, shop.Plant, fleet), timeline, shop.Plant, stands);
        var plan = new Plan(shop.Plant, fleet, PlanBuilder.Rows(timeline, placements, shop.Plant, fleet), null);
        if (PlanChecker.Check(plan) is { Count: > 0 } clashes)
        {
            throw new LadleException(
                ErrorId.FrozenHeatsClash,
                $"The heats that began before -From ({from}) no longer fit the ladles and repairs of the previous plan. "
                + $"{string.Join(" ", clashes.Take(5).Select(Describe))}{(clashes.Count > 5 ? $" And {clashes.Count - 5} more." : "")} "
                + "Correct the times, or the ladles in the previous plan, or give a -From of "
                + $"{new ClockTime(clashes.Min(clash => clash.Time))} or earlier.");
        }

        return plan;
    }

    private static string Describe(PlanViolation clash) => clash.OtherHeatId.Length == 0 || clash.Message.Contains($"'{clash.OtherHeatId}'")
        ? clash.Message
        : $"After heat '{clash.OtherHeatId}': {clash.Message}";

    /// <summary>Fixes a ladle's time by the whole timeline, as the frozen heats alone might read it otherwise.</summary>
    private static LadleState Settled(LadleState ladle, Timeline timeline) => new(
        ladle.Ladle,
        ladle.LadleType,
        timeline.Clock.Settle(ladle.ReadyTime, $"ReadyAt of ladle '{ladle.Ladle}'"),
        ladle.Wear,
        ladle.HeatsLeft,
        ladle.StandsBusyUntil);

    /// <summary>A frozen heat keeps its repairs, but if its gap has moved they move with it.</summary>
    private static void Retime(Placement[] placements, LadleAssignment[] rows, Timeline timeline, Plant plant, StandBook stands)
    {
        JobWindow[] windows =
        [
            .. rows.Select((row, i) => new JobWindow(
                timeline.Heats[i].Leaves - row.WaitSeconds - row.ColdSeconds,
                timeline.Heats[i].Leaves - plant.BufferSeconds,
                row.RepairSeconds)
            { Former = PreviousPlacements.JobOf(placements[i]) }),
        ];
        StandJob?[] jobs = plant.RepairStands is null ? new StandJob?[rows.Length] : Timetable.Of(windows, stands, out _);
        for (int i = 0; i < rows.Length; i++)
        {
            (long from, long until, long seconds) = windows[i];
            bool fits = placements[i].RepairStart >= from && placements[i].RepairStart + seconds <= until;
            placements[i].RepairStart = jobs[i]?.Start ?? (fits ? placements[i].RepairStart : from);
            placements[i].RepairStand = jobs[i]?.Stand + 1 ?? placements[i].RepairStand;
            stands.Book(jobs[i]);
        }
    }
}
