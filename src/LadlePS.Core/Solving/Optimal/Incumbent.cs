using LadlePS.Solving.Optimal.Beam;

namespace LadlePS.Solving.Optimal;

/// <summary>The best plan found so far, which every part of the solver improves and prunes by.</summary>
internal sealed class Incumbent(SearchSpace space, SolveBudget budget, Solution first)
{
    public Solution Best { get; private set; } = first;

    public Score Score => Best.Score;

    /// <summary>The worst score that would be an improvement.</summary>
    public Score ToBeat => Score.Plus(0, 0, -1);

    public void Offer(Solution? solution)
    {
        if (solution is not null && solution.Score < Score)
        {
            Best = solution;
            Tune.Log($"incumbent {Score.Outside} {Score.Ladles} {Score.Wait}");
        }
    }

    /// <returns>The work done.</returns>
    public long SearchWithin(Corridor corridor)
    {
        var search = new BeamSearch(space with { Corridor = corridor }, budget);
        Offer(search.Adaptive(Tune.I("CW", 64), ToBeat)?.LastStep?.ToSolution(space.Problem));
        return search.Work;
    }
}
