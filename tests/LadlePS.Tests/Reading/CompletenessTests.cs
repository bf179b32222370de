using System.Text;
using LadlePS.IO.Reading;

namespace LadlePS.Tests.Reading;

/// <summary>What a file says about its own rows: that some are missing, cut or not meant.</summary>
public sealed class CompletenessTests : ReadingTest
{
    public static readonly string[] Alarms =
    [
        "Msg 1205, Level 13, State 51, Server MES01, Line 1",
        "Meldung 8134, Ebene 16, Status 1, Server MES01, Zeile 1",
        "Sqlcmd: Error: Microsoft ODBC Driver 17 for SQL Server : TCP Provider: Error code 0x68.",
        "1> 2> Msg 208, Level 16, State 1",
        "ERROR:",
        "ORA-01555: snapshot too old: rollback segment number 9 is too small",
        "psql:heats.sql:3: FEHLER:  Division durch Null",
        "ERROR 2013 (HY000) at line 1: Lost connection to MySQL server during query",
        "SQL0911N  The current transaction has been rolled back. SQLSTATE=40001",
        "server closed the connection unexpectedly",
        "Query was cancelled by user.",
        "Timeout expired.",
        "System.IO.IOException: The network path was not found.",
        "Traceback (most recent call last):",
        "Error converting data type varchar to datetime.",
        "Note: the export was truncated",
        "# Row limit reached",
        "(results limited to 1000 rows)",
        "only showing top 20 rows",
        "Only the first 500 records are shown.",
        "... and 3 more",
        "...",
        "Showing 1 to 2 of 90 entries",
        "[90 rows x 3 columns]",
        "Rows 1 - 2 / 1.090",
        "Page 1 of 3",
        "Seite 1/3",
        "第1页 共3页",
        "(90 rows affected)",
        "(90 righe interessate)",
        "90 record(s) selected.",
        "Total heats: 90",
        "Summe: 90 Schmelzen, 9600 t",
        "Выбрано строк: 90",
        "共90条记录",
        "TRAILER,90",
        "Count: 90",
        "Killed",
        "-- More --",
        "^CCancel request sent",
        "curl: (18) transfer closed with 4096 bytes remaining to read",
        "rsync: write failed",
        "#GETTING_DATA",
        "Applied filters: none. If in doubt, ask. The data exceeded the allowed volume.",
        "Die exportierten Daten haben das zulässige Volumen überschritten.",
        "Maximale Anzahl von Treffern erreicht, die Liste ist unvollständig",
        "Les données exportées ont dépassé le volume autorisé.",
        "Los datos exportados superaron el volumen permitido.",
        "Ошибка: соединение разорвано",
        "导出的数据超出了允许的数量",
        "エクスポートされたデータが上限を超えました",
    ];

    private const string Plain = Header + First + Second;

    public static TheoryData<string> Alarming => [.. Alarms];

    public static TheoryData<string> Ordinary =>
    [
        "Night shift",
        "If data is missing, call the MES team",
        "Copyright 2026 Acme. Unauthorized distribution is prohibited.",
        "Times are local, seconds are truncated",
        "Maximum number of rows: 500",
        "2 ladles are at the relining stand",
        "Note: BOF2 failed at 18:00, expect delays",
        "Temperature limit exceeded on CC2, slow down",
        "Note: only 2 casters are available",
        "Note: scale error on BOF2, weights are estimates",
        "If you find an error in this report, call 4711",
        "Errors and omissions excepted",
        "Export finished with no errors",
        "EAF failure last night, see report 4711",
        "Cancelled heats are not shown",
        "Export done, 0 rows skipped",
        "Fehler: 0",
        "Truncated: false",
        "Report for internal use only",
        "Applied filters: Status is not Cancelled",
        "Warning: Null value is eliminated by an aggregate or other SET operation.",
        "Target: 24 heats a day",
        "Note: 3 of 12 heats for order 4711",
        "Total heats this month: 240",
        "Average heats: 24",
        "Total: 960",
        "Total heats: 2",
        "Anzahl Schmelzen: 2",
        "Rows 1-2 of 2",
        "Page 1 of 1",
        "Page 1, 50 rows per page",
        "Seite 1 - Stand 16/03/2026",
        "Printed 16.03.2026 14:02 by Meier",
        "Completion time: 2026-03-16T14:02:11+01:00",
        "※※※※ 夜勤 …………",
        "Примечание: данные предварительные",
    ];

    [Theory]
    [MemberData(nameof(Alarming))]
    public void ALineThatSaysRowsAreMissingStopsTheImport(string line)
    {
        string text = $"{Plain.Replace(',', ';')}{line}\n";
        AssertFails(ErrorId.InvalidRows, () => Read(text), "line 4", line[..3], "-SkipInvalid");
        Assert.Equal(Both, Show(Read(text, new ReadOptions { SkipInvalid = true })));
        Assert.Contains(Log.Warnings, warning => warning.Contains("line 4"));
    }

    [Theory]
    [MemberData(nameof(Ordinary))]
    public void AnOrdinaryLinePassesAsATitleAndAsAFooter(string line)
    {
        Assert.Equal(Both, Show(Read($"{line}\n{Plain.Replace(',', ';')}")));
        Assert.Equal(Both, Show(Read($"{Plain.Replace(',', ';')}{line}\n")));
    }

    [Theory]
    [InlineData("Showing 2 of 90 heats")]
    [InlineData("Records: 90")]
    [InlineData("90 records found")]
    [InlineData("Row limit: 2")]
    [InlineData("*** Query completed. 90 rows found. 3 columns returned.")]
    [InlineData("Tapping schedule - Page 2 of 2")]
    [InlineData("Warning: the result was truncated")]
    public void ATitleCanSaySoToo(string title) =>
        AssertFails(ErrorId.InvalidRows, () => Read($"{title}\n{Plain}"), "incomplete", "line 1");

    [Theory]
    [InlineData($"(120 rows affected)\n{Plain}(2 rows affected)\n(0 rows affected)\n")]
    [InlineData($"{Header}{First}Heats: 1\n{Second}Heats: 1\nTotal heats: 2\n")]
    [InlineData($"Rows: 1\n{Header}{First}Rows: 1\n{Header}{Second}")]
    [InlineData($"{Header}{First}(continued on next page)\n{Second}")]
    [InlineData($"{Header}{First}Page 1 of 2\n{Second}Page 2 of 2\n")]
    public void ACountMayBeThatOfAGroupOrOfAnotherCommand(string text) => AssertQuietly(Both, Read(text));

    [Theory]
    [InlineData($"{Plain}(1 rows affected)\n", "line 4")]
    [InlineData($"{Header}(1 rows)\n{Header}{First}{Second}(2 rows)\n", "line 2")]
    [InlineData($"{Header}(2 rows affected)\n", "has 0")]
    public void ACountThatFitsNoGroupStopsTheImport(string text, string words) =>
        AssertFails(ErrorId.InvalidRows, () => Read(text), "counts", words);

    [Fact]
    public void AListWithoutTimesHasTitlesAndCountsToo()
    {
        List<Pin> Pins(string text) => EventReader.Pins.ReadFiles([Save(text)], new ReadOptions(), Log, default);
        const string Text = "Pins for week 12\nHeat|Ladle\n----|-----\n7|P1\nB|North\n";
        Assert.Equal(["7", "B"], Pins(Text + "(2 rows affected)\n").Select(pin => pin.HeatId));
        AssertFails(ErrorId.InvalidRows, () => Pins(Text + "(3 rows affected)\n"), "counts 3 rows");
        Assert.Empty(Pins(""));
        Assert.Empty(Log.Warnings);
    }

    [Theory]
    [InlineData("Caster 1\n", "")]
    [InlineData("", "Crane 3 is down, use crane 4\n")]
    [InlineData("", "Tell the dispatcher of changes, tel. 4711\n")]
    [InlineData("", "\nDB20000I  The SQL command completed successfully.\n")]
    [InlineData("", "(90 sor)\n")]
    [InlineData("", "# something went missing\n")]
    [InlineData("", "Note: about 90 odd lines\n")]
    public void ALineThatIsNotUnderstoodIsNamedInAWarning(string above, string below)
    {
        Assert.Equal(Both, Show(Read(Header + above + First + Second + below)));
        AssertWarned("1 row", (above + below).Trim()[..6]);
    }

    [Fact]
    public void TheRightCountNeedsNoKnownLanguage() => AssertQuietly(Both, Read($"{Plain}(2 sor)\n"));

    [Theory]
    [InlineData("07102 not yet planned")]
    [InlineData("Heat 07102,not yet planned")]
    [InlineData("90 sor kiválasztva van.")]
    public void WordsThatMayBeAHeatOrAToolsMessageAreABadRow(string line) =>
        AssertFails(ErrorId.InvalidRows, () => Read($"{Plain}{line}\n"), "line 4");

    [Fact]
    public void APageInTheMiddleMustBeThere() => AssertFails(
        ErrorId.InvalidRows, () => Read($"{Header}{First}Page 1 of 3\n{Second}Page 3 of 3\n"), "page 2 is missing");

    [Fact]
    public void ANoticeMayStandBesideTheTableOrOnAnotherSheet()
    {
        const string Notice = "The export was truncated";
        object?[] names = ["Heat", "Start", "End"], heat = First.Trim().Split(',');
        byte[] beside = new Xlsx().Sheet("A", [names, [.. heat, null, Notice]]).ToBytes();
        byte[] apart = new Xlsx().Sheet("A", [names, heat]).Sheet("Info", [[Notice]]).ToBytes();
        AssertFails(ErrorId.InvalidRows, () => Read(beside), "row 2", Notice);
        AssertFails(ErrorId.InvalidRows, () => Read(apart), "'Info'", Notice);
        Assert.Single(Read(new Xlsx().Sheet("A", [names, heat]).Sheet("Log", [["Connection lost"]]).ToBytes()));
    }

    [Fact]
    public void APageThatIsAnnouncedMustFollow() =>
        AssertFails(ErrorId.InvalidRows, () => Read($"{Plain}Fortsetzung auf Seite 2\n"), "line 4", "next page");

    [Fact]
    public void AnotherTableBelowIsARemarkButHeatsBelowItAreRead()
    {
        Assert.Equal(Both, Show(Read($"{Header}{First}\nPrintedBy,Shop\nMeier,MS2\n{Second}")));
        AssertWarned("2 rows", "Meier");
    }

    [Fact]
    public void TimesInTextBoxesAreNoHeatButHeatsUnderARepeatedHeaderAre()
    {
        const string Names = "Textbox1,HeatId,Start,End\n";
        Assert.Equal(2, Read($"{Names}x,{First}\n{Names}x,B{Second}").Count);
        Assert.Equal(Both, Show(Read($"{Plain}\nTextbox1,Textbox2,Textbox3\nShop 2,2026-03-16,2026-03-17\n")));
        AssertWarned("Shop 2");
    }

    [Theory]
    [InlineData("Heat Start            End\n---- -----            ---\n1    2026-03-16 06:00 3/16/2026 9:50:00...\n")]
    [InlineData("|Heat|Start|End|Grade|\n|1|2026-03-16 06:00|2026-03-16 08:00|X5CrNi\u2026|\n")]
    public void ACellThatAConsoleCutIsBad(string text) => AssertFails(ErrorId.InvalidRows, () => Read(text), "width");

    [Theory]
    [InlineData("utf-16", "utf-8", "\n")]
    [InlineData("utf-16", "utf-8", "\r\n")]
    [InlineData("utf-16BE", "utf-8", "\n")]
    [InlineData("utf-8", "utf-16BE", "\r\n")]
    public void LinesAddedInAnotherEncodingStopTheImport(string first, string second, string lineEnd)
    {
        byte[] bytes =
        [
            .. Encoding.GetEncoding(first).GetBytes($"\uFEFF{Header}{First}"),
            .. Encoding.GetEncoding(second).GetBytes(Second.Replace("\n", lineEnd)),
        ];
        Assert.Contains("one encoding", Assert.Throws<LadleException>(() => Read(bytes)).Message);
        Assert.Equal("07100", Assert.Single(Read(bytes, new ReadOptions { SkipInvalid = true })).HeatId);
        AssertWarned("line 3", "may be missing");
    }

    [Theory]
    [InlineData("Phase", "Planned", "Canceled by the planner")]
    [InlineData("Status", "nicht storniert", "STORNIERT")]
    [InlineData("Remark", "Replaces the cancelled heat 7099", "Heat cancelled")]
    [InlineData("Статус", "В плане", "Отменена")]
    [InlineData("状态", "计划", "已取消")]
    [InlineData("IsDeleted", "False", "True")]
    [InlineData("IsActive", "true", "false")]
    [InlineData("Storno", "", "X")]
    public void ACancelledHeatIsReadAndNamed(string column, string kept, string dropped)
    {
        Assert.Equal(Both, Show(Read($"{column},{Header}{kept},{First}{dropped},{Second}")));
        AssertWarned("1 row is", "'07101'", dropped, column);
    }
}
