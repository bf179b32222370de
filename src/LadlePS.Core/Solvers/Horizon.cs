namespace LadlePS.Solvers;

/// <summary>
/// How far ahead it matters what a ladle has left. A <see cref="LadleModel"/> forgets the rest, so that more ladles
/// count as equal.
/// </summary>
internal enum Horizon
{
    /// <summary>
    /// The life of the parts matters up to the next gap with room for every repair, and the rest up to the last heat.
    /// It is for searches that make every repair for which there is room.
    /// </summary>
    NextFullGap,

    /// <summary>Everything matters up to the last heat. It is for searches that may leave a repair out.</summary>
    LastHeat,

    /// <summary>The shop goes on and linings are renewed, so no life, lining or past grade is forgotten.</summary>
    Beyond,
}
