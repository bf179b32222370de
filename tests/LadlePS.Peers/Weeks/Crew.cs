namespace LadlePS.Peers.Weeks;

/// <summary>
/// A crew that does only what the job lists have said by then. It puts a ladle under its burner when it is back. One
/// that no list has a heat or a burner for gets none, and stays hot for the time of a reheating.
/// </summary>
internal sealed class Crew(Plant plant, IReadOnlyList<LadleState> fleet)
{
    private readonly ShopRules _rules = new(plant);
    private readonly List<Job> _jobs = [];
    private readonly Dictionary<string, LadleAssignment> _heats = [];

    /// <summary>When each list came, and the last start that the lists so far had for each ladle.</summary>
    private readonly List<(DateTime At, Dictionary<string, DateTime> Busy)> _lists = [];
    private readonly List<(DateTime From, DateTime Until)> _reheatings = [];

    /// <summary>Each heat whose ladle was not repaired or not hot.</summary>
    public List<string> Unready { get; } = [];

    /// <summary>
    /// The seconds under the burner before each heat; null where the ladle had been left without orders.
    /// </summary>
    public Dictionary<string, long?> Burnt { get; } = [];

    public int MostReheatedAtOnce => _reheatings
        .Select(one => _reheatings.Count(other => other.From <= one.From && one.From < other.Until)).Append(0).Max();

    /// <summary>
    /// From now on, this list replaces what earlier ones said for its heats and for the time after theirs.
    /// </summary>
    public void Hear(DateTime now, IReadOnlyList<LadleAssignment> rows, IEnumerable<Job> jobs)
    {
        HashSet<string> replaced = [.. rows.Select(row => row.HeatId), ""];
        _jobs.RemoveAll(job => job.At >= now && replaced.Contains(job.HeatId));
        _jobs.AddRange(jobs.Where(job => job.At >= now));
        foreach (LadleAssignment row in rows)
        {
            _heats[row.HeatId] = row;
        }

        var busy = _heats.Values.Select(row => (row.Ladle, At: row.Start))
            .Concat(_jobs.Where(job => job.Job != JobKind.Repair).Select(job => (job.Ladle, job.At)));
        _lists.Add((now, busy.GroupBy(one => one.Ladle).ToDictionary(one => one.Key, one => one.Max(use => use.At))));
    }

    /// <summary>Runs the heats as they were last planned. The plant has no transfers.</summary>
    public void Work()
    {
        ILookup<string, Job> jobs = _jobs.OrderBy(job => job.At).ToLookup(job => job.Ladle);
        foreach (LadleState state in fleet)
        {
            (_, int[] wear, int left) = _rules.Begin(state);
            DateTime back = state.ReadyAt;
            foreach (LadleAssignment row in _heats.Values.Where(row => row.Ladle == state.Ladle)
                .OrderBy(row => row.Start))
            {
                Job[] Gap() => [.. jobs[state.Ladle].Where(job => job.At >= back && job.At <= row.Start)];
                if (Gap().LastOrDefault(job => job.Job == JobKind.Reline) is Job relining)
                {
                    (back, wear, left) = (relining.Until!.Value, _rules.NoWear, _rules.NewLining);
                }

                string[] parts =
                    [.. Gap().Where(job => job.Until <= row.Start).SelectMany(job => job.Parts.Split('+'))];
                wear = [.. plant.Components.Select((part, c) => part.Life == 1 || parts.Contains(part.Name) ? 1
                    : wear[c] + 1)];
                bool isRepaired =
                    left-- > 0 && back <= row.Start && !plant.Components.Where((part, c) => wear[c] > part.Life).Any();
                if (!(Heat(row, back, Gap()) && isRepaired))
                {
                    Unready.Add(row.HeatId);
                }

                back = row.End;
            }
        }
    }

    /// <returns>Whether the ladle is hot when it leaves.</returns>
    private bool Heat(LadleAssignment row, DateTime back, Job[] jobs)
    {
        long reheat = _rules.Reheat!.Value;
        var known = _lists.LastOrDefault(list => list.At <= back).Busy;
        bool isLeft = known is null || !known.TryGetValue(row.Ladle, out DateTime use) || use < back;
        List<(DateTime At, bool On)> switches =
            [.. jobs.Where(job => job.Job is JobKind.BurnerOn or JobKind.BurnerOff)
                .Select(job => (job.At, job.Job == JobKind.BurnerOn))];

        // A list that gives such a ladle a heat and no burner job has it kept hot from then on.
        DateTime told = _lists.First(list => list.At > back == isLeft && list.Busy.GetValueOrDefault(row.Ladle) >= back
            || !isLeft).At;
        if (isLeft && (switches.Count == 0 || !switches[0].On))
        {
            switches.Insert(0, (told, true));
        }

        (bool on, DateTime since, long burnt, long needed) = (!isLeft, back, 0, isLeft ? -reheat : 0);
        bool fromCold = false;
        foreach ((DateTime at, bool next) in switches.Append((row.Start, false))
            .Where(one => one.Item2 != on || one.Item1 == row.Start))
        {
            long seconds = (long)(at - since).TotalSeconds;
            if (on && fromCold)
            {
                _reheatings.Add((since, since.AddSeconds(Math.Min(seconds, reheat))));
            }

            burnt += on ? seconds : 0;
            needed = on ? Math.Max(needed - seconds, 0) : Math.Min(needed + seconds, reheat);
            (on, since, fromCold) = (next, at, needed > 0);
        }

        Burnt[row.HeatId] = isLeft ? null : burnt;
        return needed <= 0;
    }
}
