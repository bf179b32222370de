using LadlePS.Rules;

namespace LadlePS.Evaluation;

/// <summary>
/// Plays decisions on a timeline, planned or actual: the one place that works out turns, waiting, wear and the fleet
/// that is left. It judges nothing, so decisions that break rules still get figures; heats that overlap do not wait.
/// </summary>
internal sealed class Replay
{
    private readonly Timeline _timeline;
    private readonly Plant _plant;
    private readonly GapRules _rules;
    private readonly bool _hasFleet;
    private readonly string?[] _repairTexts;
    private readonly Dictionary<int[], string> _wearTexts = new(new SameWear());
    private readonly Dictionary<string, TrackedLadle> _ladles = new(Names.Comparer);

    /// <summary>Each stand's last job.</summary>
    private readonly Dictionary<int, Job> _lastJobs = [];

    /// <summary>For each ladle, what the plant says of it after the heats so far; null where it says nothing.</summary>
    private readonly Dictionary<string, Queue<LadleReport>>? _reports;

    /// <summary>Null where they are no limit.</summary>
    private readonly RelineQueue? _bays;

    /// <summary>Null where the burners keep their usual times, and nobody asks when they are lit.</summary>
    private readonly OrderBook? _orders;

    public Replay(Timeline timeline, IReadOnlyList<LadleState> fleet, ShopEvents events)
    {
        (_timeline, _plant, _rules) = (timeline, timeline.Plant, timeline.Rules);
        _repairTexts = new string?[_rules.All + 1];
        _bays = _plant.RelineBays is int bays ? new RelineQueue(bays, _plant.RelineSeconds!.Value) : null;
        bool followsBurners = _rules.GoesCold && (events.Orders.Count > 0 || _plant.Preheaters is not null);
        _orders = followsBurners ? new OrderBook(timeline, events.Orders) : null;
        for (int i = 0; i < fleet.Count; i++)
        {
            Enlist(fleet[i]);
            _hasFleet |= !fleet[i].IsImplied;
        }

        _reports = events.HasReports ? ByLadle(events) : null;
    }

    /// <summary>A gap so far has held a relining, which is not waiting.</summary>
    public bool HasRelined { get; private set; }

    /// <summary>The times for which the gaps so far have held a preheater, where those are limited.</summary>
    public List<(string Ladle, long From, long Until)> Reheatings { get; } = [];

    /// <summary>The ladle as the heats so far leave it. Heats without a ladle each get a new one.</summary>
    public TrackedLadle this[string name] => name.Length > 0 && _ladles.TryGetValue(name, out TrackedLadle? ladle)
        ? ladle
        : _ladles[name] = new TrackedLadle(name, null, _timeline, _bays);

    /// <summary>The inspections that no ladle has come to yet.</summary>
    public IEnumerable<Inspection> InspectionsAhead =>
        _reports?.Values.SelectMany(reports => reports).OfType<Inspection>() ?? [];

    /// <summary>The ladle after the heats so far, and after what the plant says of it up to an instant.</summary>
    public TrackedLadle At(string name, long instant)
    {
        // Where ladles queue for a bay, the word on one of them concerns all.
        string NextToHear() => _bays is null ? name : _reports!.Keys.OrderBy(NextReport).First();
        while (_reports?.Count > 0 && NextToHear() is var ladle && NextReport(ladle) is var at
            && at <= instant && at != long.MaxValue)
        {
            LadleReport report = _reports[ladle].Dequeue();
            if (report is Inspection inspection)
            {
                this[ladle].Inspect(at, inspection.HeatsLeft);
            }
            else if (report is FleetChange { State: LadleState state })
            {
                Correct(state);
            }
        }

        return this[name];
    }

    /// <summary>The relinings so far, where bays are limited.</summary>
    public List<Relining> BookedBays() => _bays?.All() ?? [];

    public TrackedLadle Correct(LadleState state) => _ladles[state.Ladle] = this[state.Ladle].CorrectedTo(state);

    /// <summary>Takes a ladle in, in place of any of that name.</summary>
    public void Enlist(LadleState state)
    {
        _ladles.Remove(state.Ladle);
        _ladles[state.Ladle] = new TrackedLadle(state.Ladle, state, _timeline, _bays);
        foreach ((int stand, long until) in _plant.RepairStands is null ? [] : _timeline.BusyStands(state))
        {
            Hold(stand, state.Ladle, until);
        }
    }

    /// <summary>Ends the relinings that are over by an instant, so that nothing later can take their bays.</summary>
    public void EndRelinings(long by)
    {
        foreach (TrackedLadle ladle in _bays is null ? [] : _ladles.Values.AsEnumerable())
        {
            ladle.Reline(by);
        }
    }

    public void Withdraw(string name)
    {
        _ladles.Remove(name);
        _bays?.Leave(name, long.MinValue);
    }

    /// <summary>A row for each decision, which belongs to the heat at its position in the timeline.</summary>
    public LadleAssignment[] Rows(IReadOnlyList<Decision> decisions)
    {
        var rows = new LadleAssignment[decisions.Count];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = Serve(_timeline.Heats[i], decisions[i]);
        }

        return rows;
    }

    /// <summary>Where stands are not limited, a repair without a start begins at the usual time.</summary>
    public LadleAssignment Serve(TimedHeat heat, Decision decision)
    {
        TrackedLadle ladle = At(decision.Ladle, heat.Start);
        if (decision.Before is not null)
        {
            ladle = _ladles[decision.Ladle] = new TrackedLadle(decision.Ladle, decision.Before, _timeline, _bays);
        }

        ladle.Reline(heat.Leaves);
        HasRelined |= ladle.RelinedFrom is not null;
        long gap = Math.Max(0, heat.Leaves - (ladle.Back ?? heat.Leaves));
        long waiting = _orders is null ? _rules.Waiting(gap) : Burn(ladle.Name, heat.Leaves - gap, heat.Leaves);
        long seconds = _rules.Seconds(decision.Repairs);
        long? slack = heat.Leaves - ladle.Back - seconds;
        bool needsStand = _plant.RepairStands is not null && seconds > 0;
        long? start = decision.Repairs == 0 ? null
            : decision.RepairStart is not null || needsStand || ladle.Back is not long back ? decision.RepairStart
            : GapRules.UsualStart(back, heat.Leaves - _rules.Buffer, seconds);
        if (needsStand && start is not null && decision.RepairStand is int stand)
        {
            Hold(stand, ladle.Name, start.Value + seconds);
        }

        int? age = _hasFleet || ladle.RelinedFrom is not null ? ladle.LiningAge : null;
        string previous = ladle.LastGrades.Count > 0 ? ladle.LastGrades[ladle.LastGrades.Count - 1] : "";
        ladle.Serve(heat, decision.Repairs);
        return new LadleAssignment(heat.Heat, decision.Ladle)
        {
            Turn = ladle.Turns,
            Repairs = _repairTexts[decision.Repairs] ??= RepairText.Format(decision.Repairs, _plant),
            RepairSeconds = seconds,
            RepairStartTime = start is long instant ? _timeline.ToClock(instant) : null,
            RepairStand = decision.Repairs == 0 ? null : decision.RepairStand,
            WaitSeconds = waiting,
            ColdSeconds = gap - waiting,
            SlackSeconds = slack,
            LiningAge = age,
            PreviousGrade = previous,
            Wear = TextOf(ladle.Wear),
            Before = decision.Before,
        };
    }

    /// <summary>Every ladle after the heats so far and the relinings that they lead to, in order of name.</summary>
    /// <param name="until">What the plant says of a later time is left for whoever goes on from this fleet.</param>
    /// <param name="queuedAfter">A ladle that gets its bay after this instant is left worn, and so in the
    /// queue.</param>
    public LadleState[] Fleet(long until = long.MaxValue, long? queuedAfter = null)
    {
        foreach (string name in _reports?.Keys.AsEnumerable() ?? [])
        {
            At(name, until);
        }

        ILookup<string, (int, ClockTime)> stands = _lastJobs.OrderBy(job => job.Key).ToLookup(
            job => job.Value.Ladle, job => (job.Key, _timeline.Clock.ShowInZone(job.Value.End)), Names.Comparer);
        List<TrackedLadle> ladles = [.. _ladles.Values.Where(ladle => ladle.Name.Length > 0 && ladle.Back is not null)];

        // The next inspection may show that a relining is not needed, or is done early.
        long latestEnd = (_bays is null ? null : queuedAfter + _plant.RelineSeconds) ?? long.MaxValue;
        ladles.ForEach(ladle => ladle.Reline(Math.Min(NextReport(ladle.Name), latestEnd)));
        return Fleets.InOrder(ladles.Select(ladle => ladle.State.With(stands: StandsText.Format(stands[ladle.Name]))));
    }

    /// <returns>The seconds of a gap under the burner.</returns>
    private long Burn(string ladle, long back, long leaves)
    {
        Burner burner = new Burner(back, _rules.Reheat, _orders!.Between(ladle, back, leaves + 1)).ReadyFor(leaves);
        if (_plant.Preheaters is not null)
        {
            Reheatings.AddRange(burner.Reheatings(leaves).Select(time => (ladle, time.From, time.Until)));
        }

        return burner.Burnt(leaves);
    }

    private Dictionary<string, Queue<LadleReport>> ByLadle(ShopEvents events) => events.Reports
        .OrderBy(_timeline.TimeOf).GroupBy(report => report.Ladle, Names.Comparer)
        .ToDictionary(ladle => ladle.Key, ladle => new Queue<LadleReport>(ladle), Names.Comparer);

    private long NextReport(string name) =>
        _reports is not null && _reports.TryGetValue(name, out Queue<LadleReport>? reports) && reports.Count > 0
            ? _timeline.TimeOf(reports.Peek())
            : long.MaxValue;

    private void Hold(int stand, string ladle, long until)
    {
        if (stand >= 1 && stand <= _plant.RepairStands
            && !(_lastJobs.TryGetValue(stand, out Job? last) && last.End > until))
        {
            _lastJobs[stand] = new Job(ladle, until);
        }
    }

    // A long plan has only a few dozen different texts.
    private string TextOf(int[] wear) => _wearTexts.TryGetValue(wear, out string? text)
        ? text
        : _wearTexts[(int[])wear.Clone()] = WearText.Format(wear, _plant);

    private sealed record Job(string Ladle, long End);

    private sealed class SameWear : IEqualityComparer<int[]>
    {
        public bool Equals(int[] x, int[] y)
        {
            int same = 0;
            while (same < x.Length && x[same] == y[same])
            {
                same++;
            }

            return same == x.Length;
        }

        public int GetHashCode(int[] obj)
        {
            int hash = 0;
            foreach (int heats in obj)
            {
                hash = unchecked((hash * 1009) + heats);
            }

            return hash;
        }
    }
}
