using LadlePS.Evaluation;
using LadlePS.Planning.Ahead;

namespace LadlePS.Nightly;

/// <summary>One nightly run: read the files, have <see cref="Tonight"/> planned, save it and publish it.</summary>
internal sealed class NightRun
{
    private readonly NightOptions _options;
    private readonly NightHost _host;
    private readonly NightStore _store;
    private readonly Publisher _output;
    private readonly ShiftWarnings _forShift;

    /// <summary>An edit of fleet.csv that was made after a run was stopped, as an edit of that run's fleet.</summary>
    private FleetEdit? _lateEdit;

    private NightRun(NightOptions options, NightHost host)
    {
        host = host with { Messages = _forShift = new ShiftWarnings(host.Messages) };
        (_options, _host, _store) = (options, host, new(options.OutputFolder, host));
        _output = new(options.OutputFolder, _store);
    }

    public static NightResult Run(NightOptions options, NightHost host) =>
        NightMessages.During(
            options, host.Messages, messages => new NightRun(options, host with { Messages = messages }).Run());

    private NightResult Run()
    {
        using IDisposable? folderLock = _options.WhatIf ? null : _store.Lock();
        List<Night> nights = Resume();
        string path = Inbox.Newest(_options, _host.Clock());
        _host.Inform($"Reading {path}");
        if (NightSchedule.Read(path, _options, _host) is not NightSchedule schedule)
        {
            _host.Messages.Warning("There is nothing to plan. The last plan and the fleet stay as they are.");
            return new(NightOutcome.NoHeats, path);
        }

        Succession succession = Follow(schedule, nights);
        Night? last = succession.Last;
        RefuseLostNight(succession);
        NightMemory memory = last is null ? new(new(FirstFleet(), [])) : _store.MemoryOf(succession.Nights);
        FleetEdit? edit = last is null || _options.ResetFleet ? null : ReadEdit(last);
        var tonight = new Tonight(_options, _host, succession, memory, ShopFiles.Read(_options, _host, memory.History));
        bool isPlanned = succession.IsRerun && !_options.ResetFleet && !tonight.HasNews
            && (_options.From is not ClockTime from || schedule.OnPlantClock(from) == last!.From);
        if (isPlanned && (edit is null || !tonight.KnowsWhatHasBegun))
        {
            tonight.ExplainLinings(edit, null);
            return Repeat(last!, path, edit is not null, tonight.Repeat());
        }

        PlannedNight planned = tonight.Plan(changes =>
            last is not null && _options.ResetFleet ? changes.OfReset(GivenFleet())
            : edit is null ? []
            : NightMessages.About($"'{_output.Fleet}'", _host.Messages, _ => changes.OfEdit(edit)));
        tonight.ExplainLinings(edit, planned.Memory.History.Heats);
        return Publish(path, planned, edit?.Edited ?? (last is null ? memory.History.Fleet : _store.FleetOf(last)));
    }

    /// <summary>Finishes a run that was stopped, and gives the saved nights.</summary>
    private List<Night> Resume()
    {
        List<Night> nights;
        try
        {
            nights = _store.Nights();
            _store.Verify(_options.ResetFleet ? nights : []);
        }
        catch (LadleException fault) when (_options.ResetFleet && fault.Id == ErrorId.StateDamaged)
        {
            _host.Messages.Warning($"The saved nights are not used. {fault.Message}");
            return [];
        }

        if (nights.Count > 0 && _output.IsPending(nights[0]))
        {
            Finish(nights[0]);
        }

        if (nights.Count > 0 && _options.Fleet is not null && !_options.ResetFleet)
        {
            _host.Inform("-Fleet is not read, because the fleet is carried over. To start from it, add -ResetFleet.");
        }

        return nights;
    }

    /// <summary>
    /// The stopped run may have left fleet.csv as it found it, and somebody may have edited that since.
    /// </summary>
    private void Finish(Night night)
    {
        if (!_options.ResetFleet && _output.FleetIsEdited(night))
        {
            IReadOnlyList<LadleState> own = _store.FleetOf(night);
            IReadOnlyList<LadleState> found = _store.FleetBefore(night) ?? own;
            (FleetEdit ofFound, FleetEdit ofOwn) = (EditOf(found), EditOf(own));
            _lateEdit = ofFound.Cells < ofOwn.Cells ? ofFound.CarriedTo(own) : ofOwn;
        }

        if (!_options.WhatIf)
        {
            _host.Messages.Warning(
                $"An earlier run was stopped after it saved {night.Names[0]}. Its files are written now.");
            _output.Publish(night, _lateEdit?.Ladles.Count > 0 ? _lateEdit.Edited : null);
        }
    }

    /// <summary>-ResetFleet forgets the nights that are in the schedule's way, such as one with a wrong date.</summary>
    private Succession Follow(NightSchedule schedule, List<Night> nights)
    {
        var succession = new Succession(schedule, nights);
        if (succession.Refusal() is not LadleException refusal)
        {
            return succession;
        }

        _host.Messages.Warning(_options.ResetFleet
            ? $"{nights[0].Names[0]} does not come before this schedule, and is forgotten. Delete its files."
            : throw refusal);
        return Follow(schedule, [.. nights.Skip(1)]);
    }

    private IReadOnlyList<LadleState> GivenFleet() =>
        _options.Fleet is null ? [] : FleetFile.Read(_options.Fleet, "-Fleet", _options.Reading.ForList(), _host);

    /// <summary>
    /// A plan of tonight's name that no saved night has shows that fleet.csv has tonight's wear already.
    /// </summary>
    private void RefuseLostNight(Succession succession)
    {
        if (!_options.ResetFleet && !succession.IsRerun && _lateEdit is null && _output.FleetIsEdited(succession.Last)
            && File.Exists(_output.JsonOf(succession.NewName(succession.Schedule.FirstStart, withTime: false))))
        {
            throw new LadleException(
                ErrorId.InvalidFleet,
                $"The saved nights are gone, and '{_output.Fleet}' is the fleet after this schedule. Run once with "
                + "-ResetFleet and a -Fleet file that has the ladles as they are before this schedule, or delete "
                + "fleet.csv to do without it.");
        }
    }

    /// <summary>Where the saved nights are gone, the fleet.csv that they left still counts.</summary>
    private IReadOnlyList<LadleState> FirstFleet()
    {
        if (_options.ResetFleet || !_output.FleetIsEdited(null))
        {
            return GivenFleet();
        }

        _host.Messages.Warning(
            $"'{_output.Fleet}' is not the fleet that the last run wrote. Tonight starts from it as it is now.");
        return FleetFile.Read(_output.Fleet, FleetFile.Name, _options.Reading.ForList(), _host);
    }

    private FleetEdit EditOf(IReadOnlyList<LadleState> written) =>
        FleetEdit.Read(_output.Fleet, written, _options.Reading.ForList(), _host);

    private FleetEdit? ReadEdit(Night last)
    {
        FleetEdit? edit = _lateEdit
            ?? (_output.FleetIsEdited(last) ? EditOf(_store.FleetOf(last)) : null);
        if (edit is not { Ladles.Count: > 0 })
        {
            return null;
        }

        _host.Messages.Warning(
            $"'{_output.Fleet}' was edited, and these lines now count: {Wording.List(edit.Ladles)}.");
        return edit;
    }

    /// <param name="memory">Null if there is nothing new to remember.</param>
    private NightResult Repeat(Night night, string schedule, bool hasEdit, NightMemory? memory)
    {
        if (!_options.WhatIf)
        {
            _output.RestoreMissing(night, _host.Inform);
            if (memory is not null && night.HasHistory)
            {
                _store.Remember(night, memory);
            }
        }

        _host.Inform($"This schedule is planned already, in {night.Names[0]}."
            + (hasEdit ? " The edited fleet counts from the next one. To plan this one again, give -From." : ""));
        WarnOfOutsideLadles(night.Plan.Value, _store.FleetOf(night));
        return new(NightOutcome.AlreadyPlanned, schedule, _output.JsonOf(night.Names[0]), Judge(night.Plan.Value));
    }

    private NightResult Publish(string schedule, PlannedNight planned, IReadOnlyList<LadleState> found)
    {
        PlanSummary summary = Judge(planned.Plan);
        if (!_options.WhatIf)
        {
            planned.Plan.ShiftWarnings = _forShift.Texts;
            _output.RequireReplaceable(planned.Night);
            planned.Closed.ForEach(new Archive(_options.OutputFolder, _store).Add);
            _output.Publish(_store.Save(planned, found));
            _store.RemoveOldNights();
        }

        _host.Inform(
            $"{(_options.WhatIf ? "Would write" : "Wrote")} {string.Join(" and ", planned.Night.Names)}: "
            + $"{summary.Heats} heats on {summary.Ladles} ladles, "
            + $"{Wording.Number(Math.Round(summary.WaitMinutes))} minutes of waiting, {summary.Status}.");
        return _options.WhatIf
            ? new(NightOutcome.WhatIf, schedule, null, summary)
            : new(NightOutcome.Planned, schedule, _output.JsonOf(planned.Night.Names[0]), summary);
    }

    private PlanSummary Judge(Plan plan)
    {
        var analysis = PlanAnalysis.Of(plan);
        FleetOutlook.Of(plan, analysis).Warn(_host.Messages);
        return analysis.Summary;
    }

    /// <summary>A rerun replaces status.json, which must go on showing this.</summary>
    private void WarnOfOutsideLadles(Plan plan, IReadOnlyList<LadleState> fleet)
    {
        string[] used = [.. fleet.Where(ladle => ladle.Outside).Select(ladle => ladle.Ladle)
            .Intersect(plan.Rows.Select(row => row.Ladle), Names.Comparer)];
        if (used.Length > 0)
        {
            _host.Messages.Warning(
                $"This night uses ladles from outside the fleet: '{string.Join("', '", used)}'. If the plant has such "
                + "a ladle, clear its cell Outside in fleet.csv.");
        }
    }
}
