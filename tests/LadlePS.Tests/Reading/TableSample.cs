using System.Text;
using System.Text.Json;
using LadlePS.IO.Reading;

namespace LadlePS.Tests.Reading;

/// <summary>Three rows of one kind of table, and how to read that kind into a text for each row.</summary>
internal sealed record TableSample(Func<string, IMessages, List<string>> Read, params string[] Lines)
{
    private static readonly string[] Heats =
    [
        "HeatId,Start,End,Ladle,Repairs,Status",
        "04101,2026-03-16 06:00,2026-03-16 07:50,07,Sand,Done",
        "04102,2026-03-16 06:45,2026-03-16 08:35,08,Sand+Nozzle,Done",
        "04103,2026-03-16 07:30,2026-03-16 09:20,09,Sand,Running",
    ];

    public static Dictionary<string, TableSample> All { get; } = new()
    {
        ["Schedule"] = Of(ScheduleReader.ReadFiles, heat => $"{heat} {heat.StartTime} {heat.EndTime}", Heats),
        ["Plan"] = Of(PlanRowReader.ReadFiles, row => $"{row.Heat} {row.Heat.EndTime} {row.Ladle}", Heats),
        ["Log"] = Of(LogReader.ReadFiles, row => $"{row.Heat} {row.Heat.EndTime} {row.Ladle}", Heats),
        ["Fleet"] = Of(
            FleetReader.Ladles.ReadFiles,
            ladle => $"{ladle} {ladle.ReadyTime} {ladle.Wear} {ladle.HeatsLeft}",
            "Ladle,ReadyAt,Wear,HeatsLeft,Active",
            "07,2026-03-16 05:30,SlidePlate=1;Nozzle=1,70,TRUE",
            "08,2026-03-16 06:10,SlidePlate=2;Nozzle=3,40,TRUE",
            "09,2026-03-16 06:55,,20,TRUE"),
        ["Outages"] = Of(
            EventReader.Outages.ReadFiles,
            outage => $"{outage.Ladle} {outage.From} {outage.Until}",
            "Ladle,From,Until",
            "P07,2026-03-16 05:00,2026-03-16 14:00",
            "P08,2026-03-16 06:00,2026-03-17 02:00",
            "P09,2026-03-16 07:00,"),
        ["Inspections"] = Of(
            EventReader.Inspections.ReadFiles,
            line => $"{line.Ladle} {line.At} {line.HeatsLeft}",
            "Ladle,At,HeatsLeft",
            "P07,2026-03-16 05:00,2",
            "P08,2026-03-16 06:00,New",
            "P09,2026-03-16 07:00,0"),
        ["Pins"] = Of(
            EventReader.Pins.ReadFiles,
            pin => $"{pin.HeatId} {pin.Ladle}",
            "HeatId,Ladle",
            "04101,P07",
            "04102,P08",
            "04103,P09"),
    };

    public static TheoryData<string> Names => [.. All.Keys];

    /// <summary>As CSV, as tabs in UTF-16, as JSON and as a workbook.</summary>
    public IEnumerable<byte[]> Forms()
    {
        string[][] cells = [.. Lines.Select(line => line.Split(','))];
        string text = string.Join("\r\n", Lines) + "\r\n";
        yield return Encoding.UTF8.GetBytes(text);
        yield return Encoding.Unicode.GetBytes("\uFEFF" + text.Replace(',', '\t'));
        yield return JsonSerializer.SerializeToUtf8Bytes(cells.Skip(1).Select(row => cells[0].Zip(row).ToDictionary()));
        yield return new Xlsx().Sheet("Table", [.. cells.Select(row => row.Cast<object?>().ToArray())]).ToBytes();
    }

    private static TableSample Of<T>(
        Func<IReadOnlyList<string>, ReadOptions, IMessages, CancellationToken, IReadOnlyList<T>> read,
        Func<T, string> show,
        params string[] lines) =>
        new((path, messages) => [.. read([path], new ReadOptions(), messages, default).Select(show)], lines);
}
