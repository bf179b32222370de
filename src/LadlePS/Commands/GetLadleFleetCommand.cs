using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.Evaluation;
using LadlePS.Evaluation.AsRun;
using LadlePS.Evaluation.Recovery;
using LadlePS.IO.Reading;

namespace LadlePS.Commands;

[Cmdlet(VerbsCommon.Get, "LadleFleet")]
[OutputType(typeof(LadleState))]
public sealed class GetLadleFleetCommand : PipelineCommand
{
    private readonly List<string> _logPaths = [];

    [Parameter]
    [ValidateNotNull]
    public object? At { get; set; }

    [Parameter]
    public SwitchParameter AsRun { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Schedule { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? PreviousPlan { get; set; }

    [Parameter]
    public object? Inspection { get; set; }

    private protected override void Prepare()
    {
        if (!AsRun && (Schedule ?? PreviousPlan) is not null)
        {
            throw new LadleException(
                ErrorId.InvalidArgument,
                "-Schedule and -PreviousPlan fill in what a log leaves out. Add -AsRun if the rows are a log, or "
                + "leave them out if the rows are a plan.");
        }

        base.Prepare();
    }

    /// <summary>Import-LadlePlan cannot read a log with a running heat, so its path may come here.</summary>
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
        ClockTime? at = ReadTime(At, "-At");
        if (AsRun)
        {
            AfterLog(fleet, at);
        }
        else
        {
            AfterPlan(fleet, at);
        }
    }

    private void AfterLog(IReadOnlyList<LadleState>? fleet, ClockTime? at)
    {
        Plan? previous =
            PreviousPlan is null ? null : Arguments.ToPlan(PreviousPlan, "-PreviousPlan", GivenPlant, fleet);
        Plant plant = GivenPlant ?? Input.Plant ?? previous?.Plant ?? LadlePS.Plant.Default;
        if (GivenPlant is null && Input.Plant is null)
        {
            previous?.RequireKnownPlant("No fleet can be taken");
        }

        IReadOnlyList<RecordedRow> fromFiles = _logPaths.Count == 0
            ? []
            : new Arguments(Paths, Options, Messages, Stop).ToLog(_logPaths, "The log");
        bool HasBegun(RecordedRow row) => at is not ClockTime time || row.Heat.StartTime.IsBefore(time);
        RecordedRow[] log = [.. LogReader.Merge([fromFiles, Input.ToLog(Options, Messages, Stop)]).Where(HasBegun)];

        // Rows of a plan remember its fleet, even if they are only some of them.
        Plan? source = previous ?? (Input.HasRecords || fleet is not null
            ? null
            : PlanRecovery.FromAssignments(Input.Assignments, GivenPlant, null, new MessageLog()));
        var given = new GivenPast(plant)
        {
            Log = log,
            Fleet = fleet ?? (previous is null ? Input.Fleet ?? source?.Fleet : null),
            Schedule = Schedule is null ? null : Arguments.ToHeats(Schedule, "-Schedule"),
            Previous = previous,
            Inspections = WasGiven(nameof(Inspection)) ? Arguments.ToInspections(Inspection)
                : previous is null
                    && source?.Events.Inspections.Count > 0 ? [.. source.Events.Reports.OfType<Inspection>()]
                : null,
        };
        Situation situation = given.Settle(Messages);
        long until = at is ClockTime end ? situation.Clock.Settle(end, "-At").Seconds : long.MaxValue;
        Facts facts = given.Count(situation, Messages, until);
        bool Stays(LadleState ladle) => fleet is not null || source?.HasLeft(ladle.Ladle) != true;
        LadleState[] after = [.. facts.Fleet.Where(Stays).Select(ladle => ladle.With(implied: false))];
        if (source is not null)
        {
            FleetAfter.WarnOfLostFleet(source, Messages);
            FleetAfter.WarnOfOutages(source, after, at ?? facts.LastStart, Messages);
        }

        WriteAll(OffsetColumns.AddTo(after, plant));
    }

    private Plan Inspected(Plan plan) => !WasGiven(nameof(Inspection))
        ? plan
        : new Plan(plan.Plant, plan.Fleet, plan.Rows, plan.Report)
        {
            Decisions = plan.Decisions,
            Events = plan.Events with
            {
                Inspections = InspectionRules.For(plan, Arguments.ToInspections(Inspection), Messages),
            },
            Past = plan.Past,
            SignOfOtherPlant = plan.SignOfOtherPlant,
        };

    private void AfterPlan(IReadOnlyList<LadleState>? fleet, ClockTime? at)
    {
        if (Input.IsEmpty && fleet is null)
        {
            Messages.Warning(
                "There are no rows, so the fleet is empty. To carry the ladles over a day without heats, give their "
                + "fleet with -Fleet here too.");
        }
        else if (!Input.HasRecords && FleetAfter.LastHeatLeftOut(Input.Assignments, at) is LadleAssignment row)
        {
            Messages.Warning(
                $"Heat '{row.HeatId}' of the same plan is not among the rows, so ladle '{row.Ladle}' is shown ready "
                + "earlier and less worn than it will be. Pipe in the whole plan, and filter the fleet afterwards.");
        }

        Plan plan = InputPlan(fleet);
        IReadOnlyList<LadleState> after = FleetAfter.Of(Inspected(plan), at, Messages);
        FleetAfter.WarnOfLostFleet(plan, Messages);
        FleetAfter.WarnOfOutages(plan, after, at, Messages);
        WriteAll(OffsetColumns.AddTo(after, plan.Plant));
    }
}
