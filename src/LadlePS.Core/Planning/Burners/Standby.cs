using LadlePS.Rules;

namespace LadlePS.Planning.Burners;

/// <summary>
/// Says which ladles must be hot after a plan's last heat, and from when. The next plan may come too late to light
/// them, and its heats are not known, so this prepares for a rush: the n-th heat comes as soon as any n heats of the
/// plan have followed one another.
/// </summary>
internal sealed class Standby
{
    /// <summary>
    /// Ladles that are kept hot besides those that the rush needs, for gaps that a repair makes too short.
    /// </summary>
    private const int Spares = 1;

    private readonly Shop _shop;
    private readonly long _lastLeaving;

    public Standby(Shop shop)
    {
        (_shop, _lastLeaving) = (shop, shop.Timeline.Heats.Max(heat => heat.Leaves));
        Until = _lastLeaving + Math.Min(shop.Rules.Reheat, GapRules.IdleGap) + Duration.Hour;
    }

    /// <summary>For later heats, a plan that is made before its own first heat can light the burners itself.</summary>
    public long Until { get; }

    /// <param name="ladles">After the plan's heats.</param>
    public Dictionary<string, long> NeededFrom(IReadOnlyList<LadleState> ladles)
    {
        var needed = new Dictionary<string, long>(Names.Comparer);
        ILookup<string, TimedHeat> types = _shop.Timeline.Heats.ToLookup(heat => heat.Heat.LadleType, Names.Comparer);
        foreach (IGrouping<string, TimedHeat> heats in types)
        {
            bool Fits(LadleState ladle) =>
                Names.Same(ladle.LadleType, heats.Key) || (types.Count == 1 && ladle.LadleType.Length == 0);
            Serve([.. heats], [.. ladles.Where(Fits).Select(ladle => new Ladle(ladle, _shop))], needed);
        }

        return needed;
    }

    private void Serve(TimedHeat[] heats, Ladle[] ladles, Dictionary<string, long> needed)
    {
        long[] leaves = [.. heats.Select(heat => heat.Leaves).OrderBy(time => time)];
        long away = (long)heats.Average(heat => heat.Returns - heat.Leaves);
        for (int n = 1; n < leaves.Length; n++)
        {
            long at = _lastLeaving + Enumerable.Range(n, leaves.Length - n).Min(i => leaves[i] - leaves[i - n]);
            if (at >= Until)
            {
                break;
            }

            // The plant's own ladles first, then those that are to be hot anyway, then the one that came back last.
            Ladle[] free =
            [
                .. ladles.Where(ladle => ladle.CanServe(at, at + away))
                    .OrderBy(ladle => ladle.State.Outside)
                    .ThenByDescending(ladle => needed.ContainsKey(ladle.State.Ladle))
                    .ThenByDescending(ladle => ladle.Back).Take(1 + Spares),
            ];
            foreach (Ladle ladle in free.Where(ladle => !needed.ContainsKey(ladle.State.Ladle)))
            {
                needed[ladle.State.Ladle] = at;
            }

            free.FirstOrDefault()?.Serve(at + away);
        }
    }

    private sealed class Ladle(LadleState state, Shop shop)
    {
        private int? _left = state.HeatsLeft;

        public LadleState State { get; } = state;

        public long Back { get; private set; } = shop.Timeline.ReadyAt(state);

        public bool CanServe(long leaves, long returns) =>
            _left != 0 && Back + shop.Rules.ShortestGap <= leaves && !shop.IsOut(State.Ladle, leaves, returns);

        public void Serve(long returns) => (Back, _left) = (returns, _left - 1);
    }
}
