namespace LadlePS.Solvers;

/// <summary>
/// All that the grade rules can ask of a ladle's past and name, as one number. A <em>state</em> stands for the ladle's
/// shortfall under each <see cref="Demand"/>. States are numbered as they are met, and each step is worked out once.
/// </summary>
internal sealed class GradeStates
{
    /// <summary>The state that meets every demand, until it serves a heat that soils it.</summary>
    public const int Clean = 0;

    private const int NotYetKnown = -1;

    private readonly Demand[] _demands;
    private readonly List<State> _states = [];
    private readonly Dictionary<string, int> _numbers = new(StringComparer.Ordinal);

    /// <summary>For each heat, a number that it shares with those that bind and soil alike.</summary>
    private readonly int[] _kinds;
    private readonly int _kindCount;

    /// <summary>For each heat and the end: its index in <see cref="_reaches"/>.</summary>
    private readonly int[] _stages;

    /// <summary>For each stage and demand, the most heats that a ladle can serve before one that is bound.</summary>
    private readonly List<int[]> _reaches = [];

    /// <param name="forgets">Whether a shortfall is dropped once no heat of the problem can be refused for it.</param>
    public GradeStates(Problem problem, bool forgets)
    {
        _demands = Array.FindAll(problem.Demands, demand => demand.Kind != Refusal.EmptyTooLong);
        var kinds = new Dictionary<string, int>(StringComparer.Ordinal);
        _kinds = new int[problem.Count];
        for (int heat = 0; heat < problem.Count; heat++)
        {
            string key = string.Concat(_demands.Select(demand => (demand.Binds[heat], demand.Soils?[heat])));
            _kinds[heat] = kinds.TryGetValue(key, out int kind) ? kind : kinds[key] = kinds.Count;
        }

        _kindCount = kinds.Count;
        _stages = new int[problem.Count + 1];
        int[][] reaches = Array.ConvertAll(_demands, demand => Reaches(problem, demand, forgets));
        for (int heat = 0; heat <= problem.Count; heat++)
        {
            int[] here = Array.ConvertAll(reaches, reach => reach[heat]);
            if (heat == 0 || !here.SequenceEqual(_reaches[_reaches.Count - 1]))
            {
                _reaches.Add(here);
            }

            _stages[heat] = _reaches.Count - 1;
        }

        Number(Array.ConvertAll(_demands, _ => Demand.Never));
    }

    public int OfFleetLadle(int ladle) => Number(Array.ConvertAll(_demands, demand => demand.OfFleet[ladle]));

    /// <inheritdoc cref="Demand.OfNewLining"/>
    public int OfNewLining(int ladle) => Number(Array.ConvertAll(_demands, demand => demand.OfNewLining(ladle)));

    /// <summary>The first demand of a heat that a ladle in this state does not meet; null if there is none.</summary>
    public Demand? Unmet(int state, int heat)
    {
        int[] shortfalls = _states[state].Shortfalls;
        for (int i = 0; i < shortfalls.Length; i++)
        {
            if (shortfalls[i] > 0 && _demands[i].Binds[heat])
            {
                return _demands[i];
            }
        }

        return null;
    }

    public int After(int state, int heat)
    {
        int known = _states[state].After[_kinds[heat]];
        return known != NotYetKnown ? known : FindAfter(state, heat);
    }

    /// <summary>What matters of a state from a heat on.</summary>
    public int From(int state, int heat)
    {
        int known = _states[state].From[_stages[heat]];
        return known != NotYetKnown ? known : FindFrom(state, _stages[heat]);
    }

    /// <summary>Whether a ladle in one state can serve every run of heats that one in the other can.</summary>
    public bool IsAsGoodAs(int state, int other)
    {
        (int[] mine, int[] theirs) = (_states[state].Shortfalls, _states[other].Shortfalls);
        for (int i = 0; i < mine.Length; i++)
        {
            if (mine[i] > theirs[i])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>How many demands a ladle in this state does not meet.</summary>
    public int Flaws(int state) => _states[state].Flaws;

    /// <summary>For each heat, the reach from there on. Any above the demand's amount counts alike.</summary>
    private static int[] Reaches(Problem problem, Demand demand, bool forgets)
    {
        int most = (int)demand.Amount + 1;
        int[] reach = new int[problem.Count + 1];
        reach[problem.Count] = forgets ? -1 : most;
        for (int heat = problem.Count - 1; heat >= 0; heat--)
        {
            int onward = reach[problem.FirstReachable(heat)];
            int through = onward >= 0 ? Math.Min(onward + 1, most) : demand.Binds[heat] ? 0 : -1;
            reach[heat] = Math.Max(reach[heat + 1], through);
        }

        return reach;
    }

    private static int[] Unknown(int count) => [.. Enumerable.Repeat(NotYetKnown, count)];

    private int FindAfter(int state, int heat) => _states[state].After[_kinds[heat]] =
        Number([.. _demands.Select((demand, i) => demand.After(_states[state].Shortfalls[i], heat))]);

    private int FindFrom(int state, int stage) => _states[state].From[stage] =
        Number([.. _demands.Select((demand, i) => demand.Within(_states[state].Shortfalls[i], _reaches[stage][i]))]);

    private int Number(int[] shortfalls)
    {
        string key = string.Join(",", shortfalls);
        if (!_numbers.TryGetValue(key, out int number))
        {
            _numbers[key] = number = _states.Count;
            int flaws = shortfalls.Count(shortfall => shortfall > 0);
            _states.Add(new State(shortfalls, flaws, Unknown(_kindCount), Unknown(_reaches.Count)));
        }

        return number;
    }

    /// <param name="After">The next state, for each kind of heat.</param>
    /// <param name="From">What matters of it, for each stage.</param>
    private sealed record State(int[] Shortfalls, int Flaws, int[] After, int[] From);
}
