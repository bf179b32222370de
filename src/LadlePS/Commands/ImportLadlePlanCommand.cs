using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.IO;
using LadlePS.IO.Reading;

namespace LadlePS.Commands;

[Cmdlet(VerbsData.Import, "LadlePlan", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(LadleAssignment))]
public sealed class ImportLadlePlanCommand : ImportCommand
{
    [Parameter]
    [ValidateNotNull]
    public object? Plant { get; set; }

    [Parameter]
    public object? Fleet { get; set; }

    private protected override void Import(IReadOnlyList<string> paths, ReadOptions options)
    {
        Plant? plant = Plant is null ? null : Arguments.ToPlant(Plant, Paths);
        var arguments = new Arguments(Paths, Settings.ForOtherInputs(options), Messages, Stop);
        IReadOnlyList<LadleState>? fleet = Fleet is null ? null : arguments.ToFleet(Fleet);
        WriteAll(PlanFile.Read(paths, options, plant, fleet, Messages, Stop).Rows);
    }
}
