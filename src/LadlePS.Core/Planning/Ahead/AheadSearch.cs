using LadlePS.Solvers;
using LadlePS.Solvers.Ahead;

namespace LadlePS.Planning.Ahead;

/// <summary>Runs the beam on one ladle type until it needs as few ladles from outside as it can.</summary>
internal sealed class AheadSearch(TypeProblem type, Yard yard, Prices prices, SolveBudget budget)
{
    /// <summary>In heats times ladles times width. A year of a large shop is just within it.</summary>
    private const long MostWork = 20_000_000;

    /// <summary>A beam that runs short is tried again this much wider, and once more.</summary>
    private const int Widening = 3;

    private readonly int _fleet = type.Problem.Fleet.Length;

    /// <inheritdoc cref="AheadBeam.Progress"/>
    public Action<int>? Progress { get; init; }

    /// <inheritdoc cref="AheadBeam.WasHurried"/>
    public bool WasHurried { get; private set; }

    public Dispatch Run(int fewestLadles)
    {
        int least = Math.Max(fewestLadles - _fleet, 0);
        long work = (long)yard.Heats * (_fleet + least);
        int width = (int)Math.Max(1, Math.Min(budget.Tuning.AheadWidth, MostWork / work));
        (Dispatch best, long cost) = Beam(width, least, Prices.MovedHeat);
        if (type.Former is not null)
        {
            best = Unchanged(width, cost) ?? best;
        }

        // Ladles from outside that come only when a heat is short are too late to stagger the linings with.
        for (int low = least + 1, high = Missing(best) - 1; low <= high && best.IsComplete && !WasHurried;)
        {
            int outside = (low + high) / 2;
            Dispatch found = Beam(width, outside, Prices.MovedHeat, mayAdd: false).Dispatch;
            (best, low, high) = found.IsComplete ? (found, low, Missing(found) - 1) : (best, outside + 1, high);
        }

        foreach (int wider in (int[])[Widening * width, Widening * Widening * width])
        {
            if (Missing(best) > least && wider * work <= MostWork / 2 && !WasHurried)
            {
                int outside = best.IsComplete ? Missing(best) - 1 : least;
                Dispatch found = Beam(wider, outside, Prices.MovedHeat, mayAdd: !best.IsComplete).Dispatch;
                best = Missing(found) < Missing(best) ? found : best;
            }
        }

        return best;
    }

    private static int Missing(Dispatch dispatch) => dispatch.IsComplete ? dispatch.Score.Outside : int.MaxValue;

    /// <summary>The previous plan, if it still holds and a new one would gain less than a reheating.</summary>
    private Dispatch? Unchanged(int width, long costOfNew)
    {
        Move?[] former = Former();
        var followed = new Dispatch(yard, type.LadleNames.Count - _fleet);
        if (!Array.TrueForAll(former, move => move is not null && followed.TryServe(move.Ladle, move.Repairs)))
        {
            return null;
        }

        int outside = followed.Score.Outside;
        long cost = Beam(width, type.LadleNames.Count - _fleet, Prices.OutsideLadle * 2).Cost;
        return cost <= costOfNew + prices.Reheat && outside <= Math.Max(prices.Peak - _fleet, 0) ? followed : null;
    }

    private Move?[] Former() => type.Former is null
        ? []
        : [.. type.Former.OfHeats.Take(yard.Heats).Select(
            (ladle, heat) => ladle < 0 ? null : new Move(ladle, type.Former.RepairsOfHeats[heat], null))];

    private (Dispatch Dispatch, long Cost) Beam(int width, int outside, long priceOfChange, bool mayAdd = true)
    {
        var beam = new AheadBeam(yard, prices, budget)
        {
            Former = Former(),
            PriceOfChange = priceOfChange,
            MayAddLadles = mayAdd,
            Progress = Progress,
        };
        Dispatch dispatch = beam.Run(width, outside);
        WasHurried |= beam.WasHurried;
        return (dispatch, beam.Cost);
    }
}
