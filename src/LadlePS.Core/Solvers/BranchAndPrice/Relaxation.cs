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
/// Very many plans wait equally long, which stalls the simplex method. So the entropy of x, times a <em>blur</em>, is
/// taken off the cost (Cominetti and San Martin, Mathematical Programming 67, 1994). The dual is then smooth and needs
/// no list of the paths: see <see cref="PathFlow"/>. Newton's method follows its maximum while the blur shrinks.
/// <para>
/// Its answers only steer the search. <see cref="LagrangianBound"/> works out what its duals prove, so an error here
/// can cost time but not truth.
/// </para>
/// </summary>
internal sealed class Relaxation
{
    private const double LeastDamping = 1e-3;
    private const double LeastRise = 0.1;

    /// <summary>A step that rises by this share of its gain finds the objective nearly straight.</summary>
    private const double Straight = 0.75;
    private const double LongestStep = 64;
    private const double ShortestStep = 1e-4;
    private const double Rounding = 1e-6;

    private readonly Curvature _curvature;
    private readonly Moments _moments;
    private readonly LagrangianBound _bound;

    private double[] _step = [];

    /// <summary>How the duals of the maximum change with the sharpness, relative to it.</summary>
    private double[] _slope = [];
    private double _growth;
    private double _damping;
    private long _passWork;

    public Relaxation(PathGraph graph, int mostOutside)
    {
        Flow = new PathFlow(graph, mostOutside);
        _curvature = new Curvature(Flow);
        _moments = new Moments(Flow);
        _bound = new LagrangianBound(graph, mostOutside);
    }

    public PathFlow Flow { get; }

    public Iterate At { get; private set; } = new([], 0, null);

    /// <summary>What is proven for the present limits; <see cref="long.MaxValue"/> if no plan keeps them.</summary>
    public long Bound { get; private set; }

    /// <summary>Twice the rise that Newton's step promises.</summary>
    public double Gain { get; private set; }

    /// <summary>Near the maximum, what the flow will wait there: a little more than without blur.</summary>
    public double Waiting { get; private set; }

    /// <summary>About how far a count of the flow may be from that at the maximum.</summary>
    public double Error => Math.Max(Gain, Flow.WorstLack / 2);

    public bool IsNear => Gain < Tuning.NearGain;

    public long Work => Flow.Work + _curvature.Work + _curvature.Matrix.Work + _passWork;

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
            duals[Flow.FirstLimit + index] = limits[index].IsBan(graph.Roots)
                ? -Tuning.PenaltyOfBan * graph.Span * start.Sharpness
                : limits[index].IsExact ? 0 : Tuning.FirstDualOfLimit;
        }

        (_growth, _damping, Bound) = (1, Tuning.FirstDamping, 0);
        Weigh(duals, start.Sharpness);
        MoveTo(start.With(duals));
        Analyse();
    }

    /// <summary>A step towards the maximum at the same blur.</summary>
    public void Centre()
    {
        (double before, double length) = (Flow.Objective, 1);
        while (!(Try(length, _step) > before + (LeastRise * length * Gain) - Rounding) && length > ShortestStep)
        {
            length /= 2;
        }

        length = length < 1 || !Tuning.Uses(Stages.LongSteps) ? length : Lengthen(before);
        bool asPromised = Flow.Objective - before > Gain / 2;
        _damping = length < 1 ? Math.Min(2 * _damping / length, Flow.Graph.Problem.Count)
            : asPromised ? _damping / 3
            : _damping;
        Secant? secant = Accept(null);
        Polish(secant, length < 1 ? 0 : Tuning.Polishes);
        Analyse();
    }

    /// <summary>From near the maximum, a step to less blur, as far as the flow stays roughly right.</summary>
    public void Sharpen()
    {
        double[] centre = Vectors.Sum(At.Duals, 1, _step);
        Iterate from = At;
        for (_growth = Math.Min(2 * _growth, Tuning.MostGrowth); ; _growth /= 2)
        {
            double sharpness = from.Sharpness * (1 + _growth);
            Weigh(Vectors.Sum(centre, _growth, _slope), sharpness);
            MoveTo(new Iterate(Flow.Duals, sharpness, from));
            if (Flow.WorstLack < 1 || _growth <= Tuning.LeastGrowth)
            {
                break;
            }
        }

        if (!(Flow.WorstLack < 1))
        {
            // The slope has brought back paths that had no flow. Keeping the duals' seconds cannot do that.
            (double sloped, double[] kept) = (Flow.Objective, Vectors.Sum(centre, _growth, centre));
            if (!Tuning.Uses(Stages.KeepDuals) || !(Weigh(kept, At.Sharpness) > sloped))
            {
                Weigh(At.Duals, At.Sharpness);
            }

            MoveTo(At.With(Flow.Duals));
            _damping = Math.Max(_damping, Tuning.FirstDamping);
        }
        else
        {
            Polish(null, Tuning.Polishes);
        }

        Analyse();
    }

    /// <summary>
    /// The variance of a limit's sum that is left while all rows stay as they are. It is large where the flow spreads
    /// over plans that tie, and near zero where the rows force the sum.
    /// </summary>
    public double Freedom(Limit limit)
    {
        _passWork += 5L * Flow.Chances.Length;
        double[] moments = _moments.Of(limit);
        return _moments.Square - Vectors.Dot(moments, Secant.Solve(null, _curvature.Matrix, moments));
    }

    /// <summary>Where no plan keeps the limits, the objective rises without end. Longer steps show it sooner.</summary>
    private double Lengthen(double before)
    {
        double length = 1;
        for (double rise = Flow.Objective - before; rise > Straight * length * Gain && length < LongestStep;)
        {
            double further = Try(length * 2, _step) - before;
            if (!(further > rise))
            {
                Try(length, _step);
                break;
            }

            (length, rise) = (length * 2, further);
        }

        return length;
    }

    /// <summary>Works out the next step and the bound.</summary>
    private void Analyse()
    {
        Factorize();
        _step = StepFor(null);
        Gain = Vectors.Dot(_step, Flow.Lacks);
        _passWork += 6L * Flow.Chances.Length;
        if (IsNear)
        {
            _slope = Vectors.Sum(At.Duals, -1, Secant.Solve(null, _curvature.Matrix, _moments.OfLogChances()));
            Waiting = Flow.Waiting + (At.Blur * Vectors.Dot(_slope, Flow.Lacks));
            Raise(_slope, 0);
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
        Bound = Math.Max(Bound, _bound.Of(Vectors.Sum(duals, ofStep, _step, At.Blur), Flow.Limits));

    private void Factorize()
    {
        _curvature.Compute();
        Cholesky matrix = _curvature.Matrix;
        int heats = Flow.Graph.Problem.Count;
        double damping = Math.Max(_damping * Flow.WorstLack, LeastDamping) / heats;
        for (int row = 0; row < At.Duals.Length; row++)
        {
            bool isRoot = row >= heats && row < Flow.FirstLimit;
            matrix[row][row] += isRoot ? 0 : damping;
        }

        matrix.Factorize(LeastDamping / heats / 4);
    }

    /// <summary>More steps with the same second derivatives, while they help. They cost far less.</summary>
    private void Polish(Secant? secant, int rounds)
    {
        for (int round = 0; round < rounds && Tuning.Uses(Stages.QuasiNewton); round++)
        {
            double[] step = StepFor(secant);
            (double gain, double before) = (Vectors.Dot(step, Flow.Lacks), Flow.Objective);
            if (gain < Math.Min(Tuning.PolishedGain, Gain / 10))
            {
                return;
            }

            // If the whole step fails, the top of the parabola through it is tried.
            double loss = before - Try(1, step);
            if (!(loss < 0) && !(Try(Math.Max(gain / (2 * (gain + loss)), LeastRise), step) > before))
            {
                Weigh(At.Duals, At.Sharpness);
                MoveTo(At);
                return;
            }

            secant = Accept(secant);
        }
    }

    private double[] StepFor(Secant? secant)
    {
        double[] step = Secant.Solve(secant, _curvature.Matrix, Flow.Lacks);
        Array.Clear(step, Flow.Graph.Problem.Count, Flow.Graph.Roots);
        return step;
    }

    /// <summary>Moves to the duals that were weighed last.</summary>
    private Secant? Accept(Secant? before)
    {
        (double[] duals, double[] lacks) = (At.Duals, Flow.Lacks);
        MoveTo(At.With(Flow.Duals));
        return Secant.Add(before, Vectors.Sum(At.Duals, -1, duals), Vectors.Sum(lacks, -1, Flow.Lacks));
    }

    private double Try(double length, double[] step) => Weigh(Vectors.Sum(At.Duals, length, step), At.Sharpness);

    private double Weigh(double[] duals, double sharpness)
    {
        Flow.Weigh(duals, sharpness);
        return Flow.Objective;
    }

    private void MoveTo(Iterate weighed)
    {
        At = weighed;
        Flow.Spread();
    }
}
