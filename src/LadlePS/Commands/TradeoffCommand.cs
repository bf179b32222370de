using System.Management.Automation;
using LadlePS.Planning;

namespace LadlePS.Commands;

/// <summary>A cmdlet that weighs ladles against later taps.</summary>
public abstract class TradeoffCommand : PipelineCommand
{
    private protected TradeoffCommand()
        : base("Import-TappingSchedule")
    {
    }

    /// <summary>Not an integer, which PowerShell would round up to. Only its whole minutes can be used.</summary>
    [Parameter]
    [ValidateRange(0.0, 1440.0)]
    public double MaxDelayMinutes { get; set; } = TapDelays.DefaultMostMinutes;

    [Parameter]
    [ValidateRange(0.0, InvokeLadleScheduleCommand.LongestTimeLimitSeconds)]
    public double TimeLimitSeconds { get; set; } = PlanRequest.DefaultTimeLimitSeconds;

    private protected Tradeoffs Weigh(IReadOnlyList<LadleState>? fleet)
    {
        IReadOnlyList<Heat> heats = Input.ToHeats(Options, Messages, Stop);
        if (fleet is null && Input.Events is not null)
        {
            Messages.Warning("The piped plan has outages or pins. This command does not take them into account.");
        }

        var request = new PlanRequest(heats, GivenPlant ?? Input.Plant ?? LadlePS.Plant.Default)
        {
            TimeLimit = TimeSpan.FromSeconds(TimeLimitSeconds),
            Fleet = fleet ?? Input.Fleet,
        };
        UnusedSettings.Warn(heats, request.Plant, Messages);
        return new Tradeoffs(request, (int)MaxDelayMinutes, Messages, Stop);
    }
}
