using System.Management.Automation;
using LadlePS.Plans;

namespace LadlePS.Commands;

[Cmdlet(VerbsCommon.Get, "LadleFleet")]
[OutputType(typeof(LadleState))]
public sealed class GetLadleFleetCommand : PipelineCommand
{
    [Parameter]
    [ValidateNotNull]
    public object? At { get; set; }

    private protected override void Execute(IReadOnlyList<LadleState>? fleet) =>
        WriteAll(Fleets.After(InputPlan(fleet), ReadTime(At, "-At"), Messages));
}
