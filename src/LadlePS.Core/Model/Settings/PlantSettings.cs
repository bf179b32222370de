namespace LadlePS;

/// <summary>A plant's settings before validation. Each starts at its default.</summary>
internal sealed record PlantSettings
{
    public IReadOnlyList<Component> Components { get; init; } =
        new Component[] { new("Sand", 2, 1), new("SlidePlate", 12, 5), new("Nozzle", 18, 8) };

    public IReadOnlyDictionary<string, double>? FromCasterMinutes { get; init; }

    public IReadOnlyDictionary<string, double>? ToFurnaceMinutes { get; init; }

    public double BufferMinutes { get; init; }

    /// <summary>Each ladle type with the grades that it serves, as wildcard patterns.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>>? LadleTypes { get; init; }

    public double? ReheatMinutes { get; init; }

    public int? RepairStands { get; init; }

    public string? TimeZone { get; init; }

    public double BurnerKW { get; init; } = 410;

    public double CO2KgPerKWh { get; init; } = 0.181;

    public int? LiningHeats { get; init; }

    public double? RelineHours { get; init; }

    public double DelayMinutes { get; init; } = 7.5;

    public int? RelineBays { get; init; }

    public int? Preheaters { get; init; }

    /// <summary>Null where there are none.</summary>
    public IReadOnlyList<GradeRule>? GradeRules { get; init; }

    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, double>>? TapCorrection { get; init; }
}
