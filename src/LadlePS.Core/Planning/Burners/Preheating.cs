using LadlePS.Rules;

namespace LadlePS.Planning.Burners;

/// <summary>
/// Fits reheatings to the preheaters, each as late as it can be. A ladle whose burner is on stays hot instead where
/// that costs no more. This is list scheduling, and may miss the timetable that costs least.
/// </summary>
/// <param name="preheaters">It gets the bookings.</param>
internal sealed class Preheating(Places preheaters, long reheat)
{
    /// <summary>For each need, when its burner is lit; null for one that stays on.</summary>
    public long?[] Fit(IReadOnlyList<Need> needs)
    {
        // Ladles that are cold already have no other choice, so each first gets the earliest place, by its urgency.
        var lit = new long?[needs.Count];
        int[] byLeaving = [.. Enumerable.Range(0, needs.Count).OrderBy(i => needs[i].Leaves)];
        foreach (int i in byLeaving.Where(i => !needs[i].IsOn))
        {
            long start =
                preheaters.EarliestStart(needs[i].From, Math.Min(reheat, Math.Max(needs[i].Leaves - needs[i].From, 1)));
            Book(needs[i], lit[i] = Math.Min(start, needs[i].Leaves));
        }

        foreach (int i in byLeaving.Reverse())
        {
            Need need = needs[i];
            if (lit[i] is long first)
            {
                preheaters.Release(first, End(need, first));
            }

            long latest = preheaters.LatestEnd(need.Leaves, reheat) - reheat;
            bool saves = latest > (lit[i] ?? need.From) || (latest == need.From && need.Standing?.IsIdle == true);
            Book(need, lit[i] = saves ? latest : lit[i]);
        }

        return lit;
    }

    private long End(Need need, long lit) => Math.Min(lit + reheat, need.Leaves);

    private void Book(Need need, long? lit)
    {
        if (lit is long from)
        {
            preheaters.Book(from, End(need, from));
        }
    }
}
