namespace LadlePS.Solvers.Ahead;

/// <summary>
/// An estimate of what the next heats cost from a state of the fleet. Each takes the ladle that came back last, as in
/// the sweep. Only the parts that are due now count, and no lining runs out.
/// </summary>
internal sealed class Rollout(Yard yard, Prices prices)
{
    private const int MostHeats = 60;

    private readonly Problem _problem = yard.Problem;
    private long[] _backs = [];
    private long[] _freeAts = [];
    private Condition[] _conditions = [];

    /// <summary>From the fleet after a heat, up to the time when that heat's ladle would have gone cold.</summary>
    /// <param name="changed">The ladle that has served the heat; negative for none.</param>
    /// <param name="after">What that heat has made of it.</param>
    public long From(Slot[] ladles, int changed, in Slot after, int heat)
    {
        int count = Math.Max(ladles.Length, changed + 1);
        if (_backs.Length < count)
        {
            (_backs, _freeAts, _conditions) = (new long[count], new long[count], new Condition[count]);
        }

        long end = _problem.Returns[heat] + prices.Reheat;
        long cost = 0;
        bool allAlike = _problem.Demands.Length == 0 && _problem.Pins is null;
        for (int i = 0; i < count; i++)
        {
            ref readonly Slot ladle = ref i == changed ? ref after : ref ladles[i];
            (_backs[i], _freeAts[i], _conditions[i]) = (ladle.Back, ladle.FreeAt, ladle.State.Condition);
            allAlike &= ladle.State.Condition.Identity == Condition.Anonymous;
            cost += ladle.IsInRelining(end) ? prices.Reheat : 0;
        }

        int last = Math.Min(_problem.Count, heat + MostHeats);
        for (int next = heat + 1; next < last && _problem.Leaves[next] < end; next++)
        {
            cost += Serve(next, count, allAlike);
        }

        // A ladle that stands at the end has waited for its next heat so far.
        for (int i = 0; i < count; i++)
        {
            cost += prices.OfWaiting(Math.Max(end - _backs[i], 0));
        }

        return cost;
    }

    private long Serve(int heat, int count, bool allAlike)
    {
        (long[] backs, long[] freeAts, long leaves) = (_backs, _freeAts, _problem.Leaves[heat]);
        (int best, long latest) = (-1, long.MinValue);
        for (int i = 0; i < count; i++)
        {
            if (freeAts[i] <= leaves && backs[i] > latest && (allAlike || May(i, heat, out _)))
            {
                (best, latest) = (i, backs[i]);
            }
        }

        if (best < 0)
        {
            return Prices.LikelyShortage;
        }

        if (!allAlike && May(best, heat, out Condition left))
        {
            _conditions[best] = left;
        }

        // Half of the risk, because the search can still exchange ladles that wait together.
        long cost = prices.OfWaiting(leaves - latest) + (prices.OfSlack(leaves - freeAts[best]) / 2);
        (backs[best], freeAts[best]) = (_problem.Returns[heat], _problem.FreeAt(heat));
        return cost;
    }

    private bool May(int ladle, int heat, out Condition left)
    {
        Condition now = _conditions[ladle];
        var lasting = new Condition(now.Life, Problem.Unlimited, now.Identity, now.Grades);
        return yard.Model.TryServe(lasting, _problem.Leaves[heat] - _backs[ladle], heat, _problem.Rules.All, out left);
    }
}
