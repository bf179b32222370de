using LadlePS.Rules;

namespace LadlePS.Evaluation.AsRun;

/// <summary>Replays the heats of a history on its fleet, and settles where the two contradict each other.</summary>
internal sealed class FactReplay
{
    private readonly Timeline _timeline;
    private readonly Replay _replay;

    /// <summary>The changes that have not been made yet, in order of time.</summary>
    private readonly List<FleetChange> _changes;
    private readonly IReadOnlyList<HeatEntry> _entries;

    /// <summary>Each ladle as the plant last stated it.</summary>
    private readonly Dictionary<string, LadleState> _stated;

    /// <summary>The ladles that were stated anew since their last heat.</summary>
    private readonly HashSet<string> _changed = new(Names.Comparer);
    private readonly HashSet<string> _outside = new(Names.Comparer);
    private readonly Dictionary<string, long> _returns = new(Names.Comparer);

    /// <summary>The plant has listed a ladle, so any that it has not listed is from outside.</summary>
    private bool _isListed;

    public FactReplay(Timeline timeline, History history)
    {
        (_timeline, _entries) = (timeline, history.Heats);
        _replay = new Replay(timeline, history.Fleet, ShopEvents.None with { Inspections = history.Inspections });
        _changes = [.. history.Changes.OrderBy(change => change.At.Seconds)];
        _stated = history.Fleet.ToDictionary(ladle => ladle.Ladle, Names.Comparer);
        _isListed = history.Fleet.Any(ladle => !ladle.IsImplied);
    }

    public List<Fact> Heats { get; } = [];

    private Plant Plant => _timeline.Plant;

    /// <summary>Call in order of start.</summary>
    public void Add(TimedHeat heat, HeatEntry entry)
    {
        Change(change => IsBefore(change, entry));
        TrackedLadle ladle = _replay.At(entry.Row.Ladle, heat.Start);
        LadleState? stated = _stated.TryGetValue(ladle.Name, out LadleState? state) ? state : null;
        long? listed = stated is null ? null : Math.Min(_timeline.ReadyAt(stated), ladle.Back!.Value);
        bool isRelined = ladle.IsAsStated && stated?.IsRelined(Plant) == true;
        long? relining = isRelined ? Plant.RelineSeconds : null;
        if (!entry.FollowsFleet && (heat.Start + heat.End) / 2 < listed - (relining ?? 0))
        {
            // The fleet may have had only the scheduled end of a heat that was still running.
            Heats.Add(new Fact(entry, null, null));
            if (heat.Returns + (relining ?? 0) > ladle.Back)
            {
                _replay.Correct(ladle.State.With(readyAt: _timeline.Clock.ShowInZone(heat.Returns + (relining ?? 0))));
            }

            return;
        }

        ladle.Reline(heat.Leaves);
        LadleState? corrected = DuringRelining(heat, ladle, listed - relining);
        corrected ??= _changed.Contains(ladle.Name) ? ladle.State : null;
        ladle = corrected is null ? ladle : _replay.Correct(corrected);
        LadleState? before = ladle.Back is null ? null : ladle.State;
        LadleAssignment row = _replay.Serve(heat, DecisionOf(entry.Row, ladle) with { Before = corrected });
        Heats.Add(new Fact(entry, row, before));
        _changed.Remove(ladle.Name);
        if (stated is null && !_returns.ContainsKey(ladle.Name) && IsListedBy(entry.PlannedStart))
        {
            _outside.Add(ladle.Name);
        }

        _returns[ladle.Name] = Math.Max(heat.Returns, _returns.TryGetValue(ladle.Name, out long back) ? back : 0);
    }

    /// <summary>Call once, after the last heat.</summary>
    public History Finish(long changesUntil, long inspectionsUntil)
    {
        Change(change => change.At.Seconds <= changesUntil);
        LadleState Marked(LadleState ladle) =>
            ladle.With(implied: !_isListed, outside: ladle.Outside || _outside.Contains(ladle.Ladle));

        // Where the count goes on from this fleet, what follows may still change the queue for the bays.
        long? queuedAfter = changesUntil == long.MaxValue ? null : changesUntil;
        LadleState[] fleet = Array.ConvertAll(_replay.Fleet(inspectionsUntil, queuedAfter), Marked);
        return new History(fleet, []) { Changes = _changes, Inspections = [.. _replay.InspectionsAhead] };
    }

    /// <summary>
    /// A change comes between the heats of its ladle as they were planned, however late they ran. For other heats it
    /// comes at its own time, since ladles wait for each other's relinings.
    /// </summary>
    private bool IsBefore(FleetChange change, HeatEntry next)
    {
        bool IsAwaited(HeatEntry heat) => heat.Start >= next.Start && heat.PlannedStart < change.At.Seconds
            && Names.Same(heat.Row.Ladle, change.Ladle);
        return Names.Same(change.Ladle, next.Row.Ladle)
            ? change.At.Seconds <= next.PlannedStart
            : change.At.Seconds <= next.Start && !_entries.Any(IsAwaited);
    }

    private bool IsListedBy(long instant) =>
        _isListed || _changes.Exists(change => change.At.Seconds <= instant && change.State?.IsImplied == false);

    private void Change(Predicate<FleetChange> isDue)
    {
        if (_changes.Exists(isDue))
        {
            _changes.FindAll(isDue).ForEach(Make);
            _changes.RemoveAll(isDue);
        }
    }

    /// <summary>Whatever the change says, a ladle is not ready before it is back from its last heat.</summary>
    private void Make(FleetChange change)
    {
        int? counted = _replay.At(change.Ladle, change.At.Seconds).HeatsLeft;
        _replay.EndRelinings(change.At.Seconds);
        _outside.Remove(change.Ladle);
        if (change.State is null)
        {
            _replay.Withdraw(change.Ladle);
            _stated.Remove(change.Ladle);
            _returns.Remove(change.Ladle);
            _changed.Remove(change.Ladle);
            return;
        }

        LadleState state =
            Fleets.Validate([change.State], Plant)[0].With(heatsLeft: change.KeepsLining ? counted : null);
        if (_returns.TryGetValue(state.Ladle, out long back) && _timeline.ReadyAt(state) < back)
        {
            state = state.With(readyAt: _timeline.Clock.ShowInZone(back));
        }

        _replay.Enlist(_stated[state.Ladle] = state);
        _changed.Add(state.Ladle);
        _isListed |= !state.IsImplied;
    }

    /// <summary>
    /// A ladle that serves a heat while it should be in relining. In the first half of that time it has not been
    /// relined, and in the second half the work was done early.
    /// </summary>
    /// <param name="relinedFrom">When the relining began, if the fleet shows the ladle as relined.</param>
    /// <returns>Its true state, or null where that is the one that it has.</returns>
    private LadleState? DuringRelining(TimedHeat heat, TrackedLadle ladle, long? relinedFrom)
    {
        long? from = relinedFrom ?? (ladle.HeatsLeft == 0 ? ladle.Back : null);
        if (from is null || Plant.RelineSeconds is not long relining || heat.Leaves >= relinedFrom + relining)
        {
            return null;
        }

        bool isDone = heat.Leaves >= from + (relining / 2);
        if (!isDone && relinedFrom is null)
        {
            return null;
        }

        // The fleet no longer shows the wear from before the relining, so every part counts as due.
        int[] wear = isDone ? new int[ladle.Wear.Length] : _timeline.Rules.Lives;
        ClockTime back = _timeline.Clock.ShowInZone(isDone ? heat.Leaves - _timeline.Rules.FullGap : from.Value);
        int? heatsLeft = isDone ? Plant.LiningHeats : 0;
        return new LadleState(ladle.Name, ladle.State.LadleType, back, WearText.Format(wear, Plant), heatsLeft)
        {
            Outside = ladle.State.Outside,
            LastGrades = isDone ? null : ladle.State.LastGrades,
        };
    }

    private Decision DecisionOf(RecordedRow row, TrackedLadle ladle)
    {
        if (RepairText.UnknownNames(row.Repairs ?? "", Plant).FirstOrDefault() is string unknown)
        {
            throw new LadleException(
                ErrorId.InvalidRows,
                $"The repairs before heat '{row.Heat.HeatId}'{Wording.Aside(row.Origin)} name '{unknown}', but the "
                + $"plant has only {Plant.ComponentNames}. Fix the name, or give the right plant with -Plant.");
        }

        Decision recorded = new HeatEntry(row).ToDecision(Plant) with { Ladle = ladle.Name };
        return row.Repairs is null ? recorded with { Repairs = _timeline.Rules.Due(ladle.Wear) } : recorded;
    }
}
