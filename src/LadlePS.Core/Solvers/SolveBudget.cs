using System.Diagnostics;

namespace LadlePS.Solvers;

/// <summary>The time that a solve may take, how it is spent, and the user's wish to stop it.</summary>
internal sealed class SolveBudget(TimeSpan limit, CancellationToken cancellation)
{
    /// <summary>After the limit, a hurried search gets this long to finish.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.6);

    private readonly Stopwatch _clock = Stopwatch.StartNew();

    public Tuning Tuning { get; init; } = Tuning.Default;

    public TimeSpan Elapsed => _clock.Elapsed;

    /// <summary>A budget that starts now, with this one's whole limit.</summary>
    public SolveBudget Anew() => Of(limit);

    /// <summary>A budget that ends after a share, less than 1, of the time that this one has left.</summary>
    public SolveBudget Share(double share) => Of(TimeSpan.FromTicks((long)((limit - Elapsed).Ticks * share)));

    /// <summary>The time that is left, and near the limit also that until this budget is overdue.</summary>
    public SolveBudget WithGrace() => Of(limit < Elapsed + Grace ? limit + Grace - Elapsed : limit - Elapsed);

    /// <summary>True once the time is up. Throws when the solve was cancelled.</summary>
    public bool IsSpent()
    {
        ThrowIfCancelled();
        return _clock.Elapsed >= limit;
    }

    /// <summary>True once the time has been up for so long that even finishing in a hurry is too slow.</summary>
    public bool IsOverdue() => IsSpent() && _clock.Elapsed - Grace >= limit;

    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    private SolveBudget Of(TimeSpan time) => new(time, cancellation) { Tuning = Tuning };
}
