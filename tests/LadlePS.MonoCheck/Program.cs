using System.Globalization;
using LadlePS.IO.Files;
using LadlePS.IO.Reading;
using LadlePS.IO.Reading.Plants;
using LadlePS.Nightly;
using LadlePS.Planning;
using LadlePS.Simulation;

namespace LadlePS.MonoCheck;

/// <summary>
/// Runs the libraries on the .NET Framework API, without PowerShell. Mono.Tests.ps1 makes the same plans
/// with the cmdlets and compares the files.
/// </summary>
internal static class Program
{
    private static readonly MessageLog Messages = new();

    private static void Main(string[] args)
    {
        (string samples, string folder) = (args[0], args[1]);

        // A decimal comma and a dotless i show up any formatting or casing that depends on the culture.
        CultureInfo.CurrentCulture = new CultureInfo("tr-TR");

        foreach ((string name, PlanRequest request) in Requests(samples, args[2]))
        {
            Plan plan = Planner.Solve(request, Messages, default);
            foreach (string format in new[] { "csv", "json", "xlsx", "html" })
            {
                Write(plan, Path.Combine(folder, $"{name}.{format}"));
            }
        }

        foreach (string format in new[] { "csv", "json", "xlsx" })
        {
            string path = Path.Combine(folder, $"Optimal.{format}");
            Plan plan = PlanFile.Read([path], new ReadOptions(), null, null, Messages, default);
            Write(plan, Path.Combine(folder, $"reread-{format}.csv"));
        }

        RunNights(Path.Combine(folder, "nightly"));
    }

    /// <summary>Repeats the last night of the released output folder, and adds the next one.</summary>
    private static void RunNights(string site)
    {
        NightOutcome Run(string schedule) => NightRun.Run(
            new NightOptions(Path.Combine(site, "input", schedule), Path.Combine(site, "output"))
            {
                Plant = Path.Combine(site, "input", "plant.json"),
                TimeLimitSeconds = 7.5,
                MaxLadles = 9,
            },
            new NightHost(Messages, Console.WriteLine)).Outcome;
        File.WriteAllText(Path.Combine(site, "outcomes.txt"), $"{Run("night3.csv")} {Run("night4.csv")}");
    }

    private static IEnumerable<(string Name, PlanRequest Request)> Requests(string samples, string tightDays)
    {
        var options = new ReadOptions();
        var day = ScheduleReader.ReadFiles([Path.Combine(samples, "tapping.csv")], options, Messages, default);
        var plant = new Plant(new PlantSettings());
        foreach (LadleAlgorithm algorithm in new[] { LadleAlgorithm.Optimal, LadleAlgorithm.ThreeStep })
        {
            yield return ($"{algorithm}", new PlanRequest(day, plant) { Algorithm = algorithm });
            foreach (ScheduleDensity density in Enum.GetValues(typeof(ScheduleDensity)))
            {
                for (int seed = 1; seed <= 3; seed++)
                {
                    var heats = PaperGenerator.Generate(50, 5, density, seed, new DateTime(2026, 3, 16, 6, 0, 0));
                    yield return ($"{algorithm}-{density}-{seed}", new(heats, plant) { Algorithm = algorithm });
                }
            }
        }

        // Its proof has the tree work on two branches at once.
        var days = ScheduleReader.ReadFiles([tightDays + ".csv"], options, Messages, default);
        Plant slow = PlantReader.ReadFile(tightDays + ".plant.json");
        yield return ("parallel", new PlanRequest(days, slow) { TimeLimit = TimeSpan.FromMinutes(5) });

        var fleet = FleetReader.ReadFile(Path.Combine(samples, "fleet.csv"), options, Messages, default);
        yield return ("shop", new(day, PlantReader.ReadFile(Path.Combine(samples, "plant.json"))) { Fleet = fleet });
    }

    private static void Write(Plan plan, string path) => PlanWriter.Write(plan, path, new WriteOptions(), default);
}
