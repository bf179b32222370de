using System.Globalization;
using LadlePS.IO.Reading;
using LadlePS.IO.Reading.Plants;

namespace LadlePS.Peers;

/// <summary>A schedule and a plant to measure on.</summary>
/// <param name="Optimum">What another solver proved, where that is known.</param>
internal sealed record ReferenceCase(
    string Name, string Set, IReadOnlyList<Heat> Heats, Plant Plant, Score? Optimum = null)
{
    public static string Folder { get; } = Path.Combine(Repository.Shared, "cases");

    /// <summary>The cases beside the checkout. One without a recorded optimum meets its sweep bound.</summary>
    public static IEnumerable<ReferenceCase> Shared()
    {
        string[][] table = [.. File.ReadLines(Path.Combine(Folder, "optima.csv")).Select(line => line.Split(','))];
        foreach (Dictionary<string, string> row in table[1..].Select(cells => table[0].Zip(cells).ToDictionary()))
        {
            string prefix = row["Ladles"].Length > 0 ? "" : "Sweep";
            int ladles = int.Parse(row[prefix + "Ladles"], CultureInfo.InvariantCulture);
            yield return new ReferenceCase(
                row["Case"],
                row["Set"],
                ScheduleReader.ReadFiles(
                    [Path.Combine(Folder, row["Case"] + ".csv")],
                    new ReadOptions(),
                    new MessageLog(),
                    CancellationToken.None),
                PlantReader.ReadFile(Path.Combine(Folder, "plants", row["Plant"] + ".json")),
                new Score(ladles, ladles, long.Parse(row[prefix + "WaitSeconds"], CultureInfo.InvariantCulture)));
        }
    }

    public override string ToString() => Name;
}
