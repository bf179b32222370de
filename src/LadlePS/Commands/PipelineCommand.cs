using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.Evaluation.Recovery;
using LadlePS.Hosting;
using LadlePS.IO.Reading;
using LadlePS.Planning;

namespace LadlePS.Commands;

/// <summary>A cmdlet that takes heats or a plan's rows as objects, with their plant and fleet.</summary>
public abstract class PipelineCommand : ReadingCommand
{
    private bool _nullArrived;

    /// <param name="importer">The cmdlet to recommend to a user who pipes a path.</param>
    private protected PipelineCommand(string importer = "Import-LadlePlan") =>
        Input = new InputObjects("To read a file, pipe its path through " + importer + " first.");

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyCollection]
    [AllowEmptyString]
    public virtual object? InputObject { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Plant { get; set; }

    [Parameter]
    public object? Fleet { get; set; }

    private protected InputObjects Input { get; }

    private protected ReadOptions Options { get; private set; } = new();

    private protected Plant? GivenPlant { get; private set; }

    private protected sealed override bool NothingArrived => Input.IsEmpty;

    /// <summary>Whether a parameter gives an as-run log, which the reading parameters also describe.</summary>
    private protected virtual bool TakesLog => false;

    private protected Arguments Arguments => ArgumentsWith(Messages);

    private ReadOptions OtherOptions => Input.HasRecords ? ParameterValues.ForOtherInputs(Options) : Options;

    private protected override void Prepare()
    {
        Options = ReadingOptions() with { IsShared = TakesLog, Lacking = ReadOptions.OfImports };
        GivenPlant = Plant is null ? null : Arguments.ToPlant(Plant);
    }

    private protected sealed override void Gather()
    {
        _nullArrived |= InputObject is null;
        Take(InputObject);
    }

    private protected virtual void Take(object? value) => Input.Add(value);

    private protected sealed override void Execute()
    {
        // A command that gave no output sends nothing down a pipeline; a variable that was never set sends $null.
        if (_nullArrived && Input.IsEmpty)
        {
            throw new LadleException(
                ErrorId.InvalidInput,
                "The input is $null, as a variable is when the command that should set it has failed. If it may "
                + "stand for a day without heats, pass the command's output in @( ).");
        }

        if (!Input.IsEmpty && !Input.HasRecords && !TakesLog && (Date ?? ColumnMap ?? (object?)DateFormat) is not null)
        {
            Messages.Warning(
                "-Date, -DateFormat and -ColumnMap say how to read the piped objects. These are read already, so "
                + "they had no effect. They choose no day, and a file needs them on its Import command.");
        }

        Execute(Fleet is null ? null : AsInPreviousPlan(Arguments.ToFleet(Fleet)));
    }

    /// <param name="fleet">Null without -Fleet.</param>
    private protected abstract void Execute(IReadOnlyList<LadleState>? fleet);

    private protected Arguments ArgumentsWith(IMessages messages) => new(Paths, OtherOptions.ForList(), messages, Stop);

    /// <summary>Piped heats that are read already leave the reading parameters to the log alone.</summary>
    private protected IReadOnlyList<RecordedRow> ReadLog(object? value, string parameter) =>
        new Arguments(Paths, OtherOptions.ForLog() with { IsShared = Input.HasRecords }, Messages, Stop)
            .ToLog(value, parameter);

    private protected Plan InputPlan(IReadOnlyList<LadleState>? fleet) =>
        Input.ToPlan(GivenPlant, fleet, Options, Messages, Stop);

    private protected Plan Solve(PlanRequest request)
    {
        UnusedSettings.Warn(request.Heats, request.Plant, Messages);
        var warnings = new ShiftWarnings(Messages);
        Plan plan = new BackgroundSolve(request, warnings, Stop).Run(new ProgressBar(this, request));
        plan.ShiftWarnings = warnings.Texts;
        return plan;
    }

    // The ladles of a plan that goes on keep their names, even if the fleet has been through a spreadsheet since.
    private IReadOnlyList<LadleState> AsInPreviousPlan(IReadOnlyList<LadleState> fleet)
    {
        if (!MyInvocation.BoundParameters.TryGetValue("PreviousPlan", out object? value)
            || !Respelling.HasNumbers(fleet))
        {
            return fleet;
        }

        Plan previous = ArgumentsWith(new MessageLog()).ToPlan(value, "-PreviousPlan", GivenPlant, null);
        return Respelling.Fleet(fleet, previous.Fleet.Select(x => x.Ladle).Concat(previous.Rows.Select(x => x.Ladle)));
    }

    private protected ClockTime? ReadTime(object? value, string parameter) =>
        value is null ? null : ParameterValues.ToTime(value, parameter, Options.Culture);
}
