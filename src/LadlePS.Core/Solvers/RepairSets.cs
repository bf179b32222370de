using LadlePS.Rules;

namespace LadlePS.Solvers;

/// <summary>The sets of repairs that are worth trying in a gap.</summary>
internal sealed class RepairSets(GapRules rules)
{
    /// <summary>The gaps that the sets need, in order. Between two of them the same sets fit.</summary>
    private readonly long[] _gapSteps =
        [.. Enumerable.Range(0, rules.All + 1).Select(rules.GapFor).OrderBy(gap => gap)];
    private readonly int[]?[] _fullest = new int[rules.All + 2][];

    /// <summary>The sets that fit a gap and leave no room for one more repair.</summary>
    public int[] Fullest(in Gap gap) => gap.IsPartlyPast
        ? FindFullest(gap)
        : _fullest[Ordering.FirstAtLeast(_gapSteps, Math.Min(gap.Length, rules.FullGap) + 1)] ??= FindFullest(gap);

    /// <summary>
    /// Where repair time is scarce: the sets that fit a gap among those made of what is due and at most two more parts,
    /// each with at least some wear.
    /// </summary>
    public int[] Worthwhile(Life life, int due, Gap gap, int leastWear)
    {
        var extras = new List<int> { 0 };
        for (int c = 0; c < rules.Lives.Length; c++)
        {
            if ((due & (1 << c)) == 0 && rules.Lives[c] - life[c] >= leastWear)
            {
                extras.AddRange(extras.FindAll(HasAtMostOnePart).ConvertAll(extra => extra | (1 << c)));
            }
        }

        return extras.ConvertAll(extra => due | extra).FindAll(set => gap.Fits(rules, set)).ToArray();
    }

    private static bool HasAtMostOnePart(int repairs) => (repairs & (repairs - 1)) == 0;

    private int[] FindFullest(in Gap gap)
    {
        var sets = new List<int>();
        for (int repairs = rules.All; repairs >= 0; repairs--)
        {
            bool fullest = (repairs & rules.EveryGap) == rules.EveryGap && gap.Fits(rules, repairs);
            for (int more = 1; fullest && more <= rules.All; more <<= 1)
            {
                fullest = (repairs & more) != 0 || !gap.Fits(rules, repairs | more);
            }

            if (fullest)
            {
                sets.Add(repairs);
            }
        }

        return sets.ToArray();
    }
}
