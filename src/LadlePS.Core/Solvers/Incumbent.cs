namespace LadlePS.Solvers;

/// <summary>The best plan found so far, which every part of the solver improves and prunes by.</summary>
internal sealed class Incumbent(Problem problem, Solution? first)
{
    /// <summary>Null while there is none, which only grade rules can cause.</summary>
    public Solution? Best { get; private set; } = first;

    /// <summary>Without a plan, it has one ladle more from outside than any plan can have.</summary>
    public Score Score =>
        Best?.Score ?? new Score(problem.Count + 1, problem.Count + 1 + problem.Fleet.Length, long.MaxValue);

    /// <summary>The worst score that would be an improvement.</summary>
    public Score ToBeat => Score.Plus(0, 0, -1);

    public void Offer(Solution? solution)
    {
        if (solution is not null && solution.Score < Score)
        {
            Best = solution;
        }
    }

    /// <summary>Whether any plan with this many ladles would be an improvement.</summary>
    public bool HasMoreLadlesThan(Score most) => Score.Outside > most.Outside || Score.Ladles > most.Ladles;
}
