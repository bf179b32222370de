namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>Where a <see cref="Relaxation"/> stands, and can go on from. It never changes.</summary>
/// <param name="duals">In seconds over the smoothing. Limits that were added later have none.</param>
/// <param name="smoother">Where it stood before the last step of the predictor.</param>
internal sealed class Iterate(double[] duals, double inverseSmoothing, Iterate? smoother)
{
    public readonly double[] Duals = duals;
    public readonly double InverseSmoothing = inverseSmoothing;
    public readonly Iterate? Smoother = smoother;

    /// <summary>A path that costs so many seconds more than another has 1/e of its probability.</summary>
    public double Smoothing => 1 / InverseSmoothing;

    /// <summary>The latest iterate on the way here with at least this smoothing, or else the first.</summary>
    public Iterate BackTo(double smoothing) =>
        Smoothing >= smoothing || Smoother is null ? this : Smoother.BackTo(smoothing);

    public Iterate With(double[] duals) => new(duals, InverseSmoothing, Smoother);
}
