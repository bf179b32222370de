namespace LadlePS.Rules;

/// <summary>A schedule as the plant's rules see it: typed heats, on one scale of seconds, in one fixed order.</summary>
internal sealed class Timeline
{
    private readonly IMessages _messages;
    private readonly Heat[] _settled;
    private HashSet<string>? _warnings;

    private Timeline(IReadOnlyList<Heat> heats, Plant plant, IMessages messages)
    {
        Plant = plant;
        _messages = messages;
        _settled = Typed(HeatOffsets.Settle(heats, plant.Zone, messages), plant);
        Heats = new TimedHeat[_settled.Length];
        bool inOrder = true;
        for (int i = 0; i < Heats.Length; i++)
        {
            Heats[i] = new TimedHeat(_settled[i], i, plant);
            inOrder &= i == 0 || Compare(Heats[i - 1], Heats[i]) < 0;
            if (Heats[i].End <= Heats[i].Start)
            {
                throw Backwards(_settled[i]);
            }
        }

        if (!inOrder)
        {
            Array.Sort(Heats, Compare);
        }
    }

    public Plant Plant { get; }

    public GapRules Rules => field ??= new GapRules(Plant);

    /// <summary>In order of start, then end, then id.</summary>
    public TimedHeat[] Heats { get; }

    public PlantClock Clock { get => field ??= new PlantClock(Plant.Zone, _settled); private init; }

    /// <summary>The timeline of a schedule, in which no two heats may share an id.</summary>
    public static Timeline Of(IReadOnlyList<Heat> heats, Plant plant, IMessages messages)
    {
        var timeline = new Timeline(heats, plant, messages);
        var seen = new HeatIndex(heats.Count);
        foreach (TimedHeat timed in timeline.Heats)
        {
            if (seen.Add(timed.Heat) is >= 0 and int first)
            {
                throw Twice(seen[first], timed.Heat);
            }
        }

        return timeline;
    }

    /// <summary>The timeline of a plan's rows. A heat that is there twice stays, for the checker to report.</summary>
    public static Timeline OfRows(IReadOnlyList<Heat> heats, Plant plant, IMessages messages) =>
        new(heats, plant, messages);

    /// <summary>The timeline of heats that have run, on one clock with those that are to come.</summary>
    public static Timeline OfPast(IReadOnlyList<Heat> heats, IEnumerable<Heat> coming, Plant plant) =>
        new(heats, plant, new MessageLog()) { Clock = new PlantClock(plant.Zone, [.. heats, .. coming]) };

    /// <summary>The instant of a time that the user gives, such as -From.</summary>
    /// <param name="what">Begins a sentence about the time.</param>
    public long ToInstant(ClockTime time, string what)
    {
        long instant = Settle(time, what);
        if (Plant.Zone is not null && time.Offset is null && ToClock(instant) is var shown && shown.Clock != time.Clock
            && (_warnings ??= []).Add(what))
        {
            _messages.Warning(
                $"{what} is {time} on the clock of the zone '{Plant.Zone.Id}'. The heats have another offset, on which "
                + $"that is {shown}. If you mean their clock, end the time in {ClockTime.OffsetText(shown.Offset)}.");
        }

        return instant;
    }

    public ClockTime ReadyTime(LadleState ladle) => Clock.Settle(ladle.ReadyTime, $"ReadyAt of ladle '{ladle.Ladle}'");

    public long ReadyAt(LadleState ladle) => Settle(ladle.ReadyTime, $"ReadyAt of ladle '{ladle.Ladle}'");

    public long TimeOf(LadleReport report) => Settle(report.At, $"At of the inspection of ladle '{report.Ladle}'");

    public (long From, long Until) SpanOf(Outage outage) => (
        Settle(outage.From, $"From of the outage of ladle '{outage.Ladle}'"),
        outage.Until is ClockTime end ? Settle(end, $"Until of the outage of ladle '{outage.Ladle}'") : long.MaxValue);

    /// <summary>Each stand that a ladle of the fleet holds, and when it is free.</summary>
    public IEnumerable<(int Stand, long Until)> BusyStands(LadleState ladle) =>
        StandsText.Parse(ladle.StandsBusyUntil, ladle.Ladle)
            .Select(busy => (busy.Stand, Settle(busy.Until, $"StandsBusyUntil of ladle '{ladle.Ladle}'")));

    public ClockTime ToClock(long instant) => Clock.Show(instant);

    private long Settle(ClockTime time, string what)
    {
        if (Plant.Zone is not null && TimeZones.Readings(Plant.Zone, time).Length > 1 && (_warnings ??= []).Add(what))
        {
            _messages.Warning(
                $"{what} is {time}, which occurs twice as the clocks go back. It is taken as the second. "
                + "Give it an offset such as +02:00 to choose.");
        }

        return Clock.Settle(time, what).Seconds;
    }

    private static Heat[] Typed(Heat[] heats, Plant plant)
    {
        var types = new Spellings();
        for (int i = 0; i < heats.Length; i++)
        {
            heats[i] = heats[i].WithType(plant.LadleTypeOf(heats[i]));
            types.Add(heats[i].LadleType);
        }

        for (int i = 0; i < heats.Length; i++)
        {
            heats[i] = heats[i].WithType(types[heats[i].LadleType]);
        }

        return heats;
    }

    private static int Compare(TimedHeat one, TimedHeat other)
    {
        int order = one.Start != other.Start ? one.Start.CompareTo(other.Start)
            : one.End != other.End ? one.End.CompareTo(other.End)
            : string.CompareOrdinal(one.Heat.HeatId, other.Heat.HeatId);
        return order != 0 ? order : one.Source - other.Source;
    }

    private static LadleException Backwards(Heat heat) => new(
        ErrorId.InvalidTime,
        $"Heat '{heat.HeatId}' ends at {heat.EndTime}, which is not after its start at {heat.StartTime}. "
        + "Correct its times; if the clocks went back in between, set the plant's TimeZone.");

    private static LadleException Twice(Heat first, Heat second) => new(
        ErrorId.DuplicateHeat,
        $"Heat '{first.HeatId}' is in the schedule twice: from {first.StartTime} to {first.EndTime}, and from "
        + $"{second.StartTime} to {second.EndTime}. Remove one, or give it an id of its own.");
}
