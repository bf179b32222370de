namespace LadlePS.Evaluation.AsRun;

/// <summary>How far the shop has come, in instants. It is the one rule for what has begun.</summary>
/// <param name="Told">What -From or a clock says.</param>
/// <param name="Reached">The log has come this far. A heat before it that the log lacks is a hole.</param>
internal sealed record Present(long Told, long Reached)
{
    public const long Unknown = long.MinValue;

    public long Begun => Math.Max(Told, Reached);

    /// <summary>Heats are later by the schedule's order, so a shop that is late as a whole has no holes.</summary>
    public static long ReachOf(IEnumerable<HeatEntry> heats)
    {
        HeatEntry[] logged = [.. heats.Where(heat => heat.Logged is not null)];
        return logged.Length == 0
            ? Unknown
            : Math.Min(logged.Max(heat => heat.PlannedStart), logged.Max(heat => heat.Start));
    }

    /// <summary>The latest instant that is known to have come: what is told, or the start of a logged heat.</summary>
    public long With(IEnumerable<HeatEntry> heats) =>
        heats.Where(heat => heat.Logged is not null).Select(heat => heat.Start).Append(Told).Max();

    public bool HasBegun(HeatEntry heat) => heat.Logged is not null || (heat.HasLadle && heat.Start < Begun);

    public bool IsHole(HeatEntry heat) => heat.Logged is null && heat.Start < Reached;
}
