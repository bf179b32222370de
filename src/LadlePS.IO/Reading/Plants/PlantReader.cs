using LadlePS.IO.Reading.Json;
using LadlePS.IO.Reading.Text;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace LadlePS.IO.Reading.Plants;

/// <summary>Makes a plant of a JSON file or a hashtable. A null stands for the setting's default.</summary>
internal static class PlantReader
{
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

        string text = MessageFilter.Run(
            messages ?? new MessageLog(),
            fault => fault.Without(Parameter.Encoding),
            filtered => TextDecoder.Decode(bytes, source, null, filtered));
        return FromText(text, source);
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
        var root = new SettingValue(values, source);
        string[] keys = [.. Setting.All.Select(setting => setting.Name)];
        Dictionary<string, SettingValue> members = root.Known(keys, "{ \"BufferMinutes\": 5 }");
        foreach (Setting setting in Setting.All.Where(setting => members.ContainsKey(setting.Name)))
        {
            SettingValue member = members[setting.Name];
            settings = setting.With(settings, member.Value is null ? null : Read(setting.Kind, member));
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

    private static object? Read(SettingKind kind, SettingValue value) => kind switch
    {
        SettingKind.Components => value.Items().ConvertAll(ReadComponent),
        SettingKind.MinutesByPlace =>
            value.Members("{ \"Name\": 4, \"*\": 5 }").ToDictionary(place => place.Key, place => place.Minutes()),
        SettingKind.GradesByType => value.Members("{ \"Clean\": [\"IF*\"], \"Basic\": [\"*\"] }").ToDictionary(
            type => type.Key,
            type => type.Patterns()),
        SettingKind.GradeRules => value.Items().ConvertAll(GradeRuleReader.Read),
        SettingKind.Curves => ReadCurves(value),
        SettingKind.Minutes => value.Minutes(),
        SettingKind.Count => value.WholeNumber(),
        SettingKind.Number => value.Number(),
        SettingKind.Text => value.Text() is { Length: > 0 } text ? text : null,
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    private static Dictionary<string, IReadOnlyDictionary<string, double>> ReadCurves(SettingValue table)
    {
        const string Points = "{ \"60\": 0, \"180\": 12 }";
        return table.Known([TapTable.EmptyMinutes, TapTable.LiningAge], $"{{ \"EmptyMinutes\": {Points} }}")
            .Where(part => part.Value.Value is not null)
            .ToDictionary(
                part => part.Key,
                IReadOnlyDictionary<string, double> (part) =>
                    part.Value.Members(Points).ToDictionary(point => point.Key, point => point.Number()));
    }

    private static Component ReadComponent(SettingValue item)
    {
        if (item.Value is Component component)
        {
            return component;
        }

        const string Example = "{ \"Name\": \"Nozzle\", \"Minutes\": 18, \"Life\": 8 }";
        Dictionary<string, SettingValue> members = item.Known(ComponentKeys, Example);
        SettingValue? Optional(string key) =>
            members.TryGetValue(key, out SettingValue? member) && member.Value is not null ? member : null;
        SettingValue Required(string key) =>
            Optional(key) ?? throw item.Error($"has no {key}. Write it like {Example}.");
        return new Component(
            Required(nameof(Component.Name)).Text(),
            Required(nameof(Component.Minutes)).Minutes(),
            Required(nameof(Component.Life)).WholeNumber(),
            Optional(nameof(Component.Cost))?.Number());
    }
}
