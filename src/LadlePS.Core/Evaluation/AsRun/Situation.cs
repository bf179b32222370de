namespace LadlePS.Evaluation.AsRun;

/// <summary>Where a plan begins: the facts, and the heats that are open. Cmdlets and nights both make one.</summary>
/// <param name="History">Its heats are the kept ones.</param>
/// <param name="Clock">All its times are on this scale.</param>
internal sealed record Situation(History History, Handover Handover, PlantClock Clock)
{
    /// <summary>
    /// The kept heats that the plan is to hold, in order. A plan has each id once, so it holds none up to the last
    /// whose id comes back.
    /// </summary>
    public IReadOnlyList<HeatEntry> Held
    {
        get;
        init
        {
            HashSet<string> ids = [.. Handover.Open.Select(heat => heat.Heat.HeatId)];
            field = [.. value.Reverse().TakeWhile(heat => ids.Add(heat.Heat.HeatId)).Reverse()];
        }
    } = [];

    /// <summary>The time before which heats were kept; null where none had to be.</summary>
    public ClockTime? From { get; init; }

    /// <summary>The present, as an instant; <see cref="Present.Unknown"/> if nothing tells it.</summary>
    public long Now { get; init; } = Present.Unknown;

    /// <summary>Names that no ladle from outside may get, besides those of the history.</summary>
    public IReadOnlyList<string> Reserved { get; init; } = [];

    /// <summary>Heats that earlier plans have and this one has not.</summary>
    public IReadOnlyList<RecordedRow> Cancelled { get; init; } = [.. Handover.Cancelled.Select(heat => heat.Row)];

    public IEnumerable<Heat> Coming => Held.Concat(Handover.Open).Select(heat => heat.Heat);
}
