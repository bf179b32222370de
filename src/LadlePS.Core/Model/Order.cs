namespace LadlePS;

/// <summary>
/// What is done to a ladle between its heats and does not follow from a plan's rows: a burner that is switched at an
/// unusual time, a job that an earlier plan ordered, or one that prepares the hours after the last heat.
/// </summary>
internal sealed record Order(string Ladle, OrderKind Kind, ClockTime At)
{
    /// <summary>Of a repair, as in a row's Repairs.</summary>
    public string Parts { get; init; } = "";

    /// <summary>Of a repair, where stands are limited.</summary>
    public int? Stand { get; init; }

    /// <summary>How long a preheater is held, or how much a ladle is short of ready.</summary>
    public long Seconds { get; init; }

    public bool IsSwitch => Kind is OrderKind.BurnerOn or OrderKind.BurnerOff or OrderKind.Idle;

    /// <summary>The other kinds only record something.</summary>
    public bool IsForCrew => IsSwitch || Kind == OrderKind.Repair;
}
