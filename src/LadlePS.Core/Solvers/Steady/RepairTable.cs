namespace LadlePS.Solvers.Steady;

/// <summary>
/// A dynamic programme for one group's repairs along all ladle paths: the cheapest, and of those the safest. The other
/// repairs stay at their heats. A <em>value</em> holds the cost in its high bits and the risk in its low ones.
/// <para>
/// Each source has a row, with a value for each state of its ladle. <see cref="LookAhead"/> fills it with the best
/// value of the path after the heat, and <see cref="Pass"/> replaces that by the best value up to the heat. So the
/// value of any head joined to any tail takes one step, however long they are.
/// </para>
/// </summary>
internal sealed class RepairTable
{
    public const long Impossible = 1L << 61;

    private readonly Problem _problem;
    private readonly RepairGroup _group;
    private readonly SwapRules _rules;
    private readonly int[] _repairs;
    private readonly int _riskBits;
    private readonly long[] _rows;

    /// <summary>For each ladle of the fleet, and last for a new one.</summary>
    private readonly int[] _firstStates;
    private readonly int[] _unworn;

    /// <summary>For each set of repairs: its time, and the group's part of its cost as a value.</summary>
    private readonly long[] _seconds;
    private readonly long[] _costs;

    /// <summary>For each choice in the gap at hand: its value, and all the repairs that are then made.</summary>
    private readonly long[] _prices;
    private readonly int[] _made;

    public RepairTable(Solution plan, RepairGroup group, SwapRules rules)
    {
        (_problem, _group, _rules, _repairs) = (plan.Problem, group, rules, plan.Repairs);
        _riskBits = RiskBits(_problem);
        (_seconds, _costs) = (new long[_problem.Rules.All + 1], new long[_problem.Rules.All + 1]);
        for (int set = 0; set < _seconds.Length; set++)
        {
            _seconds[set] = _problem.Rules.Seconds(set);
            _costs[set] = group.Cost(set & group.Components) << _riskBits;
        }

        (_prices, _made) = (new long[group.Sets.Length], new int[group.Sets.Length]);
        _rows = new long[(_problem.Sources + 1) * group.States];
        _firstStates = new int[_problem.Fleet.Length + 1];
        _unworn = new int[_firstStates.Length];
        for (int i = 0; i < _firstStates.Length; i++)
        {
            _firstStates[i] = group.StateOf(i < _problem.Fleet.Length ? _problem.Fleet[i].Wear : null, out _unworn[i]);
            _rows[Fill(_problem.Count + i, Impossible) + _firstStates[i]] = 0;
        }
    }

    /// <summary>The most that one gap's repairs may cost, so that no path's value overflows.</summary>
    public static long MostCost(Problem problem) => Math.Max((Impossible >> RiskBits(problem)) / problem.Sources, 1);

    public long RiskIn(long value) => value & ((1L << _riskBits) - 1);

    /// <param name="next">For each source, its ladle's next heat or <see cref="Splicer.End"/>.</param>
    public void LookAhead(int[] next)
    {
        (long[] rows, int[] after, int states) = (_rows, _group.After, _group.States);
        for (int heat = _problem.Count - 1; heat >= 0; heat--)
        {
            int row = Fill(heat, next[heat] == Splicer.End ? 0 : Impossible);
            int ahead = next[heat] * states;
            for (int choice = next[heat] == Splicer.End ? -1 : Price(heat, next[heat]); choice >= 0; choice--)
            {
                long price = _prices[choice];
                for (int state = 0, cell = choice * states; price < Impossible && state < states; state++, cell++)
                {
                    if (after[cell] != RepairGroup.WornOut && price + rows[ahead + after[cell]] < rows[row + state])
                    {
                        rows[row + state] = price + rows[ahead + after[cell]];
                    }
                }
            }
        }
    }

    /// <summary>The value of a path up to a source that is passed, and on from a heat that is not.</summary>
    public long Joined(int source, int heat) => Step(source, heat, passes: false);

    public void Pass(int source, int heat) => Step(source, heat, passes: true);

    /// <summary>Every heat's repairs, with the best ones of the group.</summary>
    public int[] Choose(Solution paths)
    {
        LookAhead(paths.Next());
        int[] repairs = new int[_problem.Count];
        int[] states = new int[_problem.Sources + 1];
        _firstStates.CopyTo(states, _problem.Count);
        for (int heat = 0; heat < repairs.Length; heat++)
        {
            int source = paths.From[heat];
            long least = Impossible;
            for (int choice = Price(source, heat); choice >= 0; choice--)
            {
                int state = _group.After[(choice * _group.States) + states[RowOf(source)]];
                if (state != RepairGroup.WornOut && _prices[choice] + _rows[(heat * _group.States) + state] <= least)
                {
                    least = _prices[choice] + _rows[(heat * _group.States) + state];
                    (states[heat], repairs[heat]) = (state, _made[choice]);
                }
            }
        }

        return repairs;
    }

    private static int RiskBits(Problem problem)
    {
        int bits = 0;
        while (1L << bits <= 4 * Risk.Certain * problem.Count)
        {
            bits++;
        }

        return bits;
    }

    private long Step(int source, int heat, bool passes)
    {
        (long[] rows, long[] prices, int[] after, int states) = (_rows, _prices, _group.After, _group.States);
        int choices = Price(source, heat) + 1;
        int before = RowOf(source) * states;
        int row = passes ? Fill(heat, Impossible) : heat * states;
        long least = Impossible;
        for (int state = 0; state < states; state++)
        {
            long head = rows[before + state];
            for (int choice = 0, cell = state; head < Impossible && choice < choices; choice++, cell += states)
            {
                if (after[cell] == RepairGroup.WornOut)
                {
                    continue;
                }

                long value = head + prices[choice];
                long there = rows[row + after[cell]];
                if (passes && value < there)
                {
                    rows[row + after[cell]] = value;
                }

                least = value + there < least ? value + there : least;
            }
        }

        return least;
    }

    /// <returns>The last choice.</returns>
    private int Price(int source, int heat)
    {
        (long[] prices, int[] sets, int components) = (_prices, _group.Sets, _group.Components);
        if (source == Solution.NewLadle)
        {
            Array.Clear(prices, 0, prices.Length);
            Array.Clear(_made, 0, prices.Length);
            return prices.Length - 1;
        }

        int ladle = source - _repairs.Length;
        (int unworn, int planned) = ladle < 0 ? (0, 0) : (_unworn[ladle], _rules.Planned?[ladle] ?? 0);
        long until = _problem.Leaves[heat] - _problem.Rules.Buffer;
        (Gap gap, long now, Risk risk) = (_problem.GapOf(source, heat), _rules.Now, _rules.Risk);
        for (int choice = 0; choice < prices.Length; choice++)
        {
            int made = _made[choice] = (_repairs[heat] & ~components) | (sets[choice] & ~unworn);
            long seconds = _seconds[made];
            long tooLate = until - seconds < now && (made & ~planned) != 0 ? Risk.Certain : 0;

            // Adding the choice itself keeps out a repair that costs nothing and is not needed.
            prices[choice] = gap.Fits(_problem.Rules, made)
                ? _costs[made] + risk.Of(gap.Length - seconds) + tooLate + choice
                : Impossible;
        }

        return prices.Length - 1;
    }

    private int RowOf(int source) => source == Solution.NewLadle ? _problem.Sources : source;

    /// <returns>Where the row begins.</returns>
    private int Fill(int row, long value)
    {
        (long[] rows, int first) = (_rows, row * _group.States);
        for (int i = first + _group.States - 1; i >= first; i--)
        {
            rows[i] = value;
        }

        return first;
    }
}
