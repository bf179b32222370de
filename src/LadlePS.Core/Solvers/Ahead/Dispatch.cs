using LadlePS.Rules;
using LadlePS.Solvers.Stands;

namespace LadlePS.Solvers.Ahead;

/// <summary>
/// The ladle and the repairs of each heat, as far as a dispatch has come, and what follows from them.
/// </summary>
internal sealed class Dispatch
{
    private Slot[] _ladles;
    private StandJob? _jobs;

    /// <param name="outside">The ladles from outside that are at hand from the start.</param>
    public Dispatch(Yard yard, int outside)
    {
        (Yard, _ladles) = (yard, yard.Start(outside));
        yard.Inspect(_ladles, 0, Relinings);
    }

    public Yard Yard { get; }

    /// <summary>The ladles as the heats so far leave them.</summary>
    public IReadOnlyList<Slot> Ladles => _ladles;

    /// <summary>For each heat so far.</summary>
    public List<Turn> Turns { get; } = [];

    public List<Relining> Relinings { get; } = [];

    public Score Score { get; private set; }

    /// <summary>False if a heat found no ladle, not even one from outside. It is the one after the turns.</summary>
    public bool IsComplete => Turns.Count == Yard.Heats;

    /// <summary>The first heat on a ladle from outside, or else the first without a turn.</summary>
    public int FirstShortHeat =>
        Turns.FindIndex(turn => turn.Ladle >= Yard.Problem.Fleet.Length) is >= 0 and int heat ? heat : Turns.Count;

    /// <summary>Usual shop practice: the ladle that has been back longest, and a part only when it is due.</summary>
    public static Dispatch FirstInFirstOut(Yard yard, SolveBudget budget)
    {
        var dispatch = new Dispatch(yard, 0);
        bool Takes(int ladle) =>
            dispatch.TryServe(ladle, ladle < dispatch._ladles.Length ? yard.Due(dispatch._ladles[ladle]) : 0);
        for (bool served = true; served && !dispatch.IsComplete;)
        {
            budget.ThrowIfCancelled();
            int[] longestBack = Ordering.By(Array.ConvertAll(dispatch._ladles, ladle => ladle.Back));
            served = Array.Exists(longestBack, Takes) || Takes(longestBack.Length);
        }

        return dispatch;
    }

    /// <summary>The same dispatch, stopped before a heat that is no later than the first short one.</summary>
    public Dispatch Before(int heat)
    {
        var before = new Dispatch(Yard, 0);
        Turns.GetRange(0, heat).ForEach(turn => before.TryServe(turn.Ladle, turn.Repairs));
        return before;
    }

    /// <summary>Gives the next heat a ladle, if that may be.</summary>
    /// <inheritdoc cref="Yard.TryServe"/>
    public bool TryServe(int ladle, int repairs)
    {
        int heat = Turns.Count;
        StandJob? jobs = _jobs;
        if (!Yard.TryServe(_ladles, ladle, heat, repairs, ref jobs, out Slot after))
        {
            return false;
        }

        _ladles = ladle < _ladles.Length ? _ladles : [.. _ladles, Yard.FromOutside];
        Slot before = _ladles[ladle];
        Score = Score.Plus(Yard.Model.Cost(before.State, heat));
        Turns.Add(new Turn(ladle, repairs, Yard.WindowOf(before, heat, repairs), jobs == _jobs ? null : jobs));
        (_ladles[ladle], _jobs) = (after, jobs);
        if (Yard.ReliningOf(after) is Relining relining)
        {
            Relinings.Add(relining);
        }

        Yard.Inspect(_ladles, heat + 1, Relinings);
        return true;
    }

    /// <param name="Ladle">Its position in the fleet. Ladles from outside follow the fleet's.</param>
    /// <param name="Job">Null where stands are no limit, or the repairs take no time.</param>
    internal sealed record Turn(int Ladle, int Repairs, JobWindow Window, StandJob? Job);
}
