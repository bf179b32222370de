using System.IO.Compression;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;
using LadlePS.IO.Files;
using LadlePS.IO.Reading;

namespace LadlePS.Tests.Files;

public sealed class WorkbookTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void TheOpenXmlValidatorFindsNothing()
    {
        Plan[] plans =
        [
            Examples.Awkward(), Examples.Solved([]), Examples.Log(Make.Heats((0, 60), (30, 90)), "7", "7"),
            ShiftReportTests.Replanned(),
        ];
        var validator = new OpenXmlValidator(FileFormatVersions.Office2007);
        foreach (Plan plan in plans)
        {
            using SpreadsheetDocument book = Open(plan);
            Assert.Empty(validator.Validate(book).Select(error => $"{error.Path?.XPath}: {error.Description}"));
            Assert.NotNull(Assert.Single(book.WorkbookPart!.CustomXmlParts).CustomXmlPropertiesPart);
        }
    }

    [Fact]
    public void EachSheetHasAFrozenHeaderAndFilters()
    {
        using SpreadsheetDocument book = Open(Examples.Small());
        string[] names = [.. book.WorkbookPart!.Workbook!.Descendants<Sheet>().Select(sheet => sheet.Name!.Value!)];
        Assert.Equal(["Plan", "Repairs", "Summary", "Shift", "Fleet", "Crew"], names);
        Assert.All(names, name => Assert.Contains("state=\"frozen\"", SheetOf(book, name).SheetViews!.InnerXml));
        Assert.Equal("A1:P4", SheetOf(book, "Plan").Descendants<AutoFilter>().Single().Reference);
        Assert.Equal("A1:H2", SheetOf(book, "Repairs").Descendants<AutoFilter>().Single().Reference);
        Assert.Equal(21, SheetOf(book, "Plan").Descendants<Column>().ElementAt(3).Width!.Value);
    }

    [Theory]
    [InlineData("Plan", "D2", "46097.25", true)]
    [InlineData("Plan", "J4", "20.3333", false)]
    [InlineData("Repairs", "E2", "2", false)]
    [InlineData("Summary", "B3", "2", false)]
    public void DatesAndNumbersAreTrueCells(string sheet, string address, string value, bool isDate)
    {
        using SpreadsheetDocument book = Open(Examples.Small());
        Cell cell = CellOf(book, sheet, address);
        var format = (CellFormat)book.WorkbookPart!.WorkbookStylesPart!.Stylesheet!.CellFormats!
            .ElementAt((int)cell.StyleIndex!.Value);
        Assert.Null(cell.DataType);
        Assert.Equal(value, cell.CellValue!.Text);
        Assert.Equal(isDate, format.NumberFormatId! == 164);
    }

    [Theory]
    [InlineData("=1+1", "=1+1")]
    [InlineData("007", "007")]
    [InlineData("a\ab", "a_x0007_b")]
    [InlineData("_x0041_", "_x005F_x0041_")]
    public void TextIsAStringAndNeverAFormula(string id, string stored)
    {
        using SpreadsheetDocument book = Open(Examples.Solved([Make.Heat(id, 0, 60)]));
        Cell cell = CellOf(book, "Plan", "A2");
        Assert.Equal(stored, cell.InlineString!.InnerText);
        Assert.Null(cell.CellFormula);
    }

    [Fact]
    public void TheSummaryOfAnInvalidLogSaysWhy()
    {
        using SpreadsheetDocument book = Open(Examples.Log(Make.Heats((0, 60), (30, 90)), "7", "7"));
        Assert.Equal("Invalid", CellOf(book, "Summary", "B5").InnerText);
        Assert.Contains("H2", CellOf(book, "Summary", "B17").InnerText);
    }

    [Fact]
    public void TheShiftHasItsListItsChangesAndItsFleet()
    {
        var options = new WriteOptions { Issued = ShiftReportTests.Issued };
        string path = _folder.Export(ShiftReportTests.Replanned(), "plan.xlsx", options);
        using var book = SpreadsheetDocument.Open(path, false);
        string[] Lines(string sheet) => [.. SheetOf(book, sheet).Descendants<Row>().Select(
            row => string.Join('|', row.Elements<Cell>().Select(Shown)))];
        static string Shown(Cell cell) => cell.DataType is null && cell.InnerText.Length > 4 ? "time" : cell.InnerText;

        Assert.EndsWith("Issued Mon 16 Mar 2026, 06:40.", Lines("Shift")[0]);
        Assert.Contains("Out of service: A from Mon 16 Mar 07:10 on.", Lines("Shift"));
        Assert.Equal(
            [
                "time|H1|F1|C1|A|Sand|Begun|30",
                "time|H2|F1|C1|B|Sand|Was A; 3 min to spare; Last of lining; Pinned|49",
            ],
            Lines("Shift")[^3..^1]);
        Assert.Equal(
            ["time|H2|Ladle B|Ladle A", "time|H3|Ladle L01 · No repairs|Ladle A · Sand"], Lines("Changes")[^2..]);
        Assert.Contains(
            "B|1|1|0|SlidePlate=1;Nozzle=1|Relining from Mon 16 Mar 08:40 to Thu 19 Mar 08:40", Lines("Fleet"));
        Assert.Equal("Issued|time", Lines("Summary")[^1]);
    }

    [Fact]
    public void NoSheetForTheShiftIsTakenForAPlanOrAFleet()
    {
        Plan plan = ShiftReportTests.Replanned();
        string path = _folder.Export(plan, "plan.xlsx");
        Assert.Equal(Examples.Contents(plan), Examples.Contents(Folder.Import(path)));
        LadleException error = Assert.Throws<LadleException>(
            () => FleetReader.Ladles.ReadFiles([path], new(), new MessageLog(), default));
        Assert.Equal(ErrorId.ColumnNotFound, error.Id);
    }

    [Fact]
    public void AnEditedWorkbookKeepsItsPlantAndLosesItsProof()
    {
        using (SpreadsheetDocument book = Open(Examples.Solved(Make.Heats((0, 60)), new() { BufferMinutes = 7 }), true))
        {
            CellOf(book, "Plan", "B2").InlineString = new InlineString(new Text("L09"));
        }

        Plan back = Folder.Import(_folder["plan.xlsx"]);
        Assert.Equal(("L09", 7), (back.Rows[0].Ladle, back.Plant.BufferMinutes));
        Assert.Null(back.Report);
    }

    [Fact]
    public void WithoutItsCustomPartTheRowsStillComeBack()
    {
        Plan plan = Examples.Small();
        using (ZipArchive zip = ZipFile.Open(_folder.Export(plan, "plan.xlsx"), ZipArchiveMode.Update))
        {
            zip.GetEntry("customXml/item1.xml")!.Delete();
        }

        Plan back = Folder.Import(_folder["plan.xlsx"]);
        Assert.Equal(Examples.Contents(plan), Examples.Contents(back));
        Assert.Null(back.Report);
    }

    [Fact]
    public void ATimeThatExcelWouldMiscountIsText()
    {
        var start = new DateTime(1900, 1, 1, 6, 0, 0);
        using SpreadsheetDocument book = Open(Examples.Solved([new Heat("A", new(start), new(start.AddHours(1)))]));
        Assert.Equal("1900-01-01 06:00:00", CellOf(book, "Plan", "D2").InlineString!.InnerText);
    }

    [Fact]
    public void WhatAWorksheetCannotHoldIsRefused()
    {
        Plan longText = Examples.Solved([Make.Heat(new string('x', 32_768), 0, 60)]);
        var manyRows = new Plan(Plant.Default, [], [.. Enumerable.Repeat(Examples.Small().Rows[0], 1 << 20)], null);
        foreach (Plan plan in new[] { longText, manyRows })
        {
            Assert.Equal(ErrorId.LimitExceeded, Assert.Throws<LadleException>(() => _folder.Export(plan, "a.xlsx")).Id);
            Assert.Empty(_folder.Names);
        }
    }

    private static Worksheet SheetOf(SpreadsheetDocument book, string name)
    {
        Sheet sheet = book.WorkbookPart!.Workbook!.Descendants<Sheet>().Single(sheet => sheet.Name == name);
        return ((WorksheetPart)book.WorkbookPart.GetPartById(sheet.Id!)).Worksheet!;
    }

    private static Cell CellOf(SpreadsheetDocument book, string sheet, string address) =>
        SheetOf(book, sheet).Descendants<Cell>().Single(cell => cell.CellReference == address);

    private SpreadsheetDocument Open(Plan plan, bool toEdit = false) =>
        SpreadsheetDocument.Open(_folder.Export(plan, "plan.xlsx"), toEdit);
}
