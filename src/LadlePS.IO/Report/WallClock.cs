using LadlePS.Plans;

namespace LadlePS.IO.Report;

/// <summary>Reads the plant's clock at any instant of an axis, which may run past the ends of the calendar.</summary>
internal sealed class WallClock(Timeline timeline)
{
    public const long Hour = 3600;
    public const long Day = 24 * Hour;

    private static readonly long Last = DateTime.MaxValue.Ticks / TimeSpan.TicksPerSecond;

    public DateTime At(long instant) => new(Math.Max(0, Math.Min(Last, Reading(instant))) * TimeSpan.TicksPerSecond);

    /// <summary>What the clock shows, in seconds since the year 1.</summary>
    public long Reading(long instant)
    {
        ClockTime near = timeline.ToClock(Math.Max(Day, Math.Min(Last - Day, instant)));
        return instant + (long)near.Offset.GetValueOrDefault().TotalSeconds;
    }

    /// <summary>The last instant, up to this one, at which the clock showed a multiple of the step.</summary>
    public long Floor(long instant, long step)
    {
        long whole = instant - Past(instant, Hour);
        for (long back = 0; back < step && Past(whole, step) != 0; back += Hour)
        {
            whole -= Hour;
        }

        return whole;
    }

    /// <summary>The next such instant. It walks by hours, since a day may have 23 or 25 of them.</summary>
    public long Next(long instant, long step)
    {
        long next = instant + Hour - Past(instant, Hour);
        while (Past(next, step) >= Past(next - 1, step) && next - instant <= step)
        {
            next += Hour - Past(next, Hour);
        }

        return next;
    }

    private long Past(long instant, long step) => ((Reading(instant) % step) + step) % step;
}
