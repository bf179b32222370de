using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.Completion;
using LadlePS.Hosting;
using LadlePS.Nightly;

namespace LadlePS.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "LadleNight", SupportsShouldProcess = true)]
[OutputType(typeof(NightResult))]
public sealed class InvokeLadleNightCommand : ReadingCommand
{
    [Parameter(Mandatory = true, Position = 0)]
    [SupportsWildcards]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1)]
    public string OutputFolder { get; set; } = "";

    [Parameter, ValidateNotNullOrEmpty]
    public string? Plant { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Fleet { get; set; }

    [Parameter]
    public SwitchParameter ResetFleet { get; set; }

    [Parameter]
    public SwitchParameter FleetOnly { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards]
    public string? AsRun { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Outage { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Pin { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Inspection { get; set; }

    [Parameter, ValidateNotNull]
    public object? From { get; set; }

    [Parameter, ValidateRange(0.0, double.MaxValue)]
    public double MaxAgeHours { get; set; }

    [Parameter, ValidateRange(0.0, InvokeLadleScheduleCommand.LongestTimeLimitSeconds)]
    public double? TimeLimitSeconds { get; set; }

    [Parameter, ValidateRange(1, int.MaxValue)]
    public int? MaxLadles { get; set; }

    [Parameter]
    public SwitchParameter WidestMargin { get; set; }

    [Parameter]
    public SwitchParameter LookAhead { get; set; }

    [Parameter]
    public SwitchParameter AllowGradeExceptions { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Worksheet { get; set; }

    [Parameter]
    public char? Delimiter { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(EncodingCompleter))]
    public object? Encoding { get; set; }

    private protected override void Execute()
    {
        var options = new NightOptions(Paths.Literal(Path), Paths.Literal(OutputFolder))
        {
            Plant = FullPath(Plant),
            Fleet = FullPath(Fleet),
            ResetFleet = ResetFleet,
            FleetOnly = FleetOnly,
            AsRun = FullPath(AsRun),
            Outage = FullPath(Outage),
            Pin = FullPath(Pin),
            Inspection = FullPath(Inspection),
            WhatIf = !ShouldProcess(Paths.Literal(OutputFolder), "Write the plan and the fleet"),
            From = From is null ? null : ParameterValues.ToTime(From, "-From", ReadingOptions().Culture),
            MaxAgeHours = MaxAgeHours,
            TimeLimitSeconds = TimeLimitSeconds,
            MaxLadles = MaxLadles,
            WidestMargin = WidestMargin,
            LookAhead = LookAhead,
            AllowGradeExceptions = AllowGradeExceptions,
            Reading = ReadingOptions() with
            {
                Worksheet = Worksheet,
                Delimiter = Delimiter,
                Encoding = Encoding is null ? null : ParameterValues.ToEncoding(Encoding),
            },
        };
        var host = new NightHost(Messages, line => WriteInformation(line, []), Stop)
        {
            Solve = (request, messages) =>
                new BackgroundSolve(request, messages, Stop).Run(new ProgressBar(this, request)),
            Expand = Paths.Matching,
        };
        WriteObject(NightRun.Run(options, host));
    }

    private string? FullPath(string? path) => path is null ? null : Paths.Literal(path);
}
