using LadlePS.Evaluation;
using LadlePS.IO.Files;
using LadlePS.IO.Reading;
using LadlePS.IO.Reading.Plants;
using LadlePS.Planning;
using LadlePS.Tests.Reading;

namespace LadlePS.Tests.Evaluation;

public sealed class ByHeatTests : ReadingTest
{
    private const string Table = """
        "TapCorrection": { "emptyMinutes": { "180": 12, "60": 0 }, "LiningAge": { "0": 15, "3": 0 } }
        """;

    private const string Rows = """
        HeatId,Start,End,Ladle,Grade
        1,2026-03-16 06:00,2026-03-16 07:00,P1,S355
        2,2026-03-16 09:00,2026-03-16 10:00,P1,IF10
        3,2026-03-16 11:00,2026-03-16 12:00,X,DC01
        4,2026-03-16 15:30,2026-03-16 16:30,P1,DC04
        5,2026-03-16 16:40,2026-03-16 17:40,P1,S235

        """;

    private const string Fleet = "Ladle,ReadyAt,Wear,HeatsLeft,LastGrades\nP1,2026-03-16 05:30,,2,C45;11SMn30\n";

    [Fact]
    public void EachHeatHasTheStateOfItsLadleAndTheCorrectionForIt() => Assert.Equal(
        [
            ("11SMn30", 30, 28, 88, 0),
            ("S355", 120, 118, 89, 6),
            ("", null, null, 0, 27),
            ("", 90, 88, 0, 18),
            ("DC04", 10, 8, 1, 10),
        ],
        ByHeat(Plan($$"""{ "LiningHeats": 90, "RelineHours": 4, {{Table}} }""", Fleet)));

    [Fact]
    public void WithoutAFleetOnlyWhatTheRowsShowIsKnown() => Assert.Equal(
        [("", null, null, null, null), ("S355", 120, 118, null, 6)], ByHeat(Plan($"{{ {Table} }}", null)).Take(2));

    [Theory]
    [InlineData("plan.json")]
    [InlineData("plan.xlsx")]
    public void ASavedPlanKeepsTheTable(string name)
    {
        Plan plan = Plan($"{{ {Table} }}", null);
        string path = Save("", name);
        PlanWriter.Write(plan, path, new WriteOptions(), default);

        Plan read = PlanFile.Read([path], new ReadOptions(), null, null, Log, default);
        Assert.True(read.Plant.SameAs(plan.Plant));
        Assert.False(read.Plant.SameAs(Plant.Default));
        Assert.Equal(["60", "180"], read.Plant.TapCorrection["EmptyMinutes"].Keys);
    }

    [Theory]
    [InlineData("""{ "Empty": {} }""", "Did you mean 'EmptyMinutes'")]
    [InlineData("""{ "LiningAge": { "new": 15 } }""", "'new' is not a number")]
    [InlineData("""{ "LiningAge": { "-1": 15 } }""", "'-1' is not a number")]
    [InlineData("""{ "LiningAge": { "3": 1, "3.0": 2 } }""", "twice")]
    [InlineData("""{ "LiningAge": { "3": 1620 } }""", "-1000 to 1000")]
    public void ABadTableIsRefused(string table, string cause) => AssertFails(
        ErrorId.InvalidPlant, () => PlantReader.FromText($$"""{ "TapCorrection": {{table}} }""", "-Plant"), cause);

    [Theory]
    [InlineData("""{ "LadleTypes": { "Clean": ["IF*"], "Basic": ["*"] } }""", "STEEL_CODE", "Grade = ", "'STEEL_CODE'")]
    [InlineData("""{ "GradeRules": [{ "Grades": ["IF*"], "NotAfter": ["11*"] }] }""", "X", "GradeRules", "'X'")]
    [InlineData("""{ "FromCasterMinutes": { "CC1": 4, "*": 9 } }""", "CC_UNIT", "Caster = ", "'CC_UNIT'")]
    [InlineData("""{ "LadleTypes": { "Clean": "DC01 IF10", "Basic": "*" } }""", "Grade", "'DC01 IF10'", "list")]
    [InlineData("""{ "LadleTypes": { "Clean": ["DC*"], "Basic": ["*"] } }""", "Grade")]
    [InlineData("""{ "FromCasterMinutes": { "*": 9 } }""", "CC_UNIT")]
    public void ASettingThatNoHeatCallsOnIsNamed(string plant, string column, params string[] words)
    {
        IReadOnlyList<Heat> heats = Read($"HeatId,Start,End,{column}\n1,2026-03-16 06:00,2026-03-16 07:00,IF10\n");
        UnusedSettings.Warn(heats, PlantReader.FromText(plant, "-Plant"), Log);
        Assert.Equal(words.Length > 0 ? 1 : 0, Log.Warnings.Count);
        AssertWarned(words);
    }

    private static IEnumerable<(string, double?, double?, int?, double?)> ByHeat(Plan plan) => PlanAnalysis.Of(plan)
        .ByHeat.Select(x => (x.PreviousGrade, x.EmptyMinutes, x.SlackMinutes, x.LiningAge, x.TapCorrectionK));

    private Plan Plan(string plant, string? fleet) => PlanFile.Read(
        [Save(Rows)],
        new ReadOptions(),
        PlantReader.FromText(plant, "-Plant"),
        fleet is null ? null : FleetReader.ReadFile(Save(fleet, "fleet.csv"), new ReadOptions(), Log, default),
        Log,
        default);
}
