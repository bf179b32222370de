namespace LadlePS.Checking;

/// <summary>Works out when relinings end where bays are few. It must hear of all ladles in order of time.</summary>
internal sealed class BayCheck(int bays, long seconds)
{
    private readonly List<Stay> _stays = [];

    /// <summary>A fleet shows that a relining ends then.</summary>
    public Stay Shown(string ladle, long until) =>
        Added(new Stay(ladle, long.MinValue) { Start = until - seconds, IsSettled = true });

    public Stay Queued(string ladle, long since) => Added(new Stay(ladle, since));

    /// <param name="now">Nothing that is still to be heard can change an end up to this instant.</param>
    public long EndOf(Stay stay, long now)
    {
        List<Stay> queue =
            [.. _stays.Where(one => !one.IsSettled).OrderBy(one => one.Since)
                .ThenBy(one => one.Ladle, NaturalOrder.Comparer)];
        queue = queue.GetRange(0, queue.IndexOf(stay) + 1);
        List<Stay> taken = _stays.FindAll(one => one.IsSettled && queue.Count > 0 && End(one) > queue[0].Since);
        foreach (Stay next in queue)
        {
            bool IsFull(long time) => taken.Count(one => one.Start <= time && time < End(one)) >= bays;
            bool FillsUp(long from) =>
                taken.Exists(one => one.Start > from && one.Start < from + seconds && IsFull(one.Start));
            IEnumerable<long> times = taken.Select(End).Where(end => end > next.Since).Append(next.Since);
            next.Start = times.OrderBy(time => time).First(time => !IsFull(time) && !FillsUp(time));
            taken.Add(next);
        }

        queue.ForEach(one => one.IsSettled = stay.Start + seconds <= now);
        return stay.Start + seconds;
    }

    private long End(Stay stay) => Math.Min(stay.Start + seconds, stay.LeftAt);

    private Stay Added(Stay stay)
    {
        _stays.Add(stay);
        return stay;
    }

    /// <summary>One ladle's time in the queue and in a bay.</summary>
    internal sealed class Stay(string ladle, long since)
    {
        public string Ladle { get; } = ladle;

        public long Since { get; } = since;

        public long Start { get; set; }

        public bool IsSettled { get; set; }

        /// <summary>When it left before the end; <see cref="long.MinValue"/> if the relining never began.</summary>
        public long LeftAt { get; set; } = long.MaxValue;
    }
}
