using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>
/// Finds where one ladle type's grade rules cannot be met. It takes on the demands heat by heat, the gravest first, and
/// leaves out each one with which there would be no plan. So none is left out without need, although another choice
/// may leave out fewer. Demands are tried in runs that double and halve, so a clash costs only a few solves.
/// </summary>
internal sealed class GradeClashes
{
    private readonly TypeProblem _type;
    private readonly LadleProbe _probe;
    private readonly Score _most;

    /// <summary>Each heat with each demand that binds it, in the order in which they are taken on.</summary>
    private readonly (int Heat, int Demand)[] _asks;
    private readonly List<Waiver> _waivers = [];

    /// <param name="fleetOnly">A plan that takes a ladle from outside does not count.</param>
    public GradeClashes(TypeProblem type, bool fleetOnly, SolveBudget budget)
    {
        Problem problem = type.Problem;
        (_type, _probe) = (type, new LadleProbe(budget));
        _most = new Score(fleetOnly ? 0 : problem.Count, problem.Count, 0);
        _asks =
        [
            .. from heat in Enumerable.Range(0, problem.Count)
               from demand in Enumerable.Range(0, problem.Demands.Length)
               where problem.Demands[demand].Binds[heat]
               select (heat, demand),
        ];
    }

    /// <summary>
    /// In order of time. There are none if there is no plan even without the rules. Once the time is long over, all
    /// the remaining demands are given.
    /// </summary>
    public IEnumerable<Waiver> Find()
    {
        if (_asks.Length == 0 || HasPlan(_asks.Length) || (_most.Outside == 0 && !HasPlan(0)))
        {
            yield break;
        }

        for (int met = 0, run = Math.Max(_asks.Length / 2, 1); met < _asks.Length;)
        {
            int end = Math.Min(met + run, _asks.Length);
            bool givesUp = _probe.Budget.IsOverdue();
            if (!givesUp && HasPlan(end))
            {
                (met, run) = (end, 2 * run);
            }
            else if (!givesUp && end > met + 1)
            {
                run = (end - met) / 2;
            }
            else
            {
                Demand demand = _type.Problem.Demands[_asks[met].Demand];
                _waivers.Add(new Waiver(_type.Positions[_asks[met].Heat], demand.Rule, demand.Kind));
                yield return _waivers[_waivers.Count - 1];
                (met, run) = (met + 1, 1);
            }
        }
    }

    /// <summary>All that must be waived. Each heat then gets back as much of its rule as still leaves a plan.</summary>
    public List<Waiver> Mildest()
    {
        int count = Find().Count();
        for (int index = 0; index < count; index++)
        {
            Waiver whole = _waivers[index];
            Demand demand = Array.Find(_type.Problem.Demands, one => (one.Rule, one.Kind) == (whole.Rule, whole.Kind));
            for (int steps = StepsOf(demand); steps > 0 && !_probe.Budget.IsSpent(); steps--)
            {
                Waiver before = _waivers[index];
                _waivers[index] = whole with { Steps = steps };
                if (!HasPlan(_asks.Length))
                {
                    _waivers[index] = before;
                    break;
                }
            }
        }

        return _waivers;
    }

    private static int StepsOf(Demand demand) => demand.Eased() is Demand eased ? 1 + StepsOf(eased) : 0;

    /// <summary>Whether a plan is found that meets so many of the first demands, but for those left out.</summary>
    private bool HasPlan(int asks)
    {
        Problem problem = _type.Problem;
        Demand[] demands = Array.ConvertAll(problem.Demands, demand => demand with { Binds = new bool[problem.Count] });
        for (int ask = 0; ask < asks; ask++)
        {
            demands[_asks[ask].Demand].Binds[_asks[ask].Heat] = true;
        }

        return _probe.Allows([problem.With(Waiver.Apply(_waivers, demands, _type.Positions))], _most).Fits == true;
    }
}
