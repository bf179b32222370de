namespace LadlePS;

public enum LadleAlgorithm
{
    /// <summary>Finds the best plan and proves it.</summary>
    Optimal,

    /// <summary>The heuristic of Wei et al. (2014).</summary>
    ThreeStep,
}
