using LadlePS.Rules;

namespace LadlePS.Evaluation.Recovery;

/// <summary>Turns recorded rows into a plan. It refuses no decision: rules are the checker's to judge.</summary>
internal static class PlanRebuilder
{
    /// <param name="implyFleet">Add the ladles that the rows show to come from a fleet.</param>
    /// <param name="keepFigures">Let the figures that the rows state stand over fresh ones.</param>
    public static Plan Rebuild(
        RecordedPlan recorded, IReadOnlyList<LadleState> fleet, bool implyFleet, bool keepFigures, IMessages messages)
    {
        if (implyFleet)
        {
            fleet = Fleets.Join(fleet, EarlierService.FleetLadles(recorded));
        }

        // An excerpt goes on counting from its first rows, but only a fleet is held against it.
        LadleState[] inService = Fleets.Join(fleet, EarlierService.CutOff(recorded));
        Decision[] decisions = RecordedDecisions.Of(recorded, fleet, inService, keepFigures, messages);
        LadleAssignment[] rows = new Replay(recorded.Timeline, inService, recorded.Events).Rows(decisions);
        ShopEvents events = recorded.Events;
        if (recorded.Plant.Preheaters is not null && events.Orders.Count == 0)
        {
            events = events with { Orders = [.. rows.SelectMany((row, i) => BurnerOf(row, recorded, i))] };
            rows = new Replay(recorded.Timeline, inService, events).Rows(decisions);
        }

        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = Merge(rows[i], recorded.Rows[i], keepFigures, recorded.UnknownRepair[i] is not null);
        }

        return new Plan(recorded.Plant, fleet, rows, null)
        {
            Decisions = decisions,
            Events = events,
            SignOfOtherPlant = recorded.SignOfOtherPlant,
        };
    }

    /// <summary>A table has no orders, but its figures show where a burner was lit early or was left on.</summary>
    private static Order[] BurnerOf(LadleAssignment fresh, RecordedPlan recorded, int i)
    {
        (RecordedRow row, long gap) = (recorded.Rows[i], fresh.WaitSeconds + fresh.ColdSeconds);
        if (row.Gap != gap || row.ColdSeconds is not long cold || cold == fresh.ColdSeconds)
        {
            return [];
        }

        long back = recorded.Heats[i].Leaves - gap;
        Order At(OrderKind kind, long at) => new(fresh.Ladle, kind, recorded.Timeline.Clock.ShowInZone(at));
        return cold == 0
            ? [At(OrderKind.BurnerOn, back)]
            : [At(OrderKind.Idle, back), At(OrderKind.BurnerOn, back + cold)];
    }

    private static LadleAssignment Merge(
        LadleAssignment fresh, RecordedRow record, bool keepFigures, bool unknownRepairs)
    {
        RecordedRow? figures = keepFigures ? record : null;

        // Repairs that the plant does not know stay as they are written, for the checker to name.
        RecordedRow? job = unknownRepairs ? record : null;
        return new LadleAssignment(fresh.Heat, fresh.Ladle)
        {
            Turn = figures?.Turn ?? fresh.Turn,
            Repairs = (job ?? figures)?.Repairs ?? fresh.Repairs,
            RepairSeconds = (job ?? figures)?.RepairSeconds ?? fresh.RepairSeconds,
            RepairStartTime = fresh.RepairStartTime ?? job?.RepairStart,
            RepairStand = fresh.RepairStand ?? job?.RepairStand,
            WaitSeconds = figures?.WaitSeconds ?? fresh.WaitSeconds,
            ColdSeconds = figures?.ColdSeconds ?? fresh.ColdSeconds,
            Wear = figures?.Wear ?? fresh.Wear,
            Before = fresh.Before,
            PlannedLadle = record.PlannedLadle,
            Record = record.Original ?? record,
        };
    }
}
