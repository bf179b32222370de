namespace LadlePS.Evaluation.AsRun;

/// <summary>
/// Sorts the heats into those that stay as they are and those that are to be planned. A heat stays if it has begun.
/// So does one that comes before the schedule takes over from the earlier plans.
/// </summary>
internal sealed class Handover
{
    private readonly long _firstListed;
    private readonly long _lastBegun;
    private readonly long _forgotten;

    /// <param name="heats">With the schedule and the log laid over them.</param>
    /// <param name="anew">From this instant on, the schedule replaces the earlier plans.</param>
    /// <param name="since">The heats before this time are over and forgotten.</param>
    public Handover(IReadOnlyList<HeatEntry> heats, Present present, long anew, ClockTime? since)
    {
        (Present, Anew, _forgotten) = (present, anew, since?.Seconds ?? long.MinValue);
        _firstListed = heats.Where(heat => heat.IsListed).Select(heat => heat.PlannedStart).Append(long.MaxValue).Min();
        _lastBegun = heats.Where(present.HasBegun).Select(heat => heat.Start).Append(long.MinValue).Max();
        foreach (HeatEntry heat in heats)
        {
            ListOf(heat)?.Add(heat);
        }
    }

    public Present Present { get; }

    public long Anew { get; }

    public List<HeatEntry> Kept { get; } = [];

    public List<HeatEntry> Open { get; } = [];

    public List<HeatEntry> Cancelled { get; } = [];

    /// <summary>Scheduled heats whose time is over, and whose ladles nobody knows.</summary>
    public List<HeatEntry> Missed { get; } = [];

    public long FirstOpen => Open.Select(heat => heat.Start).Append(long.MaxValue).Min();

    /// <summary>For kept heats that are still to come, and whose plan can no longer be followed.</summary>
    public void Reopen(IReadOnlyList<HeatEntry> heats)
    {
        Kept.RemoveAll(heats.Contains);
        Open.InsertRange(0, heats);
    }

    private List<HeatEntry>? ListOf(HeatEntry heat)
    {
        if (heat.Logged is not null)
        {
            return Kept;
        }

        if (!heat.IsListed)
        {
            return !heat.HasLadle ? null : IsCancelled(heat) ? Cancelled : Kept;
        }

        if (!heat.HasLadle)
        {
            return IsOver(heat) ? Missed : Open;
        }

        return heat.Start < Math.Max(Anew, Present.Begun) ? Kept : Open;
    }

    /// <summary>Where both the log and the schedule lack a heat, it has not run, whatever the clock says.</summary>
    private bool IsCancelled(HeatEntry heat) =>
        heat.Start >= Math.Max(Anew, Present.Told) || (Present.IsHole(heat) && heat.Start >= _firstListed);

    private bool IsOver(HeatEntry heat) =>
        heat.Start < _forgotten || (heat.Start < Present.Begun && heat.Heat.EndTime.Seconds <= _lastBegun);
}
