namespace LadlePS.Solving;

/// <summary>
/// The cheapest repairs along one ladle's path, and the fewest among those.
/// <para>
/// A repair that can wait for a later gap with room for everything loses nothing by waiting, so only the others are
/// choices. A dynamic programme over the gaps keeps each choice that no other beats in both cost and life left.
/// It is exact unless more than <see cref="MostChoices"/> are left at one gap, which takes many components.
/// </para>
/// </summary>
internal static class CheapestRepairs
{
    private const int MostChoices = 512;

    /// <summary>Still more than the default plant can have.</summary>
    private const int MostChoicesWhenLate = 48;

    /// <param name="gaps">The gap before each heat, in seconds. A new ladle's first is not read.</param>
    /// <param name="wear">The wear before the first heat; null for a new ladle.</param>
    /// <returns>
    /// The repairs before each heat. Where nothing fits, as in a log with impossible overlaps, what is due is
    /// repaired all the same; <see cref="Fit"/> tells.
    /// </returns>
    public static int[] For(RepairRules rules, long[] gaps, int[]? wear, SolveBudget? budget = null)
    {
        int first = wear is null ? 1 : 0;
        int[] deadlines = new int[rules.Lives.Length];
        for (int c = 0; c < deadlines.Length; c++)
        {
            deadlines[c] = Math.Min(rules.LifeLeft(c, wear), gaps.Length);
        }

        return EachAsLateAsPossible(rules, gaps, first, deadlines) ?? Search(rules, gaps, first, deadlines, budget);
    }

    /// <summary>Whether each component is replaced before its life is out.</summary>
    public static bool Suffice(RepairRules rules, int[] repairs, int[]? wear)
    {
        for (int c = 0; c < rules.Lives.Length; c++)
        {
            int left = rules.LifeLeft(c, wear);
            foreach (int made in repairs)
            {
                left = ((made & (1 << c)) != 0 ? rules.Lives[c] : left) - 1;
                if (left < 0)
                {
                    return false;
                }
            }
        }

        return true;
    }

    public static bool Fit(RepairRules rules, long[] gaps, int[] repairs, bool isNew)
    {
        for (int gap = isNew ? 1 : 0; gap < gaps.Length; gap++)
        {
            if (rules.GapFor(repairs[gap]) > gaps[gap])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>If each component needs no more repairs beside the others than alone, nothing is cheaper.</summary>
    private static int[]? EachAsLateAsPossible(RepairRules rules, long[] gaps, int first, int[] deadlines)
    {
        int[] repairs = new int[gaps.Length];
        for (int c = deadlines.Length - 1; c >= 0; c--)
        {
            int? alone = AsLateAsPossible(rules, gaps, first, c, deadlines[c], null);
            if (alone is null || AsLateAsPossible(rules, gaps, first, c, deadlines[c], repairs) != alone)
            {
                return null;
            }
        }

        return Fit(rules, gaps, repairs, first == 1) ? repairs : null;
    }

    /// <param name="others">The repairs that are in the way, to which these are added; null for none.</param>
    /// <returns>How many repairs the component needs; null if they do not fit.</returns>
    private static int? AsLateAsPossible(
        RepairRules rules, long[] gaps, int earliest, int component, int deadline, int[]? others)
    {
        int count = 0;
        for (int gap = deadline; gap < gaps.Length; gap = Deadline(rules, component, gap, gaps.Length), count++)
        {
            while (gap >= earliest && gaps[gap] < rules.GapFor(rules.EveryGap | (1 << component) | (others?[gap] ?? 0)))
            {
                gap--;
            }

            if (gap < earliest)
            {
                return null;
            }

            others?[gap] |= 1 << component;
            earliest = gap + 1;
        }

        return count;
    }

    private static int[] Search(RepairRules rules, long[] gaps, int first, int[] deadlines, SolveBudget? budget)
    {
        var choices = new List<Choice> { new(null, 0, deadlines, 0, 0, 0) };
        int roomy = 0;
        for (int gap = first; gap < gaps.Length; gap++)
        {
            int most = budget?.IsSpent() == true ? MostChoicesWhenLate : MostChoices;
            while (roomy <= gap || (roomy < gaps.Length && gaps[roomy] < rules.FullGap))
            {
                roomy++;
            }

            List<Choice> next = Extend(rules, gaps, gap, roomy, choices, mustFit: true);
            choices = next.Count > 0 ? next : Extend(rules, gaps, gap, roomy, choices, mustFit: false);

            // Besides the cheapest, keep the dearest: they have the most life left, and are likeliest to reach the end.
            choices.RemoveRange(Math.Min(most * 3 / 4, choices.Count), Math.Max(choices.Count - most, 0));
        }

        int[] repairs = new int[gaps.Length];
        Choice choice = choices[0];
        for (int gap = gaps.Length - 1; gap >= first; gap--, choice = choice.Before!)
        {
            repairs[gap] = choice.Repairs;
        }

        return repairs;
    }

    /// <returns>The choices after this gap, cheapest first.</returns>
    private static List<Choice> Extend(
        RepairRules rules, long[] gaps, int gap, int roomy, List<Choice> choices, bool mustFit)
    {
        var next = new List<Choice>();
        foreach (Choice choice in choices)
        {
            int due = choice.DueBefore(gap + 1);
            int optional = mustFit ? choice.DueBefore(roomy) & ~due : 0;
            int extra = 0;
            do
            {
                if (!mustFit || rules.GapFor(due | extra) <= gaps[gap])
                {
                    next.Add(choice.Then(rules, due | extra, gap, gaps.Length, next.Count));
                }

                extra = (extra - optional) & optional;
            }
            while (extra != 0);
        }

        return Unbeaten(next);
    }

    private static List<Choice> Unbeaten(List<Choice> choices)
    {
        choices.Sort(Choice.CheapestFirst);
        var kept = new List<Choice>();
        foreach (Choice choice in choices)
        {
            int rival = kept.Count - 1;
            while (rival >= 0 && !kept[rival].Outlasts(choice))
            {
                rival--;
            }

            if (rival < 0)
            {
                kept.Add(choice);
            }
        }

        return kept;
    }

    /// <summary>The last gap in which a component replaced in this one must be replaced again.</summary>
    private static int Deadline(RepairRules rules, int component, int gap, int end) =>
        (int)Math.Min((long)gap + rules.Lives[component], end);

    private sealed class Choice(Choice? before, int repairs, int[] deadlines, long cost, int count, int serial)
    {
        private readonly int[] _deadlines = deadlines;
        private readonly long _cost = cost;
        private readonly int _count = count;
        private readonly int _serial = serial;

        public Choice? Before { get; } = before;

        public int Repairs { get; } = repairs;

        /// <summary>Of equally cheap choices, one that outlasts another comes before it.</summary>
        public static int CheapestFirst(Choice a, Choice b)
        {
            int order = a._cost != b._cost ? a._cost.CompareTo(b._cost) : a._count - b._count;
            for (int c = 0; order == 0 && c < a._deadlines.Length; c++)
            {
                order = b._deadlines[c] - a._deadlines[c];
            }

            return order != 0 ? order : a._serial - b._serial;
        }

        public int DueBefore(int gap)
        {
            int due = 0;
            for (int c = 0; c < _deadlines.Length; c++)
            {
                due |= _deadlines[c] < gap ? 1 << c : 0;
            }

            return due;
        }

        public Choice Then(RepairRules rules, int made, int gap, int end, int serial)
        {
            int[] next = new int[_deadlines.Length];
            int count = _count;
            for (int c = 0; c < next.Length; c++)
            {
                bool replaced = (made & (1 << c)) != 0;
                next[c] = replaced ? Deadline(rules, c, gap, end) : _deadlines[c];
                count += replaced ? 1 : 0;
            }

            return new Choice(this, made, next, _cost + rules.Cost(made), count, serial);
        }

        public bool Outlasts(Choice other)
        {
            for (int c = 0; c < _deadlines.Length; c++)
            {
                if (_deadlines[c] < other._deadlines[c])
                {
                    return false;
                }
            }

            return true;
        }
    }
}
