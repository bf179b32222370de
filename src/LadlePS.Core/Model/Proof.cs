namespace LadlePS;

/// <summary>What a solve proved about its plan.</summary>
/// <param name="Proven">No plan has fewer ladles, or as many and less waiting.</param>
/// <param name="LadlesLowerBound">No plan that takes as few ladles from outside the fleet has fewer in all.</param>
/// <param name="WaitLowerBound">Seconds. No plan with at most as many ladles as this one waits less.</param>
/// <param name="ReplannedFrom">The time before which heats were kept; the proof and bounds take them as given.</param>
internal sealed record Proof(
    LadleAlgorithm Algorithm,
    bool Proven,
    int LadlesLowerBound,
    long WaitLowerBound,
    double SolveSeconds,
    DateTime? ReplannedFrom = null)
{
    /// <summary>
    /// For a plan with the widest margin, the whole minutes that it keeps. The bounds then speak of plans that keep
    /// them too, and <see cref="Proven"/> also says that these ladles allow no more.
    /// </summary>
    public int? WidestMargin { get; init; }

    /// <summary>The plan was made under -LookAhead, so it may give something up for later.</summary>
    public bool LooksAhead { get; init; }

    /// <summary>
    /// Under -LookAhead, the ladles of the best plan found for this schedule alone, if one was sought.
    /// </summary>
    public int? LadlesAlone { get; init; }

    /// <summary>The seconds of waiting of that plan.</summary>
    public long? WaitAlone { get; init; }

    /// <summary>
    /// The ids of the heats that break a grade rule which was waived for them; null if there are none. The bounds
    /// speak of plans with the same waivers.
    /// </summary>
    public IReadOnlyList<string>? GradeExceptions { get; init; }
}
