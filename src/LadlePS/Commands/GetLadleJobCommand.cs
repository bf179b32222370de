using System.Management.Automation;
using LadlePS.Evaluation;

namespace LadlePS.Commands;

[Cmdlet(VerbsCommon.Get, "LadleJob")]
[OutputType(typeof(Job))]
public sealed class GetLadleJobCommand : PipelineCommand
{
    private protected override void Execute(IReadOnlyList<LadleState>? fleet)
    {
        Plan plan = InputPlan(fleet);
        plan.RequireKnownPlant("No jobs can be listed");
        var analysis = PlanAnalysis.Of(plan);
        if (analysis.Violations.Count > 0)
        {
            Messages.Warning(
                $"The plan is not valid, so a crew cannot carry out all of these jobs. {analysis.Summary.Reason}");
        }

        foreach (string text in analysis.NotReady.Select(heat => heat.ToString()))
        {
            Messages.Warning(text);
        }

        WriteAll(analysis.Jobs);
    }
}
