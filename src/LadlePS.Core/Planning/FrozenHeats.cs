using LadlePS.Checking;
using LadlePS.Evaluation;
using LadlePS.Rules;
using LadlePS.Solvers.Stands;

namespace LadlePS.Planning;

/// <summary>The heats that have begun keep their ladles and repairs, at today's times, or else are refused.</summary>
internal static class FrozenHeats
{
    private const int MostClashesTold = 5;

    /// <summary>The checked plan of the heats that start before a time. It books their stands.</summary>
    /// <param name="previous">For each heat of the shop's timeline; null for one that is new.</param>
    /// <param name="hasLog">A log was given, and it ends before that time.</param>
    public static Plan Of(Shop shop, Decision?[] previous, StandBook stands, ClockTime? from, bool hasLog)
    {
        Heat[] begun = [.. shop.Timeline.Heats.TakeWhile(heat => heat.Start < from?.Seconds).Select(heat => heat.Heat)];
        RefuseUnplanned([.. begun.Where((_, place) => previous[place] is null)], from, hasLog);
        Decision[] decisions = [.. previous.Take(begun.Length).OfType<Decision>()];
        var timeline = Timeline.OfRows(begun, shop.Plant, new MessageLog());
        // The whole timeline fixes a ladle's time, as the frozen heats alone might read it otherwise.
        LadleState[] fleet = [.. shop.Fleet.Select(ladle => ladle.With(readyAt: shop.Timeline.ReadyTime(ladle)))];
        LadleAssignment[] Rows() => new Replay(timeline, fleet).Rows(decisions);
        Retime(decisions, Windows(Rows(), decisions, timeline, shop.Plant), shop.Plant, stands);
        decisions.CopyTo(previous, 0);
        var plan = new Plan(shop.Plant, fleet, Rows(), null) { Decisions = decisions };
        RefuseClashes(PlanChecker.Check(plan), from, hasLog);
        return plan;
    }

    /// <summary>A nightly run may take the time from the clock.</summary>
    public static Message Named(ClockTime? from) => Message.Naming(Parameter.From, $"-From ({from})", $"{from}");

    public static void RefuseUnplanned(Heat[] heats, ClockTime? from, bool hasLog)
    {
        if (heats.Length > 0)
        {
            throw new LadleException(
                ErrorId.FrozenHeatsClash,
                $"The previous plan has no ladle for {Wording.Count(heats.Length, "heat")} that began before "
                + Named(from) + $": {Wording.List(heats.Select(heat => heat.HeatId))}. {Remedy(hasLog)}, "
                + $"or give a -From of {heats[0].StartTime} or earlier.");
        }
    }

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

    private static JobWindow[] Windows(LadleAssignment[] rows, Decision[] decisions, Timeline timeline, Plant plant)
    {
        return [.. rows.Select((row, i) => Window(row, timeline.Heats[i].Leaves, decisions[i]))];

        JobWindow Window(LadleAssignment row, long leaves, Decision decision) =>
            new(leaves - row.WaitSeconds - row.ColdSeconds, leaves - plant.BufferSeconds, row.RepairSeconds)
            {
                Former = PreviousDecisions.JobOf(decision),
            };
    }

    /// <summary>A frozen heat keeps its repairs, but if its gap has moved they move with it.</summary>
    private static void Retime(Decision[] decisions, JobWindow[] windows, Plant plant, StandBook stands)
    {
        StandJob?[] jobs = plant.RepairStands is null
            ? new StandJob?[windows.Length]
            : Timetable.Of(windows, stands, out _);
        for (int i = 0; i < windows.Length; i++)
        {
            bool fits = decisions[i].RepairStart is long start && windows[i].Allows(start);
            decisions[i] = decisions[i] with
            {
                RepairStart = jobs[i]?.Start ?? (fits ? decisions[i].RepairStart : windows[i].From),
                RepairStand = jobs[i]?.Stand + 1 ?? decisions[i].RepairStand,
            };
            stands.Book(jobs[i]);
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
