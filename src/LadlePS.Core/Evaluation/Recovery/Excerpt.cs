using LadlePS.Rules;

namespace LadlePS.Evaluation.Recovery;

/// <summary>
/// What rows that are taken from one plan or from several, such as a week of nights, inherit from those plans. Each
/// ladle of a fleet is as it was before its first row among them, so one that is new on one night is not also in the
/// fleet because the next night's has it.
/// </summary>
internal sealed class Excerpt
{
    private readonly HashSet<LadleAssignment> _rows;
    private readonly Dictionary<LadleAssignment, LadleState> _before = [];
    private readonly Dictionary<string, LadleState> _fleet = new(Names.Comparer);
    private readonly HashSet<string> _seen = new(Names.Comparer);

    /// <summary>For each ladle, the start of the first row that was left out since its last one here.</summary>
    private readonly Dictionary<string, long> _leftOut = new(Names.Comparer);

    public Excerpt(IReadOnlyList<LadleAssignment> rows)
    {
        _rows = [.. rows];
        Plan[] owners =
            [.. rows.Select(row => row.Owner).OfType<Plan>().Distinct().OrderBy(plan => Start(plan.Rows[0]))];
        long lastStart = rows.Select(Start).DefaultIfEmpty().Max();
        Array.ForEach(owners, owner => Follow(owner, lastStart));

        // A later night's stands are busy with jobs that are among the rows.
        var stands = owners.Take(1).SelectMany(first => first.Fleet)
            .ToLookup(ladle => ladle.Ladle, ladle => ladle.StandsBusyUntil, Names.Comparer);
        Fleet = Fleets.InOrder(_fleet.Values.Select(ladle => ladle.With(stands: string.Concat(stands[ladle.Ladle]))));
        Events = JoinedNights.Events(Array.ConvertAll(
            owners, plan => new JoinedNights.Night([.. plan.Rows.Select(RecordedRow.Of)], plan.Fleet, plan.Events)));
    }

    public IReadOnlyList<LadleState> Fleet { get; }

    public ShopEvents Events { get; }

    public RecordedRow Record(LadleAssignment row) =>
        RecordedRow.Of(row) with { Before = _before.TryGetValue(row, out LadleState? state) ? state : row.Before };

    private static long Start(LadleAssignment row) => row.Heat.StartTime.Seconds;

    private void Follow(Plan owner, long lastStart)
    {
        var timeline = Timeline.OfRows([.. owner.Rows.Select(row => row.Heat)], owner.Plant, new MessageLog());
        var replay = new Replay(timeline, owner.Fleet, owner.Events);
        var inFleet = new HashSet<string>(owner.Fleet.Select(ladle => ladle.Ladle), Names.Comparer);
        foreach (LadleState ladle in owner.Fleet.Where(ladle => !_seen.Contains(ladle.Ladle)))
        {
            _fleet[ladle.Ladle] = ladle;
        }

        foreach (TimedHeat heat in timeline.Heats.TakeWhile(heat => heat.Start <= lastStart))
        {
            LadleAssignment row = owner.Rows[heat.Source];
            if (_rows.Contains(row))
            {
                Take(row, replay.At(row.Ladle, heat.Start), inFleet.Contains(row.Ladle));
            }
            else
            {
                LeaveOut(row);
            }

            replay.Serve(heat, owner.Decisions[heat.Source]);
        }
    }

    private void Take(LadleAssignment row, TrackedLadle ladle, bool inFleet)
    {
        if (_leftOut.TryGetValue(row.Ladle, out long start) && start < Start(row) && ladle.Back is not null)
        {
            _before[row] = ladle.State;
        }

        _leftOut.Remove(row.Ladle);
        if (_seen.Add(row.Ladle) && inFleet)
        {
            _fleet[row.Ladle] = ladle.State;
        }
    }

    private void LeaveOut(LadleAssignment row)
    {
        if (!_leftOut.ContainsKey(row.Ladle))
        {
            _leftOut[row.Ladle] = Start(row);
        }

        // Unless a row of it follows, nothing here shows how worn the ladle has become.
        if (!_seen.Contains(row.Ladle))
        {
            _fleet.Remove(row.Ladle);
        }
    }
}
