namespace LadlePS.Rules;

/// <summary>
/// Decides which pass of a repeated hour each heat means, from the heats around it and never from the order of rows.
/// Where ids rise with time, as a whole or furnace by furnace, they must go on rising. Then a heat's length should be
/// close to the usual one, and last, taps should be evenly spaced.
/// </summary>
internal static class RepeatedHour
{
    private const double OutOfOrder = 1e9;
    private const double Unevenness = 1e-6;
    private const long Reach = 12 * 3600;

    /// <param name="readings">What each heat may mean.</param>
    /// <param name="chosen">Receives one reading of each.</param>
    public static void Choose(Heat[][] readings, Heat[] chosen)
    {
        for (int i = 0; i < readings.Length; i++)
        {
            chosen[i] = readings[i][0];
        }

        int[] byStart = [.. Enumerable.Range(0, chosen.Length).OrderBy(i => chosen[i].StartTime.Seconds)];
        long[] starts = [.. byStart.Select(i => chosen[i].StartTime.Seconds)];
        for (int next = 0, done = 0; next < byStart.Length; next++)
        {
            if (readings[byStart[next]].Length == 1)
            {
                continue;
            }

            int from = next;
            while (from > done && starts[from - 1] >= starts[next] - Reach)
            {
                from--;
            }

            for (long until = starts[next] + Reach; next + 1 < starts.Length && starts[next + 1] <= until; next++)
            {
                until = readings[byStart[next + 1]].Length > 1 ? starts[next + 1] + Reach : until;
            }

            done = next + 1;
            ChooseAround([.. new ArraySegment<int>(byStart, from, done - from)], readings, chosen);
        }
    }

    /// <summary>One reading of each heat in a row, with the least sum of costs; among equals, the earliest.</summary>
    /// <param name="cost">Of the heat at a position, given the reading of the heat before it.</param>
    public static Heat[] Cheapest(Heat[][] readings, Func<int, Heat?, Heat, double> cost)
    {
        double[] totals = [0];
        int[][] cameFrom = new int[readings.Length][];
        for (int i = 0; i < readings.Length; i++)
        {
            double[] next = [.. readings[i].Select(_ => double.MaxValue)];
            cameFrom[i] = new int[next.Length];
            for (int now = 0; now < next.Length; now++)
            {
                for (int before = 0; before < totals.Length; before++)
                {
                    double total = totals[before] + cost(i, i == 0 ? null : readings[i - 1][before], readings[i][now]);
                    (next[now], cameFrom[i][now]) = total < next[now] ? (total, before) : (next[now], cameFrom[i][now]);
                }
            }

            totals = next;
        }

        var chosen = new Heat[readings.Length];
        int pick = Array.IndexOf(totals, totals.Min());
        for (int i = readings.Length - 1; i >= 0; i--)
        {
            chosen[i] = readings[i][pick];
            pick = cameFrom[i][pick];
        }

        return chosen;
    }

    private static void ChooseAround(int[] around, Heat[][] readings, Heat[] chosen)
    {
        Heat[] sure = [.. around.Where(i => readings[i].Length == 1).Select(i => readings[i][0])];
        long? usual = MedianLength(sure);
        var usualAt = sure.GroupBy(heat => heat.Caster, Names.Comparer)
            .ToDictionary(caster => caster.Key, MedianLength, Names.Comparer);
        foreach (int[] run in Runs(around, readings))
        {
            Heat[] best = Cheapest([.. run.Select(i => readings[i])], (_, before, heat) =>
            {
                // With nothing to go by, the time in doubt has the offset of the heat's other time.
                long expected = (usualAt.TryGetValue(heat.Caster, out long? own) ? own : usual)
                    ?? (long)(heat.End - heat.Start).TotalSeconds;
                double step = before is null ? 0 : heat.StartTime.Seconds - before.StartTime.Seconds;
                return Math.Abs(heat.Seconds - expected) + (step < 0 ? OutOfOrder : step * step * Unevenness);
            });
            for (int i = 0; i < run.Length; i++)
            {
                chosen[run[i]] = best[i];
            }
        }
    }

    /// <summary>Splits the heats into runs whose ids can be taken to rise with time; at worst, runs of one.</summary>
    private static IEnumerable<int[]> Runs(int[] around, Heat[][] readings)
    {
        int[] byId =
            [.. around.OrderBy(i => readings[i][0].HeatId, NaturalOrder.Comparer).ThenBy(i => readings[i][0].Start)];
        return CanRise(byId, readings)
            ? [byId]
            : byId.GroupBy(i => readings[i][0].Furnace, Names.Comparer).SelectMany(furnace =>
                CanRise(furnace, readings) ? [[.. furnace]] : furnace.Select(i => new[] { i }));
    }

    private static bool CanRise(IEnumerable<int> run, Heat[][] readings)
    {
        long reached = long.MinValue;
        foreach (int i in run)
        {
            if (Array.Find(readings[i], heat => heat.StartTime.Seconds >= reached) is not Heat earliest)
            {
                return false;
            }

            reached = earliest.StartTime.Seconds;
        }

        return true;
    }

    private static long? MedianLength(IEnumerable<Heat> heats)
    {
        long[] lengths = [.. heats.Select(heat => heat.Seconds).OrderBy(length => length)];
        return lengths.Length == 0 ? null : lengths[lengths.Length / 2];
    }
}
