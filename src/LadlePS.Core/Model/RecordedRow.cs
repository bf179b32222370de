namespace LadlePS;

/// <summary>A plan's row as a file or a piped object states it. Null means that a value is not recorded.</summary>
internal sealed record RecordedRow(Heat Heat, string Ladle)
{
    public int? Turn { get; init; }

    /// <summary>Empty for a blank cell; null where there is no such column.</summary>
    public string? Repairs { get; init; }

    public long? RepairSeconds { get; init; }

    public ClockTime? RepairStart { get; init; }

    public int? RepairStand { get; init; }

    public long? WaitSeconds { get; init; }

    public long? ColdSeconds { get; init; }

    public string? Wear { get; init; }

    /// <inheritdoc cref="LadleAssignment.PlannedLadle"/>
    public string? PlannedLadle { get; init; }

    /// <summary>Where an as-run log has it, for messages.</summary>
    public string Origin { get; init; } = "";

    /// <summary>In a nightly run, the edition of the log file that has it.</summary>
    public string LogFile { get; init; } = "";

    /// <summary>It was planned or counted from the fleet at hand, so that fleet cannot include it already.</summary>
    public bool FollowsFleet { get; init; }

    /// <inheritdoc cref="LadleAssignment.Before"/>
    public LadleState? Before { get; init; }

    /// <summary>For a record of an imported row, what the file itself said.</summary>
    public RecordedRow? Original { get; private init; }

    /// <summary>Seconds from the ladle's return to its departure, hot and cold.</summary>
    public long? Gap => WaitSeconds + (ColdSeconds ?? 0);

    public static RecordedRow Of(LadleAssignment row) => new(row.Heat, row.Ladle)
    {
        Turn = row.Turn,
        Repairs = row.Repairs,
        RepairSeconds = row.RepairSeconds,
        RepairStart = row.RepairStartTime,
        RepairStand = row.RepairStand,
        WaitSeconds = row.WaitSeconds,
        ColdSeconds = row.ColdSeconds,
        Wear = row.Wear,
        PlannedLadle = row.PlannedLadle,
        Original = row.Record,
    };

    /// <summary>With its times on the scale of other heats.</summary>
    public RecordedRow On(PlantClock clock)
    {
        ClockTime Settled(ClockTime time) => clock.Settle(time, $"A time of heat '{Heat.HeatId}'");
        return this with
        {
            Heat = Heat.WithTimes(Settled(Heat.StartTime), Settled(Heat.EndTime)),
            RepairStart = RepairStart is ClockTime start ? Settled(start) : null,
        };
    }
}
