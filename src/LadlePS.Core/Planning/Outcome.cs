namespace LadlePS.Planning;

/// <summary>What a run has decided and proven, before it is checked.</summary>
/// <param name="Decisions">For each heat of the timeline.</param>
/// <param name="Shortcoming"><inheritdoc cref="RunResult.Shortcoming"/></param>
internal sealed record Outcome(Decision[] Decisions, Proof Report, string? Shortcoming)
{
    /// <summary>All that the plan has; null where it has none but those that were given.</summary>
    public IReadOnlyList<Order>? Orders { get; init; }
}
