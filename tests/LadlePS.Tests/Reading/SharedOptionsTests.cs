using System.Text;
using System.Text.RegularExpressions;
using LadlePS.IO.Reading;

namespace LadlePS.Tests.Reading;

/// <summary>Which reading parameters reach which table, and that no message suggests another.</summary>
public sealed class SharedOptionsTests : SideTableTest
{
    private const string OwnSchedule = $"HT,T_A,T_B\n{First}{Second}";

    [Fact]
    public void OneMapServesAScheduleAndALogWithTheSameNames()
    {
        ReadOptions options = Map("HeatId=HT;Start=T_A;End=T_B;Ladle=LDL");
        AssertQuietly(Both, Read(OwnSchedule, options.BesideLog()));
        AssertQuietly(DoneAsRead, AsRun($"HT,T_A,T_B,LDL\n{Done}\n", options));
        AssertQuietly(Both, Read(Header + First + Second, options.BesideLog()));
    }

    [Theory]
    [InlineData("HeatId=HT;Start=T_A;End=T_B")]
    [InlineData("HeatId=1;Start=3;End=2;Ladle=")]
    public void AMapForTheScheduleLeavesAUsualLogAlone(string map) =>
        AssertQuietly(DoneAsRead, AsRun($"{LogHeader}\n{Done}\n", Map(map)));

    [Fact]
    public void ALogMayHaveNamesOfItsOwn()
    {
        ReadOptions options = Map("HeatId=HT;Start=T_A;End=T_B;LogStart=R_A;LogEnd=3;LogLadle=LDL");
        AssertQuietly(Both, Read(OwnSchedule, options.BesideLog()));
        AssertQuietly(DoneAsRead, AsRun($"HT,R_A,R_B,LDL,T_A\n{Done},2026-03-16 05:00\n", options));
    }

    [Theory]
    [InlineData("Actual start,End,Ladle,T_A", 0)]
    [InlineData("T_A,End,Ladle,Planned start", 0)]
    [InlineData("Start,End,Ladle,T_A", 1)]
    public void ALogWithBothNamesIsReadByTheActualOne(string header, int warnings)
    {
        Assert.Equal(DoneAsRead, AsRun($"HeatId,{header}\n{Done},2026-03-16 05:00\n", Map("Start=T_A")));
        Assert.Equal(warnings, Log.Warnings.Count(warning => warning.Contains("LogStart", StringComparison.Ordinal)));
    }

    [Fact]
    public void AMistypedEntryStillStopsTheSchedule() => AssertFails(
        ErrorId.ColumnNotFound, () => Read(Header + First, Map("Grade=STEEL_COD").BesideLog()), "STEEL_COD");

    [Fact]
    public void TheErrorOfALogSuggestsWhatReadsIt()
    {
        string log = $"HeatId,Start,End,LDL\n{Done}\n";
        AssertFails(ErrorId.ColumnNotFound, () => AsRun(log), "-ColumnMap @{ LogLadle = ");
        AssertQuietly(DoneAsRead, AsRun(log, Map("LogLadle=LDL")));

        log = $"{LogHeader}\n4101,06:00,07:50,07\n";
        AssertFails(ErrorId.DateMissing, () => AsRun(log), "-Date");
        AssertQuietly(DoneAsRead, AsRun(log, OnThe16th));

        log = $"{LogHeader}\n4101,2603160600,16.03.2026 07:50,07\n";
        AssertFails(ErrorId.InvalidRows, () => AsRun(log), "-DateFormat");
        AssertQuietly(DoneAsRead, AsRun(log, new ReadOptions { DateFormats = ["yyMMddHHmm"] }));
    }

    [Theory]
    [InlineData("Ladle,When\n07,2026-03-16 05:00\n")]
    [InlineData("Ladle,Start,Begin\n07,2026-03-16 05:00,2026-03-16 05:00\n")]
    [InlineData("Ladle,From\n07,soon 5\n")]
    [InlineData("Ladle,From\n07,2603160500\n")]
    [InlineData("Ladle,From\n07,16 March 05:00\n")]
    [InlineData("Ladle,From\nPfä7,2026-03-16 05:00\n")]
    [InlineData("Ladle!From\n07!2026-03-16 05:00\n")]
    public void NoMessageAboutAListSuggestsAParameterThatMissesIt(string text)
    {
        string? error = Xunit.Record.Exception(() => Outages(Encoding.Latin1.GetBytes(text)))?.Message;
        Assert.DoesNotMatch(new Regex(" -[A-Z]"), error ?? Assert.Single(Log.Warnings));
    }

    private static ReadOptions Map(string text) => new()
    {
        ColumnMap = text.Split(';').Select(entry => entry.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]),
    };
}
