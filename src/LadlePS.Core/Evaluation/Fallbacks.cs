using LadlePS.Rules;

namespace LadlePS.Evaluation;

/// <summary>
/// Finds a fallback for heats whose ladle may be late: one that the plan has back, repaired and hot by then, and that
/// breaks no rule by taking the heat. If it has a heat of its own to come, the late ladle must be fit for that one.
/// What follows those two heats is left to a replan.
/// </summary>
internal sealed class Fallbacks
{
    private readonly Plan _plan;
    private readonly Timeline _timeline;
    private readonly IReadOnlyList<LadleAssignment> _rows;
    private readonly Replay _replay;
    private readonly HashSet<string> _pinned;
    private readonly ILookup<string, (long From, long Until)> _outages;
    private readonly ILookup<string, long> _burnersOff;
    private readonly HashSet<LadleAssignment> _notReady;
    private readonly bool _hasFleet;
    private readonly bool _hasOneType;

    /// <summary>For each ladle, the positions of its heats that have not been played yet.</summary>
    private readonly Dictionary<string, Queue<int>> _coming = new(Names.Comparer);

    private Fallbacks(Plan plan, PlanAnalysis analysis)
    {
        (_plan, _timeline, _rows) = (plan, analysis.Timeline, analysis.Rows);
        _replay = new Replay(_timeline, plan.Fleet, plan.Events);
        _pinned = [.. plan.Events.Pins.Select(pin => pin.HeatId)];
        _outages = plan.Events.Outages.ToLookup(outage => outage.Ladle, _timeline.SpanOf, Names.Comparer);
        _burnersOff = analysis.Jobs.Where(job => job.Job == JobKind.BurnerOff)
            .ToLookup(job => job.Ladle, job => job.AtTime.Seconds, Names.Comparer);
        _notReady = [.. analysis.NotReady.Select(heat => heat.Row)];
        _hasFleet = plan.Fleet.Any(ladle => !ladle.IsImplied);
        _hasOneType = _rows.All(row => Names.Same(row.LadleType, _rows[0].LadleType));
        foreach (string name in plan.Fleet.Select(ladle => ladle.Ladle).Concat(_rows.Select(row => row.Ladle)))
        {
            _coming[name] = [];
        }

        for (int i = 0; i < _rows.Count; i++)
        {
            _coming[_rows[i].Ladle].Enqueue(i);
        }
    }

    private GapRules Rules => _timeline.Rules;

    /// <summary>Parallel to the analysis's rows. An invalid plan has none, and nor has a part of a plan.</summary>
    public static Fallback?[] Of(Plan plan, PlanAnalysis analysis, Func<LadleAssignment, bool> isWanted) =>
        analysis.Rows.Any(isWanted) && !plan.IsPart && analysis.Violations.Count == 0
            ? new Fallbacks(plan, analysis).Play(isWanted)
            : new Fallback?[analysis.Rows.Count];

    private Fallback?[] Play(Func<LadleAssignment, bool> isWanted)
    {
        var found = new Fallback?[_rows.Count];
        for (int i = 0; i < found.Length; i++)
        {
            TimedHeat heat = _timeline.Heats[i];
            found[i] = isWanted(_rows[i]) && !_pinned.Contains(_rows[i].HeatId) ? Find(i) : null;
            _replay.Serve(heat, _plan.Decisions[heat.Source]);
            _coming[_rows[i].Ladle].Dequeue();
        }

        return found;
    }

    // The longer a ladle can be spared, the less it disturbs the plan.
    private Fallback? Find(int position) => _coming
        .Select(ladle => (Name: ladle.Key, Next: ladle.Value.Count > 0 ? ladle.Value.Peek() : (int?)null))
        .Where(other => other.Next != position && CanStepIn(other.Name, other.Next, position))
        .OrderByDescending(other => other.Next ?? int.MaxValue).ThenBy(other => other.Name, NaturalOrder.Comparer)
        .Select(other => new Fallback(other.Name, other.Next is int next ? _rows[next] : null))
        .FirstOrDefault();

    private bool CanStepIn(string name, int? next, int position)
    {
        (TimedHeat heat, LadleAssignment row) = (_timeline.Heats[position], _rows[position]);
        TrackedLadle ladle = _replay.At(name, heat.Start);
        long? spare = heat.Leaves - ReadyFrom(ladle, next is int own ? _rows[own] : null, heat.Leaves);
        if (!(spare >= Rules.Buffer && spare > row.SlackSeconds) || !MayServe(ladle, heat))
        {
            return false;
        }

        return next is not int later || (!_pinned.Contains(_rows[later].HeatId)
            && _timeline.Heats[later].Leaves - heat.Leaves + row.SlackSeconds >= Rules.Buffer + _plan.Plant.DelaySeconds
            && MayServe(_replay.At(row.Ladle, heat.Start), _timeline.Heats[later]));
    }

    /// <summary>When it is repaired, by the jobs that the plan has for it; null if it is not hot at the time.</summary>
    private long? ReadyFrom(TrackedLadle ladle, LadleAssignment? next, long time)
    {
        if (ladle.Back is not long back || time - back > GapRules.IdleGap
            || _burnersOff[ladle.Name].Any(off => off >= back && off < time))
        {
            return null;
        }

        if (next is null)
        {
            int due = Rules.Due(ladle.Wear);
            return time - back <= Rules.Reheat && (due & ~Rules.EveryGap) == 0 ? back + Rules.Seconds(due) : null;
        }

        return next.ColdSeconds > 0 || _notReady.Contains(next)
            ? null
            : (next.RepairStartTime?.Seconds ?? back) + next.RepairSeconds;
    }

    private bool MayServe(TrackedLadle ladle, TimedHeat heat)
    {
        string type = ladle.State.LadleType;
        string? name = !_hasFleet ? null : _plan.IsOutside(ladle.Name) ? "" : ladle.Name;
        long empty = heat.Leaves - ladle.Back.GetValueOrDefault();
        return ladle.HeatsLeft != 0
            && (Names.Same(type, heat.Heat.LadleType) || (type.Length == 0 && _hasOneType))
            && !_outages[ladle.Name].Any(outage => outage.From < heat.Returns && outage.Until > heat.Leaves)
            && _plan.Plant.GradeRules.All(rule =>
                !rule.AppliesTo(heat.Heat.Grade) || rule.Allows(name, ladle.LastGrades, ladle.LiningAge, empty));
    }
}
