namespace LadlePS.Planning;

/// <summary>The best plan and the bounds so far, over all ladle types. Waiting is in seconds.</summary>
internal sealed record SolveProgress(int Ladles, long Wait, int LadlesLowerBound, long WaitLowerBound)
{
    /// <summary>For a search that goes through the heats once and has no plan before its end.</summary>
    public int? HeatsDone { get; private init; }

    public static SolveProgress After(int heats) => new(0, 0, 0, 0) { HeatsDone = heats };
}
