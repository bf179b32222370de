using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.Evaluation;

namespace LadlePS.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "LadlePlan")]
[OutputType(typeof(PlanSummary), typeof(LadleSummary), typeof(HeatSummary))]
[OutputType("LadlePS.DaySummary")]
public sealed class MeasureLadlePlanCommand : PipelineCommand
{
    [Parameter]
    public SwitchParameter ByLadle { get; set; }

    [Parameter]
    public SwitchParameter ByHeat { get; set; }

    [Parameter]
    public SwitchParameter ByDay { get; set; }

    private protected override void Prepare()
    {
        string[] views =
        [
            .. MyInvocation.BoundParameters
                .Where(given => given.Key.StartsWith("By", StringComparison.Ordinal)
                    && given.Value is SwitchParameter { IsPresent: true })
                .Select(given => "-" + given.Key),
        ];
        if (views.Length > 1)
        {
            throw new LadleException(
                ErrorId.InvalidArgument, $"{string.Join(" and ", views)} give different tables. Ask for one.");
        }

        base.Prepare();
    }

    private protected override void Execute(IReadOnlyList<LadleState>? fleet)
    {
        var analysis = PlanAnalysis.Of(InputPlan(fleet));
        if (ByLadle)
        {
            WriteAll(analysis.ByLadle);
        }
        else if (ByHeat)
        {
            WarnOfUnknownAges(analysis);
            WriteAll(analysis.ByHeat);
        }
        else if (ByDay)
        {
            WriteAll(analysis.ByDay.Select(day => PartColumns.AddTo(day, day.Parts, analysis.Timeline.Plant)));
        }
        else
        {
            WriteObject(analysis.Summary);
        }
    }

    private void WarnOfUnknownAges(PlanAnalysis analysis)
    {
        int unknown = analysis.ByHeat.Count(heat => heat.LiningAge is null);
        if (unknown > 0 && analysis.Timeline.Plant.TapTable?.UsesAge == true)
        {
            Messages.Warning(
                $"The lining's age is not known for {Wording.Count(unknown, "heat")}, so TapCorrectionK has nothing "
                + "for it there. Give a fleet with a column LiningAge, or a fleet and the plant's LiningHeats.");
        }
    }
}
