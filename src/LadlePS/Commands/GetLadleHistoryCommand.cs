using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.Nightly;

namespace LadlePS.Commands;

[Cmdlet(VerbsCommon.Get, "LadleHistory")]
[OutputType(typeof(LadleAssignment))]
public sealed class GetLadleHistoryCommand : LadleCommand
{
    [Parameter(Mandatory = true, Position = 0)]
    public string OutputFolder { get; set; } = "";

    [Parameter, ValidateNotNull]
    public object? From { get; set; }

    [Parameter, ValidateNotNull]
    public object? Until { get; set; }

    private protected override void Execute()
    {
        ClockTime? from = From is null ? null : ParameterValues.ToTime(From, "-From", null);
        ClockTime? until = Until is null ? null : ParameterValues.ToTime(Until, "-Until", null);
        if (until is ClockTime end && from?.IsBefore(end) == false)
        {
            throw new LadleException(
                ErrorId.InvalidArgument,
                $"-Until is {until}, which is not after -From. It is the first time that is left out, so for one whole "
                + "day give the next day.");
        }

        var host = new NightHost(new NightMessages(Messages), WriteVerbose, Stop);
        Plan history = LastingHistory.Read(Paths.Literal(OutputFolder), from, until, host);
        if (history.Rows.Count == 0)
        {
            Messages.Warning("The history has no heat that starts between -From and -Until.");
        }

        WriteAll(HistoryColumns.AddTo(history));
    }
}
