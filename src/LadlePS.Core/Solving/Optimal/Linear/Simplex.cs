namespace LadlePS.Solving.Optimal.Linear;

/// <summary>
/// The revised primal simplex method with Devex pricing, for equations over variables that are not negative. It starts
/// from a feasible basis and its values, so it never sees a right-hand side.
/// <para>
/// Its answers only steer the search. Bounds are worked out again from its prices in whole numbers, so rounding here
/// can cost time but not truth. It uses the four basic operations alone, which round alike on every 64-bit runtime.
/// </para>
/// </summary>
internal sealed class Simplex
{
    private const int PivotsBetweenInversions = 50;
    private const double SmallestPivot = 1e-7;
    private const double Slop = 1e-11;

    private readonly EtaFile _inverse = new();
    private readonly Factorization _factorization = new();
    private double[] _direction = [];
    private double[] _pivotRow = [];
    private int _pivotsSinceInversion;

    public List<Variable> Variables { get; } = [];

    /// <summary>A variable for each row.</summary>
    public Variable[] Basis { get; private set; } = [];

    /// <summary>The dual value of each row, as of the last <see cref="Improve"/>.</summary>
    public double[] Prices { get; private set; } = [];

    /// <summary>A reduced cost above minus this counts as no gain.</summary>
    public double Tolerance { get; set; }

    public long Work { get; private set; }

    /// <summary>Starts from a basis whose variables are among <see cref="Variables"/> and have their values.</summary>
    public bool Start(Variable[] basis)
    {
        foreach (Variable variable in Variables)
        {
            variable.IsBasic = false;
            variable.Weight = 1;
        }

        foreach (Variable variable in basis)
        {
            variable.IsBasic = true;
        }

        Basis = basis;
        Prices = new double[basis.Length];
        _direction = new double[basis.Length];
        _pivotRow = new double[basis.Length];
        return Invert();
    }

    public SimplexOutcome Improve(int mostPivots)
    {
        Variable? entering = Reprice();
        int pivots = 0;
        for (; entering is not null && pivots < mostPivots; pivots++)
        {
            Array.Clear(_direction, 0, _direction.Length);
            entering.WriteTo(_direction);
            _inverse.Solve(_direction);
            int row = LeavingRow();
            if (row < 0)
            {
                return SimplexOutcome.Failed;
            }

            entering = Pivot(entering, row);
            if (++_pivotsSinceInversion == PivotsBetweenInversions)
            {
                if (!Invert())
                {
                    return SimplexOutcome.Failed;
                }

                entering = Reprice();
            }
        }

        if (pivots > 0)
        {
            Reprice();
        }

        return entering is not null ? SimplexOutcome.Unfinished : SimplexOutcome.Optimal;
    }

    private bool Invert()
    {
        _pivotsSinceInversion = 0;
        Work += (long)Basis.Length * Basis.Length;
        return _factorization.Invert(Basis, _inverse);
    }

    /// <returns>The variable that should enter, or null at the optimum.</returns>
    private Variable? Reprice()
    {
        for (int row = 0; row < Basis.Length; row++)
        {
            Prices[row] = Basis[row].Cost;
        }

        _inverse.SolveTransposed(Prices);
        Variable? best = null;
        foreach (Variable variable in Variables)
        {
            variable.ReducedCost = variable.IsBasic ? 0 : variable.Cost - variable.Times(Prices);
            best = Steeper(variable, best);
        }

        return best;
    }

    private Variable? Steeper(Variable variable, Variable? best) =>
        variable.ReducedCost < -Tolerance
        && (best is null
            || variable.ReducedCost * variable.ReducedCost * best.Weight > best.ReducedCost * best.ReducedCost * variable.Weight)
            ? variable
            : best;

    /// <summary>Harris's ratio test: of the rows that reach zero at nearly the same step, the one with the largest pivot.</summary>
    private int LeavingRow()
    {
        double[] direction = _direction;
        double longest = double.MaxValue;
        for (int row = 0; row < direction.Length; row++)
        {
            if (direction[row] > SmallestPivot && Basis[row].Value + Slop < longest * direction[row])
            {
                longest = (Basis[row].Value + Slop) / direction[row];
            }
        }

        int leaving = -1;
        double largest = SmallestPivot;
        for (int row = 0; row < direction.Length; row++)
        {
            if (direction[row] > largest && Basis[row].Value <= longest * direction[row])
            {
                largest = direction[row];
                leaving = row;
            }
        }

        return leaving;
    }

    /// <returns>The next variable that should enter.</returns>
    private Variable? Pivot(Variable entering, int row)
    {
        Array.Clear(_pivotRow, 0, _pivotRow.Length);
        _pivotRow[row] = 1;
        _inverse.SolveTransposed(_pivotRow);

        double pivot = _direction[row];
        Variable leaving = Basis[row];
        double step = leaving.Value / pivot;
        for (int other = 0; other < _direction.Length; other++)
        {
            if (_direction[other] != 0 && other != row)
            {
                double value = Basis[other].Value - (step * _direction[other]);
                Basis[other].Value = value > Slop ? value : Slop;
                _inverse.Put(other, _direction[other]);
            }
        }

        _inverse.Close(row, pivot);
        Basis[row] = entering;
        entering.Value = step;
        entering.IsBasic = true;
        leaving.IsBasic = false;
        leaving.ReducedCost = 0;
        leaving.Weight = 1;
        Work += (2 * _inverse.Entries) + (8 * Variables.Count);
        return UpdateReducedCosts(entering.ReducedCost / pivot, entering.Weight / (pivot * pivot));
    }

    private Variable? UpdateReducedCosts(double priceStep, double weightStep)
    {
        Variable? best = null;
        foreach (Variable variable in Variables)
        {
            if (variable.IsBasic)
            {
                continue;
            }

            double entry = variable.Times(_pivotRow);
            variable.ReducedCost -= priceStep * entry;
            double weight = entry * entry * weightStep;
            if (weight > variable.Weight)
            {
                variable.Weight = weight < 1e12 ? weight : 1e12;
            }

            best = Steeper(variable, best);
        }

        return best;
    }
}
