namespace LadlePS.Solvers.Ahead;

/// <summary>
/// How many heats each lining should have left, so that the linings run out one after another. It is the sliding
/// scale of aircraft maintenance, made to ask no more than is needed.
/// <para>
/// The ladles lie on a circle: down through the heats of a lining, then through relining, which counts as the heats
/// that a ladle in service serves meanwhile. The targets are the nearest positions, by least squares, at which
/// neighbours keep a least distance. That is an isotonic regression, found by pooling adjacent violators.
/// </para>
/// </summary>
/// <param name="interval">The mean seconds from one heat to the next.</param>
/// <param name="peak">The most ladles that the heats tie up at once.</param>
internal sealed class LiningTargets(Yard yard, double interval, int peak)
{
    /// <summary>The distance is this much more than would just keep the relinings within the spare ladles.</summary>
    private const double Safety = 3;

    /// <summary>The middle one of three laps sees its neighbours on both sides.</summary>
    private const int Laps = 3;

    private readonly double _lining = yard.Problem.NewLining;
    private readonly double _relining = yard.RelineSeconds ?? 0;

    /// <summary>How many ladles are in relining on average.</summary>
    public double MeanInRelining => _relining / (interval * _lining);

    /// <summary>Null for a ladle that is worn for good, or that will not serve for hours because it is out.</summary>
    public double?[] Of(Slot[] ladles, long now)
    {
        var present = new List<int>();
        for (int i = 0; i < ladles.Length && yard.Problem.NewLining != Problem.Unlimited; i++)
        {
            long later = now + Rules.GapRules.IdleGap;
            if (ladles[i].Lining > 0
                && !(i < yard.Problem.Fleet.Length && yard.Problem.Fleet[i].IsOut(later, later + 1)))
            {
                present.Add(i);
            }
        }

        var targets = new double?[ladles.Length];
        if (present.Count == 0)
        {
            return targets;
        }

        double heatsASecond = 1 / (interval * Math.Max(present.Count - MeanInRelining, 1));
        double circle = _lining + (_relining * heatsASecond);
        int spare = Math.Max(1, Math.Min(present.Count - peak, yard.Bays ?? int.MaxValue));
        double needed = yard.RelineSeconds is null ? circle : Safety * _relining * heatsASecond / spare;
        double[] positions = [.. present.Select(i =>
            ladles[i].Lining + (ladles[i].IsInRelining(now) ? (ladles[i].Back - now) * heatsASecond : 0))];
        int[] order = Ordering.By(Array.ConvertAll(positions, BitConverter.DoubleToInt64Bits));
        double[] spread =
            Spread([.. order.Select(k => positions[k])], circle, Math.Min(circle / present.Count, needed));
        for (int k = 0; k < order.Length; k++)
        {
            targets[present[order[k]]] = spread[k];
        }

        return targets;
    }

    /// <summary>
    /// The nearest positions on a circle that are at least a distance apart, for positions in rising order.
    /// </summary>
    public static double[] Spread(double[] positions, double circle, double distance)
    {
        int count = positions.Length;
        var pools = new List<(double Sum, int Size)>();
        for (int k = 0; k < Laps * count; k++)
        {
            (double sum, int size) = (positions[k % count] + (((k / count) - 1) * circle) - (k * distance), 1);
            while (pools.Count > 0 && pools[pools.Count - 1] is var last && last.Sum / last.Size >= sum / size)
            {
                (sum, size) = (sum + last.Sum, size + last.Size);
                pools.RemoveAt(pools.Count - 1);
            }

            pools.Add((sum, size));
        }

        double[] spread = new double[count];
        for (int k = count, pool = -1, pooled = 0; k < 2 * count; k++)
        {
            while (pooled <= k)
            {
                pooled += pools[++pool].Size;
            }

            spread[k - count] = (pools[pool].Sum / pools[pool].Size) + (k * distance);
        }

        return spread;
    }
}
