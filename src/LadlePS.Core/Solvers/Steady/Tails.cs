namespace LadlePS.Solvers.Steady;

/// <summary>
/// Ladle paths that are passed heat by heat, while the tails ahead change ladles. It asks the model about all that a
/// <see cref="RepairTable"/> leaves out, which is everything but one group's repairs.
/// </summary>
internal sealed class Tails
{
    private readonly LadleModel _model;

    /// <summary>The repairs that stay at their heats, and all of those that are chosen anew.</summary>
    private readonly int[] _repairs;

    /// <summary>For each source, its ladle afterwards. Where it is not yet passed, as the paths were before.</summary>
    private readonly Condition[] _conditions;

    /// <param name="free">The components whose repairs are chosen anew.</param>
    public Tails(Solution plan, int free)
    {
        Problem problem = plan.Problem;
        _model = new LadleModel(problem, Horizon.LastHeat);
        (From, Next, Heads) = ([.. plan.From], plan.Next(), new int[problem.Sources]);
        _repairs = Array.ConvertAll(plan.Repairs, repairs => repairs | free);
        _conditions = new Condition[problem.Sources];
        for (int source = problem.Count; source < problem.Sources; source++)
        {
            (Heads[source], _conditions[source]) = (source, _model.Start(source - problem.Count).Condition);
        }

        for (int heat = 0; heat < From.Length; heat++)
        {
            Pass(heat);
        }
    }

    public int[] From { get; }

    /// <inheritdoc cref="Solution.Next"/>
    public int[] Next { get; }

    /// <summary>For each source that is passed, the first source of its path, which stands for the ladle.</summary>
    public int[] Heads { get; }

    public void Pass(int heat)
    {
        int source = From[heat];
        bool isNew = source == Solution.NewLadle;
        Heads[heat] = isNew ? heat : Heads[source];
        Condition ladle = isNew ? _model.NewLadle.Condition : _conditions[source];
        int repairs = isNew ? _model.Problem.Rules.All : _repairs[heat];
        _model.TryServe(ladle, _model.Problem.GapOf(source, heat).Length, heat, repairs, out _conditions[heat]);
    }

    /// <summary>Whether the ladle of a source that is passed can serve the tail that begins with a heat.</summary>
    public bool Lasts(int source, int heat, ref long steps)
    {
        var ladle = new PathState(source, _model.Problem.Back(source), _conditions[source]);
        return Splicer.Lasts(_model, ladle, heat, Next, _repairs, _conditions, ref steps);
    }

    public void Swap(int heat, int other)
    {
        (From[heat], From[other]) = (From[other], From[heat]);
        (Next[From[heat]], Next[From[other]]) = (heat, other);
    }
}
