using LadlePS.Checking;
using LadlePS.Evaluation.AsRun;
using LadlePS.Planning;
using LadlePS.Rules;

namespace LadlePS.Nightly;

/// <summary>A night that is ready to be saved.</summary>
/// <param name="Fleet">After all its heats.</param>
/// <param name="Replaces">The last night, if tonight plans some of its heats again or cancels them.</param>
internal sealed record PlannedNight(
    Night Night, Plan Plan, NightMemory Memory, IReadOnlyList<LadleState> Fleet, Night? Replaces)
{
    /// <summary>The pieces of the history that the next run no longer needs, for the lasting one.</summary>
    public List<History> Closed { get; init; } = [];
}

/// <summary>Lays tonight's inputs over the history, and has the open heats planned. It touches no file.</summary>
internal sealed class Tonight
{
    /// <summary>How long before a plan's first heat a log can still be corrected.</summary>
    private const long OpenToLogs = 7 * Duration.Day;

    private readonly NightOptions _options;
    private readonly NightHost _host;
    private readonly NightSchedule _schedule;
    private readonly Succession _succession;
    private readonly NightMemory _memory;
    private readonly IReadOnlyList<Outage> _outageFile;
    private readonly NightOutages _outages;
    private readonly NightPins _pins;
    private readonly NightInspections _inspections;
    private readonly List<HeatEntry> _heats;
    private readonly History _history;
    private readonly NightPresent _present;
    private readonly Handover _handover;
    private readonly List<History> _closed = [];

    public Tonight(NightOptions options, NightHost host, Succession succession, NightMemory memory, ShopFiles files)
    {
        (_options, _host, _succession, _memory) = (options, host, succession, memory);
        (_schedule, _outageFile) = (succession.Schedule, files.Outages);
        _history = memory.History.On(_schedule.Clock.Clock);
        var overlay = new Overlay(_history, _schedule.Plant, _schedule.Clock.Clock);
        overlay.AddSchedule(_schedule.Settled, succession.EndOfOtherNumbers(host.Messages));
        overlay.AddLog(files.Log, host.Messages, row => files.Editions.Contains(row.LogFile));
        _heats = overlay.Heats;

        History known = _history with { Heats = _heats };
        var ladles = KnownNames.OfLadles(known.Ladles);
        _outages = new NightOutages(files.Outages, memory.Lines.Outages, ladles, _schedule);
        _pins = new NightPins(files.Pins, memory.Lines.Pins, _heats, ladles, _schedule);
        _inspections =
            new NightInspections(files.Inspections, memory.Lines.Inspections, known, _schedule, host.Messages);

        bool isRerun = succession.IsRerun && !options.ResetFleet;
        (long news, bool isPresent) = isRerun ? FirstNews() : (Present.Unknown, false);
        _present =
            NightPresent.Of(_heats, memory, _schedule, options.From, host.Clock(), isPresent ? news : Present.Unknown);
        long anew = options.From is null
            ? Math.Max(
                succession.TakesOverAt(_history, memory.IsLive, isRerun), _present.IsLive ? Present.Unknown : news)
            : _present.Shop.Told;
        if (options is { From: null, ResetFleet: false })
        {
            succession.RefuseStrayHeat(
                _heats.FindAll(heat => heat is { IsListed: false, Planned: not null } && heat.PlannedStart >= anew));
        }

        _handover = new Handover(_heats, _present.Shop, anew, _history.Since);
    }

    /// <summary>Whether the log or a line of the shop's files says something that the last run did not know.</summary>
    public bool HasNews
    {
        get
        {
            long past = _present.IsLive ? _present.Shop.Begun : Math.Max(_present.Shop.Begun, _schedule.First);
            return _outages.HaveChanged(past) || _inspections.HaveChanged
                || _pins.News.Any(heat => !_present.Shop.HasBegun(heat) && heat.Start >= past)
                || !Logged(_heats).SetEquals(Logged(_history.Heats));
        }
    }

    /// <summary>A rehearsal without a log or -From cannot tell which heats an edit of the fleet is for.</summary>
    public bool KnowsWhatHasBegun => _present.Shop.Begun != Present.Unknown;

    /// <summary>For a night that is planned already. It names the new pins, which come too late or too early.</summary>
    /// <returns>What the next run must know of them; null if nothing.</returns>
    public NightMemory? Repeat()
    {
        _pins.WarnOfIdle(_handover, _host);
        return _pins.HaveChanged ? _memory with { Lines = _memory.Lines with { Pins = _pins.ToRemember } } : null;
    }

    /// <summary>
    /// Whoever finds a lining worn may type what is left into fleet.csv, but that file describes the ladles after the
    /// plan. So this tells what such an edit has done.
    /// </summary>
    /// <param name="heats">As they are planned now; null if no plan has changed.</param>
    public void ExplainLinings(FleetEdit? edit, IReadOnlyList<HeatEntry>? heats)
    {
        long now = KnowsWhatHasBegun ? _present.Shop.Begun : _schedule.First;
        foreach (LadleState line in (edit?.WithOtherLinings ?? [])
            .Where(line => !_inspections.News.Any(news => Names.Same(news.Ladle, line.Ladle))))
        {
            int coming = (heats ?? _heats).Count(
                heat => heat.Logged is null && heat.Start >= now && Names.Same(heat.Row.Ladle, line.Ladle));
            ClockTime from = _schedule.Clock.InZone(now);
            _host.Messages.Warning(
                $"HeatsLeft in {FleetFile.Name} is what a lining has left after the plan that wrote the file. Ladle "
                + $"'{line.Ladle}' still gets {Wording.Count(coming, "heat")} from {from} on. If it has "
                + $"{Wording.Count(line.HeatsLeft!.Value, "heat")} left now, add a line like this to the file of "
                + $"-Inspection, and run again: {Inspection.Line(line.Ladle, from.Clock, line.HeatsLeft)}");
        }
    }

    /// <param name="correct">Gives what the plant has said about its fleet since the last run.</param>
    public PlannedNight Plan(Func<FleetChanges, List<FleetChange>> correct)
    {
        History history = ForThisPlant(_inspections.AddTo(_history));
        ReopenWhatIsInTheWay(history);
        _pins.WarnOfIdle(_handover, _host);

        // No change lies after a heat that is planned from it.
        ClockTime NotAfterOpen(ClockTime at) => _schedule.Clock.Show(Math.Min(at.Seconds, _handover.FirstOpen));
        history = history with
        {
            Heats = _handover.Kept,
            Changes = [.. history.Changes.Select(old => old with { At = NotAfterOpen(old.At) })],
        };
        history = history.With(correct(new FleetChanges(_schedule, _handover, history)));
        history = _options.ResetFleet ? history : history with { Changes = _inspections.AddTo(history).Changes };

        long cut = _succession.Cut(_handover);
        List<HeatEntry> held = _handover.Kept.FindAll(heat => Math.Max(heat.PlannedStart, heat.Start) >= cut);
        bool overlaps = held.Concat(_handover.Open).Concat(_handover.Cancelled).Any(heat => heat.Former is not null);
        var warnings = new NightWarnings(_schedule, _handover, _present, _history, _host);
        Facts counted = _schedule.Count(history, history.Heats);
        PlanViolation[] faults = warnings.NewFaults(counted.Faults, _inspections.News);
        if (overlaps && _options is { From: not null, AsRun: null, ResetFleet: false })
        {
            // -From says that the heats before it ran as planned. Without a log, nothing else is known.
            ClockTime from = _schedule.Clock.Show(_present.Shop.Told);
            Replanning.RefuseUnplanned(_handover, from, hasLog: false, _history.Since);
            Replanning.RefuseClashes(
                [.. faults.Where(fault => !InspectionRules.Explain(fault, history))], from, hasLog: false);
        }

        warnings.OfSchedule();
        warnings.OfHeatsWhileOut(_outages.BegunWhileOut(_handover.Kept));
        warnings.OfFacts(counted, faults, _options.AsRun is not null);
        UnreportedRelinings.Warn(counted, history, _schedule.Plant, _schedule.Clock.Clock, _host.Messages);

        PlanRequest request = Request(history, held);
        Plan plan = _host.Solve(request, _host.Messages);
        if (_options is { From: null, AsRun: null } && !_present.IsLive)
        {
            warnings.OfChangedPast(plan);
        }

        bool isRest = plan.Rows.Count < held.Count + _handover.Open.Count || cut < history.Since?.Seconds;
        Night night = _succession.Name(plan, _handover, cut, isRest, _host.Messages) with
        {
            From = _options.From is ClockTime given
                ? _schedule.OnPlantClock(given)
                : _schedule.Clock.Show(_handover.Anew).Clock,
        };
        history = history with { Fleet = Fleets.Join(history.Fleet, NamedLadles.Of(request.Situation!, request)) };
        history = WithPlan(history, plan);
        long oldest = Math.Min(cut - OpenToLogs, _succession.OldestStart - Duration.Day);
        return new(
            night,
            plan,
            Remember(Forget(history, oldest)),
            _schedule.Count(history, history.Heats).Fleet,
            overlaps ? _succession.Last : null)
        {
            Closed = _closed.FindAll(piece => piece.Heats.Count > 0),
        };
    }

    private static HashSet<string> Logged(IEnumerable<HeatEntry> heats) =>
        [.. heats.Where(heat => heat.Logged is not null).Select(heat => HistoryFile.Key(heat.Logged))];

    /// <summary>
    /// A rerun for a new line has no reason to change the heats before it. This gives the start of the first heat that
    /// may have to change, and whether the line shows that this time has come, as a failure or an inspection does.
    /// </summary>
    private (long Time, bool IsPresent) FirstNews()
    {
        (long time, bool isPresent) = _outages.News(_heats)
            .Concat(_inspections.News.Select(line => (Time: line.At.Seconds, IsPresent: true))
                .Where(news => news.Time > _schedule.First))
            .OrderBy(news => news.Time).DefaultIfEmpty((Present.Unknown, false)).First();
        bool isWithin = time > _schedule.First && time <= _schedule.Last;
        bool isOver = isPresent && time > _schedule.Last && _inspections.News.Count > 0;
        return (isWithin || isOver) && !_pins.News.Any(heat => heat.IsListed && heat.Start < time)
            ? (time, isPresent)
            : (Present.Unknown, false);
    }

    /// <summary>Heats that tonight's plant cannot replay, as after a component was renamed, are counted now.</summary>
    private History ForThisPlant(History history)
    {
        if (_succession.Last?.Plan.Value.Plant is not Plant former || former.SameAs(_schedule.Plant))
        {
            return history;
        }

        history = history with { Heats = [.. _handover.Kept.Select(heat => heat.Former).OfType<HeatEntry>()] };
        try
        {
            _ = _schedule.Count(history, history.Heats);
            return history;
        }
        catch (LadleException)
        {
            _closed.Add(history with { Heats = _handover.Kept.FindAll(heat => heat.Former is not null) });
            _handover.Kept.RemoveAll(heat => heat.Former is not null);
            History rest = Facts.Of(history, former, _schedule.Settled, inspectionsUntil: _handover.FirstOpen).Rest;
            return (_options.ResetFleet ? new History([], []) : rest) with
            {
                Since = history.Heats.Count > 0
                    ? _schedule.Clock.Show(history.Heats.Max(heat => heat.PlannedStart) + 1)
                    : history.Since,
            };
        }
    }

    /// <summary>Opens the kept heats that are still to come, if the log or a line is in their way.</summary>
    private void ReopenWhatIsInTheWay(History history)
    {
        List<HeatEntry> coming =
            _handover.Kept.FindAll(heat => !_present.Shop.HasBegun(heat) && (heat.IsListed || _present.IsLive));
        if (coming.Count == 0)
        {
            return;
        }

        History before = _schedule.Count(history, _handover.Kept.Except(coming), coming[0].PlannedStart).Rest;
        var plan = new Plan(_schedule.Plant, before.Fleet, coming.ConvertAll(heat => heat.ToAssignment()), null)
        {
            Events = new(_outages.All, _pins.For(coming)) { Inspections = before.Inspections },
        };
        if (PlanChecker.Check(plan).FirstOrDefault(fault => !fault.IsOfBurners
            && fault.Rule is not (PlanRule.RepairTime or PlanRule.DuplicateHeat)) is not PlanViolation clash)
        {
            return;
        }

        string[] ids = [.. coming.Concat(_handover.Open).Select(heat => heat.Heat.HeatId)];
        bool repeatsIds = ids.Distinct().Count() < ids.Length;
        string result = repeatsIds
            ? "Its heats cannot join tonight's plan, which has the same heat numbers. "
            : "Its remaining heats are planned again, in tonight's plan.";
        _host.Messages.Warning(
            Message.ForShift($"The earlier plan can no longer be followed from {coming[0].Heat.StartTime}. ")
            + $"{clash.Message} " + Message.ForShift(result));
        if (!repeatsIds)
        {
            _handover.Reopen(coming);
        }
    }

    private PlanRequest Request(History history, List<HeatEntry> held)
    {
        if (held.Count + _handover.Open.Count == 0)
        {
            throw new LadleException(
                ErrorId.NoSchedule,
                $"All heats of '{_schedule.Path}' are over, and none has a ladle. Check the job that delivers it.");
        }

        (Outage[] outages, string[] gone) = _outages.For(_handover, _host.Messages);
        long from = Math.Min(KnowsWhatHasBegun ? _present.Shop.Begun : _handover.Anew, _handover.FirstOpen);
        var situation = new Situation(history, _handover, _schedule.Clock.Clock)
        {
            Held = held,
            From = held.Count > 0 || _handover.Open.Exists(heat => heat.HasLadle) ? _schedule.Clock.Show(from) : null,
            Now = _present.Shop.With(_handover.Kept),
            Reserved = gone,
            Cancelled = [.. _succession.Cancelled, .. _handover.Cancelled.Select(heat => heat.Row)],
        };
        return new PlanRequest([.. situation.Coming], _schedule.Plant)
        {
            Situation = situation,
            TimeLimit = TimeSpan.FromSeconds(_options.TimeLimitSeconds ?? PlanRequest.DefaultTimeLimitSeconds),
            MaxLadles = _options.MaxLadles,
            FleetOnly = _options.FleetOnly,
            WidestMargin = _options.WidestMargin,
            LookAhead = _options.LookAhead,
            AllowGradeExceptions = _options.AllowGradeExceptions,
            Outages = outages,
            Pins = _pins.For(_handover.Open),
        };
    }

    private History WithPlan(History history, Plan plan)
    {
        Dictionary<string, LadleAssignment> rows = plan.Rows.ToDictionary(row => row.HeatId);
        IEnumerable<HeatEntry> planned = _handover.Open.Select(heat => HeatEntry.Of(rows[heat.Heat.HeatId]));
        return history with
        {
            Heats = [.. _handover.Kept.Concat(planned).OrderBy(heat => heat.PlannedStart)],
            Orders = Orders.Join(history.Orders, plan.Fleet, plan.Events.Orders),
        };
    }

    /// <summary>Takes the heats before an instant into the fleet.</summary>
    private History Forget(History history, long before)
    {
        ILookup<bool, HeatEntry> isOld = history.Heats.ToLookup(heat => heat.PlannedStart < before);
        if (!isOld[true].Any())
        {
            return history;
        }

        History rest = _schedule.Count(history, isOld[true], before).Rest;
        _closed.Add(history with
        {
            Heats = [.. isOld[true]],
            Changes = [.. history.Changes.Except(rest.Changes)],
            Inspections = [.. history.Inspections.Except(rest.Inspections)],
            Orders = Orders.Join(history.Orders, rest.Fleet, []),
        });
        return rest with
        {
            Heats = [.. isOld[false]],
            Orders = Orders.For(history.Orders, rest.Fleet),
            Since = _schedule.Clock.Show(before),
        };
    }

    private NightMemory Remember(History history) => new(history)
    {
        Begun = _present.Shop.Told == Present.Unknown
            ? null
            : _schedule.Clock.Show(Math.Min(_present.Shop.Told, _schedule.Last + 1)),
        IsLive = _present.IsLive,
        Lines = new(_outageFile, _pins.ToRemember) { Inspections = _inspections.ToRemember },
    };
}
