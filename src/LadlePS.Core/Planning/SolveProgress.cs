namespace LadlePS.Planning;

/// <summary>The best plan and the bounds so far, over all ladle types. Waiting is in seconds.</summary>
internal sealed record SolveProgress(int Ladles, long Wait, int LadlesLowerBound, long WaitLowerBound);
