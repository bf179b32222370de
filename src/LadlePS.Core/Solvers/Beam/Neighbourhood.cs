namespace LadlePS.Solvers.Beam;

/// <summary>
/// Narrows a search to the positions where another plan takes ladles into service, lets them go cold or retires them.
/// Those fix the score; the search is left to keep the wear within bounds.
/// </summary>
internal sealed class Neighbourhood(
    Problem problem, IdleOptions before = IdleOptions.None, IdleOptions after = IdleOptions.None)
{
    /// <summary>For each heat, where its ladle may come from. Unused is a new ladle.</summary>
    public IdleOptions[] Before { get; } = [.. Enumerable.Repeat(before, problem.Count)];

    /// <summary>For each source, what may become of its ladle. Unused is retirement.</summary>
    public IdleOptions[] After { get; } = [.. Enumerable.Repeat(after, problem.Sources)];

    /// <summary>Keeps every ladle that has served a heat at hand, unless linings or events may retire it.</summary>
    public static Neighbourhood WithoutRetiring(Problem problem)
    {
        var neighbourhood = new Neighbourhood(problem, IdleOptions.Any, IdleOptions.Any);
        for (int heat = problem.HasLinings || problem.HasEvents ? problem.Count : 0; heat < problem.Count; heat++)
        {
            neighbourhood.After[heat] = IdleOptions.Hot;
        }

        return neighbourhood;
    }

    /// <summary>Leaves every choice open, but takes only these ladles of the fleet into service.</summary>
    public static Neighbourhood Using(Problem problem, ICollection<int> ladles)
    {
        var neighbourhood = new Neighbourhood(problem, IdleOptions.Any, IdleOptions.Any);
        for (int ladle = 0; ladle < problem.Fleet.Length; ladle++)
        {
            bool isAtHand = ladles.Contains(ladle) || problem.Fleet[ladle].Counted;
            neighbourhood.After[problem.Count + ladle] = isAtHand ? IdleOptions.Any : IdleOptions.Unused;
        }

        return neighbourhood;
    }

    public static Neighbourhood Around(Solution solution)
    {
        Problem problem = solution.Problem;
        var neighbourhood = new Neighbourhood(problem, after: IdleOptions.Unused);
        for (int heat = 0; heat < problem.Count; heat++)
        {
            int source = solution.From[heat];
            neighbourhood.Before[heat] = source == Solution.NewLadle ? IdleOptions.Unused
                : problem.StaysHot(source, heat) ? IdleOptions.Hot
                : IdleOptions.Cold;
            if (source != Solution.NewLadle)
            {
                neighbourhood.After[source] = neighbourhood.Before[heat];
            }
        }

        return neighbourhood;
    }
}
