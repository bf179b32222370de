using static System.FormattableString;

namespace LadlePS.Tests.Nightly;

/// <summary>Five ladles, and no log and no line in any file. Heat n starts n hours after the first.</summary>
public abstract class ShopTestBase : IDisposable
{
    private protected ShopTestBase() => Site.Options = Site.Options with
    {
        Fleet = Site.Write("fleet.csv", ["Ladle,ReadyAt,HeatsLeft", .. "12345".Select(n => $"P{n},{At(-1)},50")]),
        AsRun = Directory.CreateDirectory(Site.PathOf("logs")).FullName,
        Outage = Site.Write("outages.csv", "Ladle,From,Until"),
        Pin = Site.Write("pins.csv", "HeatId,Ladle"),
        Inspection = Site.Write("inspections.csv", "Ladle,At,HeatsLeft"),
    };

    private protected Site Site { get; } = new();

    private protected IReadOnlyList<LadleAssignment> Rows => Site.Published().Rows;

    private protected int HeatsServed => Site.Fleet().Sum(ladle => 50 - ladle.HeatsLeft!.Value);

    public void Dispose()
    {
        Site.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static string At(double hours) => Invariant($"{Site.FirstTap.AddHours(hours):s}");

    private protected static string[] Decisions(IEnumerable<LadleAssignment> rows) =>
        [.. rows.Select(row => $"{row.HeatId} {row.Ladle} {row.Repairs}")];

    private protected static string Line(LadleAssignment row, string? ladle = null, int late = 0) =>
        Invariant($"{row.HeatId},{row.Start.AddMinutes(late):s},{row.End.AddMinutes(late):s},{ladle ?? row.Ladle}");

    private protected void SetClock(double hours) => Site.Now = new(Site.FirstTap.AddHours(hours), TimeSpan.Zero);

    private protected void Log(string name, params IEnumerable<string> lines) =>
        Site.Write($"logs/{name}.csv", ["HeatId,Start,End,Ladle", .. lines]);

    private protected void Add(string file, string line) => File.AppendAllLines(Site.PathOf(file), [line]);

    private protected void AssertWarned(string text) =>
        Assert.Contains(Site.Messages.Warnings, warning => warning.Contains(text));
}
