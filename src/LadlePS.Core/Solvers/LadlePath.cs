namespace LadlePS.Solvers;

/// <summary>The heats that one ladle serves, and its repairs.</summary>
/// <param name="Heats">Indexes into the problem, in order.</param>
/// <param name="Repairs">For each of those heats, the repairs in the gap before it.</param>
/// <param name="FleetIndex">Its index in the problem's fleet, or <see cref="Outside"/>.</param>
internal sealed record LadlePath(int[] Heats, int[] Repairs, int FleetIndex = LadlePath.Outside)
{
    public const int Outside = -1;
}
