using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>One key of one grade rule that does not bind one heat.</summary>
/// <param name="Place">The heat's place in the timeline.</param>
/// <inheritdoc cref="Demand"/>
internal sealed record Waiver(int Place, int Rule, Refusal Kind);
