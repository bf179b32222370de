namespace LadlePS.Solvers.Taps;

/// <summary>The ladles after some heats, and the delays so far.</summary>
/// <param name="Ladles">In the order of <see cref="TapLadle.Compare"/>.</param>
/// <param name="Spares">How many spare ladles may still be taken into service.</param>
/// <param name="Rank">A guess at how bad the state is.</param>
internal sealed record TapState(TapLadle[] Ladles, int Spares, TapState.Delay? Last, long Rank)
{
    public long Minutes => Last?.Total ?? 0;

    public bool IsAsGoodAs(TapState other, LadleModel model)
    {
        bool isAsGood = Minutes <= other.Minutes && Spares >= other.Spares && Ladles.Length == other.Ladles.Length;
        for (int i = Ladles.Length - 1; isAsGood && i >= 0; i--)
        {
            isAsGood = Ladles[i].IsAsGoodAs(other.Ladles[i], model);
        }

        return isAsGood;
    }

    public int[] Delays(int heats)
    {
        int[] delays = new int[heats];
        for (Delay? delay = Last; delay is not null; delay = delay.Before)
        {
            delays[delay.Heat] = (int)(delay.Total - (delay.Before?.Total ?? 0));
        }

        return delays;
    }

    /// <param name="Total">The minutes of this heat and all before it.</param>
    internal sealed record Delay(int Heat, long Total, Delay? Before);
}
