using LadlePS.IO.Reading;
using LadlePS.Nightly;
using LadlePS.Peers;
using static System.FormattableString;

namespace LadlePS.Benchmarks;

/// <summary>
/// An output folder that has run for long, with one growing log and files that keep all their old lines.
/// </summary>
internal sealed class YearsSection : IDisposable
{
    private const int HeatsADay = 80;
    private const int Samples = 7;

    private static readonly NightHost Host = new(new MessageLog(), _ => { });

    private readonly string _root = Directory.CreateTempSubdirectory("ladle-years").FullName;
    private readonly NightOptions _options;
    private readonly bool _hasDailyNumbers;
    private int _day;

    /// <param name="daysBefore">The files have lines for so many days before the first night.</param>
    private YearsSection(bool hasDailyNumbers, int daysBefore)
    {
        _hasDailyNumbers = hasDailyNumbers;
        _options = new(PathOf("tapping.csv"), PathOf("output"))
        {
            Plant = Write("plant.json", ["""{ "ReheatMinutes": 240, "LiningHeats": 90, "RelineHours": 72 }"""]),
            Fleet = Write("fleet.csv", ["Ladle,ReadyAt,Wear,HeatsLeft", .. Enumerable.Range(1, 14)
                .Select(n => Invariant($"P{n},{Start(0, -3):s},Nozzle=1,{6 * n}"))]),
            AsRun = Write("log.csv", ["HeatId,Start,End,Ladle"]),
            Outage = Write("outages.csv", ["Ladle,From,Until"]),
            Pin = Write("pins.csv", ["HeatId,Ladle"]),
            LookAhead = true,
        };
        for (int day = -daysBefore; day < 0; day++)
        {
            AddLines(day, [.. Enumerable.Range(0, HeatsADay).Select(n => $"P{(n % 14) + 1}")]);
        }
    }

    public static void Run()
    {
        Markdown.Heading(
            "Years of nights",
            $"{HeatsADay} heats, an outage and a pin a day. A time is the median of {Samples} nights, less the "
            + "reading of the log. The last 30 of the 1,200 days were planned, and the files have lines for all.");
        Markdown.Table(["Heat numbers"], ["After 30 days", "After 1,200 days", "Ratio", "Reading the log"]);
        foreach (bool daily in new[] { false, true })
        {
            using var young = new YearsSection(daily, 0);
            using var old = new YearsSection(daily, 1170);
            var times = Enumerable.Range(0, 30 + Samples).Select(_ => (Young: young.Night(), Old: old.Night()))
                .ToArray()[30..];
            (double first, double later) =
                (Measure.Median(times.Select(time => time.Young)), Measure.Median(times.Select(time => time.Old)));
            Markdown.Row(daily
                ? "Start again every day"
                : "Go on", Markdown.Time(first), Markdown.Time(later), Markdown.Times(later / first), Markdown.Time(
                    old.ReadLog()));
        }

        using var year = new YearsSection(hasDailyNumbers: false, 0);
        double[] nights = [.. Enumerable.Range(0, 365).Select(_ => year.Night())];
        Array.ForEach(Directory.GetFiles(year._options.OutputFolder, "ladle-plan-*"), File.Delete);
        int heats = 0;
        double seconds =
            Measure.Seconds(
                () => heats = LastingHistory.Read(year._options.OutputFolder, null, null, Host).Rows.DistinctBy(row =>
                    row.HeatId).Count());
        long bytes = new DirectoryInfo(year.PathOf("output/history")).GetFiles("*", SearchOption.AllDirectories)
            .Sum(file => file.Length);
        double slowing = Measure.Median(nights[^30..]) / Measure.Median(nights[30..60]);
        Markdown.Note(
            $"A year's history has {heats:N0} of {365 * HeatsADay:N0} heats in {Markdown.Megabytes(bytes)}, and is "
            + $"read in {Markdown.Time(seconds)}. Its last 30 nights take {Markdown.Times(slowing)} the time of nights "
            + "31 to 60.");
    }

    public void Dispose() => Directory.Delete(_root, recursive: true);

    private static DateTime Start(int day, int number) => ShopGenerator.Origin.AddDays(day).AddMinutes(18 * number);

    private string PathOf(string name) => Path.Combine(_root, name);

    private string Write(string name, string[] lines)
    {
        File.WriteAllLines(PathOf(name), lines);
        return PathOf(name);
    }

    private string Id(int day, int number) =>
        Invariant($"H{(_hasDailyNumbers ? number : ((day + 2000) * HeatsADay) + number)}");

    private string Line(int day, int number) =>
        Invariant(
            $"{Id(day, number)},{Start(day, number):s},{Start(day, number).AddMinutes(100 + (number * 7 % 30)):s}");

    /// <summary>The day's log, and an outage and a pin that are over by the next night.</summary>
    private void AddLines(int day, string[] ladles)
    {
        File.AppendAllLines(_options.AsRun!, ladles.Select((ladle, number) => $"{Line(day, number)},{ladle}"));
        File.AppendAllLines(_options.Outage!, [Invariant($"P1,{Start(day, 0):s},{Start(day, 1):s}")]);
        File.AppendAllLines(_options.Pin!, [$"OLD{day},P1"]);
    }

    private double ReadLog() =>
        Measure.Seconds(() => LogReader.Rows.ReadFiles([_options.AsRun!], new(), new MessageLog(), default));

    /// <returns>Its seconds, less the reading of the log.</returns>
    private double Night()
    {
        Write("tapping.csv", ["HeatId,Start,End", .. Enumerable.Range(0, HeatsADay)
            .Select(number => Line(_day, number))]);
        NightResult? result = null;
        double seconds = Measure.Seconds(() => result = NightRun.Run(_options, Host)) - ReadLog();
        Plan plan = IO.Files.PlanFile.Read([result!.PlanPath!], new(), null, null, new MessageLog(), default);
        AddLines(_day++, [.. plan.Rows.Select(row => row.Ladle)]);
        return seconds;
    }
}
