using LadlePS.Evaluation.AsRun;

namespace LadlePS.Nightly;

/// <summary>The present of a nightly run, which -From or the clock tells or, in a rehearsal, a new line.</summary>
/// <param name="Now">By this computer's clock.</param>
/// <param name="IsLive">False for a rehearsal on schedules that were over when they were planned.</param>
internal sealed record NightPresent(Present Shop, long Now, bool IsLive)
{
    /// <param name="news">When a ladle failed or was inspected, if that is the news of a rerun.</param>
    public static NightPresent Of(
        IReadOnlyList<HeatEntry> heats,
        NightMemory memory,
        NightSchedule schedule,
        ClockTime? from,
        DateTimeOffset clock,
        long news)
    {
        long now = schedule.Clock.Settle(new ClockTime(clock.DateTime, clock.Offset)).Seconds;
        bool isLive = memory.IsLive || schedule.Settled.Any(heat => heat.EndTime.Seconds > now);
        long told = from is ClockTime time ? schedule.Clock.Settle(time, "-From").Seconds
            : isLive ? now
            : Math.Max(memory.Begun is ClockTime begun ? schedule.Clock.Settle(begun).Seconds : Present.Unknown, news);
        long horizon = Math.Max(now, schedule.Settled[schedule.Settled.Count - 1].EndTime.Seconds) + Duration.Day;
        if (isLive && heats.FirstOrDefault(heat => heat is { Planned: null, Former: null } && heat.Start > horizon)
            is HeatEntry stray)
        {
            throw new LadleException(
                ErrorId.InvalidTime,
                $"-AsRun: heat '{stray.Heat.HeatId}'{Wording.Aside(stray.Row.Origin)} starts at "
                + $"{stray.Heat.StartTime}, which is in the future. Fix its date, or delete the row.");
        }

        return new(new(told, Present.ReachOf(heats)), now, isLive);
    }
}
