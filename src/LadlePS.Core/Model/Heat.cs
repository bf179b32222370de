namespace LadlePS;

/// <summary>One batch of steel. It holds a ladle from tapping until casting is done and the slag is tipped.</summary>
public sealed class Heat
{
    internal Heat(
        string heatId,
        ClockTime start,
        ClockTime end,
        string furnace = "",
        string caster = "",
        string grade = "",
        string ladleType = "")
    {
        HeatId = heatId;
        StartTime = start;
        EndTime = end;
        Furnace = furnace;
        Caster = caster;
        Grade = grade;
        LadleType = ladleType;
    }

    public string HeatId { get; }

    public DateTime Start => StartTime.Clock;

    public DateTime End => EndTime.Clock;

    public string Furnace { get; }

    public string Caster { get; }

    public string Grade { get; }

    public string LadleType { get; }

    internal ClockTime StartTime { get; }

    internal ClockTime EndTime { get; }

    /// <summary>
    /// The end is a duration added on the clock to a start without an offset. Across a change of the clocks only the
    /// length is then true, and the plant's zone gives the end.
    /// </summary>
    internal bool EndIsFromDuration { get; init; }

    /// <summary>The columns of its table that were not recognized. One may hold what the plant asks for.</summary>
    internal IReadOnlyList<string> UnreadColumns { get; init; } = Array.Empty<string>();

    internal long Seconds => EndTime.Seconds - StartTime.Seconds;

    /// <summary>In an as-run log, a heat that has no end yet.</summary>
    internal bool IsRunning => Start == End && Seconds == 0;

    public override string ToString() => HeatId;

    /// <summary>Heat numbers may start again every day, so a number far away in time means another heat.</summary>
    internal bool IsSameHeatAs(Heat other) => HeatId == other.HeatId && IsNear(other);

    /// <summary>Near enough in time to be the same heat, moved.</summary>
    internal bool IsNear(Heat other) => (Start - other.Start).Duration().TotalHours <= 12;

    internal Heat WithTimes(ClockTime start, ClockTime end) =>
        new(HeatId, start, end, Furnace, Caster, Grade, LadleType);

    internal Heat WithId(string heatId) =>
        heatId == HeatId ? this : new(heatId, StartTime, EndTime, Furnace, Caster, Grade, LadleType)
        {
            EndIsFromDuration = EndIsFromDuration,
        };

    internal Heat WithType(string ladleType) =>
        ladleType == LadleType ? this : new(HeatId, StartTime, EndTime, Furnace, Caster, Grade, ladleType);
}
