using System.Globalization;
using System.Text;
using LadlePS.IO.Reading;
using LadlePS.Peers;

namespace LadlePS.Tests.Reading;

/// <summary>Gives each test a folder for its files, a log and the culture en-US, and short ways to read.</summary>
public abstract class ReadingTest : IDisposable
{
    protected const string Header = "HeatId,Start,End\n";
    protected const string First = "07100,2026-03-16 20:00,2026-03-16 21:50\n";
    protected const string Second = "07101,2026-03-16 23:35,2026-03-17 01:25\n";

    /// <summary>The heats of <see cref="First"/> and <see cref="Second"/>, as <see cref="Show"/> writes them.</summary>
    protected const string Both = "07100 03-16 20:00 03-16 21:50; 07101 03-16 23:35 03-17 01:25";

    private readonly CultureInfo _culture = CultureInfo.CurrentCulture;
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("LadlePS");

    protected ReadingTest() => UseCulture("en-US");

    protected static string Fixtures { get; } =
        Path.Combine(Repository.Root, "tests", "LadlePS.Tests", "Reading", "Fixtures");

    private protected static ReadOptions OnThe16th { get; } = new() { Date = new DateTime(2026, 3, 16) };

    private protected MessageLog Log { get; } = new();

    public void Dispose()
    {
        CultureInfo.CurrentCulture = _culture;
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static void UseCulture(string name) => CultureInfo.CurrentCulture = new CultureInfo(name);

    /// <summary>Ids and times, without the year 2026 and without seconds that are zero.</summary>
    protected static string Show(IEnumerable<Heat> heats) =>
        string.Join("; ", heats.Select(heat => $"{heat.HeatId} {Show(heat.StartTime)} {Show(heat.EndTime)}"));

    private protected static string Show(ClockTime time) =>
        time.ToString()[(time.Clock.Year == 2026 ? 5 : 0)..(time.Clock.Second == 0 ? 16 : 19)]
        + ClockTime.OffsetText(time.Offset);

    protected static KeyValuePair<string, object?>[] Record(params (string Name, object? Value)[] fields) =>
        [.. fields.Select(field => KeyValuePair.Create(field.Name, field.Value))];

    private protected static void AssertFails(ErrorId id, Action read, params string[] words)
    {
        LadleException error = Assert.Throws<LadleException>(read);
        Assert.True(error.Id == id, $"{error.Id}: {error.Message}");
        Assert.All(words, word => Assert.True(error.Message.Contains(word, StringComparison.Ordinal), error.Message));
    }

    protected string Save(string text, string name = "day.csv") => Save(Encoding.UTF8.GetBytes(text), name);

    protected string Save(byte[] bytes, string name = "day.csv")
    {
        string path = Path.Combine(_folder.FullName, name);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    private protected IReadOnlyList<Heat> ReadFile(string path, ReadOptions? options = null) =>
        ScheduleReader.ReadFiles([path], options ?? new ReadOptions(), Log, default);

    private protected IReadOnlyList<Heat> Read(string text, ReadOptions? options = null) =>
        ReadFile(Save(text), options);

    private protected IReadOnlyList<Heat> Read(byte[] bytes, ReadOptions? options = null) =>
        ReadFile(Save(bytes), options);

    protected void AssertQuietly(string expected, IEnumerable<Heat> heats)
    {
        Assert.Equal(expected, Show(heats));
        Assert.Empty(Log.Warnings);
    }

    protected void AssertWarned(params string[] words) =>
        Assert.All(words, word => Assert.Contains(word, Assert.Single(Log.Warnings), StringComparison.Ordinal));
}
