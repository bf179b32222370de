namespace LadlePS.Solvers.Taps;

/// <summary>
/// Which heats of one ladle type to tap later, by the fewest whole minutes in all, so that a few ladles do. A heat's
/// end stays, so its delay is no more than what its own ladle needs to be ready.
/// </summary>
/// <param name="Latest">The heats with the greatest delay that each may have.</param>
/// <param name="MostMinutes">For each heat, that delay.</param>
/// <param name="Most">The ladles from outside the fleet and in all.</param>
internal sealed record TapProblem(Problem Latest, int[] MostMinutes, Score Most)
{
    /// <summary>When the ladle leaves for a heat that is on time.</summary>
    public long OnTime(int heat) => Latest.Leaves[heat] - (60L * MostMinutes[heat]);

    /// <summary>
    /// A problem that has a plan if any delays will do. Unless a heat limits its gap, the reverse holds too: the
    /// greatest delays leave most room.
    /// </summary>
    public Problem Easiest => Latest.With(Array.ConvertAll(
        Latest.Demands,
        demand => demand.Kind == Refusal.EmptyTooLong
            ? demand with { Amount = demand.Amount + (60L * MostMinutes.Max()) }
            : demand));

    /// <summary>The delay, in minutes, until a ladle has had these repairs and is past its outages.</summary>
    /// <param name="ladle">Its index in the fleet; negative for one without an outage.</param>
    public long Delay(int ladle, long back, int repairs, int heat)
    {
        long ready = back + Latest.Rules.GapFor(repairs);
        foreach ((long from, long until) in ladle < 0 ? [] : Latest.Fleet[ladle].Outages)
        {
            ready = from < Latest.Returns[heat] ? Math.Max(ready, Math.Min(until, long.MaxValue / 2)) : ready;
        }

        return (Math.Max(ready - OnTime(heat), 0) + 59) / 60;
    }

    /// <summary>The delays that a plan for the <see cref="Easiest"/> problem needs; null if none will do.</summary>
    public int[]? DelaysOf(Solution plan)
    {
        int[] delays = new int[Latest.Count];
        foreach (LadlePath path in plan.Paths())
        {
            foreach (int heat in path.Heats.Where(heat => plan.From[heat] != Solution.NewLadle))
            {
                long back = Latest.Back(plan.From[heat]);
                delays[heat] = (int)Delay(path.FleetIndex, back, plan.Repairs[heat], heat);
                if (Latest.UnmetByGap(OnTime(heat) + (60L * delays[heat]) - back, heat) is not null)
                {
                    return null;
                }
            }
        }

        return delays;
    }

    /// <summary>
    /// For each heat, minutes by which those after it are delayed at least. While more heats should be under way than
    /// there are ladles, the others are waiting for their taps.
    /// </summary>
    public long[] LeastDelaysAfter()
    {
        int count = Latest.Count;
        IEnumerable<int> heats = Enumerable.Range(0, count);
        long[] times = [.. heats.Select(OnTime), .. heats.Select(Latest.FreeAt), .. Latest.Leaves];
        int[] order = Ordering.By(times);
        long[] least = new long[count];
        long seconds = 0;
        for (int i = order.Length - 1, underWay = 0; i >= 0; i--)
        {
            seconds += underWay > Most.Ladles ? (underWay - Most.Ladles) * (times[order[i + 1]] - times[order[i]]) : 0;
            if (order[i] >= 2 * count)
            {
                least[order[i] - (2 * count)] = (seconds + 59) / 60;
            }
            else
            {
                underWay += order[i] < count ? -1 : 1;
            }
        }

        return least;
    }
}
