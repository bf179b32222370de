namespace LadlePS.Simulation;

/// <summary>Generated heats in order of start, with the plan that they were laid out on.</summary>
/// <param name="LadleOf">For each heat, its ladle in that plan, from 0.</param>
/// <param name="WaitSeconds">The sum of that plan's gaps: T_i0 in section 4.2.2 of the paper.</param>
internal sealed record GeneratedSchedule(IReadOnlyList<Heat> Heats, int[] LadleOf, long WaitSeconds);
