namespace LadlePS.Solvers.BranchAndPrice;

internal enum LinkKind
{
    /// <summary>A ladle from outside the fleet serves its first heat.</summary>
    Start,

    /// <summary>A ladle serves no heat at all.</summary>
    Unused,

    /// <summary>A heat follows a source before that has joined a pool.</summary>
    Follow,

    ToHotPool,
    FromHotPool,
    ToColdPool,
    FromColdPool,

    /// <summary>A ladle stays in its pool while a heat leaves.</summary>
    Stay,

    Retire,
}
