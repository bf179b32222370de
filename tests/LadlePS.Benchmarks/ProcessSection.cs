using System.Diagnostics;
using System.Globalization;
using LadlePS.Peers;

namespace LadlePS.Benchmarks;

/// <summary>A whole PowerShell process that plans a schedule, against one that only copies it.</summary>
internal static class ProcessSection
{
    private const int Rounds = 15;
    private const int LongLogHeats = 20_827;
    private const string ReportPeak = "; [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64";

    // build.ps1 passes the command that starts its own PowerShell, a word a line: pwsh need not be on the path.
    private static readonly string[] Shell =
        Environment.GetEnvironmentVariable("LADLEPS_SHELL")?.Split('\n') ?? ["pwsh", "-NoProfile", "-NonInteractive"];

    private static readonly (string Name, string Script)[] Pipelines =
    [
        ("Import-Csv, Export-Csv", "Import-Csv $env:SCHEDULE | Export-Csv $env:PLAN -NoTypeInformation"),
        (
            "Import-TappingSchedule, Invoke-LadleSchedule, Export-LadlePlan",
            "Import-Module $env:MODULE; Import-TappingSchedule $env:SCHEDULE | Invoke-LadleSchedule "
            + "| Export-LadlePlan $env:PLAN"),
        (
            "Import-Csv, Invoke-LadleSchedule, Export-Csv",
            "Import-Module $env:MODULE; Import-Csv $env:SCHEDULE | Invoke-LadleSchedule "
            + "| Export-Csv $env:PLAN -NoTypeInformation"),
    ];

    public static void Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("LadlePS-bench-");
        try
        {
            string plan = Path.Combine(folder.FullName, "plan.csv");
            string day = Path.Combine(Repository.Root, "module", "Samples", "tapping.csv");
            Markdown.Heading(
                "The whole process",
                $"PowerShell {RunShell("\"$($PSVersionTable.PSVersion)\"", day, plan)}, from start to exit, with the "
                + $"module's import. Medians of {Rounds} rounds, in each of which the pipelines run in turn.");
            string log = LongLog(folder);
            Markdown.Table(["Heats", "Pipeline"], ["Time", "Ratio", "Peak memory", "Ratio"]);
            Compare(day, plan);
            Compare(log, plan);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string LongLog(DirectoryInfo folder)
    {
        if (Repository.HasShared)
        {
            return Path.Combine(ReferenceCase.Folder, "eaf-all.csv");
        }

        Markdown.Note("The furnace log (../shared/cases/eaf-all.csv) is not there, so the long schedule is generated.");
        string path = Path.Combine(folder.FullName, "long.csv");
        File.WriteAllLines(path, ShopGenerator.Sequences(LongLogHeats, seed: 1, casters: 1)
            .Select(heat => $"{heat.HeatId},{heat.StartTime},{heat.EndTime},{heat.Furnace},{heat.Caster}")
            .Prepend("HeatId,Start,End,Furnace,Caster"));
        return path;
    }

    private static void Compare(string schedule, string plan)
    {
        // Asking for the peak takes time, so it has runs of its own. They also warm the file cache.
        double[] bytes = Medians(
            3, script => double.Parse(RunShell(script + ReportPeak, schedule, plan), CultureInfo.InvariantCulture));
        int lines = File.ReadLines(schedule).Count();
        double[] seconds = Medians(Rounds, script =>
        {
            File.Delete(plan);
            double time = Measure.Seconds(() => RunShell(script, schedule, plan));
            return File.ReadLines(plan).Count() == lines
                ? time
                : throw new InvalidOperationException($"Rows are missing after: {script}");
        });
        for (int i = 0; i < Pipelines.Length; i++)
        {
            Markdown.Row(
                $"{lines - 1:N0}",
                Pipelines[i].Name,
                Markdown.Time(seconds[i]),
                Markdown.Times(seconds[i] / seconds[0]),
                Markdown.Megabytes(bytes[i]),
                Markdown.Times(bytes[i] / bytes[0]));
        }
    }

    private static double[] Medians(int rounds, Func<string, double> measure)
    {
        double[][] results = [.. Enumerable.Range(0, rounds)
            .Select(_ => Pipelines.Select(pipeline => measure(pipeline.Script)).ToArray())];
        return [.. Pipelines.Select((_, i) => Measure.Median(results.Select(round => round[i])))];
    }

    // Gives the last line of output, which comes after any warnings.
    private static string RunShell(string script, string schedule, string plan)
    {
        var start = new ProcessStartInfo(
            Shell[0], [.. Shell[1..], "-Command", $"$ErrorActionPreference = 'Stop'; {script}"])
        {
            RedirectStandardOutput = true,
            Environment =
            {
                ["MODULE"] = Path.Combine(Repository.Root, "output", "LadlePS"),
                ["SCHEDULE"] = schedule,
                ["PLAN"] = plan,
            },
        };
        using Process shell = Process.Start(start)!;
        string output = shell.StandardOutput.ReadToEnd();
        shell.WaitForExit();
        return shell.ExitCode == 0
            ? output.Trim().Split('\n')[^1]
            : throw new InvalidOperationException($"PowerShell failed on: {script}\nHas ./build.ps1 Build been run?");
    }
}
