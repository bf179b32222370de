namespace LadlePS.Rules;

/// <summary>A ladle's time in a relining bay, in instants of a timeline.</summary>
/// <param name="Since">
/// When the ladle came back with its lining used up, which is its turn in the queue for a bay.
/// <see cref="long.MinValue"/> where a fleet shows only the end.
/// </param>
internal readonly record struct Relining(long Since, long From, long Until)
{
    /// <summary>Empty in the solvers, which know no names.</summary>
    public string Ladle { get; init; } = "";
}
