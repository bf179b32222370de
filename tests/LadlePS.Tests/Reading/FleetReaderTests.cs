using LadlePS.IO.Reading;

namespace LadlePS.Tests.Reading;

public sealed class FleetReaderTests : ReadingTest
{
    [Theory]
    [InlineData("#TYPE LadlePS.LadleState\n"
        + "\"Ladle\";\"LadleType\";\"ReadyAt\";\"Wear\";\"HeatsLeft\";\"StandsBusyUntil\"\n"
        + "\"07\";\"Basic\";\"16.03.2026 20:00:00\";\"SlidePlate=3;Nozzle=6\";\"40\";\"1=2026-03-16 19:40:00\"\n")]
    [InlineData("""
        { "ladle": "07", "ladleType": "Basic", "readyAt": "2026-03-16T20:00:00", "wear": "SlidePlate=3;Nozzle=6",
          "heatsLeft": 40, "standsBusyUntil": "1=2026-03-16 19:40:00" }
        """)]
    public void ReadsEveryColumn(string text)
    {
        LadleState ladle = Assert.Single(ReadFleet(Save(text)));
        Assert.Equal(
            ("07", "Basic", "03-16 20:00", "SlidePlate=3;Nozzle=6", 40, "1=2026-03-16 19:40:00"),
            (ladle.Ladle, ladle.LadleType, Show(ladle.ReadyTime), ladle.Wear, ladle.HeatsLeft!.Value,
                ladle.StandsBusyUntil));
        Assert.Empty(Log.Warnings);
    }

    [Fact]
    public void APersonNeedTypeOnlyTheLadleAndWhenItIsReady()
    {
        byte[] book =
            new Xlsx().Sheet("A", [["Ladle no", "Ready at"], [7, new DateTime(2026, 3, 16, 20, 0, 0)]]).ToBytes();
        Assert.All((string[])[Save("ladle, ready\n7, 2026-03-16 20:00"), Save(book, "fleet.xlsx")], path =>
        {
            LadleState ladle = Assert.Single(ReadFleet(path));
            Assert.Equal(
                ("7", "03-16 20:00", "", null), (ladle.Ladle, Show(ladle.ReadyTime), ladle.Wear, ladle.HeatsLeft));
        });
    }

    [Fact]
    public void WearUnderAnotherNameIsNotDroppedSilently()
    {
        ReadFleet(Save("Ladle,ReadyAt,SlidePlate\n7,2026-03-16 20:00,3\n"));
        AssertWarned("'SlidePlate'", "Wear");
    }

    [Fact]
    public void TheEmptyFileOfAnEmptyFleetGetsAWarning()
    {
        Assert.Empty(ReadFleet(Save("")));
        AssertWarned("no ladles");
    }

    [Theory]
    [InlineData("7,,4", "ReadyAt")]
    [InlineData("Spare,,", "ReadyAt")]
    [InlineData("7,06:00,4", "no date")]
    [InlineData("7,2026-03-16 06:00,many", "HeatsLeft")]
    [InlineData(",2026-03-16 06:00,4", "Ladle")]
    public void ABadRowIsNamed(string row, string cause) =>
        AssertFails(ErrorId.InvalidRows, () => ReadFleet(Save($"Ladle,ReadyAt,HeatsLeft\n{row}\n")), "line 2", cause);

    [Fact]
    public void APlanIsNoFleet()
    {
        AssertFails(
            ErrorId.InvalidFleet,
            () => ReadFleet(Save("""{"FormatVersion":1,"Fleet":[],"Assignments":[]}""")),
            "Get-LadleFleet");
        AssertFails(
            ErrorId.ColumnNotFound, () => ReadFleet(Save($"Ladle,{Header}L01,{First}")), "ReadyAt", "Get-LadleFleet");
    }

    private IReadOnlyList<LadleState> ReadFleet(string path) =>
        FleetReader.ReadFile(path, new ReadOptions(), Log, default);
}
