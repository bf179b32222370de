namespace LadlePS;

/// <summary>One heat of a <see cref="History"/>, as planned and as logged. At least one of the two is known.</summary>
/// <param name="Planned">Its ladle is empty for a heat that is only scheduled.</param>
internal sealed record HeatEntry(RecordedRow? Planned, RecordedRow? Logged = null)
{
    /// <summary>The schedule at hand has the heat. This is not saved.</summary>
    public bool IsListed { get; init; }

    /// <summary>The entry before the schedule and the log were laid over it; null for a new heat. Not saved.</summary>
    public HeatEntry? Former { get; init; }

    /// <summary>What counts: the log, or else the plan.</summary>
    public RecordedRow Row => Logged ?? Planned!;

    public Heat Heat => Row.Heat;

    public long Start => Heat.StartTime.Seconds;

    /// <summary>The start that gives it its position among the others, and that a late log does not move.</summary>
    public long PlannedStart => (Planned ?? Logged!).Heat.StartTime.Seconds;

    public bool HasLadle => Row.Ladle.Length > 0;

    /// <summary>The crew may have given a planned heat to a ladle before its ReadyAt. It counts all the same.</summary>
    public bool FollowsFleet => Row.FollowsFleet || Planned?.FollowsFleet == true;

    /// <summary>The decisions of a plan's row. This is the one place that says what the record keeps of them.</summary>
    public static HeatEntry Of(LadleAssignment row) => new(new RecordedRow(row.Heat, row.Ladle)
    {
        Repairs = row.Repairs,
        RepairStart = row.RepairStartTime,
        RepairStand = row.RepairStand,
        FollowsFleet = true,
    });

    /// <summary>The decisions alone, without the figures that a replay works out.</summary>
    public LadleAssignment ToAssignment() => new(Heat, Row.Ladle)
    {
        Repairs = Row.Repairs ?? "",
        RepairStartTime = Row.RepairStart,
        RepairStand = Row.RepairStand,
    };

    /// <param name="plant">Repairs that it lacks are left out.</param>
    public Decision ToDecision(Plant plant) => new(
        Row.Ladle,
        RepairText.Parse(Row.Repairs ?? "", plant),
        Row.RepairStart?.Seconds,
        plant.RepairStands is null ? null : Row.RepairStand);
}
