using LadlePS.Evaluation;
using LadlePS.Evaluation.AsRun;
using LadlePS.Rules;
using LadlePS.Solvers.Stands;

namespace LadlePS.Planning;

/// <summary>
/// Turns a situation into a shop. The heats that are over leave only a fleet. Those that the plan holds are frozen:
/// they keep their ladles and repairs, whatever rules they break. The open heats get the ladles as all these leave
/// them.
/// </summary>
internal sealed class FrozenHeats
{
    private readonly Plant _plant;
    private readonly Situation _situation;
    private readonly Timeline _timeline;

    /// <summary>For each heat of the timeline, what was decided before; null for one that is new.</summary>
    private readonly Decision?[] _decisions;
    private readonly bool[] _isFrozen;
    private readonly List<FleetChange> _corrections = [];

    public FrozenHeats(Situation situation, PlanRequest request)
    {
        (_plant, _situation) = (request.Plant, situation);
        HeatEntry[] entries = [.. situation.Held, .. situation.Handover.Open];
        Heat[] heats = [.. situation.Coming];
        _timeline = Timeline.Of(heats, _plant, new MessageLog());
        _isFrozen = Array.ConvertAll(_timeline.Heats, heat => heat.Source < situation.Held.Count);
        _decisions = Array.ConvertAll(
            _timeline.Heats,
            heat => entries[heat.Source] is { HasLadle: true } entry ? entry.ToDecision(_plant) : null);

        LadleState[] named = NamedLadles.Of(situation, request);
        History =
            situation.History with { Fleet = Fleets.Join(Fleets.Validate(situation.History.Fleet, _plant), named) };
        History before = BeforeThePlan();
        long firstOpen = situation.Handover.FirstOpen;
        var after = Facts.Of(
            before with { Heats = [.. situation.Held.Select(PlannedFromTheFleet)] },
            _plant,
            heats,
            inspectionsUntil: firstOpen);
        (LadleState[] fleet, ShopEvents events) = LeadingTo(after, before, firstOpen);
        StandBook stands = FleetStands.Book(fleet, _plant, _timeline);
        Retime(FrozenRows(fleet, events), stands);

        bool hasPrevious = request.PreviousPlan is not null || Array.Exists(entries, entry => entry.HasLadle);
        bool isAsGiven = situation.Held.Count + before.Changes.Count + before.Inspections.Count == 0;
        Shop = new Shop(_plant, heats, _timeline, fleet)
        {
            AtHand = isAsGiven ? fleet : after.Fleet,
            Known = [.. History.Ladles, .. situation.Reserved],
            Events = events,
            InspectionsAhead = after.Rest.Inspections,
            Situation = situation,
            Now = situation.Now,

            // A saved plan tells from its past whether the plant gave its fleet.
            Past = Array.Exists(named, ladle => ladle.IsImplied) ? new History(fleet, []) : null,
            Previous = hasPrevious
                ? new PreviousDecisions(_decisions, _isFrozen, FrozenRows(fleet, events), From())
                {
                    FrozenStands = stands,
                }
                : null,
        };
    }

    /// <summary>
    /// The situation's, with the ladles that an outage, a pin or an inspection has taken into service.
    /// </summary>
    public History History { get; }

    /// <summary>Without the outages and pins of the request.</summary>
    public Shop Shop { get; }

    private IEnumerable<int> Frozen => Enumerable.Range(0, _isFrozen.Length).Where(index => _isFrozen[index]);

    /// <summary>Only a log can show that a heat lies before a fleet.</summary>
    private static HeatEntry PlannedFromTheFleet(HeatEntry heat) =>
        heat.Logged is null ? heat with { Planned = heat.Planned! with { FollowsFleet = true } } : heat;

    private ClockTime? From() => _situation.From is ClockTime from
        ? _timeline.ToClock(Frozen.Select(index => _timeline.Heats[index].Start + 1).Append(from.Seconds).Max())
        : null;

    /// <summary>The fleet before the plan's first heat. Where nothing has happened to it, it stays as given.</summary>
    private History BeforeThePlan()
    {
        History over = History with { Heats = [.. History.Heats.Except(_situation.Held)] };
        long first =
            _situation.Held.Select(heat => Math.Min(heat.Start, heat.PlannedStart)).Append(long.MaxValue).Min();
        return over.Heats.Count == 0 && over.Changes.All(change => change.At.Seconds > first)
            ? over
            : Facts.Of(over, _plant, _situation.Coming, first, Math.Min(first, _situation.Handover.FirstOpen)).Rest;
    }

    /// <summary>
    /// A fleet and events from which the frozen heats lead to the counted ladles. Where the plant has stated a ladle
    /// anew, or the log has overruled the fleet, the plan gets a correction.
    /// </summary>
    private (LadleState[] Fleet, ShopEvents Events) LeadingTo(Facts after, History before, long firstOpen)
    {
        var replay = new Replay(_timeline, before.Fleet, ShopEvents.None with { Inspections = before.Inspections });
        var lastStarts = new Dictionary<string, long>(Names.Comparer);
        foreach ((int index, Fact fact) in Frozen.Zip(after.Heats, (index, fact) => (index, fact)))
        {
            TimedHeat heat = _timeline.Heats[index];
            Decision decision = _decisions[index] = fact.ToDecision(_plant);
            _corrections.AddRange(fact.Correct(replay, heat, _plant) is FleetChange change ? [change] : []);
            replay.Serve(heat, decision);
            lastStarts[decision.Ladle] = heat.Start;
        }

        var fleet = before.Fleet.ToDictionary(ladle => ladle.Ladle, Names.Comparer);
        var ahead = new HashSet<Inspection>(before.Inspections);
        var leaving = new List<Outage>();
        Dictionary<string, LadleState> plain =
            replay.Fleet(firstOpen).ToDictionary(ladle => ladle.Ladle, Names.Comparer);
        Dictionary<string, LadleState> counted = after.Fleet.ToDictionary(ladle => ladle.Ladle, Names.Comparer);
        foreach (string name in plain.Keys.Union(counted.Keys, Names.Comparer))
        {
            LadleState? state = counted.TryGetValue(name, out LadleState? found) ? found : null;
            bool isStated = before.Changes.Any(change => Names.Same(change.Ladle, name));
            if (state is not null && plain.TryGetValue(name, out LadleState? same) && Fact.IsSame(same, state, _plant)
                && (!isStated || (fleet.ContainsKey(name) && same.Outside == state.Outside)))
            {
                continue;
            }

            Inspection[] passed = [.. ahead.Where(line => Names.Same(line.Ladle, name)).Except(after.Rest.Inspections)];
            if (lastStarts.TryGetValue(name, out long last))
            {
                ClockTime at = _timeline.ToClock(passed.Select(line => line.At.Seconds).Append(last + 1).Max());
                leaving.AddRange(state is null ? [new Outage(name, at, null) { LeavesFleet = true }] : []);
                _corrections.AddRange(state is null ? [] : [new FleetChange(at, name, state.With(stands: ""))]);
            }
            else
            {
                // A ladle without a frozen heat simply begins the plan as it is.
                string stands = fleet.TryGetValue(name, out LadleState? old) ? old.StandsBusyUntil : "";
                fleet.Remove(name);
                ahead.ExceptWith(passed);
                if (state is not null)
                {
                    fleet[name] = state.With(stands: state.StandsBusyUntil.Length > 0 ? null : stands);
                }
            }
        }

        return (Fleets.InOrder(fleet.Values), new ShopEvents(leaving, [])
        {
            Inspections = [.. History.Inspections.Select(line => line with { InFleet = !ahead.Contains(line) })],
            Corrections = _corrections,
        });
    }

    private LadleAssignment[] FrozenRows(LadleState[] fleet, ShopEvents events)
    {
        var replay = new Replay(_timeline, fleet, events);
        return [.. Frozen.Select(index => replay.Serve(_timeline.Heats[index], _decisions[index]!))];
    }

    /// <summary>
    /// A frozen heat keeps its repairs, but if its gap has moved they move with it. This books their stands.
    /// </summary>
    private void Retime(LadleAssignment[] rows, StandBook stands)
    {
        int[] frozen = [.. Frozen];
        JobWindow Window(LadleAssignment row, int i)
        {
            long leaves = _timeline.Heats[frozen[i]].Leaves;
            return new(leaves - row.WaitSeconds - row.ColdSeconds, leaves - _plant.BufferSeconds, row.RepairSeconds)
            {
                Former = PreviousDecisions.JobOf(_decisions[frozen[i]]),
            };
        }

        JobWindow[] windows = [.. rows.Select(Window)];
        StandJob?[] jobs =
            _plant.RepairStands is null ? new StandJob?[windows.Length] : Timetable.Of(windows, stands, out _);
        for (int i = 0; i < windows.Length; i++)
        {
            Decision decision = _decisions[frozen[i]]!;
            bool fits = decision.RepairStart is long start && windows[i].Allows(start);
            bool isNew = rows[i].SlackSeconds is null;
            _decisions[frozen[i]] = isNew ? decision : decision with
            {
                RepairStart = jobs[i]?.Start ?? (fits ? decision.RepairStart : windows[i].From),
                RepairStand = jobs[i]?.Stand + 1,
            };
            stands.Book(jobs[i]);
        }
    }
}
