using System.Management.Automation;
using LadlePS.Planning;
using LadlePS.Plans;

namespace LadlePS.Commands;

[Cmdlet(VerbsData.Compare, "LadlePlan")]
[OutputType(typeof(PlanComparison))]
public sealed class CompareLadlePlanCommand : PipelineCommand
{
    [Parameter(Position = 0)]
    public object? Against { get; set; }

    [Parameter]
    [ValidateRange(0.0, InvokeLadleScheduleCommand.LongestTimeLimitSeconds)]
    public double TimeLimitSeconds { get; set; } = PlanRequest.DefaultTimeLimitSeconds;

    private protected override void Execute(IReadOnlyList<LadleState>? fleet)
    {
        Plan plan = InputPlan(fleet);
        PlanComparison comparison = WasGiven(nameof(Against))
            ? CompareWithGiven(plan, fleet)
            : PlanComparer.Compare(plan, BestFor(plan));
        if (comparison.Note.Length > 0)
        {
            Messages.Warning(comparison.Note);
        }

        WriteObject(comparison);
    }

    /// <summary>False for bare rows, which got the default plant only for want of another.</summary>
    private static bool HasRules(Plan plan) =>
        plan.Report is not null || plan.Plant != LadlePS.Plant.Default || plan.Fleet.Count > 0;

    /// <summary>Two plans may differ in their plants on purpose. Bare rows are judged like the other plan.</summary>
    private PlanComparison CompareWithGiven(Plan plan, IReadOnlyList<LadleState>? fleet)
    {
        Plan against = Arguments.ToPlan(Against, "-Against", GivenPlant, fleet);
        if (HasRules(plan) && !HasRules(against))
        {
            against = Arguments.ToPlan(Against, "-Against", plan.Plant, plan.Fleet);
        }
        else if (HasRules(against) && !HasRules(plan))
        {
            plan = Input.ToPlan(against.Plant, against.Fleet, Options, Messages, Stop);
        }

        return PlanComparer.Compare(plan, against);
    }

    private Plan BestFor(Plan plan)
    {
        var request = new PlanRequest([.. plan.Rows.Select(row => row.Heat)], plan.Plant)
        {
            Fleet = plan.Fleet,
            TimeLimit = TimeSpan.FromSeconds(TimeLimitSeconds),
        };
        return Solve(request);
    }
}
