using LadlePS.Evaluation.AsRun;

namespace LadlePS.Planning;

/// <summary>Everything that a plan depends on. The heats and the fleet may come in any order.</summary>
internal sealed record PlanRequest(IReadOnlyList<Heat> Heats, Plant Plant)
{
    public const int DefaultTimeLimitSeconds = 30;

    public LadleAlgorithm Algorithm { get; init; }

    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(DefaultTimeLimitSeconds);

    public int? MaxLadles { get; init; }

    /// <summary>With the fewest ladles, or at most <see cref="MaxLadles"/>, the margin comes before waiting.</summary>
    public bool WidestMargin { get; init; }

    /// <summary>The shop goes on after these heats, and the plan leaves the fleet fit for that.</summary>
    public bool LookAhead { get; init; }

    /// <summary>Grade rules that cannot all be met are waived for few heats.</summary>
    public bool AllowGradeExceptions { get; init; }

    /// <summary>A quick plan for a forecast. Its work is counted, and it may be worse and prove less.</summary>
    public bool IsEstimate { get; init; }

    /// <summary>Leaves out the choice among equally good plans, so that a benchmark can time the proof alone.</summary>
    public bool ProofOnly { get; init; }

    /// <summary>Null takes the previous plan's fleet, or none.</summary>
    public IReadOnlyList<LadleState>? Fleet { get; init; }

    /// <summary>No ladle from outside the fleet may serve a heat.</summary>
    public bool FleetOnly { get; init; }

    /// <summary>Null takes those of the previous plan, or none.</summary>
    public IReadOnlyList<Outage>? Outages { get; init; }

    /// <inheritdoc cref="Outages"/>
    public IReadOnlyList<Pin>? Pins { get; init; }

    /// <inheritdoc cref="Outages"/>
    public IReadOnlyList<Inspection>? Inspections { get; init; }

    /// <summary>
    /// The record of a caller that keeps its own, as a nightly run does. It stands for the fleet, the log, the
    /// inspections, the previous plan and its time, and its open heats are the ones that are planned.
    /// </summary>
    public Situation? Situation { get; init; }

    /// <summary>The heats that are done or running. The others are planned, from the fleet that these leave.</summary>
    public IReadOnlyList<RecordedRow>? AsRun { get; init; }

    public Plan? PreviousPlan { get; init; }

    /// <summary>The previous plan's own fleet, where that plan was read with another one.</summary>
    public IReadOnlyList<LadleState>? PreviousFleet { get; init; }

    /// <summary>The present. Heats of the previous plan that start before it are kept. Null keeps none.</summary>
    public ClockTime? From { get; init; }

    /// <summary>Called on the solving thread whenever the plan or the bound improves.</summary>
    public Action<SolveProgress>? Progress { get; init; }
}
