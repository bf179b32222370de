using LadlePS.Rules;

namespace LadlePS.Planning.Ahead;

/// <summary>
/// Heats as the pattern of the time after them. About a day or more is repeated at the same times of day, and anything
/// shorter straight on.
/// </summary>
internal sealed class Rhythm
{
    /// <summary>Fewer hours of heats say little about a day.</summary>
    private const long ShortestSample = 4 * Duration.Hour;
    private const long AboutADay = 20 * Duration.Hour;

    private readonly Timeline _timeline;
    private readonly TimedHeat[] _pattern;

    /// <param name="timeline">It has at least one heat.</param>
    public Rhythm(Timeline timeline)
    {
        TimedHeat[] heats = timeline.Heats;
        LastStart = heats[heats.Length - 1].Start;
        long span = LastStart - heats[0].Start;

        // The last heat stands for one more interval.
        long length = span + (span / Math.Max(heats.Length - 1, 1));
        Period = length >= AboutADay
            ? (length + (Duration.Day / 2)) / Duration.Day * Duration.Day
            : Math.Max(length, heats.Max(heat => heat.Returns - heat.Leaves) + timeline.Rules.FullGap);
        IsTelling = span >= ShortestSample;
        (_timeline, _pattern) = (timeline, Array.FindAll(heats, heat => heat.Start > LastStart - Period));
    }

    public long LastStart { get; }

    public long Period { get; }

    /// <summary>There are enough hours of heats to say something about the days to come.</summary>
    public bool IsTelling { get; }

    public double HeatsADay => (double)_pattern.Length * Duration.Day / Period;

    /// <summary>The mean seconds from one heat of a ladle type to the next.</summary>
    public double IntervalOf(string type) =>
        (double)Math.Max(Period, ShortestSample) / Math.Max(_pattern.Count(heat => heat.Heat.LadleType == type), 1);

    /// <summary>The heats that follow the last one, in order and without end. No user's heat has such an id.</summary>
    public IEnumerable<Heat> Following()
    {
        for (long shift = Period, number = 1; LastStart + shift + Period < ClockTime.LastSecond; shift += Period)
        {
            foreach (TimedHeat timed in _pattern)
            {
                ClockTime start = _timeline.ToClock(timed.Start + shift);
                ClockTime end = _timeline.ToClock(timed.End + shift);
                yield return timed.Heat.WithTimes(start, end).WithId(" " + Wording.Number(number++));
            }
        }
    }
}
