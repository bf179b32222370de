using System.Management.Automation;
using LadlePS.Evaluation;
using LadlePS.Planning;

namespace LadlePS.Commands;

[Cmdlet(VerbsCommon.Get, "LadleAlternative")]
[OutputType(typeof(Alternative))]
public sealed class GetLadleAlternativeCommand : PipelineCommand
{
    [Parameter(Mandatory = true)]
    [ValidateNotNullOrEmpty]
    public string HeatId { get; set; } = "";

    [Parameter]
    [ValidateNotNull]
    public object? From { get; set; }

    [Parameter]
    [ValidateRange(0.0, InvokeLadleScheduleCommand.LongestTimeLimitSeconds)]
    public double TimeLimitSeconds { get; set; } = PlanRequest.DefaultTimeLimitSeconds;

    private protected override void Execute(IReadOnlyList<LadleState>? fleet)
    {
        Plan plan = InputPlan(fleet);
        FleetAfter.WarnOfLostFleet(plan, Messages);
        var limit = TimeSpan.FromSeconds(TimeLimitSeconds);
        WriteAll(Alternatives.For(plan, HeatId, ReadTime(From, "-From"), limit, Stop));
    }
}
