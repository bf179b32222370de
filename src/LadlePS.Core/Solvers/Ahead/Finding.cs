namespace LadlePS.Solvers.Ahead;

/// <summary>An inspection among the heats of a dispatch.</summary>
/// <param name="Ladle">Its position in the fleet.</param>
/// <param name="Heat">The first heat that starts at or after the inspection.</param>
/// <param name="SureFrom">From this heat on, all do. Heats leave in another order than they start.</param>
internal sealed record Finding(int Ladle, long At, int HeatsLeft, int Heat, int SureFrom);
