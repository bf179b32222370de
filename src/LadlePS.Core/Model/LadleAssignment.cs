namespace LadlePS;

/// <summary>One row of a plan: a heat, its ladle, and the repairs in the gap before it.</summary>
public sealed class LadleAssignment
{
    internal LadleAssignment(Heat heat, string ladle)
    {
        Heat = heat;
        Ladle = ladle;
    }

    public string HeatId => Heat.HeatId;

    public string Ladle { get; }

    public int Turn { get; internal init; }

    public DateTime Start => Heat.Start;

    public DateTime End => Heat.End;

    public string Repairs { get; internal init; } = "";

    public double RepairMinutes => Duration.ToMinutes(RepairSeconds);

    public DateTime? RepairStart => RepairStartTime?.Clock;

    public int? RepairStand { get; internal init; }

    public double WaitMinutes => Duration.ToMinutes(WaitSeconds);

    public double ColdMinutes => Duration.ToMinutes(ColdSeconds);

    public string Wear { get; internal init; } = "";

    public string Furnace => Heat.Furnace;

    public string Caster => Heat.Caster;

    public string Grade => Heat.Grade;

    public string LadleType => Heat.LadleType;

    internal Heat Heat { get; }

    internal long RepairSeconds { get; init; }

    internal ClockTime? RepairStartTime { get; init; }

    internal long WaitSeconds { get; init; }

    internal long ColdSeconds { get; init; }

    /// <summary>The gap less its repairs: negative where they do not fit, and null on a new ladle.</summary>
    internal long? SlackSeconds { get; init; }

    /// <summary>The heats that the lining has served before this one; null if not known, as without a fleet.</summary>
    internal int? LiningAge { get; init; }

    /// <summary>The grade of the ladle's heat before this one on the same lining; empty if not known.</summary>
    internal string PreviousGrade { get; init; } = "";

    /// <summary>In a part of a plan: the ladle as its heat before this one, which is left out, has left it.</summary>
    internal LadleState? Before { get; init; }

    /// <summary>In a history, the ladle that the heat was to get, or nothing. Null in a plan.</summary>
    internal string? PlannedLadle { get; set; }

    /// <summary>The plan that this row belongs to, set by the first plan that holds it.</summary>
    internal Plan? Owner { get; set; }

    /// <summary>What a file said, before anything was filled in or worked out; null for a row from a solve.</summary>
    internal RecordedRow? Record { get; init; }

    public override string ToString() => $"{HeatId} on {Ladle}";
}
