using LadlePS.Rules;

namespace LadlePS.Evaluation.AsRun;

/// <summary>
/// Finds the absences in a log that look like a relining. None is ever counted as one, because a wrong guess overruns
/// a lining. The plant gets the line that would tell of it.
/// </summary>
internal static class UnreportedRelinings
{
    /// <summary>Stands in for RelineHours where the plant has none.</summary>
    public const long UsualRelining = 2 * Duration.Day;

    /// <summary>Names each absence once, when the heat that ends it is first in a log.</summary>
    public static void Warn(Facts facts, History history, Plant plant, PlantClock clock, IMessages messages)
    {
        long[] logged =
            [.. facts.Heats.Where(fact => fact.Entry.Logged is not null).Select(fact => fact.Entry.Start)];
        foreach (Fact fact in facts.Heats.Where(
            fact => fact.Entry is { Logged: not null, Former: null or { Logged: null } }))
        {
            // No plant relines a ladle that has most of its lining left.
            if (fact.Before is not { HeatsLeft: int left } ladle || 2 * left > (plant.LiningHeats ?? 0))
            {
                continue;
            }

            long from = Math.Max(clock.Settle(ladle.ReadyTime, $"ReadyAt of ladle '{ladle.Ladle}'").Seconds, logged[0]);
            long until = plant.Leaves(fact.Entry.Heat);
            bool IsPlannedOnIt(HeatEntry heat) => Names.Same(heat.Planned?.Ladle ?? "", ladle.Ladle);
            bool ShopWorked() => Array.Exists(logged, at => Math.Abs((2 * at) - from - until) < (until - from) / 2);
            bool PlansLeftItIdle() => IsPlannedOnIt(fact.Entry)
                && !history.Heats.Any(heat => heat != fact.Entry && heat.PlannedStart > from
                    && heat.PlannedStart < until && IsPlannedOnIt(heat));
            bool IsReported() =>
                history.Inspections.Any(line => Names.Same(line.Ladle, ladle.Ladle) && line.At.Seconds >= from);
            if (until - from >= (plant.RelineSeconds ?? UsualRelining) && ShopWorked() && !PlansLeftItIdle()
                && !IsReported())
            {
                DateTime back = clock.ShowInZone(until - new GapRules(plant).FullGap).Clock;
                string hours = Wording.Count((until - from) / Duration.Hour, "hour");
                messages.Warning(
                    $"Ladle '{ladle.Ladle}' is not in the log for {hours} before heat '{fact.Entry.Heat.HeatId}', and "
                    + $"had {Wording.Count(left, "heat")} left. That looks like a relining, but is not counted as one. "
                    + "If it has a new lining, add this line to -Inspection: "
                    + Inspection.Line(ladle.Ladle, back, null));
            }
        }
    }
}
