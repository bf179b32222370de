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

    [Parameter]
    public object? Outage { get; set; }

    [Parameter]
    public object? Pin { get; set; }

    private protected Tradeoffs Weigh(IReadOnlyList<LadleState>? fleet)
    {
        IReadOnlyList<Heat> heats = Input.ToHeats(Options, Messages, Stop);
        ShopEvents? remembered = Input.EventsFor(fleet, Messages);
        var request = new PlanRequest(heats, GivenPlant ?? Input.Plant ?? LadlePS.Plant.Default)
        {
            TimeLimit = TimeSpan.FromSeconds(TimeLimitSeconds),
            Fleet = fleet ?? Input.Fleet,
            Outages = WasGiven(nameof(Outage)) ? Arguments.ToOutages(Outage) : remembered?.Outages,
            Pins = WasGiven(nameof(Pin)) ? Arguments.ToPins(Pin) : remembered?.Pins,
        };
        UnusedSettings.Warn(heats, request.Plant, Messages);
        return new Tradeoffs(request, (int)MaxDelayMinutes, Messages, Stop);
    }
}
