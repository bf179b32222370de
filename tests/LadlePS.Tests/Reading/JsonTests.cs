using LadlePS.IO.Reading.Plants;

namespace LadlePS.Tests.Reading;

public sealed class JsonTests : ReadingTest
{
    private const string A = """{"heatId":"07100","start":"2026-03-16T20:00:00","end":"2026-03-16T21:50:00"}""";
    private const string B =
        """{"End":"2026-03-17T01:25:00","note":{"by":[1]},"HeatId":07101,"Start":"2026-03-16T23:35:00"}""";
    private const string Rows =
        """["07100","2026-03-16 20:00","2026-03-16 21:50"],["07101","2026-03-16 23:35","2026-03-17 01:25"]""";

    [Theory]
    [InlineData($"// tonight\r\n[{A}, /* next */\r\n{B},]")]
    [InlineData($"{A}\n{B}\n")]
    [InlineData($"[{A}]\n[{B}]")]
    [InlineData($$"""{"value":[{{A}},{{B}}],"Count":2}""")]
    [InlineData($$$"""{"id":4,"start":"2026-03-16","end":"2026-03-17","log":[],"all":{"day":[{{{A}}},{{{B}}}]}}""")]
    [InlineData($"""[["Heat","Start","End"],{Rows}]""")]
    [InlineData($$"""{"columns":["Heat","Start","End"],"data":[{{Rows}}]}""")]
    public void FindsTheHeatsInEveryShape(string json) => AssertQuietly(Both, Read(json));

    [Fact]
    public void OneObjectIsOneHeat() => AssertQuietly("07100 03-16 20:00 03-16 21:50", Read(A));

    [Theory]
    [InlineData("[]")]
    [InlineData("""{"heats":[]}""")]
    public void AnEmptyListIsADayWithoutHeats(string json)
    {
        Assert.Empty(Read(json));
        AssertWarned("no heats");
    }

    [Fact]
    public void AServicesErrorIsNoEmptyDay() =>
        AssertFails(ErrorId.ColumnNotFound, () => Read("""{"status":500,"errors":[]}"""), "'status'");

    [Fact]
    public void TwoListsOfHeatsAreAnError() =>
        AssertFails(
            ErrorId.AmbiguousWorksheet,
            () => Read($$"""{"planned":[{{A}}],"actual":[{{B}}]}"""),
            "'planned', 'actual'");

    [Fact]
    public void ReadsTheDatesOfWindowsPowerShell()
    {
        const string Json = """
            [{ "HeatId": "1", "End": "\/Date(1773694200000)\/",
               "Start": { "value": "\/Date(1773687600000)\/", "DisplayHint": 2,
                          "DateTime": "Montag, 16. März 2026 20:00:00" } }]
            """;
        Heat heat = Assert.Single(Read(Json));
        Assert.Equal("03-16 20:00+01:00", Show(heat.StartTime));
        Assert.Equal(new DateTime(2026, 3, 16, 20, 50, 0, DateTimeKind.Utc).ToLocalTime(), heat.End);
        Assert.Equal(110 * 60, heat.EndTime.Seconds - heat.StartTime.Seconds);
    }

    [Theory]
    [InlineData($"[{A},null]", "item 2")]
    [InlineData($$"""[{{A}},{"heatId":"x","start":null}]""", "item 2")]
    [InlineData("""[{"heat":1,"start":"2026-03-16 06:00","Start":"2026-03-16 07:00","duration":90}]""", "twice")]
    [InlineData("""[{"heat":{"id":1},"start":"2026-03-16 06:00","end":"2026-03-16 08:00"}]""", "an object")]
    public void RefusesItemsThatAreNoHeats(string json, string cause) =>
        AssertFails(ErrorId.InvalidRows, () => Read(json), cause);

    [Fact]
    public void RefusesJsonThatStopsAnywhere()
    {
        const string Json = $"[{A},{B}]";
        for (int length = 1; length < Json.Length; length++)
        {
            AssertFails(ErrorId.FileCorrupt, () => Read(Json[..length]), "line 1");
        }
    }

    [Fact]
    public void RefusesEndlessNesting() =>
        AssertFails(ErrorId.LimitExceeded, () => Read(new string('[', 100_000)), "64 levels");

    [Theory]
    [InlineData("```json\n{0}\n```\n")]
    [InlineData("Here it is:\r\n\r\n```\r\n{0}\r\n```\r\nRegards\r\n")]
    [InlineData("~~~json\n{0}\n~~~\n")]
    [InlineData("{0}\n```\n")]
    public void AMarkdownFenceIsNamedAsTheCause(string page)
    {
        const string Heats = """[{ "HeatId": "1", "Start": "2026-03-16 20:00", "End": "2026-03-16 21:50" }]""";
        AssertFails(ErrorId.UnknownFormat, () => Read(page.Replace("{0}", Heats)), "Markdown", "fence");
        AssertFails(ErrorId.UnknownFormat, () => PlantReader.ReadFile(Save(page.Replace("{0}", "{}"))), "Markdown");
    }
}
