using System.Reflection;
using static LadlePS.SettingKind;

namespace LadlePS;

/// <summary>
/// Describes one plant setting. Reading, writing, validation, equality, the fingerprint and the report all go by
/// <see cref="All"/>, and name no setting themselves.
/// </summary>
/// <param name="Name">The key in a plant file, and the property of a plant and of its settings.</param>
/// <param name="Label">What the report calls it.</param>
/// <param name="Phrase">How the report words it; {0} is the value.</param>
internal sealed record Setting(string Name, SettingKind Kind, string Label, string Phrase = "{0}")
{
    /// <summary>For a setting that no proof depends on.</summary>
    public const int NotInProof = 0;

    /// <summary>It is fingerprinted only when it is on, so older files keep their proof.</summary>
    public const int OnlyWhenOn = int.MaxValue;

    public static IReadOnlyList<Setting> All { get; } = new Setting[]
    {
        new(nameof(Plant.Components), Components, "Components") { PositionInProof = 1 },
        new(nameof(Plant.FromCasterMinutes), MinutesByPlace, "Back from the caster") { PositionInProof = 2 },
        new(nameof(Plant.ToFurnaceMinutes), MinutesByPlace, "Out to the furnace") { PositionInProof = 3 },
        new(nameof(Plant.BufferMinutes), Minutes, "Buffer", "{0} in every gap") { PositionInProof = 5 },
        new(nameof(Plant.LadleTypes), GradesByType, "Ladle types") { PositionInProof = 4 },
        new(nameof(Plant.ReheatMinutes), Minutes, "Reheating", "{0} after a longer gap") { PositionInProof = 6 },
        new(nameof(Plant.RepairStands), Count, "Repair stands") { Least = 1, Most = 1000, PositionInProof = 7 },
        new(nameof(Plant.TimeZone), Text, "Time zone") { PositionInProof = 8 },
        new(nameof(Plant.BurnerKW), Number, "Gas", "{0} kW for each hot ladle") { PositionInProof = NotInProof },
        new(nameof(Plant.CO2KgPerKWh), Number, "CO₂", "{0} kg for each kWh") { PositionInProof = NotInProof },
        new(nameof(Plant.LiningHeats), Count, "Lining", "a new one lasts {0} heats") { Least = 1 },
        new(nameof(Plant.RelineHours), Number, "Relining", "takes {0} h"),
        new(nameof(Plant.DelayMinutes), Minutes, "Delays", "a ladle is {0} late on average")
        {
            PositionInProof = NotInProof,
            IsOptional = true,
        },
        new(nameof(Plant.RelineBays), Count, "Relining bays") { Least = 1, Most = 1000 },
        new(nameof(Plant.Preheaters), Count, "Preheaters") { Least = 1, Most = 1000 },
        new(nameof(Plant.GradeRules), GradeRules, "Grade rules"),
        new(nameof(Plant.TapCorrection), Curves, "Tap correction") { PositionInProof = NotInProof, IsOptional = true },
    };

    public double Least { get; init; }

    public double Most { get; init; } = PlantValidation.Largest;

    /// <summary>The numbers are part of format version 1: a change takes the proof from every saved plan.</summary>
    public int PositionInProof { get; init; } = OnlyWhenOn;

    /// <summary>A saved plan leaves it out at its default, so that older releases can open that plan.</summary>
    public bool IsOptional { get => field || PositionInProof == OnlyWhenOn; init; }

    private PropertyInfo Property => typeof(PlantSettings).GetProperty(Name)!;

    public object? Of(PlantSettings settings) => Property.GetValue(settings);

    public bool IsStated(PlantSettings settings) => !IsOptional || !Equals(Of(settings), Of(new PlantSettings()));

    /// <param name="value">Null for the default.</param>
    public PlantSettings With(PlantSettings settings, object? value)
    {
        PlantSettings copy = settings with { };
        Property.SetValue(copy, value ?? Of(new PlantSettings()));
        return copy;
    }

    public bool IsSameIn(Plant plant, Plant other) => Same(Of(plant.Settings), Of(other.Settings));

    private static bool Same(object? value, object? other) => (value, other) switch
    {
        (IReadOnlyList<Component> a, IReadOnlyList<Component> b) => a.Select(Values).SequenceEqual(b.Select(Values)),
        (IReadOnlyList<GradeRule> a, IReadOnlyList<GradeRule> b) =>
            a.Count == b.Count && a.All(rule => b.Any(rule.IsSameAs)) && b.All(rule => a.Any(rule.IsSameAs)),
        (IReadOnlyList<string> a, IReadOnlyList<string> b) => new HashSet<string>(a, Names.Comparer).SetEquals(b),
        (System.Collections.IDictionary a, System.Collections.IDictionary b) =>
            a.Count == b.Count && a.Keys.Cast<string>().All(key => b.Contains(key) && Same(a[key], b[key])),
        _ => Equals(value, other),
    };

    private static (string, double, int, double) Values(Component part) =>
        (part.Name, part.Minutes, part.Life, part.Cost);
}
