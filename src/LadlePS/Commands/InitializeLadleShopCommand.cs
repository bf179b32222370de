using System.Management.Automation;
using System.Management.Automation.Language;
using LadlePS.Binding;
using LadlePS.Evaluation.Survey;
using LadlePS.IO.Files;
using LadlePS.IO.Reading;
using LadlePS.IO.Reading.Columns;
using MapEntries = LadlePS.IO.Reading.Columns.ColumnMap;

namespace LadlePS.Commands;

[Cmdlet(VerbsData.Initialize, "LadleShop", SupportsShouldProcess = true)]
[OutputType(typeof(ShopFinding))]
public sealed class InitializeLadleShopCommand : ReadingCommand
{
    [Parameter(Mandatory = true, Position = 0)]
    [SupportsWildcards]
    public object? AsRun { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    public string Path { get; set; } = "";

    [Parameter]
    [ValidateNotNull]
    public object? Plant { get; set; }

    private protected override void Execute()
    {
        string folder = Paths.Literal(Path);
        ReadOptions options = ReadingOptions() with { Lacking = ReadOptions.OfImports };
        var arguments = new Arguments(Paths, options, Messages, Stop);
        Plant given = Plant is null ? LadlePS.Plant.Default : arguments.ToPlant(Plant);
        var survey = new ShopSurvey(arguments.ToLog(AsRun, "-AsRun"), given, Messages);
        string command = TaskCommand(folder, options);
        if (ShouldProcess(folder, "Write the first files of the shop"))
        {
            ShopFolder.Write(folder, survey, command);
        }

        WriteAll(survey.Findings.OrderBy(finding => finding.Basis));
        WriteObject(new ShopFinding(
            FindingBasis.NextStep,
            ShopFolder.TaskScript,
            "Command",
            command,
            "Correct the files, and set -Path to where the schedules arrive and -AsRun to where the logs do. Then run "
            + "this script as an administrator."));
    }

    private static string Quoted(string text) => $"'{CodeGeneration.EscapeSingleQuotedStringContent(text)}'";

    private string TaskCommand(string folder, ReadOptions options)
    {
        string In(string name) => System.IO.Path.Combine(folder, name);

        // The task's schedule may have other names than the log.
        string? map = options.ColumnMap is null ? null : string.Join(
            ";",
            MapEntries.For(TableKind.Log, options.ColumnMap)
                .Select(entry => $"{MapEntries.LogPrefix}{entry.Field}={entry.Column}"));
        (string Name, string? Value)[] parameters =
        [
            ("Path", In("schedules")),
            ("OutputFolder", In("plans")),
            ("Plant", In(ShopSurvey.PlantFile)),
            ("Fleet", In(ShopSurvey.FleetFile)),
            ("AsRun", Arguments.PathsOf(AsRun) is { Count: 1 } log ? Paths.Literal(log[0]) : In("logs")),
            ("Outage", In(ShopFolder.Outages)),
            ("Pin", In(ShopFolder.Pins)),
            ("Inspection", In(ShopFolder.Inspections)),
            ("ColumnMap", map),
            ("Culture", Culture),
            ("DateFormat", DateFormat?[0]),
        ];
        string script = System.IO.Path.Combine(
            MyInvocation.MyCommand.Module.ModuleBase, "Scripts", "Register-NightlyPlan.ps1");
        return $"& {Quoted(script)} " + string.Concat(parameters.Where(parameter => parameter.Value?.Length > 0)
            .Select(parameter => $"-{parameter.Name} {Quoted(parameter.Value!)} ")) + "-LookAhead";
    }
}
