using LadlePS.Checking;
using LadlePS.Evaluation.AsRun;

namespace LadlePS.Planning;

/// <summary>
/// Makes the shop of a cmdlet's previous plan, log, inspections and -From. Without a log, -From only says that the
/// heats before it ran as planned, so it refuses a schedule that shows otherwise.
/// </summary>
internal static class Replanning
{
    private const int MostClashesTold = 5;

    public static Shop Of(PlanRequest request, IMessages messages)
    {
        RefuseUnusable(request.PreviousPlan?.Rows ?? [], request.Plant);
        var given = new GivenPast(request.Plant)
        {
            Schedule = request.Heats,
            Fleet = request.Fleet,
            Previous = request.PreviousPlan,
            PreviousFleet = request.PreviousFleet,
            Log = request.AsRun,
            Inspections = request.Inspections,
            From = request.From,
        };
        Situation situation = given.Settle(messages);
        bool hasLog = request.AsRun is not null || request.PreviousPlan?.Past?.Heats.Count > 0;
        RefuseUnplanned(situation.Handover, situation.From, hasLog);
        WarnOfUnlisted(situation, request, messages);
        Facts? over = situation.History.Heats.Count > situation.Held.Count ? given.Count(situation, messages) : null;

        var frozen = new FrozenHeats(situation, request);
        JudgeHeld(frozen, situation, hasLog, messages);
        bool hasPast = hasLog || over is not null || frozen.Shop.Past is not null;
        return frozen.Shop with
        {
            Past = hasPast ? frozen.History with { Heats = [.. over?.Heats.Select(Remembered) ?? []] } : null,
        };
    }

    /// <summary>A nightly run may take the time from the clock.</summary>
    public static Message Named(ClockTime? from) => Message.Naming(Parameter.From, $"-From ({from})", $"{from}");

    /// <param name="since">The heats before this time are forgotten.</param>
    public static void RefuseUnplanned(Handover handover, ClockTime? from, bool hasLog, ClockTime? since = null)
    {
        Heat[] heats =
        [
            .. handover.Missed.Where(heat => !handover.Present.IsHole(heat)).Concat(handover.Open)
                .Where(heat => !heat.HasLadle && heat.Start < from?.Seconds && !(heat.Start < since?.Seconds))
                .OrderBy(heat => heat.Start).Select(heat => heat.Heat),
        ];
        if (heats.Length > 0)
        {
            throw new LadleException(
                ErrorId.FrozenHeatsClash,
                $"The previous plan has no ladle for {Wording.Count(heats.Length, "heat")} that began before "
                + Named(from) + $": {Wording.List(heats.Select(heat => heat.HeatId))}. {Remedy(hasLog)}, "
                + $"or give a -From of {heats[0].StartTime} or earlier.");
        }
    }

    /// <param name="hasLog">A log was given, and it ends before that time.</param>
    public static void RefuseClashes(IReadOnlyList<PlanViolation> clashes, ClockTime? from, bool hasLog)
    {
        if (clashes.Count > 0)
        {
            string told = string.Join(" ", clashes.Take(MostClashesTold).Select(Describe));
            int untold = clashes.Count - MostClashesTold;
            throw new LadleException(
                ErrorId.FrozenHeatsClash,
                "The heats that began before " + Named(from) + " no longer fit the ladles and repairs of the previous "
                + $"plan. {told}{(untold > 0 ? $" And {Wording.Number(untold)} more." : "")} {Remedy(hasLog)}, fix the "
                + $"times, or give a -From of {new ClockTime(clashes.Min(clash => clash.Time))} or earlier.");
        }
    }

    /// <summary>A later log may repeat a logged heat, and then finds in it what it leaves out.</summary>
    private static HeatEntry Remembered(Fact fact) =>
        new(fact.Counted, fact.Entry.Logged is null ? null : fact.Counted);

    private static void JudgeHeld(FrozenHeats frozen, Situation situation, bool hasLog, IMessages messages)
    {
        if (situation.Held.Count == 0)
        {
            return;
        }

        History history = situation.History;
        bool IsStated(FleetChange change) =>
            history.Changes.Any(given => given.State is not null && Names.Same(given.Ladle, change.Ladle));
        Shop shop = frozen.Shop;
        var plan = new Plan(shop.Plant, shop.Fleet, shop.Previous!.FrozenRows, null)
        {
            Events = shop.Events with { Outages = [], Corrections = [.. shop.Events.Corrections.Where(IsStated)] },
        };

        // A heat that has begun is in its ladle, whatever the grade rules say of that now.
        ILookup<bool, PlanViolation> faults = PlanChecker.Check(plan)
            .Where(fault => fault.Rule != PlanRule.GradeRule && !fault.IsOfBurners)
            .ToLookup(fault => InspectionRules.Explain(fault, history));
        RefuseClashes([.. faults[false]], situation.From, hasLog);
        Facts.WarnOfFaults(
            [.. faults[true]],
            "After an inspection, what has begun",
            "It is counted as planned. If the crew used other ladles, give a log with -AsRun.",
            messages);
    }

    private static void WarnOfUnlisted(Situation situation, PlanRequest request, IMessages messages)
    {
        string[] begun = [.. situation.Handover.Kept
            .Where(heat => heat is { IsListed: false, Logged: null } && !situation.Handover.Present.IsHole(heat))
            .Select(heat => heat.Heat.HeatId)];
        if (begun.Length > 0)
        {
            messages.Warning(
                $"The schedule no longer lists {Wording.Count(begun.Length, "heat")} that had begun by {request.From}: "
                + $"{Wording.List(begun)}. What has begun stays in the plan. "
                + "To drop a heat that was never tapped, give a -From at or before its start.");
        }
    }

    private static void RefuseUnusable(IReadOnlyList<LadleAssignment> previous, Plant plant)
    {
        ILookup<string, LadleAssignment> byId = previous.Where(row => row.Ladle.Length > 0).ToLookup(row => row.HeatId);
        foreach (LadleAssignment row in byId.SelectMany(rows => rows))
        {
            string? fault = byId[row.HeatId].Count(twin => twin.Heat.IsNear(row.Heat)) > 1
                ? "is in it twice. Remove one of its rows"
                : RepairText.UnknownNames(row.Repairs, plant).FirstOrDefault() is not string unknown ? null
                : $"has the repair '{unknown}', which the plant lacks. Give the plan's own plant with -Plant";
            if (fault is not null)
            {
                throw new LadleException(
                    ErrorId.InvalidPlan, $"The previous plan cannot be used: heat '{row.HeatId}' {fault}.");
            }
        }
    }

    private static string Remedy(bool hasLog) => hasLog
        ? "The log ends before -From. Add the later heats to it, leave -From out"
        : "Give a log of what happened with -AsRun";

    private static string Describe(PlanViolation clash) =>
        clash.OtherHeatId.Length == 0 || clash.Message.Contains($"'{clash.OtherHeatId}'")
            ? clash.Message
            : $"After heat '{clash.OtherHeatId}': {clash.Message}";
}
