using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.Checking;
using LadlePS.Evaluation;
using LadlePS.Evaluation.AsRun;
using LadlePS.Evaluation.Recovery;
using LadlePS.Planning;

namespace LadlePS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "LadlePlan")]
[OutputType(typeof(bool), typeof(PlanViolation))]
public sealed class TestLadlePlanCommand : PipelineCommand
{
    [Parameter]
    public object? Schedule { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    [Parameter]
    public object? Outage { get; set; }

    [Parameter]
    public object? Pin { get; set; }

    [Parameter]
    public object? Inspection { get; set; }

    private protected override void Execute(IReadOnlyList<LadleState>? fleet)
    {
        IReadOnlyList<Heat>? schedule = WasGiven(nameof(Schedule)) ? Arguments.ToHeats(Schedule, "-Schedule") : null;
        Plan plan = InputPlan(fleet);
        schedule = schedule is null ? null : Respelling.Heats(schedule, plan);
        if (WasGiven(nameof(Outage)) || WasGiven(nameof(Pin)) || WasGiven(nameof(Inspection)))
        {
            ShopEvents events = plan.Events with
            {
                Outages = WasGiven(nameof(Outage)) ? Arguments.ToOutages(Outage) : plan.Events.Outages,
                Pins = WasGiven(nameof(Pin)) ? Arguments.ToPins(Pin) : plan.Events.Pins,
                Inspections = WasGiven(nameof(Inspection))
                    ? InspectionRules.For(plan, Arguments.ToInspections(Inspection), Messages)
                    : plan.Events.Inspections,
            };
            plan = EventRules.LaidOver(plan, events, Messages);
        }

        if (schedule is null && plan.IsPart)
        {
            Messages.Warning(
                $"{Verdict.PartOfPlan} If the other heats are cancelled, their repairs are not made: give the "
                + "remaining heats to -Schedule to check for that.");
        }

        IReadOnlyList<PlanViolation> violations = PlanChecker.Check(plan, schedule);
        if (Detailed)
        {
            WriteAll(violations);
            return;
        }

        foreach (PlanViolation violation in violations)
        {
            WriteVerbose(violation.Message);
        }

        WriteObject(violations.Count == 0);
    }
}
