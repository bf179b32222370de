using System.Globalization;
using LadlePS.IO.Reading;
using LadlePS.IO.Reading.Plants;
using LadlePS.Planning;

namespace LadlePS.Peers;

/// <summary>A schedule and a plant to measure on.</summary>
/// <param name="Optimum">What another solver proved, where that is known.</param>
internal sealed record ReferenceCase(
    string Name, string Set, IReadOnlyList<Heat> Heats, Plant Plant, Score? Optimum = null)
{
    public static string Folder { get; } = Path.Combine(Repository.Shared, "cases");

    public IReadOnlyList<LadleState>? Fleet { get; init; }

    public ShopEvents Events { get; init; } = ShopEvents.None;

    /// <summary>The best score that is known, proven or not.</summary>
    public Score? Best { get; init; } = Optimum;

    public PlanRequest Request => new(Heats, Plant)
    {
        Fleet = Fleet,
        Outages = Events.IsEmpty ? null : Events.Outages,
        Pins = Events.IsEmpty ? null : Events.Pins,
    };

    /// <summary>The cases beside the checkout. One without a recorded optimum meets its sweep bound.</summary>
    public static IEnumerable<ReferenceCase> Shared() =>
        from row in Table("optima.csv")
        let prefix = row["Ladles"].Length > 0 ? "" : "Sweep"
        select Read(row, "", ScoreOf(row[prefix + "Ladles"], row[prefix + "Ladles"], row[prefix + "WaitSeconds"]));

    /// <summary>One set of the cases beside the checkout that have fleets, outages and pins.</summary>
    public static IEnumerable<ReferenceCase> Shift(string set) =>
        from row in Table(Path.Combine("shift", "index.csv"))
        where row["Set"] == set
        let best = ScoreOf(row["Outside"], row["Ladles"], row["WaitSeconds"])
        select Read(row, "shift", row["ProvenBy"].Length > 0 ? best : null) with { Best = best };

    /// <summary>The cases beside the checkout that have grade rules.</summary>
    public static IEnumerable<ReferenceCase> Grades() =>
        from row in Table(Path.Combine("grades", "index.csv"))
        let optimum = ScoreOf(row["Outside"], row["Ladles"], row["WaitSeconds"])
        select Read(new(row) { ["Set"] = "grades" }, "grades", optimum);

    /// <summary>A generated case among the solver tests' files, with its fleet and plant if it has them.</summary>
    public static ReferenceCase Fixture(string name)
    {
        string folder = Path.Combine(Repository.Root, "tests", "LadlePS.Tests", "Solvers", "Fixtures");
        return Read(new() { ["Case"] = name, ["Set"] = "" }, folder, null);
    }

    /// <summary>A case of the folder with fleets that a row of one of its tables names.</summary>
    public static ReferenceCase ShiftCase(string name, string plant) =>
        Read(new() { ["Case"] = name, ["Set"] = "", ["Plant"] = plant }, "shift", null);

    public override string ToString() => Name;

    public static IEnumerable<Dictionary<string, string>> Table(string file)
    {
        string[][] table = [.. File.ReadLines(Path.Combine(Folder, file)).Select(line => line.Split(','))];
        return table[1..].Select(cells => table[0].Zip(cells).ToDictionary());
    }

    private static Score ScoreOf(string outside, string ladles, string wait) => new(
        int.Parse(outside, CultureInfo.InvariantCulture),
        int.Parse(ladles, CultureInfo.InvariantCulture),
        long.Parse(wait, CultureInfo.InvariantCulture));

    private static ReferenceCase Read(Dictionary<string, string> row, string folder, Score? optimum)
    {
        string stem = Path.Combine(Folder, folder, row["Case"]);
        List<T>? Beside<T>(string kind, ShopReader<T> reader)
            where T : class => File.Exists($"{stem}.{kind}.csv")
                ? reader.ReadFiles([$"{stem}.{kind}.csv"], new ReadOptions(), new MessageLog(), CancellationToken.None)
                : null;
        string plantFile = row.TryGetValue("Plant", out string? plant)
            ? Path.Combine(Folder, "plants", plant + ".json")
            : stem + ".plant.json";
        return new ReferenceCase(
            row["Case"],
            row["Set"],
            ScheduleReader.ReadFiles([stem + ".csv"], new ReadOptions(), new MessageLog(), CancellationToken.None),
            File.Exists(plantFile) ? PlantReader.ReadFile(plantFile) : Plant.Default,
            optimum)
        {
            Fleet = Beside("fleet", FleetReader.Ladles),
            Events = new(Beside("outages", EventReader.Outages) ?? [], Beside("pins", EventReader.Pins) ?? []),
        };
    }
}
