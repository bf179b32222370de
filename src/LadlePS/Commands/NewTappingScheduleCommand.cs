using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.IO.Reading;
using LadlePS.Simulation;

namespace LadlePS.Commands;

[Cmdlet(VerbsCommon.New, "TappingSchedule")]
[OutputType(typeof(Heat))]
public sealed class NewTappingScheduleCommand : LadleCommand
{
    [Parameter(Position = 0)]
    [ValidateRange(0, Limits.Rows)]
    public int Heats { get; set; } = 79;

    [Parameter(Position = 1)]
    [ValidateRange(1, Limits.Rows)]
    public int Ladles { get; set; } = 10;

    [Parameter]
    public ScheduleDensity Density { get; set; } = ScheduleDensity.Medium;

    [Parameter]
    public int Seed { get; set; } = 1;

    [Parameter]
    [ValidateNotNull]
    public object? Start { get; set; }

    private protected override void Execute()
    {
        // A fixed default, so that a seed gives the same schedule on any day.
        DateTime start = Start is null
            ? new DateTime(2026, 3, 16, 6, 0, 0)
            : ParameterValues.ToTime(Start, "-Start", culture: null).Clock;
        WriteAll(PaperGenerator.Generate(Heats, Ladles, Density, Seed, start));
    }
}
