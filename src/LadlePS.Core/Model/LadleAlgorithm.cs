namespace LadlePS;

public enum LadleAlgorithm
{
    /// <summary>Finds the best plan and proves it.</summary>
    Optimal,

    /// <summary>The heuristic of Wei et al. (2014).</summary>
    ThreeStep,

    /// <summary>Usual shop practice, as a baseline: the ladle that has been back longest, and parts when due.</summary>
    FirstInFirstOut,
}
