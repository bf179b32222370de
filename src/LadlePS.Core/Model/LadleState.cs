namespace LadlePS;

/// <summary>A ladle that is already in service. A list of these is a fleet.</summary>
public sealed class LadleState
{
    internal LadleState(
        string ladle,
        string ladleType,
        ClockTime readyAt,
        string wear,
        int? heatsLeft = null,
        string standsBusyUntil = "")
    {
        Ladle = ladle;
        LadleType = ladleType;
        ReadyTime = readyAt;
        Wear = wear;
        HeatsLeft = heatsLeft;
        StandsBusyUntil = standsBusyUntil;
    }

    public string Ladle { get; }

    public string LadleType { get; }

    /// <summary>When the ladle is back from the caster, before any repair.</summary>
    public DateTime ReadyAt => ReadyTime.Clock;

    /// <summary>Heats served by each component that lasts more than one: <c>SlidePlate=3;Nozzle=6</c>.</summary>
    public string Wear { get; }

    /// <summary>Heats that the lining can still take; empty for no limit.</summary>
    public int? HeatsLeft { get; }

    /// <summary>
    /// The repair stands whose last job was on this ladle, and when it ends: <c>1=2026-03-16 23:40:00</c>. It keeps
    /// the next plan's repairs off a stand that is still taken. Empty for a plant without a stand limit.
    /// </summary>
    public string StandsBusyUntil { get; }

    /// <summary>A plan took this ladle from outside the fleet, and the plant has not listed it since.</summary>
    public bool Outside { get; internal init; }

    internal ClockTime ReadyTime { get; }

    /// <summary>As <see cref="GradesText"/>. Null where it was not given, or the plant has no use for it.</summary>
    internal string? LastGrades { get; init; }

    /// <summary>The heats that the lining has served. Null where <see cref="AgeIn"/> works that out.</summary>
    internal int? LiningAge { get; init; }

    /// <summary>As <see cref="OrdersText"/>: what the last plan has told the crew to do with it.</summary>
    internal string Orders { get; init; } = "";

    /// <summary>The plant gave no fleet: this state was worked out from rows, and holds only for their plant.</summary>
    internal bool IsImplied { get; init; }

    /// <summary>The turns that the ladle had in rows that are not at hand.</summary>
    internal int TurnsBefore { get; init; }

    /// <summary>The unknown columns of a table without Wear. Only the plant shows if they name components.</summary>
    internal IReadOnlyList<string> UnreadColumns { get; init; } = Array.Empty<string>();

    public override string ToString() => Ladle;

    /// <summary>The heats that the lining has served; null if neither the fleet nor the plant tells.</summary>
    internal int? AgeIn(Plant plant) =>
        LiningAge ?? (plant.LiningHeats is int whole ? Math.Max(whole - (HeatsLeft ?? whole), 0) : null);

    /// <summary>A fleet shows a relining only as a ladle with a new lining and new parts, ready at its end.</summary>
    internal bool IsRelined(Plant plant) => HeatsLeft is not null && HeatsLeft == plant.LiningHeats
        && Array.TrueForAll(WearText.Stated(Wear, plant), heats => heats == 0);

    internal LadleState With(
        string? type = null,
        ClockTime? readyAt = null,
        string? stands = null,
        bool? implied = null,
        bool? outside = null,
        int? heatsLeft = null,
        string? orders = null,
        string? name = null,
        int? age = null) =>
        new(
            name ?? Ladle,
            type ?? LadleType,
            readyAt ?? ReadyTime,
            Wear,
            heatsLeft ?? HeatsLeft,
            stands ?? StandsBusyUntil)
        {
            Outside = outside ?? Outside,
            IsImplied = implied ?? IsImplied,
            Orders = orders ?? Orders,
            LastGrades = LastGrades,
            LiningAge = age ?? LiningAge,
        };
}
