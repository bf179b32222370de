using System.Text;
using System.Text.Json.Nodes;

namespace LadlePS.Tests.Files;

public sealed class JsonPlanTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void AnotherParserFindsTheDocumentedMembers()
    {
        JsonObject plan = JsonNode.Parse(File.ReadAllText(_folder.Export(Examples.Small(), "plan.json")))!.AsObject();
        Assert.Equal(["FormatVersion", "Plant", "Fleet", "Proof", "Summary", "Assignments"], plan.Select(m => m.Key));
        Assert.Equal(1, (int)plan["FormatVersion"]!);
        Assert.Equal("Optimal", (string?)plan["Summary"]!["Status"]);
        Assert.Equal(20.3333, (double)plan["Assignments"]![2]!["WaitMinutes"]!);
        Assert.Equal("2026-03-16T07:20:20", (string?)plan["Assignments"]![2]!["Start"]);
        Assert.Equal(
            PropertiesOf<Plant>().Except(Setting.All.Where(key => key.IsOptional).Select(key => key.Name)),
            plan["Plant"]!.AsObject().Select(member => member.Key));
        Assert.Equal(PropertiesOf<PlanSummary>(), plan["Summary"]!.AsObject().Select(member => member.Key));
    }

    [Theory]
    [InlineData("\"Ladle\":\"L01\",\"Turn\":2", "\"Ladle\":\"L09\",\"Turn\":2")]
    [InlineData("T07:30:00", "T07:30:01")]
    [InlineData("\"Repairs\":\"Sand\"", "\"Repairs\":\"Sand+Nozzle\"")]
    [InlineData("\"Life\":5", "\"Life\":6")]
    [InlineData("\"BufferMinutes\": 0", "\"BufferMinutes\": 1")]
    [InlineData("\"Fleet\": []", "\"Fleet\": [{\"Ladle\":\"X\",\"ReadyAt\":\"2026-03-16T05:00:00\"}]")]
    [InlineData("\"LadlesLowerBound\": 2", "\"LadlesLowerBound\": 3")]
    [InlineData("\"Proven\": true", "\"Proven\": false")]
    [InlineData("\"Proven\": true", "\"Proven\": [1]")]
    [InlineData("\"Proven\": true,", "")]
    [InlineData("\"Algorithm\": \"Optimal\"", "\"Algorithm\": \"Guess\"")]
    public void AnEditLosesTheProof(string before, string after)
    {
        Plan back = Folder.Import(_folder.Edited(Examples.Small(), "plan.json", before, after));
        Assert.Equal(3, back.Rows.Count);
        Assert.Null(back.Report);
    }

    [Fact]
    public void AnotherPlantLosesTheProof()
    {
        var plant = new Plant(new PlantSettings { BufferMinutes = 1 });
        Plan back = Folder.Import(_folder.Export(Examples.Small(), "plan.json"), plant);
        Assert.Same(plant, back.Plant);
        Assert.Null(back.Report);
    }

    [Fact]
    public void AnotherLayoutEncodingAndNameKeepTheProof()
    {
        Plan plan = Examples.Small();
        JsonObject saved = JsonNode.Parse(File.ReadAllText(_folder.Export(plan, "plan.json")))!.AsObject();
        var reversed = new JsonObject(saved.Reverse().Select(m => KeyValuePair.Create(m.Key, m.Value?.DeepClone())));
        File.WriteAllText(_folder["plan.txt"], "// kept\r\n" + reversed.ToJsonString(), Encoding.Unicode);
        Assert.Equal(plan.Report, Folder.Import(_folder["plan.txt"]).Report);
    }

    [Theory]
    [InlineData("{\"Plant\": 7, \"FormatVersion\": 2}", nameof(ErrorId.UnsupportedFormatVersion), "FormatVersion 2")]
    [InlineData("{\"FormatVersion\": \"1.1\"}", nameof(ErrorId.UnsupportedFormatVersion), "FormatVersion 1.1")]
    [InlineData("{\"FormatVersion\": 1}", nameof(ErrorId.InvalidPlan), "no Assignments")]
    [InlineData("{\"FormatVersion\": 1, \"Assignments\": 3}", nameof(ErrorId.InvalidPlan), "not a list of objects")]
    [InlineData("{\"FormatVersion\": 1, \"Assignments\": [3]}", nameof(ErrorId.InvalidPlan), "not a list of objects")]
    public void AFileThatIsNoPlanOfOursIsRefusedByName(string json, string id, string cause)
    {
        File.WriteAllText(_folder["plan.json"], json);
        LadleException error = Assert.Throws<LadleException>(() => Folder.Import(_folder["plan.json"]));
        Assert.Equal(id, error.Id.ToString());
        Assert.Contains(cause, error.Message);
        Assert.Contains("plan.json", error.Message);
    }

    [Fact]
    public void AFileCutOffAnywhereIsRefused()
    {
        string whole = File.ReadAllText(_folder.Export(Examples.Small(), "plan.json")).TrimEnd();
        for (int length = whole.Length - 1; length > 0; length -= length > whole.Length - 10 ? 1 : 13)
        {
            File.WriteAllText(_folder["cut.json"], whole[..length]);
            Assert.Throws<LadleException>(() => Folder.Import(_folder["cut.json"]));
        }
    }

    [Fact]
    public void APlantsOwnJsonLogIsReadAsATable()
    {
        File.WriteAllText(
            _folder["log.json"],
            """{"rows": [{"Heat": "A", "Start": "2026-03-16 06:00", "End": "2026-03-16 07:00", "Ladle": 7}]}""");
        Assert.Equal("A on 7", Assert.Single(Folder.Import(_folder["log.json"]).Rows).ToString());
    }

    [Theory]
    [InlineData("炉次/钢包 日报")]
    [InlineData("本日 {1}")]
    [InlineData("// Ladle log")]
    public void ATableUnderATitleIsNotTakenForJson(string title)
    {
        File.WriteAllText(_folder["log.csv"], $"{title}\nHeat,Start,End,Ladle\nA,2026-03-16 06:00,2026-03-16 07:00,7\n");
        Assert.Equal("A on 7", Assert.Single(Folder.Import(_folder["log.csv"]).Rows).ToString());
    }

    private static IEnumerable<string> PropertiesOf<T>() => typeof(T).GetProperties().Select(property => property.Name);
}
