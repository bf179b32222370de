using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.Evaluation;
using LadlePS.Evaluation.Recovery;
using LadlePS.Hosting;
using LadlePS.IO.Reading;
using LadlePS.Planning;
using LadlePS.Planning.Ahead;

namespace LadlePS.Commands;

[Cmdlet(VerbsData.Compare, "LadlePlan")]
[OutputType(typeof(PlanComparison))]
public sealed class CompareLadlePlanCommand : PipelineCommand
{
    private readonly List<string> _logPaths = [];

    /// <summary>Not positional here, where the first position belongs to -Against.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyCollection]
    [AllowEmptyString]
    public override object? InputObject { get; set; }

    [Parameter(Position = 0)]
    public object? Against { get; set; }

    [Parameter]
    [ValidateRange(0.0, InvokeLadleScheduleCommand.LongestTimeLimitSeconds)]
    public double TimeLimitSeconds { get; set; } = PlanRequest.DefaultTimeLimitSeconds;

    [Parameter]
    public SwitchParameter AsRun { get; set; }

    private protected override void Prepare()
    {
        if (AsRun && WasGiven(nameof(Against)))
        {
            throw new LadleException(
                ErrorId.InvalidArgument,
                "-AsRun holds the piped log against plans that it makes itself, so it takes no -Against. Pipe in the "
                + "log's rows or its path.");
        }

        base.Prepare();
    }

    private protected override void Take(object? value)
    {
        if (AsRun && Arguments.PathsOf(value) is List<string> paths)
        {
            _logPaths.AddRange(paths);
        }
        else
        {
            base.Take(value);
        }
    }

    private protected override void Execute(IReadOnlyList<LadleState>? fleet)
    {
        PlanComparison comparison = WasGiven(nameof(Against)) ? CompareWithGiven(fleet)
            : AsRun || Input.Remembered?.IsHistory == true ? CompareWithNights(fleet)
            : CompareWithBest(fleet);
        if (comparison.Note.Length > 0)
        {
            Messages.Warning(comparison.Note);
        }

        WriteObject(comparison);
    }

    private static LadleState[]? StatedFleet(Plan? plan) =>
        plan?.Fleet.Where(ladle => !ladle.IsImplied).ToArray() is { Length: > 0 } fleet ? fleet : null;

    /// <summary>False for rows that got the default plant and no fleet only for want of others.</summary>
    private static bool HasRules(Plan plan) =>
        plan.Report is not null || plan.Plant != LadlePS.Plant.Default || StatedFleet(plan) is not null;

    private PlanComparison CompareWithNights(IReadOnlyList<LadleState>? fleet)
    {
        IReadOnlyList<RecordedRow> fromFiles = _logPaths.Count == 0
            ? []
            : new Arguments(Paths, Options, Messages, Stop).ToLog(_logPaths, "The log");
        List<RecordedRow> log = LogReader.Merge([fromFiles, Input.ToLog(Options, Messages, Stop)]);
        if (log.Count == 0)
        {
            throw new LadleException(ErrorId.InvalidInput, "The log has no heats, so there is nothing to compare.");
        }

        // The rows of a history remember its fleet, even if they are only some of them.
        Plan? source =
            fleet is null && Input.Remembered is { } whole && StatedFleet(whole) is not null ? InputPlan(null) : null;
        var stated = new History(fleet ?? StatedFleet(source) ?? [], [])
        {
            Orders = Input.Remembered?.Events.Orders ?? [],
            Changes = source?.Events.Corrections ?? [],
            Inspections = [.. source?.Events.Reports.OfType<Inspection>() ?? []],
        };
        Plant plant = GivenPlant ?? Input.Plant ?? LadlePS.Plant.Default;
        UnusedSettings.Warn([.. log.Select(row => row.Heat)], plant, Messages);
        using var bar = new DaysProgress(this, "Comparing the log with plans");
        return new Saving(log, plant, stated, Input.Remembered?.Events.Outages ?? [], Messages).Compare(
            TimeSpan.FromSeconds(TimeLimitSeconds), share => bar.Show("its days", share), Stop);
    }

    private PlanComparison CompareWithBest(IReadOnlyList<LadleState>? fleet)
    {
        Plan plan = InputPlan(fleet);

        // A log that has a heat twice is compared all the same, and is called invalid.
        Heat[] heats = [.. plan.Rows.GroupBy(row => row.HeatId, StringComparer.Ordinal).Select(id => id.First().Heat)];
        ShopEvents events = plan.Events.Within(plan.Fleet);
        var request = new PlanRequest(heats, plan.Plant)
        {
            Fleet = plan.Fleet,
            Outages = events.Outages,
            Inspections = events.Inspections.Count > 0 ? events.Inspections : null,
            Pins = [.. events.Pins.Where(pin => heats.Any(heat => heat.HeatId == pin.HeatId))],
            TimeLimit = TimeSpan.FromSeconds(TimeLimitSeconds),
        };
        PlanComparison comparison = PlanComparer.Compare(plan, Solve(request));
        return comparison.Status == PlanStatus.Invalid
            ? comparison.Assuming("", "If the rows are a log of what the crew did, add -AsRun.")
            : comparison;
    }

    /// <summary>
    /// Two plans may differ in their plants on purpose, but bare rows are judged like the other plan. Which is the
    /// case shows only on reading them, so a silent reading comes first.
    /// </summary>
    private PlanComparison CompareWithGiven(IReadOnlyList<LadleState>? fleet)
    {
        (Plan plan, Plan against) = ReadBoth(GivenPlant, fleet, new MessageLog());
        Plan? lender = HasRules(plan) == HasRules(against) ? null : HasRules(plan) ? plan : against;
        (plan, against) = ReadBoth(GivenPlant ?? lender?.Plant, fleet ?? StatedFleet(lender), Messages);
        return PlanComparer.Compare(Rest(plan, against.Past), Rest(against, plan.Past));
    }

    /// <summary>A plan that was made after a log is compared on the heats that were still to come.</summary>
    private static Plan Rest(Plan plan, History? past) =>
        past?.StillToCome(plan.Rows).ToArray() is { Length: > 0 } rows && rows.Length < plan.Rows.Count
            ? PlanRecovery.FromAssignments(rows, null, null, new MessageLog())
            : plan;

    private (Plan Plan, Plan Against) ReadBoth(Plant? plant, IReadOnlyList<LadleState>? fleet, IMessages messages)
    {
        Plan plan = Input.ToPlan(plant, fleet, Options, messages, Stop);
        return (plan, Respelling.Plan(ArgumentsWith(messages).ToPlan(Against, "-Against", plant, fleet), plan));
    }
}
