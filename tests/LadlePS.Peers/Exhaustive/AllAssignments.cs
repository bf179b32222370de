namespace LadlePS.Peers.Exhaustive;

/// <summary>
/// Tries every way to give a few heats their ladles, and follows each through time. Unlike <see cref="BruteForce"/> it
/// knows what ladles share over time: relinings within the plan, their bays, and the present. It knows no stands,
/// preheaters or grade rules.
/// </summary>
internal sealed class AllAssignments(
    IEnumerable<Heat> heats, Plant plant, IReadOnlyList<LadleState> fleet, ShopEvents events)
{
    private readonly ShopRules _rules = new(plant, events);
    private readonly Trip[] _trips = new ShopRules(plant).Trips(heats);

    /// <summary>False for plans that count only on the relinings of ladles that the fleet has as worn.</summary>
    public bool CountsOnRelinings { get; init; } = true;

    /// <summary>Nothing can be ordered before this, and no ladle of the fleet has had orders.</summary>
    public DateTime? Present { get; init; }

    /// <summary>The scores of the valid plans, the best first.</summary>
    public Score[] Scores() =>
        [.. From(new int[_trips.Length], 0, fleet.Count).Distinct()
            .OrderBy(score => (score.Outside, score.Ladles, score.WaitSeconds))];

    /// <summary>Null if no repairs make the plan's ladles valid.</summary>
    public Score? ScoreOf(Plan plan)
    {
        List<string> names = [.. fleet.Select(ladle => ladle.Ladle).Union(plan.Rows.Select(row => row.Ladle))];
        return ScoreOf([.. _trips.Select(trip =>
            names.IndexOf(plan.Rows.Single(row => row.HeatId == trip.Heat.HeatId).Ladle))], names);
    }

    private IEnumerable<Score> From(int[] ladles, int heat, int known)
    {
        if (heat == _trips.Length)
        {
            // A ladle from outside may get a name before or after the fleet's, which settles ties for a bay.
            return ((string[])["A", "Z"]).Select(prefix => ScoreOf(
                ladles, [.. Enumerable.Range(0, known).Select(i => i < fleet.Count ? fleet[i].Ladle : prefix + i)]))
                    .OfType<Score>();
        }

        bool IsFree(int ladle) => !Enumerable.Range(0, heat).Any(other => ladles[other] == ladle
            && (_trips[other].Back > _trips[heat].Leaves || _trips[other].LadleType != _trips[heat].LadleType));
        return Enumerable.Range(0, known + 1).Where(IsFree).SelectMany(ladle =>
            From([.. ladles[..heat], ladle, .. ladles[(heat + 1)..]], heat + 1, Math.Max(known, ladle + 1)));
    }

    private Score? ScoreOf(int[] ladles, List<string> names)
    {
        Trip[][] paths = [.. names.Select((_, ladle) => _trips.Where((_, heat) => ladles[heat] == ladle).ToArray())];
        Dictionary<(int Ladle, int Heats), long> relined = Relinings(paths, names);
        long wait = 0;
        foreach ((int ladle, Trip[] path) in paths.Index())
        {
            if (WaitingOf(ladle, path, relined) is not long seconds)
            {
                return null;
            }

            wait += seconds;
        }

        return new Score(paths.Skip(fleet.Count)
            .Count(path => path.Length > 0), paths.Count(path => path.Length > 0), wait);
    }

    /// <summary>When each ladle is back from the relining that follows so many of its heats.</summary>
    private Dictionary<(int, int), long> Relinings(Trip[][] paths, List<string> names)
    {
        var ends = new Dictionary<(int, int), long>();
        if (_rules.Relined(0)?.Back is not long length)
        {
            return ends;
        }

        List<long> starts =
        [
            .. fleet.Where(ladle => ladle.HeatsLeft == plant.LiningHeats && ladle.Wear.Split(';')
                .All(part => part is "" || part.EndsWith("=0", StringComparison.Ordinal)))
                .Select(ladle => ShopRules.Seconds(ladle.ReadyAt) - length),
        ];
        var queue =
            from ladle in Enumerable.Range(0, paths.Length)
            let left = (ladle < fleet.Count ? fleet[ladle].HeatsLeft : null) ?? _rules.NewLining
            from served in Enumerable.Range(0, paths[ladle].Length + 1)
            where served >= left && (served - left) % _rules.NewLining == 0
            let back = served == 0 ? ShopRules.Seconds(fleet[ladle].ReadyAt) : paths[ladle][served - 1].Back
            orderby back, names[ladle]
            select (Key: (ladle, served), Back: back);
        foreach (((int, int) key, long back) in queue)
        {
            bool IsFull(long time) => starts.Count(start => start <= time && time < start + length) >= plant.RelineBays;
            long from = starts.Select(start => start + length).Where(end => end > back).Append(back).Order()
                .First(time => !IsFull(time)
                    && !starts.Any(start => start > time && start < time + length && IsFull(start)));
            starts.Add(from);
            ends[key] = from + length;
        }

        return ends;
    }

    private long? WaitingOf(int ladle, Trip[] path, Dictionary<(int, int), long> relined)
    {
        LadleState? state = ladle < fleet.Count ? fleet[ladle] : null;
        long? back = state is null ? null : ShopRules.Seconds(state.ReadyAt);
        int left = state?.HeatsLeft ?? _rules.NewLining;
        int[][] wears = [state is null ? _rules.NoWear : _rules.Begin(state).Wear];
        long wait = 0;
        foreach ((int served, Trip trip) in path.Index())
        {
            if (left == 0 && (CountsOnRelinings || served == 0) && relined.TryGetValue((ladle, served), out long end))
            {
                (back, int[] wear, left) = (end, _rules.Relined(0)!.Value.Wear, _rules.NewLining);
                wears = [wear];
            }

            long? past = served == 0 && Present is DateTime now ? ShopRules.Seconds(now) - back : null;
            long? gap = trip.Leaves - back;
            wears = [.. wears.SelectMany(wear => Choices(wear, gap, past)
                .Select(repairs => ShopRules.Serve(wear, repairs)))
                .DistinctBy(wear => string.Join(' ', wear))];
            bool isOfType = state is null || state.LadleType is "" || state.LadleType == trip.LadleType;
            if (left-- == 0 || wears.Length == 0 || !isOfType || !_rules.MayServe(state?.Ladle, trip)
                || Burning(gap ?? 0, past) is not long seconds)
            {
                return null;
            }

            (back, wait) = (trip.Back, wait + seconds);
        }

        return wait;
    }

    /// <param name="past">The seconds of the gap that lie before the present.</param>
    private IEnumerable<int> Choices(int[] wear, long? gap, long? past) => gap is not long seconds
        ? [0]
        : _rules.Choices(wear, seconds).Where(repairs => past is not > 0 || _rules.Fits(repairs, seconds - past.Value)
            || _rules.Components.Where((_, c) => (repairs >> c & 1) == 1).All(part => part.Life == 1));

    /// <summary>The seconds under the burner in a gap; null if the ladle cannot be hot in time.</summary>
    private long? Burning(long gap, long? past)
    {
        if (past is not (> 0 and long stood) || _rules.Reheat is not long reheat || gap - stood >= reheat
            || gap <= reheat)
        {
            return _rules.Waiting(gap);
        }

        return stood <= reheat ? gap : gap - stood >= Math.Min(stood - reheat, reheat) ? gap - stood : null;
    }
}
