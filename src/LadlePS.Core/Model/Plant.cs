using System.Collections.ObjectModel;

namespace LadlePS;

/// <summary>A plant's rules, validated and unchangeable. Its public properties are the keys of a plant file.</summary>
public sealed class Plant
{
    /// <summary>The entry of a map that stands for every value without an entry of its own.</summary>
    internal const string AnyOther = "*";

    private readonly GradeMap? _grades;

    internal Plant(PlantSettings settings)
    {
        PlantValidation.Check(settings);
        TapTable = settings.TapCorrection is null ? null : new TapTable(settings.TapCorrection);
        TapTable = TapTable?.Stated.Count > 0 ? TapTable : null;
        Settings = settings with
        {
            Components = new ReadOnlyCollection<Component>(settings.Components.ToArray()),
            FromCasterMinutes = Freeze(settings.FromCasterMinutes),
            ToFurnaceMinutes = Freeze(settings.ToFurnaceMinutes),
            LadleTypes = Freeze(settings.LadleTypes),
            TapCorrection = TapTable?.Stated,
            GradeRules = settings.GradeRules?.Count > 0 ? Array.AsReadOnly(settings.GradeRules.ToArray()) : null,
        };
        BufferSeconds = Duration.ToSeconds(settings.BufferMinutes);
        ReheatSeconds = settings.ReheatMinutes is double minutes ? Duration.ToSeconds(minutes) : null;
        RelineSeconds = settings.RelineHours is double hours ? Duration.ToSeconds(60 * hours) : null;
        Zone = settings.TimeZone is null ? null : TimeZones.Find(settings.TimeZone);
        _grades = LadleTypes.Count == 0 ? null : new GradeMap(LadleTypes);
    }

    public IReadOnlyList<Component> Components => Settings.Components;

    public IReadOnlyDictionary<string, double> FromCasterMinutes => Settings.FromCasterMinutes!;

    public IReadOnlyDictionary<string, double> ToFurnaceMinutes => Settings.ToFurnaceMinutes!;

    public double BufferMinutes => Settings.BufferMinutes;

    public IReadOnlyDictionary<string, IReadOnlyList<string>> LadleTypes => Settings.LadleTypes!;

    public double? ReheatMinutes => Settings.ReheatMinutes;

    public int? RepairStands => Settings.RepairStands;

    public string? TimeZone => Settings.TimeZone;

    public double BurnerKW => Settings.BurnerKW;

    public double CO2KgPerKWh => Settings.CO2KgPerKWh;

    public int? LiningHeats => Settings.LiningHeats;

    public double? RelineHours => Settings.RelineHours;

    public double DelayMinutes => Settings.DelayMinutes;

    public int? RelineBays => Settings.RelineBays;

    public int? Preheaters => Settings.Preheaters;

    public IReadOnlyList<GradeRule> GradeRules => Settings.GradeRules ?? Array.Empty<GradeRule>();

    /// <summary>Kelvin by EmptyMinutes and by LiningAge. It is shown, and no plan depends on it.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, double>> TapCorrection =>
        Settings.TapCorrection ?? Freeze<IReadOnlyDictionary<string, double>>(null);

    /// <summary>The plant of Wei et al. (2014).</summary>
    internal static Plant Default { get; } = new(new PlantSettings());

    internal PlantSettings Settings { get; }

    internal TimeZoneInfo? Zone { get; }

    internal TapTable? TapTable { get; }

    internal bool UsesLiningAge => TapTable?.UsesAge == true || GradeRules.Any(rule => rule.LimitsAge);

    internal long BufferSeconds { get; }

    internal long? ReheatSeconds { get; }

    internal long? RelineSeconds { get; }

    internal long DelaySeconds => Duration.ToSeconds(DelayMinutes);

    /// <summary>For messages.</summary>
    internal string ComponentNames => Wording.List(Components.Select(component => component.Name));

    internal long FromCasterSeconds(Heat heat) =>
        Transfer(FromCasterMinutes, nameof(FromCasterMinutes), "caster", heat.Caster, heat);

    internal long ToFurnaceSeconds(Heat heat) =>
        Transfer(ToFurnaceMinutes, nameof(ToFurnaceMinutes), "furnace", heat.Furnace, heat);

    /// <summary>When the ladle leaves for a heat whose offsets are settled.</summary>
    internal long Leaves(Heat heat) => heat.StartTime.Seconds - ToFurnaceSeconds(heat);

    /// <summary>When the ladle is back from a heat whose offsets are settled.</summary>
    internal long Returns(Heat heat) => heat.EndTime.Seconds + FromCasterSeconds(heat);

    /// <summary>The heat's own type, or else that of its grade; empty where the plant has no types.</summary>
    internal string LadleTypeOf(Heat heat) => _grades is null ? heat.LadleType : _grades.TypeOf(heat);

    /// <summary>The position of the component with this name in any case, or -1.</summary>
    internal int IndexOfComponent(string name)
    {
        for (int c = 0; c < Components.Count; c++)
        {
            if (Names.Same(Components[c].Name, name))
            {
                return c;
            }
        }

        return -1;
    }

    /// <summary>Every setting is the same, so the same plans are valid and have the same figures.</summary>
    internal bool SameAs(Plant other) => this == other || Setting.All.All(setting => setting.IsSameIn(this, other));

    internal static LadleException Unmapped(
        Heat heat, string field, string value, string setting, IEnumerable<string> known)
    {
        string cause = value.Length == 0
            ? $"has no {field}, but the plant's {setting} needs one. Give the schedule a {field} for every heat"
            : $"has the {field} '{value}', which the plant's {setting} lacks (it has {Wording.List(known)}). Add it";
        return new LadleException(
            ErrorId.UnmappedValue, $"Heat '{heat.HeatId}' {cause}, or add a '{AnyOther}' entry for all others.");
    }

    private static long Transfer(
        IReadOnlyDictionary<string, double> map, string setting, string field, string value, Heat heat) =>
        map.Count == 0 ? 0
        : map.TryGetValue(value, out double minutes)
            || (KnownNames.Number(value) is not null
                && map.TryGetValue(KnownNames.Of(field, map.Keys).Find(value) ?? AnyOther, out minutes))
            || map.TryGetValue(AnyOther, out minutes)
            ? Duration.ToSeconds(minutes)
            : throw Unmapped(heat, field, value, setting, map.Keys);

    private static ReadOnlyDictionary<string, T> Freeze<T>(IReadOnlyDictionary<string, T>? map)
    {
        var copy = new Dictionary<string, T>(Names.Comparer);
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
