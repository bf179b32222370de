using System.Diagnostics;

namespace LadlePS.Solvers;

/// <summary>The time that a solve may take, how it is spent, and the user's wish to stop it.</summary>
internal sealed class SolveBudget(TimeSpan limit, CancellationToken cancellation)
{
    /// <summary>After the limit, a hurried search gets this long to finish.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.6);

    private readonly Stopwatch _clock = Stopwatch.StartNew();

    /// <summary>After this, a search ends as soon as its numbers of ladles are proven.</summary>
    private TimeSpan _hurriedFrom = TimeSpan.MaxValue;

    public Tuning Tuning { get; init; } = Tuning.Default;

    public TimeSpan Elapsed => _clock.Elapsed;

    /// <summary>A budget that starts now, with this one's whole limit.</summary>
    public SolveBudget Anew() => Of(limit);

    /// <summary>A budget that ends after a share, at most 1, of the time that this one has left.</summary>
    public SolveBudget Share(double share) => Of(TimeSpan.FromTicks((long)((limit - Elapsed).Ticks * share)));

    /// <summary>
    /// For a plan of which mostly only the ladles are needed. Its waiting gets a share of the time that is left, and
    /// its ladles get all of it.
    /// </summary>
    public SolveBudget Hurried(double share)
    {
        SolveBudget rest = Share(1);
        rest._hurriedFrom = TimeSpan.FromTicks((long)((limit - Elapsed).Ticks * share));
        return rest;
    }

    /// <inheritdoc cref="_hurriedFrom"/>
    public bool IsHurried() => Elapsed >= _hurriedFrom;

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

    private SolveBudget Of(TimeSpan time) => new(time, cancellation)
    {
        Tuning = Tuning,
        _hurriedFrom = _hurriedFrom == TimeSpan.MaxValue ? _hurriedFrom : _hurriedFrom - Elapsed,
    };
}
