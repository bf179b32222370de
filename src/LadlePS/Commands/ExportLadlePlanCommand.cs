using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.Checking;
using LadlePS.Evaluation;
using LadlePS.Evaluation.Recovery;
using LadlePS.Hosting;
using LadlePS.IO.Files;

namespace LadlePS.Commands;

[Cmdlet(VerbsData.Export, "LadlePlan", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(LadleAssignment))]
public sealed class ExportLadlePlanCommand : PipelineCommand
{
    private string _target = "";

    /// <summary>Not positional here, where the first position belongs to -Path.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyCollection]
    [AllowEmptyString]
    public override object? InputObject { get; set; }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    public string? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string? LiteralPath { get; set; }

    [Parameter]
    public PlanFormat? Format { get; set; }

    [Parameter]
    public char? Delimiter { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? PreviousPlan { get; set; }

    [Parameter]
    [Alias("NoOverwrite")]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Prepare()
    {
        base.Prepare();
        _target = Path is null ? Paths.Literal(LiteralPath!) : Paths.Target(Path);
        Format ??= PlanWriter.FormatOf(_target);
    }

    private protected override void Execute(IReadOnlyList<LadleState>? fleet)
    {
        Plan plan = InputPlan(fleet);
        if (plan.Report is null && !plan.IsHistory)
        {
            WarnIfInvalid(plan);
        }

        Plan? previous = ReadPreviousPlan(plan);
        if (ShouldProcess(_target, "Write the plan"))
        {
            var options = new WriteOptions
            {
                Format = Format,
                Delimiter = Delimiter,
                NoClobber = NoClobber,
                Force = Force,
                Issued = DateTimeOffset.Now,
                PreviousPlan = previous,
                Messages = Messages,
            };
            PlanWriter.Write(plan, _target, options, Stop);
        }

        if (PassThru)
        {
            WriteAll(HistoryColumns.AddTo(plan));
        }
    }

    private Plan? ReadPreviousPlan(Plan plan)
    {
        if (PreviousPlan is not null && Format is PlanFormat.Csv or PlanFormat.Json)
        {
            Messages.Warning("-PreviousPlan had no effect: only a report (HTML) or a workbook (XLSX) shows changes.");
            return null;
        }

        // Only its rows are compared. With the same plant, a CSV file's repairs are read by the same names.
        return PreviousPlan is null
            ? null
            : Respelling.Plan(Arguments.ToPlan(PreviousPlan, "-PreviousPlan", plan.Plant, null), plan);
    }

    // A log with faults may be saved, but nobody must take it for a plan to act on. A solve has checked its own.
    private void WarnIfInvalid(Plan plan)
    {
        if (PlanChecker.Check(plan) is { Count: > 0 } violations)
        {
            Messages.Warning($"The plan for '{_target}' is invalid. {Verdict.WhyInvalid(violations)}");
        }
        else if (plan.IsPart && Format != PlanFormat.Html)
        {
            Messages.Warning($"{Verdict.PartOfPlan} Read back from '{_target}', they may not be a valid plan.");
        }
    }
}
