using LadlePS.Rules;

namespace LadlePS.Solvers.Beam;

/// <summary>The orders in which a beam keeps the states of a layer. They are guesses; no proof rests on them.</summary>
internal static class Ranking
{
    /// <summary>The penalty: repair time that ladles will soon need, less what free ones have had time for.</summary>
    public static void Appraise(FleetState state, SearchSpace space, long now, Tuning tuning)
    {
        GapRules rules = space.Problem.Rules;
        long span = Math.Max(rules.Seconds(rules.All & ~rules.EveryGap), 1);
        long ofFreshReturn = span / tuning.RecentReturnDivisor;
        long ofSpentLining = tuning.SpentLiningFactor * span;
        long renewed = space.Problem.LatestReturnToRenew(now);
        long penalty = 0;
        ActiveLadle[] ladles = state.Ladles;
        for (int i = 0; i < ladles.Length; i++)
        {
            ref ActiveLadle ladle = ref ladles[i];
            if (i >= state.Free || space.Stands is not null)
            {
                penalty += ladle.RepairNeed;
            }

            if (i < state.Free && ladle.Back != ActiveLadle.LongAgo)
            {
                long toGo = Math.Min(Math.Max(ladle.Back - renewed, 0), span);
                penalty += (ladle.RepairNeed + ofFreshReturn) * toGo / span;
            }

            if (ladle.Lining != Problem.Unlimited)
            {
                penalty += ofSpentLining / (ladle.Lining + 1);
            }
        }

        state.Penalty = penalty + (space.Stands?.Load(state.LastJob, renewed) ?? 0);
        state.LikelyMoves = state.Moves + (space.Moves?.Ahead(state) ?? 0);
    }

    public static int ByCost(FleetState a, FleetState b)
    {
        int order = Score.Compare(a.Bound, b.Bound);
        return order != 0 ? order : ByMoves(a, b);
    }

    /// <summary>Ladles come first, since spending one more is no way to lower the penalty.</summary>
    public static int ByLadlesThenPenalty(FleetState a, FleetState b) =>
        a.Bound.HasLadlesOf(b.Bound) ? ByPenalty(a, b) : Score.Compare(a.Bound, b.Bound);

    public static int ByLadlesThenMoves(FleetState a, FleetState b) =>
        a.Bound.HasLadlesOf(b.Bound) ? ByMoves(a, b) : Score.Compare(a.Bound, b.Bound);

    private static int ByMoves(FleetState a, FleetState b) =>
        a.LikelyMoves != b.LikelyMoves ? a.LikelyMoves - b.LikelyMoves : ByPenalty(a, b);

    private static int ByPenalty(FleetState a, FleetState b)
    {
        int order = a.Penalty != b.Penalty ? a.Penalty.CompareTo(b.Penalty) : Score.Compare(a.Bound, b.Bound);
        return order != 0 ? order : a.Serial - b.Serial;
    }
}
