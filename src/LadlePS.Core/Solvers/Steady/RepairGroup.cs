using LadlePS.Rules;

namespace LadlePS.Solvers.Steady;

/// <summary>
/// Components whose repairs are chosen together. A <em>state</em> numbers the life that each has left after a heat, and
/// a <em>choice</em> numbers a set of their repairs.
/// </summary>
internal sealed class RepairGroup
{
    public const int WornOut = -1;

    // States x choices. A plant with more is split into groups, and the more so the longer the schedule is.
    private const int FewestCells = 256;
    private const int MostCells = 4096;
    private const int CellsInAll = 400_000;

    private readonly GapRules _rules;
    private readonly PartWear _parts;
    private readonly long _unit;

    public RepairGroup(Problem problem, int components)
    {
        GapRules rules = problem.Rules;
        _parts = problem.Parts;
        (_rules, Components, _unit) = (rules, components, UnitOf(rules, components));
        int choices = 1;
        for (int c = 0; c < rules.Lives.Length; c++)
        {
            States *= Has(c) ? rules.Lives[c] : 1;
            choices *= Has(c) ? 2 : 1;
        }

        Sets = new int[choices];
        After = new int[States * choices];
        for (int choice = 0, set = 0; choice < choices; choice++, set = (set - components) & components)
        {
            Sets[choice] = set;
            for (int state = 0; state < States; state++)
            {
                After[(choice * States) + state] = Serve(state, set);
            }
        }
    }

    public int Components { get; }

    public int States { get; } = 1;

    /// <summary>For each choice, its repairs.</summary>
    public int[] Sets { get; }

    /// <summary>At choice x states + state: the state after one more heat, or <see cref="WornOut"/>.</summary>
    public int[] After { get; }

    /// <summary>
    /// The components that last more than one heat, those with the shortest lives in the first group. One that is too
    /// long-lived even for a group of its own is left out.
    /// </summary>
    /// <param name="mostCost">The most that one set of repairs may cost in a group's unit.</param>
    public static List<RepairGroup> Split(Problem problem, long mostCost)
    {
        GapRules rules = problem.Rules;
        long most = Math.Max(FewestCells, Math.Min(MostCells, CellsInAll / problem.Count));
        long[] lives = new long[rules.Lives.Length];
        rules.Lives.CopyTo(lives, 0);
        var groups = new List<RepairGroup>();
        int set = 0;
        long cells = 1;
        foreach (int c in Ordering.By(lives))
        {
            if (lives[c] == 1 || 2 * lives[c] > most)
            {
                continue;
            }

            if (cells * 2 * lives[c] > most || rules.Cost(set | (1 << c)) / UnitOf(rules, set | (1 << c)) > mostCost)
            {
                groups.Add(new RepairGroup(problem, set));
                (set, cells) = (0, 1);
            }

            set |= 1 << c;
            cells *= 2 * lives[c];
        }

        groups.Add(new RepairGroup(problem, set));
        return groups;
    }

    /// <summary>In the greatest unit that divides the costs of all its components.</summary>
    public long Cost(int repairs) => _rules.Cost(repairs) / _unit;

    /// <summary>The state of a ladle before its first heat; null is a new one.</summary>
    /// <param name="unworn">The components that have no state yet. Renewing them in the first gap is free.</param>
    public int StateOf(int[]? wear, out int unworn)
    {
        Life life = _parts.Of(wear);
        unworn = 0;
        for (int c = 0; c < _rules.Lives.Length; c++)
        {
            unworn |= Has(c) && life[c] == _rules.Lives[c] ? 1 << c : 0;
        }

        return StateOf(life);
    }

    private static long UnitOf(GapRules rules, int components)
    {
        long unit = 0;
        for (int c = 0; c < rules.Lives.Length; c++)
        {
            for (long rest = rules.Cost(components & (1 << c)); rest != 0;)
            {
                (unit, rest) = (rest, unit % rest);
            }
        }

        return Math.Max(unit, 1);
    }

    private bool Has(int component) => (Components & (1 << component)) != 0;

    private int Serve(int state, int repairs)
    {
        Life life = LifeOf(state);
        return (_parts.Due(life) & Components & ~repairs) != 0 ? WornOut : StateOf(_parts.After(life, repairs));
    }

    /// <summary>A state has a digit for each component of the group, the first one lowest.</summary>
    private int StateOf(Life life)
    {
        int state = 0;
        for (int c = _rules.Lives.Length - 1; c >= 0; c--)
        {
            state = Has(c) ? (state * _rules.Lives[c]) + (life[c] % _rules.Lives[c]) : state;
        }

        return state;
    }

    private Life LifeOf(int state)
    {
        Life life = default;
        for (int c = 0; c < _rules.Lives.Length; c++)
        {
            if (Has(c))
            {
                life = life.With(c, state % _rules.Lives[c]);
                state /= _rules.Lives[c];
            }
        }

        return life;
    }
}
