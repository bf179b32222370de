using LadlePS.Rules;

namespace LadlePS.Solvers;

/// <summary>
/// The cheapest repairs along one ladle's path, and the fewest among those. Mostly each can be made as late as
/// possible; where they get in each other's way, <see cref="RepairSearch"/> chooses.
/// </summary>
internal static class CheapestRepairs
{
    /// <param name="gaps">The gap before each heat. A new ladle's first is not read.</param>
    /// <param name="wear">The wear before the first heat; null for a new ladle.</param>
    /// <returns>
    /// The repairs before each heat. Where nothing fits, as in a log with impossible overlaps, what is due is
    /// repaired all the same; <see cref="Fit"/> tells.
    /// </returns>
    public static int[] For(GapRules rules, Gap[] gaps, int[]? wear, SolveBudget? budget = null) =>
        EachAsLateAsPossible(rules, gaps, wear) ?? RepairSearch.Cheapest(rules, gaps, wear, budget);

    /// <inheritdoc cref="For(GapRules, Gap[], int[], SolveBudget)"/>
    public static int[] For(GapRules rules, long[] gaps, int[]? wear) =>
        For(rules, Array.ConvertAll(gaps, seconds => new Gap(seconds)), wear);

    public static bool Fit(GapRules rules, Gap[] gaps, int[] repairs, bool isNew)
    {
        for (int gap = isNew ? 1 : 0; gap < gaps.Length; gap++)
        {
            if (!gaps[gap].Fits(rules, repairs[gap]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>If each component needs no more repairs beside the others than alone, nothing is cheaper.</summary>
    private static int[]? EachAsLateAsPossible(GapRules rules, Gap[] gaps, int[]? wear)
    {
        int first = wear is null ? 1 : 0;
        int[] repairs = new int[gaps.Length];
        for (int c = rules.Lives.Length - 1; c >= 0; c--)
        {
            int deadline = Math.Min(rules.LifeLeft(c, wear), gaps.Length);
            int? alone = AsLateAsPossible(rules, gaps, first, c, deadline, null);
            if (alone is null || AsLateAsPossible(rules, gaps, first, c, deadline, repairs) != alone)
            {
                return null;
            }
        }

        return Fit(rules, gaps, repairs, first == 1) ? repairs : null;
    }

    /// <param name="others">The repairs that are in the way, to which these are added; null for none.</param>
    /// <returns>How many repairs the component needs; null if they do not fit.</returns>
    private static int? AsLateAsPossible(
        GapRules rules, Gap[] gaps, int earliest, int component, int deadline, int[]? others)
    {
        int count = 0;
        for (int gap = deadline; gap < gaps.Length; gap = rules.Deadline(component, gap, gaps.Length), count++)
        {
            while (gap >= earliest && !gaps[gap].Fits(rules, rules.EveryGap | (1 << component) | (others?[gap] ?? 0)))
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
}
