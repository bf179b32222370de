using LadlePS.IO.Reading;

namespace LadlePS.Tests.Reading;

/// <summary>Which rows are heats, which are noise and which are bad.</summary>
public sealed class RowTests : ReadingTest
{
    private static readonly ReadOptions Skipping = new() { SkipInvalid = true };

    [Theory]
    [InlineData("Total,,220")]
    [InlineData("Summe: 2 Schmelzen,,")]
    [InlineData(",Итого,2")]
    [InlineData("合计,,")]
    [InlineData("Page 1 of 2")]
    [InlineData("Printed:,2026-03-16 14:00")]
    [InlineData("*** End of report ***")]
    [InlineData("2 rows selected.")]
    [InlineData("# checked by the shift")]
    [InlineData("=====,=====,=====")]
    [InlineData("\fMelt shop 2\n\uFEFFheatid,start,end")]
    public void SkipsNoiseQuietlyBetweenAndBelowTheRows(string noise) =>
        AssertQuietly(Both, Read($"Melt shop 2\n{Header}{First}{noise}\n{Second}{noise}"));

    [Theory]
    [InlineData("Night shift,,")]
    [InlineData("Nachtschicht")]
    [InlineData("Approved by:,J. Smith")]
    [InlineData("Total,2026-03-16 20:00,2026-03-17 01:25")]
    public void SkipsOtherRemarksWithAWarning(string remark)
    {
        Assert.Equal(Both, Show(Read($"{Header}{First}{remark}\n{Second}")));
        AssertWarned("line 3");
    }

    [Theory]
    [InlineData("07102")]
    [InlineData("07102,,")]
    [InlineData("07102,2026-03-16 21:00")]
    [InlineData("Spare,tbd,tbd")]
    [InlineData(",2026-03-16 21:00,2026-03-16 22:00")]
    [InlineData("NULL,2026-03-16 21:00,2026-03-16 22:00")]
    [InlineData("#N/A,2026-03-16 21:00,2026-03-16 22:00")]
    [InlineData("#REF!,#REF!,#REF!")]
    [InlineData("2.60316E+11,2026-03-16 21:00,2026-03-16 22:00")]
    [InlineData("07102,2026-03-16 21:00,2026-03-16 22:00,extra")]
    [InlineData("07102,2026-03-16 21:00,2026-03-16 21:00")]
    [InlineData("\"07102,2026-03-16 21:00,2026-03-16 22:00")]
    [InlineData("End,Start,HeatId")]
    public void NeverTakesADamagedRowForNoise(string row)
    {
        string text = $"{Header}{First}{row}\n{Second}";
        AssertFails(ErrorId.InvalidRows, () => Read(text), "1 bad row", "line 3", "day.csv", "-SkipInvalid");
        Assert.Equal(Both, Show(Read(text, Skipping)));
        AssertWarned("line 3");
    }

    [Theory]
    [InlineData("SUM22B")]
    [InlineData("Total-A")]
    [InlineData("a> b")]
    public void AnIdThatIsLikeAToolsTextIsStillAnId(string id) =>
        Assert.Equal(id, Assert.Single(Read(Header + id + First[5..])).HeatId);

    [Fact]
    public void AGradeThatBeginsLikeATotalDoesNotHideItsRow() => AssertFails(
        ErrorId.InvalidRows, () => Read("Grade,HeatId,Start,End\nSUM 22,7100,,\n"), "line 2");

    [Fact]
    public void DittoMarksDoNotSwallowTheRowsBetweenThem() => AssertFails(
        ErrorId.InvalidRows, () =>
            Read($"HeatId,Start,End,Note\n{First.TrimEnd()},\"\n{Second.TrimEnd()},\"\n"), "line 2", "line 3");

    [Fact]
    public void ASeparatorInAValueIsReportedEvenIfTheLastCellIsEmpty()
    {
        Read($"HeatId,Start,End,Grade,LadleType\n{First.TrimEnd()},S235,\n{Second.TrimEnd()},S235,JR,\n");
        AssertWarned("line 3", "shifted");
    }

    [Fact]
    public void HeatsAboveTheHeaderAreNotTakenForTitles() =>
        AssertFails(ErrorId.InvalidRows, () => Read(First + Header + Second), "line 1", "above the header");

    [Theory]
    [InlineData("End", "3/16/2026 9:50:00 PM", "3/16/2026 11:55:00 PM")]
    [InlineData("End", "2026-03-16 21:50:10", "2026-03-17 01:25:30")]
    [InlineData("End", "\"2026-03-16 21:50\"", "\"2026-03-17 01:25\"")]
    [InlineData("End", "46097.90972", "46098.05903")]
    [InlineData("Duration (min)", "110", "115")]
    public void ALastValueCutAnywhereIsRefused(string name, string whole, string last)
    {
        string text = $"Heat,Start,{name}\n1,2026-03-16 20:00,{whole}\n2,2026-03-16 08:00,{last}";
        Assert.Equal(2, Read(text).Count);
        for (int cut = 1; cut <= last.Length + 1; cut++)
        {
            AssertFails(ErrorId.InvalidRows, () => Read(text[..^cut]), "line 3");
        }
    }

    [Fact]
    public void ALastLineThatLostCellsIsRefusedAndOneThatMayHaveLostLettersIsReported()
    {
        string text = $"HeatId,Start,End,Furnace,Caster\n{First.TrimEnd()},BOF1,CC1\n{Second.TrimEnd()},BOF1,CC1";
        AssertFails(ErrorId.InvalidRows, () => Read(text[..^5]), "line 3", "cut off");
        Read(text[..^1]);
        AssertWarned("line 3", "cut off");
    }

    [Fact]
    public void ListsTwentyBadRowsAndCountsTheRest()
    {
        string text = Header + string.Concat(Enumerable.Range(1, 25).Select(i => $"{i},x,y\n"));
        LadleException error = Assert.Throws<LadleException>(() => Read(text));
        Assert.Equal(20, error.Message.Split("column 'Start'").Length - 1);
        Assert.Contains("5 more rows", error.Message);
    }

    [Fact]
    public void DropsARepeatedRowWithAWarningEvenAcrossFiles()
    {
        string[] paths = [Save(Header + First, "a.csv"), Save(Header + First + Second, "b.csv")];
        Assert.Equal(Both, Show(ScheduleReader.ReadFiles(paths, new ReadOptions(), Log, default)));
        AssertWarned("07100", "a.csv", "b.csv");
    }

    [Fact]
    public void TwoVersionsOfOneHeatAreAnErrorAndSkippingDropsBoth()
    {
        const string Text = $"Caster,HeatId,Start,End\nA,{First}A,{Second}B,{First}";
        AssertFails(ErrorId.DuplicateHeat, () => Read(Text), "07100", "line 2", "line 4");
        Assert.Equal("07101", Assert.Single(Read(Text, Skipping)).HeatId);
    }

    [Fact]
    public void WarnsOfAHeatLongerThanADay()
    {
        Read(Header + "1,2026-03-16 06:00,2026-03-17 06:00\n2,2026-03-16 06:00,2026-03-17 06:01\n");
        AssertWarned("'2'", "24 hours");
    }

    [Fact]
    public void KeepsTheOrderOfTheRowsAndTheSpellingOfIds() => Assert.Equal(
        ["b", "007", "7", "B", "Heat 7"],
        Read(Header + string.Concat(((string[])["b", "007", "7", "B", "Heat 7"]).Select(id => id + First[5..])))
            .Select(heat => heat.HeatId));
}
