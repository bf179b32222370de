using LadlePS.Rules;

namespace LadlePS.Solvers.Bounds;

/// <summary>
/// Tries to meet the <see cref="SweepBound"/> without a search. The score depends only on where ladles start, go cold
/// and retire, so those stay as the sweep has them. The hot ladles in between are taken in order of return instead of
/// in reverse, which evens out the gaps and so leaves time for repairs. O(heats x ladles) at worst.
/// </summary>
internal sealed class SweepPlan(Problem problem, int[] from)
{
    private readonly GapRules _rules = problem.Rules;
    private readonly LadleModel _model = new(problem, Horizon.Beyond);
    private readonly int[] _repairs = new int[problem.Count];

    /// <summary>For each heat, its ladle afterwards.</summary>
    private readonly PathState[] _after = new PathState[problem.Count];
    private readonly List<int> _hot = [];

    /// <returns>The best plan for a problem without a fleet, or null if a rule gets in the way.</returns>
    public static Solution? For(Problem problem) => new SweepPlan(problem, new SweepBound(problem).Previous).Find();

    private Solution? Find()
    {
        bool[] staysHot = new bool[problem.Count];
        for (int heat = 0; heat < problem.Count; heat++)
        {
            if (TakesHotLadle(heat))
            {
                staysHot[from[heat]] = true;
            }
        }

        int[] order = problem.ReturnOrder;
        for (int heat = 0, back = 0; heat < problem.Count; heat++)
        {
            for (; problem.Reaches(order[back], heat); back++)
            {
                if (staysHot[order[back]])
                {
                    _hot.Add(order[back]);
                }
            }

            if (!Serve(heat))
            {
                return null;
            }
        }

        return new Solution(problem, from, _repairs);
    }

    private bool TakesHotLadle(int heat) => from[heat] != Solution.NewLadle && problem.StaysHot(from[heat], heat);

    private bool Serve(int heat)
    {
        if (from[heat] == Solution.NewLadle)
        {
            return _model.Serve(_model.NewLadle, heat, 0, out _after[heat]) == Refusal.None;
        }

        if (!TakesHotLadle(heat))
        {
            return TryServe(from[heat], heat);
        }

        for (int index = 0; index < _hot.Count; index++)
        {
            if (TryServe(_hot[index], heat))
            {
                from[heat] = _hot[index];
                _hot.RemoveAt(index);
                return true;
            }
        }

        return false;
    }

    private bool TryServe(int before, int heat)
    {
        _repairs[heat] = MostUrgent(_after[before].Condition.Life, problem.Gap(before, heat));
        return _model.Serve(_after[before], heat, _repairs[heat], out _after[heat]) == Refusal.None;
    }

    /// <summary>Whatever fits, the part with the least life left first.</summary>
    private int MostUrgent(Life life, long gap)
    {
        int repairs = gap >= _rules.FullGap ? _rules.All : _rules.EveryGap;
        for (int undecided = _rules.All & ~repairs; undecided != 0;)
        {
            (int next, int least) = (0, int.MaxValue);
            for (int c = 0; c < _rules.Lives.Length; c++)
            {
                if ((undecided & (1 << c)) != 0 && life[c] < least)
                {
                    (next, least) = (1 << c, life[c]);
                }
            }

            undecided &= ~next;
            repairs |= _rules.Fits(repairs | next, gap) ? next : 0;
        }

        return repairs;
    }
}
