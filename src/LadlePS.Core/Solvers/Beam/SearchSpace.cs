using LadlePS.Solvers.Stands;

namespace LadlePS.Solvers.Beam;

/// <summary>What all searches of one problem share, and what a particular one adds.</summary>
internal sealed record SearchSpace(Problem Problem, LadleModel Model, DecisionPoints Points, RemainingBound Remaining)
{
    public Neighbourhood? Neighbourhood { get; init; }

    /// <summary>With this, every repair needs a stand that the book leaves free.</summary>
    public StandBook? Stands { get; init; }

    /// <summary>With this, of two equally good plans the one that moves fewer heats wins.</summary>
    public MoveCounter? Moves { get; init; }

    /// <summary>Where linings may run out, the same space with endless ones.</summary>
    public SearchSpace? WithoutLinings()
    {
        Problem? endless = Model.LiningsMatter() ? Problem.WithoutLinings() : null;
        return endless is null ? null : new SearchSpace(endless, new LadleModel(endless), Points, Remaining);
    }

    public static SearchSpace Of(Problem problem)
    {
        var points = new DecisionPoints(problem);
        return new SearchSpace(problem, new LadleModel(problem), points, new RemainingBound(problem, points));
    }

    public SearchSpace WithStands(StandBook stands) =>
        this with { Stands = stands, Model = new LadleModel(Problem, Horizon.LastHeat) };
}
