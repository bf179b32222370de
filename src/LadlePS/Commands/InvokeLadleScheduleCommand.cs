using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.Evaluation;
using LadlePS.Planning;

namespace LadlePS.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "LadleSchedule")]
[OutputType(typeof(LadleAssignment))]
public sealed class InvokeLadleScheduleCommand() : PipelineCommand("Import-TappingSchedule")
{
    internal const double LongestTimeLimitSeconds = 7 * 24 * 3600;

    private ClockTime? _from;

    [Parameter]
    public LadleAlgorithm Algorithm { get; set; }

    [Parameter]
    [ValidateRange(0.0, LongestTimeLimitSeconds)]
    public double TimeLimitSeconds { get; set; } = PlanRequest.DefaultTimeLimitSeconds;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? MaxLadles { get; set; }

    [Parameter]
    public object? PreviousPlan { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? From { get; set; }

    /// <summary>Not null, which is what a variable holds when the command that reads the log has failed.</summary>
    [Parameter]
    [ValidateNotNull]
    public object? AsRun { get; set; }

    [Parameter]
    public SwitchParameter FleetOnly { get; set; }

    [Parameter]
    public object? Outage { get; set; }

    [Parameter]
    public object? Pin { get; set; }

    [Parameter]
    public object? Inspection { get; set; }

    [Parameter]
    public SwitchParameter WidestMargin { get; set; }

    [Parameter]
    public SwitchParameter LookAhead { get; set; }

    [Parameter]
    public SwitchParameter AllowGradeExceptions { get; set; }

    private protected override bool TakesLog => AsRun is not null;

    private protected override void Prepare()
    {
        if (From is not null && !WasGiven(nameof(PreviousPlan)) && !WasGiven(nameof(Fleet)) && AsRun is null)
        {
            throw new LadleException(
                ErrorId.InvalidArgument,
                "-From is the present. Give the plan whose heats have begun by then to -PreviousPlan, or the ladles "
                + "to -Fleet. Or leave -From out to plan afresh.");
        }

        base.Prepare();
        _from = ReadTime(From, "-From");
    }

    private protected override void Execute(IReadOnlyList<LadleState>? fleet)
    {
        IReadOnlyList<Heat> heats = Input.ToHeats(Options, Messages, Stop);
        Plan? previous = WasGiven(nameof(PreviousPlan))
            ? Arguments.ToPlan(PreviousPlan, "-PreviousPlan", GivenPlant, fleet)
            : null;
        if (GivenPlant is null && Input.Plant is null)
        {
            previous?.RequireKnownPlant("-PreviousPlan cannot be continued");
        }

        if (fleet is null && Input.Fleet is null && previous is not null)
        {
            FleetAfter.WarnOfLostFleet(previous, Messages);
        }

        Plant plant = GivenPlant ?? Input.Plant ?? previous?.Plant ?? LadlePS.Plant.Default;
        ShopEvents? remembered = previous is null ? Input.EventsFor(fleet, Messages)
            : fleet is null ? Input.Events
            : Input.Events?.Within(fleet);
        var request = new PlanRequest(heats, plant)
        {
            Algorithm = Algorithm,
            TimeLimit = TimeSpan.FromSeconds(TimeLimitSeconds),
            MaxLadles = MaxLadles,
            WidestMargin = WidestMargin,
            LookAhead = LookAhead,
            AllowGradeExceptions = AllowGradeExceptions,
            Fleet = fleet ?? Input.Fleet,
            FleetOnly = FleetOnly,
            Outages = WasGiven(nameof(Outage)) ? Arguments.ToOutages(Outage) : remembered?.Outages,
            Pins = WasGiven(nameof(Pin)) ? Arguments.ToPins(Pin) : remembered?.Pins,
            Inspections = WasGiven(nameof(Inspection)) ? Arguments.ToInspections(Inspection)
                : previous is null && remembered?.Inspections.Count > 0 ? remembered.Inspections
                : null,
            AsRun = AsRun is null ? null : ReadLog(AsRun, "-AsRun"),
            PreviousPlan = previous,
            PreviousFleet = previous is null || fleet is null
                ? null
                : ArgumentsWith(new MessageLog()).ToPlan(PreviousPlan, "-PreviousPlan", GivenPlant, null).Fleet,
            From = _from,
        };
        WriteAll(OffsetColumns.AddTo(Solve(request)));
    }
}
