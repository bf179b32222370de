using LadlePS.Solving.Optimal.Linear;

namespace LadlePS.Solving.Optimal.Pricing;

/// <summary>
/// The linear relaxation: choose legs, fractionally and with the least waiting, so that each heat is served once, each
/// hub gives out the ladles that it takes in, and the limits hold. Its rows are in that order.
/// <para>
/// A hub or a limit may be broken at a penalty, so there is always a solution to start from. Such programmes are
/// highly degenerate; each row is moved by a different trifle, which keeps the simplex method from stalling.
/// </para>
/// </summary>
internal sealed class Master
{
    private const double RowTrifle = 1e-7;
    private const double LimitTrifle = 2e-5;

    private readonly PathGraph _graph;
    private readonly Simplex _simplex = new();
    private readonly LegFinder _finder;
    private readonly List<Variable> _breaches = [];
    private readonly List<Variable> _slacks = [];
    private readonly double[] _linkCosts;

    /// <summary>For each link, the limits that count it.</summary>
    private readonly List<int>?[] _limitsOfLink;
    private double[] _column = [];
    private IReadOnlyList<Limit> _limits = [];
    private double _penalty;
    private long _pricingWork;

    public Master(PathGraph graph)
    {
        _graph = graph;
        _finder = new LegFinder(graph);
        _linkCosts = new double[graph.Links.Length];
        _limitsOfLink = new List<int>?[graph.Links.Length];
        FirstLimit = graph.Problem.Count + graph.HubCount;
        for (int row = graph.Problem.Count; row < FirstLimit; row++)
        {
            _breaches.Add(Unit(row, 1));
            _breaches.Add(Unit(row, -1));
        }
    }

    public int FirstLimit { get; }

    public double[] Prices => _simplex.Prices;

    public long Work => _simplex.Work + _pricingWork;

    public double Penalty
    {
        get => _penalty;
        set
        {
            _penalty = value;
            _simplex.Tolerance = 1e-4 + (value * 1e-11);
            _breaches.ForEach(breach => breach.Cost = value);
        }
    }

    /// <summary>By how much the solution breaks the hubs and the limits.</summary>
    public double Breach => _breaches.Sum(breach => breach.IsBasic ? breach.Value : 0);

    /// <summary>The solution's waiting and penalties, without the trifles.</summary>
    public double Objective =>
        Prices.Take(_graph.Problem.Count).Sum()
        + _limits.Select((limit, index) => Prices[FirstLimit + index] * limit.Sign * limit.Count).Sum();

    /// <summary>A ladle for each heat.</summary>
    public Basis FirstBasis(double penalty)
    {
        int heats = _graph.Problem.Count;
        var variables = new Variable[FirstLimit];
        double[] values = new double[FirstLimit];
        for (int row = 0; row < FirstLimit; row++)
        {
            // Node 0's arcs start the heats in order, and a source's first arc retires the ladle.
            variables[row] = row < heats
                ? new Leg([_graph.ArcLinks[row], _graph.ArcLinks[_graph.FirstArcs[_graph.ArcHeads[row]]]], PathGraph.NoHub, PathGraph.NoHub)
                : _breaches[2 * (row - heats)];
            values[row] = (row < heats ? 1 : 0) + Trifle(row, RowTrifle);
        }

        return new Basis(variables, values, penalty);
    }

    public Basis Save() =>
        new((Variable[])_simplex.Basis.Clone(), Array.ConvertAll(_simplex.Basis, variable => variable.Value), Penalty);

    /// <summary>Starts from a basis that was saved under the first of these limits. The legs at hand are kept.</summary>
    public bool Load(IReadOnlyList<Limit> limits, Basis start)
    {
        SetLimits(limits);
        List<Leg> legs = _simplex.Variables.Concat(start.Variables).OfType<Leg>().Distinct().ToList();
        _simplex.Variables.Clear();
        _simplex.Variables.AddRange(_breaches.Take((2 * _graph.HubCount) + limits.Count).Concat(_slacks.Take(limits.Count)));
        _breaches.ForEach(breach => breach.IsBasic = false);
        legs.ForEach(Add);
        Penalty = start.Penalty;

        var basis = new Variable[_column.Length];
        double[] sums = new double[_column.Length];
        for (int index = 0; index < start.Variables.Length; index++)
        {
            Variable variable = basis[index] = start.Variables[index];
            variable.Value = start.Values[index];
            for (int i = 0; i < variable.Rows.Length; i++)
            {
                sums[variable.Rows[i]] += variable.Coefficients[i] * variable.Value;
            }
        }

        for (int row = start.Variables.Length; row < basis.Length; row++)
        {
            int index = row - FirstLimit;
            double room = (limits[index].Sign * limits[index].Count) + Trifle(row, LimitTrifle) - sums[row];
            basis[row] = room >= 0 ? _slacks[index] : _breaches[(2 * _graph.HubCount) + index];
            basis[row].Value = Math.Abs(room);
        }

        return _simplex.Start(basis);
    }

    public SimplexOutcome Improve() => _simplex.Improve(Tune.I("PIV", 1000));

    /// <returns>False if no leg can improve the solution.</returns>
    public bool AddLegs()
    {
        for (int index = 0; index < _linkCosts.Length; index++)
        {
            Link link = _graph.Links[index];
            _linkCosts[index] = link.Wait - (link.Heat == Link.None ? 0 : Prices[link.Heat]);
        }

        for (int index = 0; index < _limits.Count; index++)
        {
            foreach (int link in _limits[index].Links)
            {
                _linkCosts[link] -= _limits[index].Sign * Prices[FirstLimit + index];
            }
        }

        double[] hubPrices = new double[_graph.HubCount];
        Array.Copy(Prices, _graph.Problem.Count, hubPrices, 0, hubPrices.Length);
        List<Leg> legs = _finder.Find(_linkCosts, hubPrices, 2 * _simplex.Tolerance);
        _pricingWork += 3L * _graph.ArcHeads.Length;
        DropDearLegs();
        legs.ForEach(Add);
        return legs.Count > 0;
    }

    /// <summary>How often the solution uses each link.</summary>
    public double[] Uses()
    {
        double[] uses = new double[_graph.Links.Length];
        foreach (Leg leg in _simplex.Basis.OfType<Leg>())
        {
            foreach (int link in leg.Links)
            {
                uses[link] += leg.Value;
            }
        }

        return uses;
    }

    private static Variable Unit(int row, double sign) => new() { Rows = [row], Coefficients = [sign] };

    private static double Trifle(int row, double size) => size * (1 + ((row + 1) * 0.6180339887498949 % 1));

    private void SetLimits(IReadOnlyList<Limit> limits)
    {
        foreach (int link in _limits.SelectMany(limit => limit.Links))
        {
            _limitsOfLink[link]?.Clear();
        }

        _limits = limits;
        _column = new double[FirstLimit + limits.Count];
        for (int index = 0; index < limits.Count; index++)
        {
            foreach (int link in limits[index].Links)
            {
                (_limitsOfLink[link] ??= []).Add(index);
            }

            if (index == _slacks.Count)
            {
                _slacks.Add(Unit(FirstLimit + index, 1));
                _breaches.Add(Unit(FirstLimit + index, -1));
            }
        }
    }

    private readonly List<int> _rows = [];

    private void Add(Leg leg)
    {
        _rows.Clear();
        leg.Cost = 0;
        Count(leg.FromHub == PathGraph.NoHub ? Link.None : _graph.Problem.Count + leg.FromHub, 1);
        Count(leg.ToHub == PathGraph.NoHub ? Link.None : _graph.Problem.Count + leg.ToHub, -1);
        foreach (int link in leg.Links)
        {
            leg.Cost += _graph.Links[link].Wait;
            Count(_graph.Links[link].Heat, 1);
            for (int i = 0; i < _limitsOfLink[link]?.Count; i++)
            {
                int index = _limitsOfLink[link]![i];
                Count(FirstLimit + index, _limits[index].Sign);
            }
        }

        leg.Rows = _rows.ToArray();
        leg.Coefficients = new double[leg.Rows.Length];
        for (int i = 0; i < leg.Rows.Length; i++)
        {
            leg.Coefficients[i] = _column[leg.Rows[i]];
            _column[leg.Rows[i]] = 0;
        }

        _simplex.Variables.Add(leg);
    }

    private void Count(int row, int amount)
    {
        if (row != Link.None)
        {
            if (_column[row] == 0)
            {
                _rows.Add(row);
            }

            _column[row] += amount;
        }
    }

    /// <summary>Every idle leg slows each pivot, and one that is needed again is quickly found again.</summary>
    private void DropDearLegs()
    {
        int wanted = (int)(Tune.D("KEEP", 1.5) * _column.Length);
        List<Variable> variables = _simplex.Variables;
        if (variables.Count > _breaches.Count + _column.Length + (wanted * 3 / 2))
        {
            double[] costs = variables.Where(leg => leg is Leg && !leg.IsBasic).Select(leg => leg.ReducedCost).ToArray();
            Array.Sort(costs);
            double dear = Math.Max(costs[Math.Min(wanted, costs.Length - 1)], _simplex.Tolerance);
            variables.RemoveAll(leg => leg is Leg && !leg.IsBasic && leg.ReducedCost > dear);
        }
    }
}
