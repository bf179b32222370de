using LadlePS.Solving.Optimal.Linear;

namespace LadlePS.Solving.Optimal.Pricing;

/// <summary>A solution of the master, kept so that a branch can start from it.</summary>
internal sealed record Basis(Variable[] Variables, double[] Values, double Penalty);
