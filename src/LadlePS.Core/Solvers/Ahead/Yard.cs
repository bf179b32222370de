using LadlePS.Rules;
using LadlePS.Solvers.Stands;

namespace LadlePS.Solvers.Ahead;

/// <summary>
/// The rules of a dispatch, which gives the heats their ladles one after another and counts on relinings. The
/// <see cref="LadleModel"/> judges each ladle; this adds what the ladles share, which is the bays and the stands.
/// </summary>
/// <param name="heats">The heats to be planned. Any others in the problem stand for the hours that follow.</param>
internal sealed class Yard(Problem problem, int heats)
{
    private readonly GapRules _rules = problem.Rules;

    public Problem Problem { get; } = problem;

    public int Heats { get; } = heats;

    public LadleModel Model { get; } = new(problem, Horizon.Beyond);

    /// <summary>Null where a ladle whose lining is used up does not come back.</summary>
    public long? RelineSeconds { get; init; }

    public int? Bays { get; init; }

    /// <summary>The relinings that others count on, so that none of them may be put off.</summary>
    public IReadOnlyList<Relining> Booked { get; init; } = [];

    /// <summary>In order of time.</summary>
    public Finding[] Findings { get; init; } = [];

    /// <summary>The stands as others have taken them; null where they are no limit.</summary>
    public StandBook? Stands { get; init; }

    /// <summary>How many ladles may be taken into service, besides those that count already.</summary>
    public int MostLadles { get; init; } = int.MaxValue;

    public Slot FromOutside => new(Model.NewLadle, Slot.LongAgo, null, false);

    /// <summary>The fleet's ladles, and then so many from outside.</summary>
    public Slot[] Start(int outside)
    {
        var ladles = new Slot[Problem.Fleet.Length + outside];
        for (int i = 0; i < ladles.Length; i++)
        {
            ladles[i] = i < Problem.Fleet.Length ? OfFleet(i) : FromOutside;
        }

        return ladles;
    }

    /// <summary>What a ladle must have before its next heat.</summary>
    public int Due(in Slot ladle) =>
        ladle.State.Source == Solution.NewLadle ? 0 : Model.Due(ladle.State.Condition) | _rules.EveryGap;

    /// <summary>Makes the repairs, serves the heat and sends a worn ladle to relining, if all of that may be.</summary>
    /// <param name="ladle">A position among the ladles, or their number for one more from outside.</param>
    /// <param name="jobs">The jobs on the stands so far, to which this one is added.</param>
    public bool TryServe(Slot[] ladles, int ladle, int heat, int repairs, ref StandJob? jobs, out Slot after)
    {
        after = default;
        Slot before = ladle < ladles.Length ? ladles[ladle] : FromOutside;
        bool isPlanned = heat < Heats;
        if ((isPlanned && !before.HasServed && !HasRoomForALadle(ladles))
            || Model.Serve(before.State, heat, repairs, out PathState state) != Refusal.None
            || (isPlanned && !TryBookStand(before, heat, repairs, ref jobs)))
        {
            return false;
        }

        bool keepsTurns = true;
        after = state.Condition.Lining == 0 && RelineSeconds is not null
            ? Relined(ladles, ladle, state.Back, hasServed: true, out keepsTurns)
            : SlotOf(state, null, hasServed: true);
        return keepsTurns
            && (Findings.Length == 0 || AgreesWithFindings(ladle, heat, after))
            && (before.State.Condition.Identity == Condition.Anonymous || LastsForPins(ladle, heat, after));
    }

    /// <summary>Changes the ladles by the inspections that come just before a heat.</summary>
    /// <param name="begun">Gets the relinings that they lead to.</param>
    public void Inspect(Slot[] ladles, int heat, List<Relining>? begun = null)
    {
        foreach (Finding finding in Findings.Where(finding => finding.Heat == heat))
        {
            Slot was = ladles[finding.Ladle];
            if (finding.HeatsLeft > 0 || RelineSeconds is null)
            {
                ladles[finding.Ladle] = SlotOf(LadleModel.Inspected(was.State, finding.HeatsLeft), null, was.HasServed);
            }
            else if (!(ReliningOf(was)?.Until > finding.At))
            {
                SendToRelining(ladles, finding.Ladle, Math.Max(was.Back, finding.At), begun);
            }
        }
    }

    /// <summary>The relining that a dispatch has just sent a ladle to; null for any other ladle.</summary>
    public Relining? ReliningOf(in Slot ladle) =>
        ladle.State.Source == PathState.Relined && ladle.WornAt is not null
            ? new Relining(ladle.WornAt.Value, ladle.Back - RelineSeconds!.Value, ladle.Back)
            : null;

    /// <summary>The time in which the repairs before a heat must be made.</summary>
    public JobWindow WindowOf(in Slot ladle, int heat, int repairs)
    {
        long leaves = Problem.Leaves[heat];
        long room = repairs == 0 ? 0 : Model.GapOf(ladle.State, heat).RoomFor(repairs);
        return new JobWindow(leaves - room, leaves - _rules.Buffer, _rules.Seconds(repairs));
    }

    private Slot OfFleet(int index)
    {
        FleetLadle ladle = Problem.Fleet[index];
        bool isRelined = ladle.HeatsLeft == Problem.NewLining
            && !ladle.Wear.Where((heats, part) => heats > 0 && _rules.Lives[part] > 1).Any();
        return SlotOf(Model.Start(index), isRelined ? ladle.ReadyAt - RelineSeconds : null, ladle.Counted);
    }

    private Slot SlotOf(in PathState state, long? wornAt, bool hasServed)
    {
        int due = Model.Due(state.Condition) | _rules.EveryGap;
        bool needsOrder = state.Source >= Problem.Count && !Problem.GapOf(state.Source, 0).IsDone(due);
        long from = needsOrder ? Problem.RepairsFrom(state.Source) : state.Back;
        long freeAt = state.Condition.Lining > 0 ? from + _rules.GapFor(due) : long.MaxValue;
        return new Slot(state, freeAt, wornAt, hasServed);
    }

    private bool HasRoomForALadle(Slot[] ladles) => MostLadles == int.MaxValue
        || ladles.Count(ladle => ladle.HasServed) - Problem.Fleet.Count(ladle => ladle.Counted) < MostLadles;

    private bool TryBookStand(in Slot ladle, int heat, int repairs, ref StandJob? jobs)
    {
        if (Stands is null)
        {
            return true;
        }

        JobWindow job = WindowOf(ladle, heat, repairs);
        long from = Math.Max(job.From, job.Until - job.Seconds - GapRules.IdleGap);
        return Stands.TryPlace(heat, from, job.Until, job.Seconds, ref jobs);
    }

    /// <summary>
    /// Ladles get a bay in the order of their return, but heats are dispatched in the order of leaving. So a ladle
    /// could get ahead of one whose time is settled, which is allowed only if that does not put the other off.
    /// </summary>
    /// <param name="keepsTurns">False if it would.</param>
    private Slot Relined(Slot[] ladles, int ladle, long back, bool hasServed, out bool keepsTurns)
    {
        long seconds = RelineSeconds!.Value;
        (long start, keepsTurns) = Bays is null ? (back, true) : TurnForABay(ladles, back, seconds);
        PathState state = Model.Relined(ladle < Problem.Fleet.Length ? ladle : LadlePath.Outside, start + seconds);
        return SlotOf(state, back, hasServed);
    }

    private (long Start, bool KeepsTurns) TurnForABay(Slot[] ladles, long back, long seconds)
    {
        var relinings = new List<Relining>(Booked.Where(other => other.Until > back));
        foreach (Slot ladle in ladles)
        {
            if (ladle.IsInRelining(back) && ReliningOf(ladle) is Relining other)
            {
                relinings.Add(other);
            }
        }

        var bays = new Places(Bays);
        long StartAfter(bool ahead)
        {
            foreach (Relining other in relinings.Where(other => (other.Since < back) == ahead))
            {
                bays.Book(other.From, other.Until);
            }

            return bays.EarliestStart(back, seconds);
        }

        long inTurn = StartAfter(ahead: true);
        long start = StartAfter(ahead: false);
        return (start, start == inTurn);
    }

    /// <summary>An inspection cannot be refused, so the ladles that come back after this one queue again.</summary>
    private void SendToRelining(Slot[] ladles, int ladle, long since, List<Relining>? begun)
    {
        var queue = new List<(long Since, int Ladle)> { (since, ladle) };
        for (int i = 0; i < ladles.Length; i++)
        {
            if (ReliningOf(ladles[i]) is Relining other && other.Since >= since)
            {
                queue.Add((other.Since, i));
                begun?.Remove(other);
                ladles[i] = SlotOf(ladles[i].State, null, ladles[i].HasServed);
            }
        }

        queue.Sort();
        foreach ((long back, int i) in queue)
        {
            ladles[i] = Relined(ladles, i, back, ladles[i].HasServed, out _);
            begun?.Add(ReliningOf(ladles[i])!.Value);
        }
    }

    private bool AgreesWithFindings(int ladle, int heat, Slot after) =>
        Array.TrueForAll(Findings, finding => finding.Ladle != ladle || AgreesWith(finding, heat, after));

    /// <summary>
    /// A heat must lie clearly before or after its ladle's inspection, and must not use up a lining in which that
    /// inspection then finds heats.
    /// </summary>
    private static bool AgreesWith(Finding finding, int heat, Slot after)
    {
        bool isAway = after.Lining == 0 || after.IsInRelining(finding.At);
        return heat >= finding.Heat ? heat >= finding.SureFrom : finding.HeatsLeft == 0 || !isAway;
    }

    /// <summary>A lining that is too short for the pins ahead must have time to be renewed before the next.</summary>
    private bool LastsForPins(int ladle, int heat, in Slot after)
    {
        int pins = Model.PinsAfter(ladle, heat, out int next);
        return pins == 0 || (after.FreeAt <= Problem.Leaves[next]
            && (after.Lining >= pins || Problem.IsPinned(heat) || after.Back + RelineSeconds < Problem.Leaves[next]));
    }
}
