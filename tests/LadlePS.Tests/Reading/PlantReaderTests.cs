using System.Collections;
using System.Text;
using LadlePS.IO.Reading.Plants;
using LadlePS.IO.Reading.Text;
using Newtonsoft.Json;

namespace LadlePS.Tests.Reading;

public sealed class PlantReaderTests : ReadingTest
{
    private const string Typed = """
        // Stahlwerk Süd
        {
          "components": [{ "NAME": "Düse", "minutes": 18.5, "life": 8, "cost": null }, ],
          "fromCasterMinutes": { "CC1": 4, "*": "4,5" }, /* measured */ "ToFurnaceMinutes": { "BOF1": 010 },
          "LadleTypes": { "Basic": ["S2*", 1045], "Clean": "IF*" },
          "BufferMinutes": 5, "ReheatMinutes": 240, "RepairStands": 3.0, "TimeZone": "UTC",
          "BurnerKW": null, "co2kgperkwh": 0.2,
        }
        """;

    [Theory]
    [InlineData("utf8", true)]
    [InlineData("unicode", true)]
    [InlineData("unicode", false)]
    [InlineData("1252", false)]
    public void ReadsAFileAsAPersonTypesIt(string name, bool hasMark)
    {
        Encoding encoding = Encodings.Find(name);
        Plant plant =
            PlantReader.ReadFile(Save([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Typed)]));
        Component part = Assert.Single(plant.Components);
        Assert.Equal(("Düse", 18.5, 8, 18.5), (part.Name, part.Minutes, part.Life, part.Cost));
        Assert.Equal((4.5, 10.0), (plant.FromCasterMinutes["*"], plant.ToFurnaceMinutes["BOF1"]));
        Assert.Equal(["S2*", "1045", "IF*"], [.. plant.LadleTypes["Basic"], .. plant.LadleTypes["Clean"]]);
        Assert.Equal(
            (5.0, 240.0, 3, "UTC", 410.0, 0.2),
            (plant.BufferMinutes, plant.ReheatMinutes!.Value, plant.RepairStands!.Value, plant.TimeZone, plant.BurnerKW,
                plant.CO2KgPerKWh));
    }

    [Theory]
    [InlineData(Typed)]
    [InlineData("{}")]
    public void APlantsPropertiesAsJsonAreAPlantFile(string text)
    {
        Plant plant = ReadPlant(text);
        Assert.True(plant.SameAs(ReadPlant(JsonConvert.SerializeObject(plant))));
    }

    [Theory]
    [InlineData("""{ "BuferMinutes": 5 }""", "Did you mean 'BufferMinutes'?")]
    [InlineData("""{ "stands": 5 }""", "Did you mean 'RepairStands'?")]
    [InlineData("""{ "Components": [{ "Lifetime": 5 }] }""", "Components[1] has the unknown key 'Lifetime'. Did")]
    [InlineData("""{ "Components": [{ "Name": "A", "Minutes": 2 }] }""", "has no Life")]
    [InlineData("""{ "BufferMinutes": 5, "bufferminutes": 6 }""", "twice")]
    [InlineData("""{ "FromCasterMinutes": { "CC1": 5, "CC1": 6 } }""", "twice")]
    [InlineData("""{ "FromCasterMinutes": 5 }""", "must be an object")]
    [InlineData("""{ "RepairStands": 2.5 }""", "whole number")]
    [InlineData("""{ "BurnerKW": "1,500" }""", "thousands")]
    [InlineData("""{ "BufferMinutes": true }""", "must be a number")]
    [InlineData("""{ "BufferMinutes": NaN }""", "must be a number")]
    [InlineData("""{ "BufferMinutes": -1 }""", "BufferMinutes")]
    [InlineData("""{ "FormatVersion": 1, "Plant": {} }""", "Import-LadlePlan")]
    [InlineData("{} {}", "more than one")]
    [InlineData("[]", "must be an object")]
    [InlineData("", "empty")]
    public void AFaultIsNamedWithItsFile(string text, string cause) =>
        AssertFails(ErrorId.InvalidPlant, () => ReadPlant(text), "plant.json", cause);

    [Fact]
    public void AGuessedCodePageGetsAWarning()
    {
        PlantReader.ReadFile(Save(Encodings.Find("1252").GetBytes(Typed)), Log);
        AssertWarned("windows-1252", "UTF-8");
    }

    [Fact]
    public void BrokenJsonIsPlaced() =>
        AssertFails(ErrorId.FileCorrupt, () => ReadPlant("{\n\"BufferMinutes\": 5\n\"RepairStands\": 1 }"), "line 3");

    [Fact]
    public void AHashtableChangesItsBasisAndANullRestoresTheDefault()
    {
        var values = new Hashtable
        {
            ["bufferminutes"] = TimeSpan.FromSeconds(90),
            ["ReheatMinutes"] = null,
            ["Components"] = new Hashtable { ["Name"] = "Sand", ["Minutes"] = 2m, ["Life"] = 1 },
        };
        Plant plant =
            PlantReader.FromValues(values, new PlantSettings { ReheatMinutes = 240, RepairStands = 2 }, "-Plant");
        Assert.Equal(
            (1.5, null, 2, "Sand"),
            (plant.BufferMinutes, plant.ReheatMinutes, plant.RepairStands!.Value,
                Assert.Single(plant.Components).Name));
    }

    private Plant ReadPlant(string text) => PlantReader.ReadFile(Save(text, "plant.json"));
}
