using LadlePS.Peers;

namespace LadlePS.Benchmarks;

/// <summary>A whole PowerShell process that plans a schedule, against one that only copies it.</summary>
internal static class ProcessSection
{
    private const int Rounds = 15;
    private const int LongLogHeats = 20_827;

    private static readonly (string Name, string Script)[] Pipelines =
    [
        ("Import-Csv, Export-Csv", "Import-Csv $env:SCHEDULE | Export-Csv $env:PLAN -NoTypeInformation"),
        ("Import-TappingSchedule, Invoke-LadleSchedule, Export-LadlePlan", ShellProcess.MainJob),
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
            string version = ShellProcess.Run("\"$($PSVersionTable.PSVersion)\"", day, plan);
            Markdown.Heading(
                "The whole process",
                $"PowerShell {version}, from start to exit, with the "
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
        ShellProcess.WriteSchedule(path, ShopGenerator.Sequences(LongLogHeats, seed: 1, casters: 1));
        return path;
    }

    private static void Compare(string schedule, string plan)
    {
        // Asking for the peak takes time, so it has runs of its own. They also warm the file cache.
        double[] bytes = Medians(3, script => ShellProcess.PeakBytes(script, schedule, plan));
        int lines = File.ReadLines(schedule).Count();
        double[] seconds = Medians(Rounds, script =>
        {
            File.Delete(plan);
            double time = Measure.Seconds(() => ShellProcess.Run(script, schedule, plan));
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
}
