using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.IO.Files;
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
        var arguments = new Arguments(Paths, ParameterValues.ForOtherInputs(options).ForList(), Messages, Stop);
        Plant? plant = Plant is null ? null : arguments.ToPlant(Plant);
        IReadOnlyList<LadleState>? fleet = Fleet is null ? null : arguments.ToFleet(Fleet);
        WriteAll(HistoryColumns.AddTo(PlanFile.Read(paths, options, plant, fleet, Messages, Stop, isJudged: false)));
    }
}
