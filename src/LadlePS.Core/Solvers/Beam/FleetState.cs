using LadlePS.Solvers.Stands;

namespace LadlePS.Solvers.Beam;

/// <summary>The ladles in service after some points, and what they cost. Unchanged once in a layer.</summary>
internal sealed class FleetState
{
    /// <summary>The free ladles, then the busy ones in the order in which they come free.</summary>
    public ActiveLadle[] Ladles = [];
    public int Hot;
    public int Cold;

    /// <summary>The score so far, less the time at which each hot ladle came free.</summary>
    public Score Spent;

    /// <summary>No plan that goes on from here scores less.</summary>
    public Score Bound;

    public Step? LastStep;

    /// <summary>Against a previous plan: the heats moved, and its outside ladles that are in service by now.</summary>
    public int Moves;
    public ulong NamesTaken;

    /// <summary>Guesses that rank the states of one layer; less is better.</summary>
    public long Penalty;
    public int LikelyMoves;

    /// <summary>Its position among its layer's candidates, which settles every tie.</summary>
    public int Serial;

    public int Free => Hot + Cold;

    public int HeatsServed => LastStep is null ? 0 : LastStep.Heat + 1;

    public StandJob? LastJob => LastStep?.LastJob;

    public bool Beats(FleetState other) => Bound < other.Bound || (Bound <= other.Bound && Moves < other.Moves);

    public bool IsOfKind(FleetState other) => Hot == other.Hot && Cold == other.Cold;

    /// <summary>For states of one kind: every way on from the other is open to this one, at no more cost.</summary>
    public bool Dominates(FleetState other, LadleModel model)
    {
        if (Spent > other.Spent || Moves > other.Moves || NamesTaken != other.NamesTaken)
        {
            return false;
        }

        ActiveLadle[] mine = Ladles;
        ActiveLadle[] theirs = other.Ladles;
        for (int i = mine.Length - 1; i >= 0; i--)
        {
            if (!mine[i].IsAsGoodAs(theirs[i], model))
            {
                return false;
            }
        }

        return true;
    }

    public FleetState Then(ActiveLadle[] ladles, int hot, int cold, Score spent, Score bound) => new()
    {
        Ladles = ladles,
        Hot = hot,
        Cold = cold,
        Spent = spent,
        Bound = bound,
        LastStep = LastStep,
        Moves = Moves,
        NamesTaken = NamesTaken,
    };
}
