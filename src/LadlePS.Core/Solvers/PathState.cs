namespace LadlePS.Solvers;

/// <summary>A ladle between two heats of its path. Only a <see cref="LadleModel"/> makes one.</summary>
internal readonly struct PathState(int source, long back, Condition condition)
{
    /// <summary>The source of a ladle that has had a new lining since its last heat.</summary>
    public const int Relined = -2;

    /// <summary>A source of the problem, <see cref="Solution.NewLadle"/> or <see cref="Relined"/>.</summary>
    public readonly int Source = source;

    /// <summary>When its gap begins. A ladle from outside has none before its first heat.</summary>
    public readonly long Back = back;

    public readonly Condition Condition = condition;
}
