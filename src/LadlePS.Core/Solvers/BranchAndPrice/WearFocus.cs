namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>
/// Where a graph follows wear. Everywhere else any gap counts as renewing the ladle, which can only lower the bound.
/// </summary>
/// <param name="after">For each heat, whether the gap after it is followed. The fleet's first gaps are.</param>
/// <param name="ofEndless">
/// Every gap of a ladle with an endless lining is followed too. Beside short linings, that ladle has the most heats and
/// the shortest gaps, and its wear adds few nodes.
/// </param>
internal sealed class WearFocus(bool[] after, bool ofEndless)
{
    public static WearFocus Everywhere { get; } = new([], true);

    public bool IsEverywhere => after.Length == 0;

    public bool Follows(int source) => source >= after.Length || after[source];

    public bool Follows(int source, in Condition ladle) =>
        Follows(source) || (ofEndless && ladle.Lining == Problem.Unlimited);

    /// <summary>
    /// The first heat before which some ladle of a source joins a pool, and that for all. It must count as renewed, and
    /// its time of return must no longer set it apart.
    /// </summary>
    public (int Some, int All) FirstPooled(Problem problem, int source)
    {
        int reached = Math.Max(problem.FirstReachable(source), problem.FirstAlike(source));
        int renewed = Math.Max(reached, problem.FirstRenewed(source));
        return Follows(source) ? (renewed, renewed) : (reached, ofEndless ? renewed : reached);
    }

    /// <summary>Follows wear for some turns before a heat too, and for more if it does so already.</summary>
    public WearFocus Before(int heat, int ladles, Problem problem, Tuning tuning)
    {
        bool[] wider = (bool[])after.Clone();
        bool changed = false;
        for (int reach = tuning.TurnsInStretch * Math.Max(ladles, 1); !changed && Array.IndexOf(wider, false) >= 0;)
        {
            for (int source = 0; source < wider.Length; source++)
            {
                int distance = heat - problem.FirstReachable(source);
                bool near = distance <= reach && distance >= -reach / tuning.TurnsInStretch;
                changed |= near && !wider[source];
                wider[source] |= near;
            }

            reach *= 2;
        }

        return changed ? new WearFocus(wider, ofEndless) : Everywhere;
    }
}
