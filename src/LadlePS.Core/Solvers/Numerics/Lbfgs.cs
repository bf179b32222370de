namespace LadlePS.Solvers.Numerics;

/// <summary>
/// A step and how the gradient fell along it, with the earlier ones. They correct a matrix of second derivatives that
/// is out of date: the limited-memory BFGS method (Nocedal, Mathematics of Computation 35, 1980).
/// </summary>
internal sealed class Lbfgs
{
    private const double LeastProduct = 1e-9;

    private readonly double[] _step;
    private readonly double[] _fall;
    private readonly double _product;
    private readonly Lbfgs? _before;

    private Lbfgs(double[] step, double[] fall, Lbfgs? before) =>
        (_step, _fall, _product, _before) = (step, fall, Vectors.Dot(step, fall), before);

    /// <summary>A step that tells nothing is left out.</summary>
    public static Lbfgs? Add(Lbfgs? before, double[] step, double[] fall) =>
        new Lbfgs(step, fall, before) is { _product: > LeastProduct } history ? history : before;

    /// <summary>The gradient times the inverse of the corrected matrix.</summary>
    public static double[] Solve(Lbfgs? last, Cholesky matrix, double[] gradient)
    {
        if (last is null)
        {
            double[] solved = (double[])gradient.Clone();
            matrix.Solve(solved);
            return solved;
        }

        double part = Vectors.Dot(last._step, gradient) / last._product;
        double[] rest = Solve(last._before, matrix, Vectors.Sum(gradient, -part, last._fall));
        return Vectors.Sum(rest, part - (Vectors.Dot(last._fall, rest) / last._product), last._step);
    }
}
