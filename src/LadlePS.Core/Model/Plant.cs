using System.Collections.ObjectModel;

namespace LadlePS;

/// <summary>A plant's rules, validated and unchangeable. Its public properties are the keys of a plant file.</summary>
public sealed class Plant
{
    internal Plant(PlantSettings settings)
    {
        Settings = settings;
        Components = new ReadOnlyCollection<Component>(settings.Components.ToArray());
        FromCasterMinutes = Freeze(settings.FromCasterMinutes);
        ToFurnaceMinutes = Freeze(settings.ToFurnaceMinutes);
        LadleTypes = Freeze(settings.LadleTypes);
    }

    public IReadOnlyList<Component> Components { get; }

    public IReadOnlyDictionary<string, double> FromCasterMinutes { get; }

    public IReadOnlyDictionary<string, double> ToFurnaceMinutes { get; }

    public double BufferMinutes => Settings.BufferMinutes;

    public IReadOnlyDictionary<string, IReadOnlyList<string>> LadleTypes { get; }

    public double? ReheatMinutes => Settings.ReheatMinutes;

    public int? RepairStands => Settings.RepairStands;

    public string? TimeZone => Settings.TimeZone;

    public double BurnerKW => Settings.BurnerKW;

    public double CO2KgPerKWh => Settings.CO2KgPerKWh;

    /// <summary>The plant of Wei et al. (2014).</summary>
    internal static Plant Default { get; } = new(new PlantSettings());

    internal PlantSettings Settings { get; }

    internal long BufferSeconds => Duration.ToSeconds(BufferMinutes);

    internal long? ReheatSeconds => ReheatMinutes is double minutes ? Duration.ToSeconds(minutes) : null;

    private static ReadOnlyDictionary<string, T> Freeze<T>(IReadOnlyDictionary<string, T>? map)
    {
        var copy = new Dictionary<string, T>(StringComparer.OrdinalIgnoreCase);
        if (map is not null)
        {
            foreach (string key in map.Keys.OrderBy(key => key, StringComparer.Ordinal))
            {
                copy[key] = map[key];
            }
        }

        return new ReadOnlyDictionary<string, T>(copy);
    }
}
