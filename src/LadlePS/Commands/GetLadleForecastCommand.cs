using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.Evaluation;
using LadlePS.Hosting;
using LadlePS.Planning.Ahead;
using LadlePS.Rules;

namespace LadlePS.Commands;

[Cmdlet(VerbsCommon.Get, "LadleForecast")]
[OutputType("LadlePS.ForecastDay", "LadlePS.ForecastSummary")]
public sealed class GetLadleForecastCommand() : PipelineCommand("Import-TappingSchedule")
{
    [Parameter]
    [ValidateRange(1, 731)]
    public int Days { get; set; } = FleetForecast.UsualDays;

    [Parameter]
    public SwitchParameter Summary { get; set; }

    [Parameter]
    public object? Outage { get; set; }

    private protected override void Execute(IReadOnlyList<LadleState>? fleet)
    {
        Plant plant = GivenPlant ?? Input.Plant ?? LadlePS.Plant.Default;
        Timeline pattern = Timeline.OfRows(Input.ToPattern(Options, Messages, Stop), plant, Messages);
        if (pattern.Heats.Length == 0 || !new Rhythm(pattern).IsTelling)
        {
            throw new LadleException(
                ErrorId.InvalidInput,
                "The heats start within less than four hours, which says too little about the days to come. Pipe in "
                + "a day or more: a schedule, a log, or the output of Get-LadleHistory.");
        }

        fleet ??= Input.Fleet is null ? [] : FleetAfter.Of(InputPlan(null), null, Messages);
        using var bar = new DaysProgress(this, "Forecasting");
        var forecast = new FleetForecast(pattern, fleet, Outages(fleet), Days, Stop) { Progress = bar.Show };
        WarnOfWhatIsMissing(plant, fleet, forecast);
        if (Summary)
        {
            ForecastSummary summary = forecast.Summary();
            WriteObject(PartColumns.AddTo(summary, summary.Parts, plant));
        }
        else
        {
            WriteAll(forecast.Days().Select(day => PartColumns.AddTo(day, day.Parts, plant)));
        }
    }

    private IReadOnlyList<Outage> Outages(IReadOnlyList<LadleState> fleet)
    {
        var ladles = KnownNames.OfLadles(fleet.Where(ladle => !ladle.Outside).Select(ladle => ladle.Ladle));
        Outage[] given = [.. WasGiven(nameof(Outage)) ? Arguments.ToOutages(Outage) : Input.Events?.Outages ?? []];
        string[] idle = [.. given.Where(one => !one.LeavesFleet && ladles.Find(one.Ladle, one.Origin) is null)
            .Select(one => $"{one}")];
        if (idle.Length > 0)
        {
            Messages.Warning($"The fleet has no such ladle, so these outages are ignored: {Wording.Series(idle)}.");
        }

        return [.. given.Select(outage => outage with { Ladle = ladles.Find(outage.Ladle) ?? outage.Ladle })];
    }

    private void WarnOfWhatIsMissing(Plant plant, IReadOnlyList<LadleState> fleet, FleetForecast forecast)
    {
        if (plant.RelineHours is null)
        {
            Messages.Warning(
                plant.LiningHeats is null && fleet.All(ladle => ladle.HeatsLeft is null)
                    ? "The plant has no LiningHeats and RelineHours, so the forecast has no relinings, and "
                        + "counts too few ladles to own."
                    : "The plant has no RelineHours, so no ladle comes back from relining in this forecast.");
        }

        if (fleet.Count == 0 && !Summary)
        {
            Messages.Warning(
                $"No -Fleet is given, so the forecast has {Wording.Count(forecast.Fleet.Count, "ladle")} with made-up "
                + "names and evenly spread linings.");
        }
    }
}
