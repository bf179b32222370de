using System.Management.Automation;
using LadlePS.Evaluation;
using LadlePS.Evaluation.Recovery;
using LadlePS.Planning;

namespace LadlePS.Commands;

[Cmdlet(VerbsData.Compare, "LadlePlan")]
[OutputType(typeof(PlanComparison))]
public sealed class CompareLadlePlanCommand : PipelineCommand
{
    /// <summary>Not positional here, where the first place belongs to -Against.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyCollection]
    [AllowEmptyString]
    public override object? InputObject { get; set; }

    [Parameter(Position = 0)]
    public object? Against { get; set; }

    [Parameter]
    [ValidateRange(0.0, InvokeLadleScheduleCommand.LongestTimeLimitSeconds)]
    public double TimeLimitSeconds { get; set; } = PlanRequest.DefaultTimeLimitSeconds;

    private protected override void Execute(IReadOnlyList<LadleState>? fleet)
    {
        PlanComparison comparison = WasGiven(nameof(Against)) ? CompareWithGiven(fleet) : CompareWithBest(fleet);
        if (comparison.Note.Length > 0)
        {
            Messages.Warning(comparison.Note);
        }

        WriteObject(comparison);
    }

    private static LadleState[]? StatedFleet(Plan? plan) =>
        plan?.Fleet.Where(ladle => !ladle.IsImplied).ToArray() is { Length: > 0 } fleet ? fleet : null;

    /// <summary>False for rows that got the default plant and no fleet only for want of others.</summary>
    private static bool HasRules(Plan plan) =>
        plan.Report is not null || plan.Plant != LadlePS.Plant.Default || StatedFleet(plan) is not null;

    private PlanComparison CompareWithBest(IReadOnlyList<LadleState>? fleet)
    {
        Plan plan = InputPlan(fleet);

        // A log that has a heat twice is compared all the same, and is called invalid.
        Heat[] heats = [.. plan.Rows.GroupBy(row => row.HeatId, StringComparer.Ordinal).Select(id => id.First().Heat)];
        ShopEvents events = plan.Events.Within(plan.Fleet);
        var request = new PlanRequest(heats, plan.Plant)
        {
            Fleet = plan.Fleet,
            Outages = events.Outages,
            Inspections = events.Inspections.Count > 0 ? events.Inspections : null,
            Pins = [.. events.Pins.Where(pin => heats.Any(heat => heat.HeatId == pin.HeatId))],
            TimeLimit = TimeSpan.FromSeconds(TimeLimitSeconds),
        };
        return PlanComparer.Compare(plan, Solve(request));
    }

    /// <summary>
    /// Two plans may differ in their plants on purpose, but bare rows are judged like the other plan. Which is the
    /// case shows only on reading them, so a silent reading comes first.
    /// </summary>
    private PlanComparison CompareWithGiven(IReadOnlyList<LadleState>? fleet)
    {
        (Plan plan, Plan against) = ReadBoth(GivenPlant, fleet, new MessageLog());
        Plan? lender = HasRules(plan) == HasRules(against) ? null : HasRules(plan) ? plan : against;
        (plan, against) = ReadBoth(GivenPlant ?? lender?.Plant, fleet ?? StatedFleet(lender), Messages);
        return PlanComparer.Compare(Rest(plan, against.Past), Rest(against, plan.Past));
    }

    /// <summary>A plan that was made after a log is compared on the heats that were still to come.</summary>
    private static Plan Rest(Plan plan, History? past) =>
        past?.StillToCome(plan.Rows).ToArray() is { Length: > 0 } rows && rows.Length < plan.Rows.Count
            ? PlanRecovery.FromAssignments(rows, null, null, new MessageLog())
            : plan;

    private (Plan Plan, Plan Against) ReadBoth(Plant? plant, IReadOnlyList<LadleState>? fleet, IMessages messages) => (
        Input.ToPlan(plant, fleet, Options, messages, Stop),
        ArgumentsWith(messages).ToPlan(Against, "-Against", plant, fleet));
}
