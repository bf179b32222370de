namespace LadlePS.Solving.Optimal.Linear;

/// <summary>A point from which the dual simplex method can go on: a variable, its weight and a price for each row.</summary>
internal sealed record Basis(Variable[] Variables, double[] Weights, double[] Prices);
