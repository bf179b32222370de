using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.IO.Reading;

namespace LadlePS.Commands;

[Cmdlet(VerbsData.Import, "TappingSchedule", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Heat))]
public sealed class ImportTappingScheduleCommand : ImportCommand
{
    private protected override void Import(IReadOnlyList<string> paths, ReadOptions options) =>
        WriteAll(OffsetColumns.AddTo(ScheduleReader.ReadFiles(paths, options, Messages, Stop)));
}
