using LadlePS.Peers;
using LadlePS.Peers.Weeks;

namespace LadlePS.Benchmarks;

/// <summary>
/// What -LookAhead takes in a whole PowerShell process: a night against one without it, and long calls.
/// </summary>
internal static class AheadTimeSection
{
    private const int Nights = 6;
    private const int Ladles = 18;
    private const string Begin = "Import-Module $env:MODULE; Set-Location (Split-Path $env:SCHEDULE); ";

    public static void Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("LadlePS-bench-");
        try
        {
            var plant = new Plant(new PlantSettings { ReheatMinutes = 180, LiningHeats = 100, RelineHours = 72 });
            WeeksShop year = new WeeksShop("", ShopGenerator.Sequences(365 * 84, seed: 1001), plant, [])
                .WithFleetOf(Ladles, allNew: false);
            File.WriteAllText(
                Path.Combine(folder.FullName, "plant.json"),
                """{ "ReheatMinutes": 180, "LiningHeats": 100, "RelineHours": 72 }""");
            File.WriteAllLines(
                Path.Combine(folder.FullName, "fleet.csv"),
                year.Fleet.Select(ladle => $"{ladle.Ladle},{ladle.ReadyTime},{ladle.Wear},{ladle.HeatsLeft}")
                    .Prepend("Ladle,ReadyAt,Wear,HeatsLeft"));
            Markdown.Heading(
                "The time to look ahead",
                $"Whole PowerShell processes, on a generated shop with {Ladles} ladles. A night is the median of "
                + $"{Nights}, run in turn with and without the switch.");
            Markdown.Table(["Run"], ["Heats", "Time", "Ratio", "Peak memory"]);
            string schedule = Path.Combine(folder.FullName, "tapping.csv");
            CompareNights(year.Nights[..Nights], schedule);
            CompareCalls(year.Nights, schedule);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void CompareNights(Heat[][] nights, string schedule)
    {
        const string Night = Begin + "Invoke-LadleNight $env:SCHEDULE $env:PLAN -Plant plant.json -Fleet fleet.csv";
        var seconds = new List<(double Alone, double Ahead)>();
        foreach (Heat[] night in nights)
        {
            ShellProcess.WriteSchedule(schedule, night);
            seconds.Add((
                Measure.Seconds(() => ShellProcess.Run(Night, schedule, "alone")),
                Measure.Seconds(() => ShellProcess.Run(Night + " -LookAhead", schedule, "ahead"))));
        }

        double alone = Measure.Median(seconds.Select(night => night.Alone));
        double ahead = Measure.Median(seconds.Select(night => night.Ahead));
        Markdown.Row("A night", nights[^1].Length, Markdown.Time(alone), Markdown.Times(1), "");
        Markdown.Row("A night, -LookAhead", nights[^1].Length, Markdown.Time(ahead), Markdown.Times(ahead / alone), "");
    }

    private static void CompareCalls(Heat[][] days, string schedule)
    {
        const string Call = Begin + "Import-TappingSchedule $env:SCHEDULE | Invoke-LadleSchedule -Plant plant.json "
            + "-Fleet fleet.csv -FleetOnly -LookAhead -TimeLimitSeconds 300 | Export-LadlePlan $env:PLAN";
        double? first = null;
        foreach (int count in (int[])[60, Math.Min(365, days.Length)])
        {
            Heat[] heats = [.. days[..count].SelectMany(day => day)];
            ShellProcess.WriteSchedule(schedule, heats);
            double bytes = 0;
            double seconds = Measure.Seconds(() => bytes = ShellProcess.PeakBytes(Call, schedule, $"{count}.csv"));
            Markdown.Row(
                $"{count} days in one call",
                $"{heats.Length:N0}",
                Markdown.Time(seconds),
                Markdown.Times(seconds / (first ??= seconds)),
                Markdown.Megabytes(bytes));
        }
    }
}
