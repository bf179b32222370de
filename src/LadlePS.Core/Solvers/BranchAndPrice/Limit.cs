namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>
/// A rule on how often a plan uses some links: their uses, each with its sign, add up to at most a number. Ladle
/// counts and every branching decision take this form.
/// </summary>
internal sealed class Limit(int[] links, int[] signs, int most, bool isExact = false)
{
    public readonly int[] Links = links;
    public readonly int[] Signs = signs;
    public readonly int Most = most;

    /// <summary>The sum may not be less, either.</summary>
    public readonly bool IsExact = isExact;

    /// <summary>That enough ladles stay unused.</summary>
    /// <param name="isFewest">It is known that no plan has fewer ladles.</param>
    public static Limit[] OnLadles(PathGraph graph, Score most, bool isFewest)
    {
        (List<int> adding, List<int> ones) = ([], []);
        for (int root = 0; root < graph.Roots; root++)
        {
            if (root == PathGraph.Outside || !graph.Problem.Fleet[root - 1].Counted)
            {
                adding.Add(root);
                ones.Add(1);
            }
        }

        int spare = most.Outside + adding.Count - 1 - most.Ladles;
        var unused = new Limit(adding.ToArray(), ones.ToArray(), spare, isFewest && spare > 0);
        if (spare > 0)
        {
            return [unused.AtLeast(spare)];
        }

        return isFewest && spare == 0 ? [unused] : [];
    }

    /// <summary>The rule that the same sum is at least a number.</summary>
    public Limit AtLeast(int least)
    {
        int[] negated = new int[Signs.Length];
        for (int i = 0; i < negated.Length; i++)
        {
            negated[i] = -Signs[i];
        }

        return new Limit(Links, negated, -least, IsExact);
    }

    /// <summary>Whether it only forbids some paths, so that no penalty on them is too high.</summary>
    public bool IsBan(int roots)
    {
        bool forbids = Most == 0;
        bool leavesUnused = Most == -Links.Length;
        for (int i = 0; i < Links.Length; i++)
        {
            forbids &= Signs[i] > 0;
            leavesUnused &= Signs[i] < 0 && Links[i] > PathGraph.Outside && Links[i] < roots;
        }

        return forbids || leavesUnused;
    }
}
