using System.Diagnostics;

namespace LadlePS.Solving;

/// <summary>The time that a solve may take, and the user's wish to stop it.</summary>
internal sealed class SolveBudget(TimeSpan limit, CancellationToken cancellation)
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();

    public TimeSpan Elapsed => _clock.Elapsed;

    /// <summary>A budget that starts now, with a share of this one's whole limit.</summary>
    public SolveBudget Anew(double share) => new(TimeSpan.FromTicks((long)(Math.Min(limit.Ticks, long.MaxValue / 2) * share)), cancellation);

    /// <summary>True once the time is up. Throws when the solve was cancelled.</summary>
    public bool IsSpent()
    {
        ThrowIfCancelled();
        return _clock.Elapsed >= limit;
    }

    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();
}
