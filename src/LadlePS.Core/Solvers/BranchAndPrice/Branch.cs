namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>The plans that keep some limits, and how far the work on them has come.</summary>
/// <param name="guess">At the least waiting that the relaxation allows.</param>
internal sealed class Branch(Limit[] limits, Iterate start, long bound, double guess, Branch? parent)
{
    public readonly Limit[] Limits = limits;
    public readonly double Guess = guess;
    public readonly Branch? Parent = parent;

    /// <summary>Where the next step begins anew; null to go on from where the relaxation stands.</summary>
    public Iterate? Start = start;
    public long Bound = bound;

    /// <summary>The next step is one of the predictor.</summary>
    public bool Predicts;

    /// <summary>It was split off on a single link, so it has the counts of its parent.</summary>
    public bool FollowsLink;
    public int Steps;

    /// <summary>The steps since the relaxation was last near its maximum.</summary>
    public int StepsAstray;
    public bool WasSearched;

    /// <inheritdoc cref="PlanFinder.LostAt"/>
    public int? LostAt;

    private readonly Iterate _origin = start;

    /// <summary>The same plans under the limits of another graph, with nothing done but the bound.</summary>
    public Branch Anew(Limit[] moved) => new(moved, _origin, Bound, Guess, null);

    public void Step(Relaxation relaxation)
    {
        if (Start is not null)
        {
            relaxation.Load(Limits, Start);
        }
        else if (Predicts)
        {
            relaxation.Predict();
        }
        else
        {
            relaxation.Correct();
        }

        (Start, Predicts, Bound) = (null, false, Math.Max(Bound, relaxation.Bound));
        (Steps, StepsAstray) = (Steps + 1, relaxation.IsNear ? 0 : StepsAstray + 1);
    }
}
