using System.Diagnostics;

namespace LadlePS.Solving;

/// <summary>The time that a solve may take, and the user's wish to stop it.</summary>
internal sealed class SolveBudget(TimeSpan limit, CancellationToken cancellation)
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();

    public TimeSpan Elapsed => _clock.Elapsed;

    /// <summary>True once the time is up. Throws when the solve was cancelled.</summary>
    public bool IsSpent()
    {
        ThrowIfCancelled();
        return _clock.Elapsed >= limit;
    }

    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();
}
