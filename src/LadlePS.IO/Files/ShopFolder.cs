using System.Globalization;
using System.Text;
using LadlePS.Evaluation.Survey;
using LadlePS.IO.Formats.Json;

namespace LadlePS.IO.Files;

/// <summary>Writes the first files of a shop: all of them, or none if one of their names is taken.</summary>
internal static class ShopFolder
{
    public const string Outages = "outages.csv";
    public const string Pins = "pins.csv";
    public const string Inspections = "inspections.csv";
    public const string TaskScript = "Register-Task.ps1";

    // Excel and Windows PowerShell take a file without this mark for one in the system's code page.
    private const string Utf8Mark = "\uFEFF";

    public static void Write(string folder, ShopSurvey survey, string taskCommand)
    {
        (string Name, string Text)[] files =
        [
            (ShopSurvey.PlantFile, PlantText(survey.Plant)),
            (ShopSurvey.FleetFile, Utf8Mark + FleetText(survey.Fleet)),
            (Outages, Utf8Mark + "Ladle,From,Until\r\n"),
            (Pins, Utf8Mark + "HeatId,Ladle\r\n"),
            (Inspections, Utf8Mark + "Ladle,At,HeatsLeft\r\n"),
            (TaskScript, Utf8Mark + "# Registers the nightly task. Add -Credential or -WhatIf when you run it.\r\n"
                + $"{taskCommand} @args\r\n"),
        ];
        string[] taken = [.. files.Select(file => file.Name).Where(name => File.Exists(Path.Combine(folder, name)))];
        if (taken.Length > 0)
        {
            throw new LadleException(
                ErrorId.FileExists,
                $"'{folder}' has {Wording.List(taken)} already, so nothing was written. Give another folder, or add "
                + "-WhatIf to see only what the log shows.");
        }

        Create(folder);
        foreach ((string name, string text) in files)
        {
            byte[] bytes = Encoding.UTF8.GetBytes(text);
            AtomicFile.Write(
                Path.Combine(folder, name), new() { NoClobber = true }, file => file.Write(bytes, 0, bytes.Length));
        }
    }

    private static void Create(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw WriteErrors.Explain(folder, error);
        }
    }

    private static string PlantText(Plant plant)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\r\n" };
        using var json = new JsonOutput(text);
        json.WriteStartObject();
        PlanHeaderWriter.WritePlant(plant, json);
        json.WriteEndObject();
        return text + text.NewLine;
    }

    private static string FleetText(List<SurveyedLadle> fleet)
    {
        (string Name, Func<SurveyedLadle, string?> Value)[] columns =
        [
            ("Ladle", line => line.State.Ladle),
            ("LadleType", line => line.State.LadleType),
            ("ReadyAt", line => line.State.ReadyTime.ToString()),
            ("Wear", line => line.State.Wear),
            ("HeatsLeft", line => line.HeatsLeft),
            ("LastGrades", line => line.State.LastGrades),
            ("Note", line => line.Note),
        ];
        columns = Array.FindAll(columns, column => column.Value(fleet[0]) is not null);
        IEnumerable<IEnumerable<string>> rows = fleet.Select(line =>
            columns.Select(column => $"\"{Formulas.Neutralize(column.Value(line)!).Replace("\"", "\"\"")}\""));
        return string.Concat(rows.Prepend(columns.Select(x => x.Name)).Select(row => string.Join(",", row) + "\r\n"));
    }
}
