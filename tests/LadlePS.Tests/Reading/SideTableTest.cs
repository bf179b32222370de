using LadlePS.IO.Reading;

namespace LadlePS.Tests.Reading;

/// <summary>Reads the tables that come beside a schedule, each as one line of text.</summary>
public abstract class SideTableTest : ReadingTest
{
    protected const string LogHeader = "HeatId,Start,End,Ladle";
    protected const string Done = "4101,2026-03-16 06:00,2026-03-16 07:50,07";
    protected const string DoneAsRead = "4101 03-16 06:00 03-16 07:50 07";

    private protected static ReadOptions AsList { get; } = new ReadOptions().ForList();

    protected string Fleet(string text) => Fleet(System.Text.Encoding.UTF8.GetBytes(text));

    protected string Fleet(byte[] bytes) => string.Join(
        "; ",
        FleetReader.ReadFile(Save(bytes), AsList, Log, default)
            .Select(ladle => $"{ladle.Ladle} {Show(ladle.ReadyTime)} {ladle.Wear} {ladle.HeatsLeft}".Trim()));

    protected string Outages(string text) => Outages(System.Text.Encoding.UTF8.GetBytes(text));

    protected string Outages(byte[] bytes) => string.Join(
        "; ",
        EventReader.Outages.ReadFiles([Save(bytes)], AsList, Log, default).Select(outage =>
            $"{outage.Ladle} {Show(outage.From)} {(outage.Until is ClockTime end ? Show(end) : "for good")}"));

    protected string Pins(string text) => string.Join(
        "; ",
        EventReader.Pins.ReadFiles([Save(text)], AsList, Log, default).Select(pin => $"{pin.HeatId} {pin.Ladle}"));

    private protected string AsRun(string text, ReadOptions? schedule = null) => string.Join(
        "; ",
        LogReader.ReadFiles([Save(text)], (schedule ?? new ReadOptions()).ForLog(), Log, default).Select(row =>
            $"{row.Heat.HeatId} {Show(row.Heat.StartTime)} "
            + $"{(row.Heat.IsRunning ? "running" : Show(row.Heat.EndTime))} {row.Ladle} {row.Heat.Grade}".Trim()));

    protected void AssertQuietly(string expected, string actual)
    {
        Assert.Equal(expected, actual);
        Assert.Empty(Log.Warnings);
    }
}
