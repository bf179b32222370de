namespace LadlePS.Solvers.Steady;

/// <summary>
/// Looks for few late ladles among the plans that score as well as a given one. Two ladles that wait at the same time
/// can swap the rest of their paths, which is the 2-opt* move of vehicle routing. That keeps the ladles, and the
/// waiting too unless it changes what goes cold.
/// <para>
/// A pass goes through the heats and makes the best swap at each. The first passes also make swaps that do a little
/// harm, less with each pass, to get out of a local optimum (threshold accepting). A pass is linear in the heats, and
/// their number is counted, not timed. This is a heuristic; no proof rests on it.
/// </para>
/// </summary>
internal sealed class TailSwaps
{
    // Up to a week gets the most passes. Three in four may do harm, and twice or half as much does nearly as well.
    private const int MostPasses = 16;
    private const long CellsInAllPasses = 2_000_000;
    private const long MostHarm = Risk.Certain / 5;

    /// <summary>On a schedule so long that it gets one pass, one of the two gaps must have this risk.</summary>
    private const long LeastRiskInOnePass = Risk.Certain / 100;

    /// <summary>A heat may swap with so many heats after it.</summary>
    private const int HeatsInView = 32;

    /// <summary>A pass may follow tails over so many heats for each heat.</summary>
    private const int StepsForHeat = 500;

    private const int NoSwap = -1;

    private readonly Problem _problem;
    private readonly SwapRules _rules;
    private readonly Tails _tails;
    private readonly RepairTable _table;
    private readonly int _passes;
    private readonly bool[] _isWorthSwapping;

    /// <summary>For the first source of each path, the risk of the whole path.</summary>
    private readonly long[] _risks;
    private long _steps;

    private TailSwaps(Solution plan, RepairGroup group, SwapRules rules)
    {
        (_problem, _rules) = (plan.Problem, rules);
        _tails = new Tails(plan, group.Components);
        _table = new RepairTable(plan, group, rules);
        _risks = new long[_problem.Sources];
        long affordable = CellsInAllPasses / group.After.Length / _problem.Count;
        _passes = (int)Math.Max(1, Math.Min(MostPasses, affordable));
        _isWorthSwapping = new bool[_problem.Count];
        for (int heat = 0; heat < _problem.Count; heat++)
        {
            _isWorthSwapping[heat] = plan.From[heat] != Solution.NewLadle
                && (_passes > 1 || rules.Risk.Of(plan, heat) >= LeastRiskInOnePass);
        }
    }

    /// <param name="plan">A valid plan, with the cheapest repairs unless stands are scarce.</param>
    public static Solution Steadiest(Solution plan, SwapRules rules)
    {
        Problem problem = plan.Problem;
        if (rules.Jobs is not null)
        {
            return new TailSwaps(plan, new RepairGroup(problem, 0), rules).Search(plan);
        }

        List<RepairGroup> groups = RepairGroup.Split(problem, RepairTable.MostCost(problem));
        Solution found = new TailSwaps(plan, groups[0], rules).Search(plan);
        if ((groups[0].Components | problem.Rules.EveryGap) == problem.Rules.All)
        {
            return found;
        }

        // The repairs that stayed at their heats may be neither the cheapest nor the safest for the new paths.
        found = found.WithCheapestRepairs(rules.Budget);
        foreach (RepairGroup group in groups)
        {
            int[] repairs = new RepairTable(found, group, rules).Choose(found);
            found = new Solution(problem, found.From, repairs);
        }

        return rules.Risk.Of(found) < rules.Risk.Of(plan) ? found : plan;
    }

    private Solution Search(Solution plan)
    {
        // A timetable follows the swaps, and so cannot go back to an earlier plan.
        int harmful = _rules.Jobs is null ? (_passes * 3 / 4) - 1 : 0;
        Solution best = plan;
        long least = 0;
        long total = 0;
        for (int pass = 0; pass < _passes && !_rules.Budget.IsOverdue(); pass++)
        {
            long change = Pass(pass < harmful ? MostHarm * (harmful - pass) / harmful : 0);
            total += change;
            if (total < least)
            {
                (best, least) = (new Solution(_problem, (int[])_tails.From.Clone(), plan.Repairs), total);
            }

            if (change == 0 && pass >= harmful)
            {
                break;
            }
        }

        return new Solution(_problem, best.From, _table.Choose(best));
    }

    /// <returns>By how much the risk has changed.</returns>
    private long Pass(long harm)
    {
        _table.LookAhead(_tails.Next);
        _steps = 0;
        int[] from = _tails.From;
        for (int heat = 0; heat < from.Length; heat++)
        {
            if (from[heat] == Solution.NewLadle || from[heat] >= from.Length)
            {
                _risks[from[heat] == Solution.NewLadle ? heat : from[heat]] =
                    _table.RiskIn(_table.Joined(from[heat], heat));
            }
        }

        long change = 0;
        for (int heat = 0; heat < from.Length; heat++)
        {
            change += from[heat] == Solution.NewLadle ? 0 : SwapAt(heat, harm);
            _table.Pass(from[heat], heat);
            _tails.Pass(heat);
        }

        return change;
    }

    private long SwapAt(int heat, long harm)
    {
        int[] from = _tails.From;
        int source = from[heat];
        int head = _tails.Heads[source];
        int best = NoSwap;
        (long least, long first, long second) = (harm, 0, 0);
        for (int other = heat + 1; other < from.Length && other <= heat + HeatsInView; other++)
        {
            int offered = from[other];
            bool isPassed = offered != Solution.NewLadle && (offered < heat || offered >= from.Length);
            if (!isPassed || !(_isWorthSwapping[heat] || _isWorthSwapping[other]) || !KeepsScore(heat, other))
            {
                continue;
            }

            long before = _risks[head] + _risks[_tails.Heads[offered]];
            long one = _table.Joined(offered, heat);
            long two = one < RepairTable.Impossible && _table.RiskIn(one) - before < least
                ? _table.Joined(source, other)
                : RepairTable.Impossible;
            long change = _table.RiskIn(one) + _table.RiskIn(two) - before;
            if (two < RepairTable.Impossible && change < least && IsAllowed(heat, other))
            {
                (best, least, first, second) = (other, change, _table.RiskIn(one), _table.RiskIn(two));
            }
        }

        if (best == NoSwap || _rules.Jobs?.TrySwap(from, heat, best) == false)
        {
            return 0;
        }

        _risks[_tails.Heads[from[best]]] = first;
        _risks[head] = second;
        _tails.Swap(heat, best);
        return least;
    }

    private bool KeepsScore(int heat, int other)
    {
        (int source, int offered) = (_tails.From[heat], _tails.From[other]);
        return _problem.Reaches(offered, heat)
            && _problem.Waiting(offered, heat) + _problem.Waiting(source, other)
                == _problem.Waiting(source, heat) + _problem.Waiting(offered, other);
    }

    private bool IsAllowed(int heat, int other)
    {
        (int source, int offered) = (_tails.From[heat], _tails.From[other]);
        return _steps <= (long)StepsForHeat * (heat + HeatsInView)
            && _tails.Lasts(offered, heat, ref _steps)
            && _tails.Lasts(source, other, ref _steps)
            && Kept(offered, heat) + Kept(source, other) >= Kept(source, heat) + Kept(offered, other);
    }

    /// <summary>The heats of a tail that a source's ladle had in the previous plan.</summary>
    private int Kept(int source, int heat)
    {
        int kept = 0;
        for (; _rules.Former is var (ofHeat, ofHead) && heat != Splicer.End; heat = _tails.Next[heat], _steps++)
        {
            kept += ofHeat[heat] >= 0 && ofHeat[heat] == ofHead[_tails.Heads[source]] ? 1 : 0;
        }

        return kept;
    }
}
