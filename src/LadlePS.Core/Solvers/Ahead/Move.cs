namespace LadlePS.Solvers.Ahead;

/// <summary>What one heat gets, at the head of a list of the moves before it.</summary>
internal sealed class Move(int ladle, int repairs, Move? before)
{
    /// <summary>For a heat of the hours after the plan, which may go without.</summary>
    public const int NoLadle = -1;

    /// <summary>Its position in the fleet. Ladles from outside follow the fleet's.</summary>
    public int Ladle { get; } = ladle;

    public int Repairs { get; } = repairs;

    public Move? Before { get; } = before;
}
