namespace LadlePS.Checking;

/// <summary>What the parts of one check have in common: the plan, its clock, and the violations so far.</summary>
internal sealed class Findings(Plan plan)
{
    private PlantClock? _clock;

    public Plant Plant { get; } = plan.Plant;

    public IReadOnlyList<LadleState> Fleet => plan.Fleet;

    public PlantClock Clock => _clock ??= new PlantClock(Plant.Zone, [.. plan.Rows.Select(row => row.Heat)]);

    /// <summary>Null where relining bays are no limit.</summary>
    public BayCheck? Bays { get; } =
        plan.Plant.RelineBays is int bays ? new BayCheck(bays, plan.Plant.RelineSeconds!.Value) : null;

    public List<PlanViolation> Violations { get; } = [];

    public void Add(PlanRule rule, LadleAssignment row, string message, LadleAssignment? other = null) =>
        Violations.Add(new PlanViolation(rule, row.Heat, row.Ladle, message, other?.HeatId ?? ""));

    /// <param name="fault">Goes on from "The repairs on ladle 'A' before heat 'B'".</param>
    public void AddForJob(PlanRule rule, LadleAssignment row, string fault, LadleAssignment? other = null)
    {
        string message = $"The repairs on ladle '{row.Ladle}' before heat '{row.HeatId}' {fault}";
        Violations.Add(new PlanViolation(rule, row.Heat, row.Ladle, message, other?.HeatId ?? "")
        {
            Time = row.RepairStart ?? row.Start,
        });
    }

    public long? RepairStart(LadleAssignment row) =>
        row.RepairStartTime is not ClockTime start ? null
        : start.Offset is null == row.Heat.StartTime.Offset is null ? start.Seconds
        : Clock.Settle(start, $"RepairStart of heat '{row.HeatId}'").Seconds;
}
