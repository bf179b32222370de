namespace LadlePS.Solvers;

/// <summary>
/// The one way to join paths: a ladle takes over heats that another had, and the <see cref="LadleModel"/> follows it
/// through them. A path is a chain of links, from each heat to the next one or to <see cref="End"/>.
/// </summary>
internal static class Splicer
{
    public const int End = -1;

    /// <summary>Follows a ladle along a chain, and changes its repairs only where they no longer do.</summary>
    /// <param name="ladle">Becomes what is left of it.</param>
    /// <param name="repairs">Before each heat. They become the fullest set that fits and, if possible, has them.</param>
    public static bool TryRefit(LadleModel model, ref PathState ladle, int heat, int[] next, int[] repairs)
    {
        for (; heat != End; heat = next[heat])
        {
            repairs[heat] = ladle.Source == Solution.NewLadle ? 0 : Fullest(model, ladle, heat, repairs[heat]);
            if (model.Serve(ladle, heat, repairs[heat], out PathState after) != Refusal.None)
            {
                return false;
            }

            ladle = after;
        }

        return true;
    }

    /// <summary>
    /// Follows a ladle along a chain with given repairs, whose room is the caller's to judge. It stops as soon as the
    /// ladle is as good as the one that the chain had, since the rest is then known to hold.
    /// </summary>
    /// <param name="had">For each heat, the condition after it of a ladle that can go on to the end.</param>
    /// <param name="steps">Grows by one for each heat followed.</param>
    public static bool Lasts(
        LadleModel model, PathState ladle, int heat, int[] next, int[] repairs, Condition[] had, ref long steps)
    {
        for (; heat != End; heat = next[heat], steps++)
        {
            long gap = model.GapOf(ladle, heat).Length;
            if (!model.TryServe(ladle.Condition, gap, heat, repairs[heat], out Condition after))
            {
                return false;
            }

            if (model.IsAsGoodAs(after, had[heat], renewed: false))
            {
                break;
            }

            ladle = new PathState(heat, model.Problem.Returns[heat], after);
        }

        return true;
    }

    private static int Fullest(LadleModel model, in PathState ladle, int heat, int wished)
    {
        int due = model.Due(ladle.Condition);
        int chosen = -1;
        foreach (int set in model.Sets.Fullest(model.GapOf(ladle, heat)))
        {
            bool isBetter = (due & ~set) == 0 && (chosen < 0 || (wished & ~set) == 0);
            chosen = isBetter ? set : chosen;
        }

        return chosen < 0 ? due : chosen;
    }
}
