using System.Management.Automation;
using LadlePS.Binding;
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

    private protected override void Prepare()
    {
        if (From is not null && !WasGiven(nameof(PreviousPlan)))
        {
            throw new LadleException(
                ErrorId.InvalidArgument,
                "-From keeps the heats of an earlier plan that start before it. Give that plan to -PreviousPlan, "
                + "or leave -From out to plan afresh.");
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

        Plant plant = GivenPlant ?? Input.Plant ?? previous?.Plant ?? LadlePS.Plant.Default;
        var request = new PlanRequest(heats, plant)
        {
            Algorithm = Algorithm,
            TimeLimit = TimeSpan.FromSeconds(TimeLimitSeconds),
            MaxLadles = MaxLadles,
            Fleet = fleet ?? Input.Fleet,
            PreviousPlan = previous,
            From = _from,
        };
        WriteAll(OffsetColumns.AddTo(Solve(request)));
    }
}
