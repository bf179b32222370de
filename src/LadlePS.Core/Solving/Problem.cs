namespace LadlePS.Solving;

/// <summary>
/// The heats of one ladle type as a solver sees them: heat i takes its ladle away at <c>Leaves[i]</c> and gives it
/// back at <c>Returns[i]</c>, in seconds and with transfers included. Heats are in order of leaving.
/// </summary>
internal sealed class Problem(RepairRules rules, long[] leaves, long[] returns, FleetLadle[]? fleet = null)
{
    public RepairRules Rules { get; } = rules;

    public long[] Leaves { get; } = leaves;

    public long[] Returns { get; } = returns;

    public FleetLadle[] Fleet { get; } = fleet ?? [];

    public int Count => Leaves.Length;
}
