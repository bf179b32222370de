using LadlePS.Solvers.Numerics;

namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>
/// The linear relaxation of the set partitioning model. With a flow x(p) of at least 0 on each path p of the graph, it
/// minimises the sum of waiting(p) x(p), where:
/// <code>
/// for each heat:   the x of the paths that serve it add up to 1
/// for each root:   the x of its paths add up to its ladles
/// for each limit:  the uses of its links, weighted by x, keep to it
/// </code>
/// Very many plans wait equally long, which stalls the simplex method. So the entropy of x, times a <em>smoothing</em>,
/// is taken off the cost (Cominetti and San Martin, Mathematical Programming 67, 1994). The dual is then smooth and
/// needs no list of the paths: see <see cref="PathFlow"/>. A predictor and Newton's method as the corrector follow its
/// maximum while the smoothing shrinks.
/// <para>
/// Its answers only steer the search. <see cref="LagrangianBound"/> works out what its duals prove, so an error here
/// can cost time but not truth.
/// </para>
/// </summary>
internal sealed class Relaxation
{
    private const double LeastDamping = 1e-3;

    /// <summary>Armijo's condition: a step must rise by this share of what the gradient promises.</summary>
    private const double ArmijoShare = 0.1;

    /// <summary>A step that rises by this share finds the objective nearly straight.</summary>
    private const double StraightShare = 0.75;
    private const double LongestStep = 64;
    private const double ShortestStep = 1e-4;
    private const double RoundingError = 1e-6;

    private readonly Hessian _hessian;
    private readonly Moments _moments;
    private readonly LagrangianBound _bound;

    private double[] _step = [];

    /// <summary>How the duals of the maximum change as the inverse smoothing grows by its own size.</summary>
    private double[] _tangent = [];
    private double _growth;

    /// <summary>As in the method of Levenberg and Marquardt.</summary>
    private double _damping;
    private long _passWork;

    public Relaxation(PathGraph graph, int mostOutside)
    {
        Flow = new PathFlow(graph, mostOutside);
        _hessian = new Hessian(Flow);
        _moments = new Moments(Flow);
        _bound = new LagrangianBound(graph, mostOutside);
    }

    public PathFlow Flow { get; }

    public Iterate At { get; private set; } = new([], 0, null);

    /// <summary>What is proven for the present limits; <see cref="long.MaxValue"/> if no plan keeps them.</summary>
    public long Bound { get; private set; }

    /// <summary>The square of Newton's decrement: twice the rise that the step promises.</summary>
    public double Decrement { get; private set; }

    /// <summary>Near the maximum, what the flow will wait there: a little more than without smoothing.</summary>
    public double Waiting { get; private set; }

    /// <summary>About how far a count of the flow may be from that at the maximum.</summary>
    public double Error => Math.Max(Decrement, Flow.LargestResidual / 2);

    public bool IsNear => Decrement < Tuning.NearDecrement;

    public long Work => Flow.Work + _hessian.Work + _hessian.Matrix.Work + _passWork;

    private Tuning Tuning => Flow.Graph.Tuning;

    /// <param name="start">One that was reached under the first of these limits.</param>
    public void Load(Limit[] limits, Iterate start)
    {
        Flow.Limits = limits;
        PathGraph graph = Flow.Graph;
        double[] duals = new double[Flow.FirstLimit + limits.Length];
        start.Duals.CopyTo(duals, 0);
        for (int index = Math.Max(start.Duals.Length - Flow.FirstLimit, 0); index < limits.Length; index++)
        {
            double ofBan = -Tuning.PenaltyOfBan * graph.Span * start.InverseSmoothing;
            double ofOther = limits[index].IsExact ? 0 : Tuning.FirstDualOfLimit;
            duals[Flow.FirstLimit + index] = limits[index].IsBan(graph.Roots) ? ofBan : ofOther;
        }

        (_growth, _damping, Bound) = (1, Tuning.FirstDamping, 0);
        Evaluate(duals, start.InverseSmoothing);
        MoveTo(start.With(duals));
        Analyse();
    }

    /// <summary>The corrector: a damped step of Newton's method at the same smoothing, with a line search.</summary>
    public void Correct()
    {
        (double before, double length) = (Flow.Objective, 1);
        bool RisesEnough() => Try(length, _step) > before + (ArmijoShare * length * Decrement) - RoundingError;
        while (!RisesEnough() && length > ShortestStep)
        {
            length /= 2;
        }

        bool wasCut = length < 1;
        if (wasCut)
        {
            _damping = Math.Min(2 * _damping / length, Flow.Graph.Problem.Count);
        }
        else
        {
            Lengthen(before);
            bool asPromised = Flow.Objective - before > Decrement / 2;
            _damping = asPromised ? _damping / 3 : _damping;
        }

        Lbfgs? history = Accept(null);
        if (!wasCut)
        {
            TakeQuasiNewtonSteps(history);
        }

        Analyse();
    }

    /// <summary>The predictor: along the tangent to less smoothing, as far as the flow stays roughly right.</summary>
    public void Predict()
    {
        double[] centre = Vectors.Sum(At.Duals, 1, _step);
        Iterate from = At;
        for (_growth = Math.Min(2 * _growth, Tuning.MostGrowth); ; _growth /= 2)
        {
            double inverseSmoothing = from.InverseSmoothing * (1 + _growth);
            Evaluate(Vectors.Sum(centre, _growth, _tangent), inverseSmoothing);
            MoveTo(new Iterate(Flow.Duals, inverseSmoothing, from));
            if (Flow.LargestResidual < 1 || _growth <= Tuning.LeastGrowth)
            {
                break;
            }
        }

        if (Flow.LargestResidual < 1)
        {
            TakeQuasiNewtonSteps(null);
        }
        else
        {
            _damping = Math.Max(_damping, Tuning.FirstDamping);
        }

        Analyse();
    }

    /// <summary>
    /// The variance of a limit's sum that is left while all rows stay as they are. It is large where the flow spreads
    /// over plans that tie, and near zero where the rows force the sum.
    /// </summary>
    public double ConditionalVariance(Limit limit)
    {
        _passWork += 5L * Flow.Probabilities.Length;
        double[] moments = _moments.Of(limit);
        return _moments.Square - Vectors.Dot(moments, Lbfgs.Solve(null, _hessian.Matrix, moments));
    }

    /// <summary>Where no plan keeps the limits, the objective rises without end. Longer steps show it sooner.</summary>
    private void Lengthen(double before)
    {
        double longest = Tuning.Uses(Stages.LongSteps) ? LongestStep : 1;
        double rise = Flow.Objective - before;
        for (double length = 1; rise > StraightShare * length * Decrement && length < longest; length *= 2)
        {
            double further = Try(length * 2, _step) - before;
            if (!(further > rise))
            {
                Try(length, _step);
                return;
            }

            rise = further;
        }
    }

    /// <summary>
    /// A heat that has lost its flow, or has several ladles, spoils a step for all others. Sinkhorn's scaling mends
    /// such heats one by one, for a small part of the cost of a step.
    /// </summary>
    private void Scale()
    {
        int sweeps = Tuning.Uses(Stages.Scaling) ? Tuning.Sweeps : 0;
        for (int sweep = 0; sweep < sweeps && Flow.LargestResidual > Tuning.ScaledResidual; sweep++)
        {
            Evaluate(Flow.Scaled(), At.InverseSmoothing);
            MoveTo(At.With(Flow.Duals));
        }
    }

    /// <summary>Works out the next step and the bound.</summary>
    private void Analyse()
    {
        Scale();
        Factorize();
        _step = StepFor(null);
        Decrement = Vectors.Dot(_step, Flow.Gradient);
        _passWork += 6L * Flow.Probabilities.Length;
        if (IsNear)
        {
            _tangent = Vectors.Sum(At.Duals, -1, Lbfgs.Solve(null, _hessian.Matrix, _moments.OfLogProbabilities()));
            Waiting = Flow.Waiting + (At.Smoothing * Vectors.Dot(_tangent, Flow.Gradient));
            Raise(_tangent, 0);
            Raise(At.Duals, 1);
        }
        else if (_bound.Refutes(_step, Flow.Limits) || _bound.Refutes(At.Duals, Flow.Limits))
        {
            Bound = long.MaxValue;
        }
        else
        {
            Raise(At.Duals, 0);
        }
    }

    private void Raise(double[] duals, double ofStep) =>
        Bound = Math.Max(Bound, _bound.Of(Vectors.Sum(duals, ofStep, _step, At.Smoothing), Flow.Limits));

    private void Factorize()
    {
        _hessian.Compute();
        Cholesky matrix = _hessian.Matrix;
        int heats = Flow.Graph.Problem.Count;
        double damping = Math.Max(_damping * Flow.LargestResidual, LeastDamping) / heats;
        for (int row = 0; row < At.Duals.Length; row++)
        {
            bool isRoot = row >= heats && row < Flow.FirstLimit;
            matrix[row][row] += isRoot ? 0 : damping;
        }

        matrix.Factorize(LeastDamping / heats / 4);
    }

    /// <summary>More steps with the same Hessian, while they help. They cost far less.</summary>
    private void TakeQuasiNewtonSteps(Lbfgs? history)
    {
        for (int round = 0; round < Tuning.QuasiNewtonSteps && Tuning.Uses(Stages.QuasiNewton); round++)
        {
            double[] step = StepFor(history);
            (double decrement, double before) = (Vectors.Dot(step, Flow.Gradient), Flow.Objective);
            if (decrement < Math.Min(Tuning.QuasiNewtonDecrement, Decrement / 10))
            {
                return;
            }

            // If the whole step fails, the top of the parabola through it is tried.
            double loss = before - Try(1, step);
            double toTop = Math.Max(decrement / (2 * (decrement + loss)), ArmijoShare);
            if (!(loss < 0) && !(Try(toTop, step) > before))
            {
                Evaluate(At.Duals, At.InverseSmoothing);
                MoveTo(At);
                return;
            }

            history = Accept(history);
        }
    }

    private double[] StepFor(Lbfgs? history)
    {
        double[] step = Lbfgs.Solve(history, _hessian.Matrix, Flow.Gradient);
        Array.Clear(step, Flow.Graph.Problem.Count, Flow.Graph.Roots);
        return step;
    }

    /// <summary>Moves to the duals that were evaluated last.</summary>
    private Lbfgs? Accept(Lbfgs? before)
    {
        (double[] duals, double[] gradient) = (At.Duals, Flow.Gradient);
        MoveTo(At.With(Flow.Duals));
        return Lbfgs.Add(before, Vectors.Sum(At.Duals, -1, duals), Vectors.Sum(gradient, -1, Flow.Gradient));
    }

    private double Try(double length, double[] step) =>
        Evaluate(Vectors.Sum(At.Duals, length, step), At.InverseSmoothing);

    private double Evaluate(double[] duals, double inverseSmoothing)
    {
        Flow.Evaluate(duals, inverseSmoothing);
        return Flow.Objective;
    }

    private void MoveTo(Iterate evaluated)
    {
        At = evaluated;
        Flow.ComputeFlow();
    }
}
