using System.Globalization;
using LadlePS.IO.Reading;
using LadlePS.IO.Reading.Times;

namespace LadlePS.Tests.Reading;

public sealed class DateOrderTests : ReadingTest
{
    private const string Open = "1,03/04/2026 06:00,03/04/2026 08:00\n";

    [Theory]
    [InlineData("en-US", "03-04")]
    [InlineData("de-DE", "04-03")]
    [InlineData("zh-CN", "03-04")]
    public void WithoutEvidenceTheCurrentCultureDecidesAndAWarningSaysSo(string culture, string day)
    {
        UseCulture(culture);
        Assert.Equal($"1 {day} 06:00 {day} 08:00", Show(Read(Header + Open)));
        AssertWarned("-Culture", "4 March 2026", "3 April 2026");
    }

    [Theory]
    [InlineData(Open + "2,13/04/2026 06:00,13/04/2026 08:00\n", "2026-04-03")]
    [InlineData(Open + "2,03/13/2026 06:00,03/13/2026 08:00\n", "2026-03-04")]
    [InlineData(Open + "2,03/04/2026 23:00,04/04/2026 01:00\n", "2026-04-03")]
    [InlineData(Open + "2,03/04/2026 23:00,03/05/2026 01:00\n", "2026-03-04")]
    [InlineData("1,04/04/2026 06:00,04/04/2026 08:00\n", "2026-04-04")]
    [InlineData("1,16.03.26 23:00,17.03.26 01:00\n", "2026-03-16")]
    [InlineData("1,26/03/16 23:00,26/03/17 01:00\n", "2026-03-16")]
    [InlineData(Open + "Printed,13/04/2026 06:00\n2,03/04/2026 23:00,03/05/2026 01:00\n", "2026-03-04")]
    public void AnyRowCanProveTheOrderForAll(string rows, string firstDay)
    {
        foreach (string culture in (string[])["en-US", "de-DE", "zh-CN"])
        {
            UseCulture(culture);
            Assert.StartsWith(firstDay, Read(Header + rows)[0].StartTime.ToString());
            Assert.Empty(Log.Warnings);
        }
    }

    [Theory]
    [InlineData(Open + "2,04/04/2026 06:00,04/04/2026 08:00\n", "2026-04-03", "close together")]
    [InlineData("1,03.04.2026 06:00,03.04.2026 08:00\n", "2026-04-03", "dots")]
    [InlineData("1,16/03/26 06:00,16/03/26 08:00\n", "2026-03-16", "26 March 2016")]
    public void AHintBeatsTheCultureButStillWarns(string rows, string firstDay, string reason)
    {
        Assert.StartsWith(firstDay, Read(Header + rows)[0].StartTime.ToString());
        AssertWarned("-Culture", reason);
    }

    [Fact]
    public void AStatedCultureDecidesQuietly() => AssertQuietly(
        "1 04-03 06:00 04-03 08:00", Read(Header + Open, new ReadOptions { Culture = new CultureInfo("en-GB") }));

    [Fact]
    public void ADateThatContradictsTheStatedCultureIsBad() => AssertFails(
        ErrorId.InvalidRows,
        () => Read(
            Header + "1,16/03/2026 06:00,16/03/2026 08:00\n", new ReadOptions { Culture = new CultureInfo("en-US") }),
        "line 2",
        "-Culture");

    [Fact]
    public void BothOrdersInOneFileFailEvenWhenBadRowsAreSkipped() => AssertFails(
        ErrorId.InvalidTime,
        () => Read(
            Header + Open + "2,13/04/2026 06:00,13/04/2026 08:00\n3,04/14/2026 06:00,04/14/2026 08:00\n",
            new ReadOptions { SkipInvalid = true }),
        "line 3",
        "line 4");

    [Fact]
    public void EachFileHasItsOwnOrder()
    {
        string[] paths =
        [
            Save(Header + "07100,16/03/2026 20:00,16/03/2026 21:50\n", "a.csv"),
            Save(Header + "07101,03/16/2026 23:35,03/17/2026 01:25\n", "b.csv"),
        ];
        AssertQuietly(Both, ScheduleReader.ReadFiles(paths, new ReadOptions(), Log, default));
    }

    [Fact]
    public void ADateWithoutAYearTakesTheOneNearestToDate()
    {
        const string Text = Header + "1,31.12. 23:00,01.01. 01:00\n2,1-Jan 02:00,1月1日 04:00\n";
        AssertFails(ErrorId.DateMissing, () => Read(Text), "no year", "-Date");
        Assert.Equal(
            "1 12-31 23:00 2027-01-01 01:00; 2 2027-01-01 02:00 2027-01-01 04:00",
            Show(Read(Text, new ReadOptions { Date = new DateTime(2026, 12, 31) })));
    }

    [Fact]
    public void AnArgumentFollowsTheSameRules()
    {
        Assert.Equal(
            "04-03 06:00", Show(TimeArgument.Read("03/04/2026 06:00", "-From", Log, new CultureInfo("fr-FR"))));
        Assert.Equal("03-04 06:00", Show(TimeArgument.Read("03/04/2026 06:00", "-From", Log)));
        AssertWarned("-From", "3 April 2026");
        AssertFails(ErrorId.InvalidTime, () => TimeArgument.Read("06:00", "-From", Log), "-From", "'06:00'");
    }
}
