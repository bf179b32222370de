using LadlePS.IO.Reading;

namespace LadlePS.Tests.Reading;

/// <summary>Rows that do not mean what they seem.</summary>
public sealed class RowMeaningTests : SideTableTest
{
    private const string Out = "07,2026-03-16 05:00,2026-03-16 14:00";
    private const string OutAsRead = "07 03-16 05:00 03-16 14:00";

    [Theory]
    [InlineData("Active", "FALSE", "TRUE")]
    [InlineData("aktiv", "nein", "ja")]
    [InlineData("In service", "0", "1")]
    [InlineData("Status", "Scrapped", "OK")]
    [InlineData("Ladle status", "out of service", "in use")]
    [InlineData("IsDeleted", "1", "0")]
    [InlineData("State", "gesperrt", "bereit")]
    [InlineData("状态", "报废", "正常")]
    public void ALadleThatIsClearlyMarkedIsLeftOutOfTheFleet(string column, string mark, string other)
    {
        Assert.Equal("08 03-16 06:10", Fleet(
            $"Ladle,ReadyAt,Wear,HeatsLeft,{column}\n07,,,,{mark}\n08,2026-03-16 06:10,,,{other}\n"));
        AssertWarned($"'{column}'", "'07'", "left out");
    }

    [Theory]
    [InlineData("Remark", "scrapped next week")]
    [InlineData("Status", "Relining")]
    public void ALadleWithADoubtfulMarkIsKeptAndNamed(string column, string mark)
    {
        Assert.Equal("07 03-16 05:30", Fleet($"Ladle,ReadyAt,Wear,HeatsLeft,{column}\n07,2026-03-16 05:30,,,{mark}\n"));
        AssertWarned(mark, "read like the others");
    }

    [Theory]
    [InlineData("Status", "Cancelled", "")]
    [InlineData("Storniert", "x", "")]
    [InlineData("Status", "Planned", OutAsRead)]
    [InlineData("Status", "Scrapped", OutAsRead)]
    [InlineData("Reason", "withdrawn for repair", OutAsRead)]
    [InlineData("Cancelled", "no", OutAsRead)]
    public void OnlyAnOutageThatIsTakenBackIsLeftOut(string column, string mark, string expected) =>
        AssertQuietly(expected, Outages($"Ladle,From,Until,{column}\n{Out},{mark}\n"));

    [Theory]
    [InlineData("Active", "FALSE")]
    [InlineData("Remark", "cancelled?")]
    public void AnOutageWithADoubtfulMarkIsObeyedAndNamed(string column, string mark)
    {
        Assert.Equal(OutAsRead, Outages($"Ladle,From,Until,{column}\n{Out},{mark}\n"));
        AssertWarned(column);
    }

    [Fact]
    public void ARowThatALaterOneTakesBackIsNamed()
    {
        Assert.Equal(OutAsRead, Outages($"Ladle,From,Until,Status\n{Out},Open\n{Out},Cancelled\n"));
        AssertWarned("the same as one that is marked", "'07'");
    }

    [Fact]
    public void ALogMayFlagWhatIsActual() => AssertQuietly(
        DoneAsRead, AsRun($"{LogHeader},IsActual\n{Done},1\n4102,2026-03-16 06:45,2026-03-16 08:35,08,0\n"));

    [Fact]
    public void APinThatIsSwitchedOffIsLeftOut() =>
        AssertQuietly("2 08", Pins("HeatId,Ladle,Active\n1,07,no\n2,08,yes\n"));

    [Theory]
    [InlineData("2026-03-15,2026-03-16", "03-15 00:00 03-17 00:00")]
    [InlineData("16.03.2026,16.03.2026", "03-16 00:00 03-17 00:00")]
    [InlineData("46096,46097", "03-15 00:00 03-17 00:00")]
    [InlineData("2026-03-16 08:00,2026-03-16", "03-16 08:00 03-17 00:00")]
    [InlineData("2026-03-15 00:00,2026-03-16 00:00", "03-15 00:00 03-16 00:00")]
    [InlineData("2026-03-16 22:00,06:00", "03-16 22:00 03-17 06:00")]
    [InlineData("2026-03-16 08:00,2099-12-31", "03-16 08:00 for good")]
    [InlineData("2026-03-16 08:00,31.12.2999 00:00", "03-16 08:00 for good")]
    [InlineData("2026-03-16 08:00,n/a", "03-16 08:00 for good")]
    [InlineData("2026-03-16 08:00,until further notice", "03-16 08:00 for good")]
    public void AnOutageLastsAsPeopleMeanIt(string times, string expected) =>
        AssertQuietly($"07 {expected}", Outages($"Ladle,From,Until\n07,{times}\n"));

    [Fact]
    public void AnEndDateWithoutItsTimeEndsTheOutageWithThatDay() => AssertQuietly(
        "07 03-12 08:00 03-14 00:00; 08 03-12 08:00 for good",
        Outages("Ladle,Start date,Start time,End date,End time\n"
            + "07,2026-03-12,08:00,2026-03-13,\n08,2026-03-12,08:00,,\n"));

    [Theory]
    [InlineData("yyyy-mm-dd", "07 03-15 00:00 03-17 00:00", 0)]
    [InlineData("yyyy-mm-dd hh:mm", "07 03-15 00:00 03-16 00:00", 1)]
    public void TheFormatOfACellShowsWhetherItsMidnightIsMeant(string format, string expected, int warnings)
    {
        object?[][] rows = [["Ladle", "From", "Until"], ["07", (46096.0, format), (46097.0, format)]];
        Assert.Equal(expected, Outages(new Xlsx().Sheet("Out", rows).ToBytes()));
        Assert.Equal(warnings, Log.Warnings.Count);
    }

    [Theory]
    [InlineData($"07,2026-03-16 05:00,\n{Out}")]
    [InlineData($"{Out}\n7,2026-03-16 05:00,")]
    public void ARowWithTheSameStartClosesAnOpenOutage(string rows) =>
        AssertQuietly(OutAsRead, Outages($"Ladle,From,Until\n{rows}\n"));

    [Theory]
    [InlineData($"07,2026-03-14 09:00,,\n{Out},", "line 3")]
    [InlineData("07,2026-03-14 09:00,,Closed", "closed")]
    public void AnOpenOutageThatMayBeOverIsObeyedAndNamed(string rows, string sign)
    {
        Assert.StartsWith("07 03-14 09:00 for good", Outages($"Ladle,From,Until,Status\n{rows}\n"));
        AssertWarned("line 2", sign, "Until");
    }

    [Theory]
    [InlineData("4102,2026-03-16 06:45,2026-03-16 08:35,08,Planned")]
    [InlineData("4102,2026-03-16 06:45,2026-03-16 08:35,,geplant")]
    [InlineData("4102,2026-03-16 06:45,,n/a,Not started")]
    [InlineData("4102,,,,Cancelled")]
    public void ALogHoldsOnlyWhatHasBegun(string row) =>
        AssertQuietly(DoneAsRead, AsRun($"{LogHeader},Status\n{Done},Done\n{row}\n"));

    [Fact]
    public void AHeatThatWasGivenUpHasStillUsedItsLadle()
    {
        Assert.Equal(DoneAsRead, AsRun($"{LogHeader},Status\n{Done},Aborted\n"));
        AssertWarned("Aborted");
    }

    [Fact]
    public void ALogIsReadByItsActualColumns() => AssertQuietly("4101 03-16 06:05 running 08", AsRun("""
        Heat,Planned start,Planned end,Planned ladle,Actual start,End,Ladle (actual)
        4101,2026-03-16 06:00,2026-03-16 07:50,07,2026-03-16 06:05,,08
        4102,2026-03-16 06:45,2026-03-16 08:35,09,,,

        """));

    [Theory]
    [InlineData("2099-12-31 00:00:00")]
    [InlineData("2079-06-06")]
    [InlineData("01.01.2100 00:00")]
    [InlineData("4712-12-31 00:00")]
    [InlineData("n/a")]
    public void AnEndThatStandsForNoneLeavesAHeatRunning(string end) =>
        AssertQuietly("4101 03-16 06:00 running 07", AsRun($"{LogHeader}\n4101,2026-03-16 06:00,{end},07\n"));

    [Fact]
    public void ALongHeatInALogIsNamed()
    {
        AsRun($"{LogHeader}\n4101,2026-03-16 06:00,2027-03-16 07:50,07\n");
        AssertWarned("24 hours");
    }

    [Theory]
    [InlineData("n/a")]
    [InlineData("N.A.")]
    [InlineData("-")]
    [InlineData("?")]
    [InlineData("NaN")]
    [InlineData("k.A.")]
    [InlineData("<NA>")]
    public void AWordForNothingIsNoLadle(string word)
    {
        AssertFails(ErrorId.InvalidRows, () => AsRun($"{LogHeader}\n1,2026-03-16 06:00,,{word}\n"), word, "ladle");
        AssertFails(ErrorId.InvalidRows, () => Pins($"HeatId,Ladle\n1,{word}\n"), word);
        AssertFails(ErrorId.InvalidRows, () => Outages($"Ladle,From\n{word},2026-03-16 06:00\n"), word);
        AssertQuietly(DoneAsRead, AsRun($"{LogHeader},Grade\n{Done},{word}\n"));
    }

    [Fact]
    public void OurOwnFilesAreTakenAtTheirWord()
    {
        KeyValuePair<string, object?>[][] outages =
        [
            Record(("Ladle", "n/a"), ("From", "2026-03-16 05:00"), ("Until", null)),
            Record(("Ladle", "n/a"), ("From", "2026-03-16 05:00"), ("Until", "2099-01-01 00:00")),
        ];
        Assert.Equal(
            [null, 2099],
            EventReader.Outages.ReadRecords(outages, AsList, Log, default, "'night.json'")
                .Select(outage => outage.Until?.Clock.Year));
    }

    [Theory]
    [InlineData("Tundish change")]
    [InlineData("Maintenance CC2")]
    [InlineData("Verteilerwechsel")]
    public void ATimedRowThatIsNoHeatIsSkippedAndNamed(string id)
    {
        string row = $"{id},2026-03-16 08:00,2026-03-16 08:40";
        Assert.Equal(Both, Show(Read($"{Header}{row}\n{First}{Second}")));
        Assert.Equal(DoneAsRead, AsRun($"{LogHeader}\n{Done}\n{row},\n"));
        Assert.Equal(2, Log.Warnings.Count(warning => warning.Contains(id, StringComparison.Ordinal)));
    }

    [Fact]
    public void AnIdInOtherWordsIsKeptAndNamed()
    {
        Assert.Equal(3, Read($"{Header}{First}{Second}Reserve,2026-03-17 08:00,2026-03-17 08:40\n").Count);
        AssertWarned("'Reserve'", "line 4");
    }

    [Fact]
    public void AHeatThatLostItsZerosIsNotCountedTwice()
    {
        string[] files = [Save(Header + First + Second), Save(Header + First[1..], "saved.csv")];
        Assert.Equal(Both, Show(ScheduleReader.ReadFiles(files, new ReadOptions(), Log, default)));
        AssertWarned("duplicate");
        Assert.Equal(2, Read(Header + First + "7100" + Second[5..]).Count);
        Assert.Equal("0" + DoneAsRead, AsRun($"{LogHeader}\n0{Done}\n{Done.Replace(",07", ",7.0")}\n"));
    }
}
