using System.Text;
using LadlePS.IO.Reading;
using LadlePS.IO.Reading.Plants;

namespace LadlePS.Tests.Reading;

/// <summary>Tables that a tool has damaged or laid out in its own way, and whose meaning is still clear.</summary>
public sealed class DamagedTableTests : SideTableTest
{
    private const string Worn = "07 03-16 05:30 SlidePlate=1;Nozzle=8 70";

    [Theory]
    [InlineData("Ladle;ReadyAt;HeatsLeft;Wear;\n07;16.03.2026 05:30;70;SlidePlate=1;Nozzle=8")]
    [InlineData("Ladle;ReadyAt;HeatsLeft;Wear\n07;16.03.2026 05:30;70;SlidePlate=1;Nozzle=8")]
    [InlineData("Ladle;ReadyAt;HeatsLeft;Wear;H1\n07;16.03.2026 05:30;70;SlidePlate=1;Nozzle=8")]
    [InlineData("Ladle;ReadyAt;HeatsLeft;Wear;Note\n07;16.03.2026 05:30;70;SlidePlate=1;Nozzle=8")]
    [InlineData("Ladle;Wear;ReadyAt;HeatsLeft\n07;SlidePlate=1;Nozzle=8;16.03.2026 05:30;70")]
    [InlineData("Ladle;Wear;;ReadyAt;HeatsLeft\n07;SlidePlate=1;Nozzle=8;16.03.2026 05:30;70")]
    [InlineData("Ladle,ReadyAt,Wear,HeatsLeft\n07,2026-03-16 05:30,SlidePlate=1,Nozzle=8,70")]
    [InlineData("Ladle,ReadyAt,Wear,HeatsLeft\n07,2026-03-16 05:30,@{SlidePlate=1; Nozzle=8},70")]
    [InlineData("Ladle;ReadyAt;Wear;HeatsLeft\n07,2026-03-16 05:30,SlidePlate=1;Nozzle=8,70")]
    [InlineData("Ladle,ReadyAt,Wear,HeatsLeft\n07;16.03.2026 05:30;\"SlidePlate=1;Nozzle=8\";70")]
    [InlineData("Ladle,ReadyAt,Wear,HeatsLeft\n\"07,\"\"2026-03-16 05:30\"\",SlidePlate=1;Nozzle=8,70\"")]
    [InlineData("\"Ladle,ReadyAt,Wear,HeatsLeft\";\r\n\"07,2026-03-16 05:30,SlidePlate=1;Nozzle=8,70\";")]
    public void AFleetIsPutTogetherAgain(string text) => AssertQuietly(Worn, Fleet(text + "\n"));

    [Fact]
    public void APieceThatHasTakenAnotherValuesPlaceIsRefused() => AssertFails(
        ErrorId.InvalidRows,
        () => Fleet("Ladle;ReadyAt;Wear;HeatsLeft\n07;16.03.2026 05:30;SlidePlate=1;Nozzle=8\n"),
        "Nozzle=8");

    [Fact]
    public void ALineWithAnotherSeparatorIsReadInEveryTable()
    {
        AssertQuietly("07 03-16 05:00 for good", Outages("Ladle;From;Until\n07,2026-03-16 05:00,\n"));
        AssertQuietly("1 07; 2 08", Pins("HeatId,Ladle\n1,07\nHeatId;Ladle\n2;08\n"));
        AssertQuietly(DoneAsRead, AsRun($"{LogHeader.Replace(',', '\t')}\n{Done}\n"));
        AssertQuietly(Both, Read(Header + First + Second.Replace(',', ';')));
    }

    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF")]
    public void LinesThatWereAddedInUtf16AreRead(string mark)
    {
        byte[] start = Encoding.ASCII.GetBytes("Ladle,From,Until\r\n");
        byte[] added = Encoding.Unicode.GetBytes($"{mark}07,2026-03-16 05:00,\r\n");
        byte[] last = Encoding.ASCII.GetBytes("09,2026-03-16 07:00,\r\n");
        AssertQuietly("07 03-16 05:00 for good", Outages([.. start, .. added]));
        AssertQuietly("07 03-16 05:00 for good; 09 03-16 07:00 for good", Outages([.. start, .. added, .. last]));
        AssertFails(ErrorId.FileCorrupt, () => Outages([.. start, .. added[..^5]]), "line 2", "one encoding");
    }

    [Theory]
    [InlineData("60000,75000", "03-16 06:00 03-16 07:50")]
    [InlineData("93000,112000", "03-16 09:30 03-16 11:20")]
    [InlineData("45000.0,60000.0", "03-16 04:50 03-16 06:00")]
    public void TimesInSixDigitsAreReadWithoutTheirZeros(string times, string expected) =>
        AssertQuietly($"1 {expected}", Read($"Heat,Date,Start,End\n1,20260316,{times}\n"));

    [Fact]
    public void SoAreThoseOfTheFirstHour() => AssertQuietly(
        "1 03-16 22:30 03-17 00:20; 2 03-17 00:00 03-17 01:50; 3 03-17 00:45 03-17 02:35",
        Read("Heat,Start,End\n1,223000,2000\n2,0,15000\n3,4500,23500\n", OnThe16th));

    [Theory]
    [InlineData("Heat,Start,End\nMonday 16 March 2026,,", "Tuesday 17 March 2026,,")]
    [InlineData("Heat,Start,End\n,16.03.2026,", ",17.03.2026 (Tagschicht),")]
    [InlineData("Heat,Start,End\nDate: 16/03/2026", "Date:,17/03/2026")]
    [InlineData("2026-03-16\nHeat,Start,End", "\n2026-03-17\nHeat,Start,End")]
    [InlineData("Heat,Start,End,Date\n,,,2026-03-16", ",,,2026-03-17")]
    public void ADateRowGivesItsDayToTheRowsBelow(string top, string between) => AssertQuietly(
        "1 03-16 20:00 03-16 21:50; 2 03-17 00:30 03-17 02:20; 3 03-17 23:00 03-18 00:50",
        Read($"{top}\n1,20:00,21:50\n2,00:30,02:20\n{between}\n3,23:00,00:50\n"));

    [Fact]
    public void DateRowsHoldForEveryTable() => AssertQuietly(
        "07 03-16 08:00 03-16 12:00; 08 03-18 22:00 for good",
        Outages("Ladle,From,Until\n16.03.2026,,\n07,08:00,12:00\n18.03.2026,,\n08,22:00,\n"));

    [Fact]
    public void RowsAboveTheFirstDateRowAreNotGuessed() => AssertFails(
        ErrorId.DateMissing, () => Read("Heat,Start,End\n1,20:00,21:50\n2026-03-17\n2,23:00,00:50\n"), "date row");

    [Theory]
    [InlineData("16-3月 -26 08.40.00.000000 下午")]
    [InlineData("16-3月-2026 20:40:00")]
    [InlineData("16-03月-26 08.40.00 下午")]
    public void ReadsOraclesChineseDates(string time) =>
        AssertQuietly("07 03-16 20:40", Fleet($"Ladle,ReadyAt\n07,{time}\n"));

    [Theory]
    [InlineData("\nExecutionTime\n3/17/2026 5:00:12 AM\n")]
    [InlineData("\nRun time,,\n00:00:03,,\n")]
    [InlineData("\nReportRunTime\n00:00:02.31\n")]
    [InlineData("\nTextbox7\n2026-03-17 05:00\n")]
    [InlineData("\n2026-03-17 05:00\n")]
    public void TheRunTimeBelowAReportIsNoRow(string block)
    {
        AssertQuietly(Both, Read(Header + First + Second + block));
        AssertQuietly(DoneAsRead, AsRun($"{LogHeader}\n{Done}\n{block}"));
    }

    [Fact]
    public void TheDatesThatWeWroteShowTheOrderInASavedCopy()
    {
        ReadOptions options = AsList with { KnownDates = [new DateTime(2026, 4, 3)] };
        string path = Save("Ladle,ReadyAt\n07,03/04/2026 12:20\n08,05/04/2026 12:20\n");
        Assert.Equal([3, 5], FleetReader.ReadFile(path, options, Log, default).Select(ladle => ladle.ReadyAt.Day));
        Assert.Empty(Log.Warnings);
    }

    [Theory]
    [InlineData("DC* IF*", "DC*|IF*")]
    [InlineData("DC*, IF10", "DC*|IF10")]
    [InlineData("SUM 22", "SUM 22")]
    public void AListOfGradesThatWasMadeOneTextIsAListAgain(string text, string expected) => Assert.Equal(
        expected.Split('|'),
        PlantReader.FromText($$"""{ "LadleTypes": { "Clean": "{{text}}" } }""", "-Plant").LadleTypes["Clean"]);

    [Theory]
    [InlineData("""{ "LadleTypes": { "Clean": "DC01 IF* SUM 22" } }""")]
    [InlineData("""{ "LadleTypes": { "Clean": "System.Object[]" } }""")]
    [InlineData("""{ "Components": ["@{Name=Sand; Minutes=4; Life=1}"] }""")]
    public void OtherFlattenedSettingsNameTheirCause(string json) =>
        AssertFails(ErrorId.InvalidPlant, () => PlantReader.FromText(json, "-Plant"), "-Depth");

    [Fact]
    public void ARowThatLibreOfficeHidIsNamed()
    {
        object?[][] rows = [["HeatId", "Start", "End"], ["1", "2026-03-16 06:00", "2026-03-16 07:00"]];
        using var zip = new System.IO.Compression.ZipArchive(
            new MemoryStream(new Xlsx().Sheet("Day", rows, hiddenRow: 2).ToBytes()));
        Assert.Single(Read(Xlsx.Zip(zip.Entries.Select(entry =>
            (entry.FullName, new StreamReader(entry.Open()).ReadToEnd().Replace("hidden=\"1", "hidden=\"true"))))));
        AssertWarned("hidden");
    }
}
