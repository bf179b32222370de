using LadlePS.IO.Reading.Json;
using LadlePS.IO.Reading.Text;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace LadlePS.IO.Reading.Plants;

/// <summary>Makes a plant of a JSON file or a hashtable. A null stands for the setting's default.</summary>
internal static class PlantReader
{
    private static readonly string[] Keys =
    [
        nameof(Plant.Components), nameof(Plant.FromCasterMinutes), nameof(Plant.ToFurnaceMinutes),
        nameof(Plant.BufferMinutes), nameof(Plant.LadleTypes), nameof(Plant.ReheatMinutes), nameof(Plant.RepairStands),
        nameof(Plant.TimeZone), nameof(Plant.BurnerKW), nameof(Plant.CO2KgPerKWh),
    ];

    private static readonly string[] ComponentKeys =
        [nameof(Component.Name), nameof(Component.Minutes), nameof(Component.Life), nameof(Component.Cost)];

    public static Plant ReadFile(string path, IMessages? messages = null)
    {
        string source = $"The plant file '{path}'";
        byte[] bytes = InputFile.ReadAllBytes(path);
        if (Signature.IsWorkbook(bytes) || Signature.ForeignKind(bytes) is not null)
        {
            throw new LadleException(
                ErrorId.InvalidPlant, $"{source} is not JSON. Write one with New-LadlePlant | ConvertTo-Json.");
        }

        return FromText(TextDecoder.Decode(bytes, source, null, messages), source);
    }

    public static Plant FromText(string json, string source)
    {
        List<object?> values = JsonValues.Parse(json, source);
        string? problem = values.Count == 0 ? "is empty. Write {} for the default plant."
            : values.Count > 1 ? "holds more than one object. Put all the settings between one pair of braces."
            : JsonValues.IsPlan(values[0]) ? "is a plan. Read it with Import-LadlePlan, which brings its plant along."
            : null;
        return problem is null
            ? FromValues(values[0], new PlantSettings(), source)
            : throw new LadleException(ErrorId.InvalidPlant, $"{source} {problem}");
    }

    public static Plant FromJson(JToken plant, string source)
    {
        using JsonReader reader = plant.CreateReader();
        reader.Read();
        return FromValues(JsonValues.ReadValue(reader), new PlantSettings(), source);
    }

    /// <summary>The plant of <paramref name="settings"/> with those in <paramref name="values"/> replaced.</summary>
    public static Plant FromValues(object? values, PlantSettings settings, string source)
    {
        var root = new Setting(values, source);
        foreach (KeyValuePair<string, Setting> member in root.Known(Keys, "{ \"BufferMinutes\": 5 }"))
        {
            settings = With(settings, member.Key, member.Value.Value is null ? null : member.Value);
        }

        try
        {
            return new Plant(settings);
        }
        catch (LadleException error)
        {
            throw new LadleException(error.Id, $"{source}: {error.Message}", error);
        }
    }

    private static PlantSettings With(PlantSettings plant, string key, Setting? value)
    {
        var defaults = new PlantSettings();
        return key switch
        {
            nameof(Plant.Components) =>
                plant with { Components = value?.Items().ConvertAll(ReadComponent) ?? defaults.Components },
            nameof(Plant.FromCasterMinutes) => plant with { FromCasterMinutes = ReadMinutes(value, "CC1") },
            nameof(Plant.ToFurnaceMinutes) => plant with { ToFurnaceMinutes = ReadMinutes(value, "BOF1") },
            nameof(Plant.BufferMinutes) => plant with { BufferMinutes = value?.Minutes() ?? defaults.BufferMinutes },
            nameof(Plant.LadleTypes) => plant with { LadleTypes = ReadLadleTypes(value) },
            nameof(Plant.ReheatMinutes) => plant with { ReheatMinutes = value?.Minutes() },
            nameof(Plant.RepairStands) => plant with { RepairStands = value?.WholeNumber() },
            nameof(Plant.TimeZone) => plant with { TimeZone = value?.Text() is { Length: > 0 } zone ? zone : null },
            nameof(Plant.BurnerKW) => plant with { BurnerKW = value?.Number() ?? defaults.BurnerKW },
            _ => plant with { CO2KgPerKWh = value?.Number() ?? defaults.CO2KgPerKWh },
        };
    }

    private static Component ReadComponent(Setting item)
    {
        if (item.Value is Component component)
        {
            return component;
        }

        const string Example = "{ \"Name\": \"Nozzle\", \"Minutes\": 18, \"Life\": 8 }";
        Dictionary<string, Setting> members = item.Known(ComponentKeys, Example);
        Setting? Optional(string key) =>
            members.TryGetValue(key, out Setting? member) && member.Value is not null ? member : null;
        Setting Required(string key) => Optional(key) ?? throw item.Error($"has no {key}. Write it like {Example}.");
        return new Component(
            Required(nameof(Component.Name)).Text(),
            Required(nameof(Component.Minutes)).Minutes(),
            Required(nameof(Component.Life)).WholeNumber(),
            Optional(nameof(Component.Cost))?.Number());
    }

    private static Dictionary<string, double>? ReadMinutes(Setting? map, string example) =>
        map?.Members($"{{ \"{example}\": 4, \"*\": 5 }}")
            .ToDictionary(member => member.Key, member => member.Minutes());

    private static Dictionary<string, IReadOnlyList<string>>? ReadLadleTypes(Setting? map) =>
        map?.Members("{ \"Clean\": [\"IF*\"], \"Basic\": [\"*\"] }").ToDictionary(
            type => type.Key,
            type => (IReadOnlyList<string>)type.Items().Select(grade => grade.Text()).ToArray());
}
