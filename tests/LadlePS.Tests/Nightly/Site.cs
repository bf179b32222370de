using System.Globalization;
using LadlePS.IO.Files;
using LadlePS.IO.Reading;
using LadlePS.Nightly;
using LadlePS.Peers;

namespace LadlePS.Tests.Nightly;

/// <summary>An inbox and an output folder, and nightly runs on them without PowerShell.</summary>
internal sealed class Site : IDisposable
{
    public static readonly DateTime FirstTap = new(2026, 3, 16, 6, 0, 0);

    public Site() => Options = new(PathOf("tapping.csv"), PathOf("output"));

    public string Root { get; } = Directory.CreateTempSubdirectory("ladle-night").FullName;

    public NightOptions Options { get; set; }

    public MessageLog Messages { get; } = new();

    public DateTimeOffset Now { get; set; } = new(FirstTap.AddDays(-1), TimeSpan.Zero);

    public string PathOf(string name) => Path.GetFullPath(Path.Combine(Root, name));

    /// <summary>One heat every hour, so that heat 24 opens the second night.</summary>
    public void Deliver(int first, int last, int minutesLater = 0) => File.WriteAllLines(
        Options.Path,
        Enumerable.Range(first, last - first + 1).Select(number =>
        {
            DateTime start = FirstTap.AddMinutes((60 * number) + minutesLater);
            return string.Create(CultureInfo.InvariantCulture, $"H{number},{start:s},{start.AddMinutes(100):s}");
        }).Prepend("HeatId,Start,End"));

    public NightResult Run(IMessages? messages = null) =>
        NightRun.Run(Options, new NightHost(messages ?? Messages, _ => { }) { Clock = () => Now });

    public NightResult Plan(int first, int last, int minutesLater = 0)
    {
        Deliver(first, last, minutesLater);
        return Run();
    }

    public string Write(string name, params IEnumerable<string> lines)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllLines(PathOf(name), lines);
        return PathOf(name);
    }

    /// <summary>Takes the input and the output folder of a released version.</summary>
    public void CopyFixtures(string version)
    {
        string fixtures = Path.Combine(Repository.Root, "tests", "LadlePS.Tests", "Nightly", "Fixtures", version);
        foreach (string file in Directory.GetFiles(fixtures, "*", SearchOption.AllDirectories))
        {
            string copy = PathOf(Path.GetRelativePath(fixtures, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    /// <summary>The published plans of these names, as Import-LadlePlan joins them.</summary>
    public Plan Published(string pattern = "ladle-plan-*.json") => PlanFile.Read(
        [.. Directory.GetFiles(Options.OutputFolder, pattern).Order(StringComparer.Ordinal)],
        new(), null, null, new MessageLog(), default);

    public IReadOnlyList<LadleState> Fleet() =>
        FleetReader.ReadFile(PathOf("output/fleet.csv"), new(), new MessageLog(), default);

    public void EditFleet(string ladle, Func<string, string> edit) => Write(
        "output/fleet.csv",
        File.ReadAllLines(PathOf("output/fleet.csv"))
            .Select(line => line.Contains($"\"{ladle}\"") ? edit(line) : line));

    public List<Night> Nights() => new NightStore(Options.OutputFolder, new NightHost(Messages, _ => { })).Nights();

    /// <summary>The name and bytes of each file in the output folder and below it.</summary>
    public string[] Snapshot(string pattern = "*", SearchOption depth = SearchOption.AllDirectories) =>
    [
        .. Directory.GetFiles(Options.OutputFolder, pattern, depth).Order(StringComparer.Ordinal)
            .Select(file => $"{Path.GetRelativePath(Root, file)} {Convert.ToBase64String(File.ReadAllBytes(file))}"),
    ];

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
