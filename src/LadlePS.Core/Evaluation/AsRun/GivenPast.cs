using LadlePS.Evaluation.Recovery;
using LadlePS.Rules;

namespace LadlePS.Evaluation.AsRun;

/// <summary>What a cmdlet is told about the past, in its parameters. It makes the same record as a night has.</summary>
internal sealed record GivenPast(Plant Plant)
{
    /// <summary>Null for the previous plan's heats, or none.</summary>
    public IReadOnlyList<Heat>? Schedule { get; init; }

    /// <summary>Before the previous plan and the log; null for the previous plan's, or none.</summary>
    public IReadOnlyList<LadleState>? Fleet { get; init; }

    public Plan? Previous { get; init; }

    /// <summary>The previous plan's own fleet, where that plan was read with another one.</summary>
    public IReadOnlyList<LadleState>? PreviousFleet { get; init; }

    /// <summary>Each heat once. One that is still running ends at its start.</summary>
    public IReadOnlyList<RecordedRow>? Log { get; init; }

    /// <summary>Null for those of the previous plan, or none.</summary>
    public IReadOnlyList<Inspection>? Inspections { get; init; }

    /// <summary>The heats of the previous plan that start before this time have begun.</summary>
    public ClockTime? From { get; init; }

    /// <summary>The heats that have begun are the history's. Those of them that the log reaches are over.</summary>
    public Situation Settle(IMessages messages)
    {
        History history = Recorded();
        IReadOnlyList<Heat> listed =
            Schedule ?? [.. history.Heats.Where(entry => entry.Logged is null).Select(entry => entry.Heat)];
        Timeline timeline = Schedule is not null && Log is null
            ? Timeline.Of(listed, Plant, messages)
            : Timeline.OfRows(listed, Plant, messages);
        Heat[] schedule = [.. timeline.Heats.Select(heat => heat.Heat)];
        PlantClock clock = schedule.Length > 0
            ? timeline.Clock
            : new(Plant.Zone, [.. history.Heats.Select(entry => entry.Heat), .. Log?.Select(row => row.Heat) ?? []]);
        history = history.On(clock);

        var overlay = new Overlay(history, Plant, clock);
        overlay.AddSchedule(schedule);
        overlay.AddLog(Log ?? [], messages);
        List<HeatEntry> heats = overlay.Heats;
        long from = From is not ClockTime time ? Present.Unknown
            : schedule.Length > 0 ? timeline.ToInstant(time, "-From")
            : clock.Settle(time, "-From").Seconds;
        var present = new Present(Previous is null ? Present.Unknown : from, Present.ReachOf(heats));
        var handover = new Handover(heats, present, present.Begun, null);

        history = WithWithdrawn(history with { Heats = handover.Kept }, clock);
        history = history with { Inspections = InspectionsOf(history with { Heats = heats }, clock, messages) };
        return new Situation(history, handover, clock)
        {
            Held = handover.Kept.FindAll(heat => heat.Logged is null && !present.IsHole(heat)),
            From = present.Told == Present.Unknown ? null : clock.Show(from),
            Now = Math.Max(present.With(heats), from),
        };
    }

    /// <summary>Counts the heats that are over, and says what that assumes.</summary>
    public Facts Count(Situation situation, IMessages messages, long until = long.MaxValue)
    {
        History history = situation.History with { Heats = [.. situation.History.Heats.Except(situation.Held)] };
        var facts = Facts.Of(history, Plant, situation.Coming, inspectionsUntil: until);
        new LogWarnings(this, situation, facts, messages).Give();
        return facts;
    }

    /// <summary>A fleet that is given may include any of the heats. The previous plan's own includes none.</summary>
    private History Recorded()
    {
        History? past = Previous?.Past;
        RecordedRow[] rows = [.. Previous?.Rows.Select(RecordedRow.Of) ?? []];
        IEnumerable<HeatEntry> heats = (past?.Heats ?? []).Concat(Previous?.Rows.Select(HeatEntry.Of) ?? []);
        RecordedRow? OnFleet(RecordedRow? row) =>
            row is null || Fleet is null ? row : row with { FollowsFleet = false };

        // If the previous plan is an excerpt, its ladles were in service before it and are not new.
        IEnumerable<LadleState> inService = past is not null || rows.Length == 0
            ? []
            : EarlierService.CutOff(new RecordedPlan(rows, Plant, new MessageLog())).Select(ladle => ladle.With());
        return new History(
            Fleets.Validate(Fleets.Join(Fleet ?? past?.Fleet ?? Previous?.Fleet ?? [], inService), Plant),
            [.. heats.Select(heat => new HeatEntry(OnFleet(heat.Planned), OnFleet(heat.Logged)))])
        {
            Changes = Fleet is not null ? [] :
            [
                .. past?.Changes.Where(change => change.State is not null) ?? [],
                .. Previous?.Events.Corrections ?? [],
            ],
        };
    }

    /// <summary>
    /// A ladle that the given fleet leaves out, or that an earlier one did, ends its heats and leaves.
    /// </summary>
    private History WithWithdrawn(History history, PlantClock clock)
    {
        if (Previous is not Plan previous)
        {
            return history;
        }

        IReadOnlyList<LadleState> former = PreviousFleet ?? previous.Fleet;
        IEnumerable<string> gone = (previous.Past?.Withdrawn ?? [])
            .Union(previous.Events.Outages.Where(one => one.LeavesFleet).Select(one => one.Ladle), Names.Comparer);
        if (Fleet is not null)
        {
            gone = gone.Concat(former.Select(ladle => ladle.Ladle))
                .Except(Fleet.Select(ladle => ladle.Ladle), Names.Comparer);
        }

        HashSet<string> names = new(gone, Names.Comparer);
        ClockTime end =
            clock.Show(history.Heats.Select(heat => heat.PlannedStart + 1).DefaultIfEmpty(Duration.Day).Max());
        return history with
        {
            Fleet = Fleets.Join(
                history.Fleet, (previous.Past?.Fleet ?? former).Where(ladle => names.Contains(ladle.Ladle))),
            Changes =
            [
                .. history.Changes.Where(change => !names.Contains(change.Ladle) || change.At.Seconds < end.Seconds),
                .. names.OrderBy(name => name, NaturalOrder.Comparer).Select(name => new FleetChange(end, name, null)),
            ],
        };
    }

    private List<Inspection> InspectionsOf(History known, PlantClock clock, IMessages messages)
    {
        var rules = new InspectionRules(known, Plant, clock);
        Inspection[] former = [.. Previous?.Events.Inspections.Where(line => rules.Knows(line.Ladle)) ?? []];

        // The previous plan's fleet includes some of its inspections, but the fleet of its past includes none.
        bool IsInFleet(Inspection line) => line.InFleet && Previous!.Past is null && Fleet is null;
        Inspection[] counted = [.. former.Where(line => !IsInFleet(line)).Select(rules.Settled)];
        List<Inspection> given = rules.Named(Inspections ?? former);
        InspectionRules.WarnOfDeleted(counted, given, messages);
        if (Fleet is not null)
        {
            return rules.AfterFleet(given, messages);
        }

        HashSet<string> old = [.. former.Select(rules.Settled).Select(InspectionRules.Key)];
        HashSet<string> counts = [.. counted.Select(InspectionRules.Key)];
        return
        [
            .. given.Where(line => counts.Contains(InspectionRules.Key(line))),
            .. rules.AfterFleet(given.Where(line => !old.Contains(InspectionRules.Key(line))), messages),
        ];
    }
}
