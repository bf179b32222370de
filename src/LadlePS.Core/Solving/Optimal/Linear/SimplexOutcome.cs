namespace LadlePS.Solving.Optimal.Linear;

internal enum SimplexOutcome
{
    Optimal,
    Unfinished,

    /// <summary>Rounding has spoilt the basis.</summary>
    Failed,
}
