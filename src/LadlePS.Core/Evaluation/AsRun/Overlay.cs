using LadlePS.Rules;

namespace LadlePS.Evaluation.AsRun;

/// <summary>
/// Lays a schedule and a log over the heats of a history, so that each heat has one entry. It is the one rule for
/// what is the same heat.
/// </summary>
internal sealed class Overlay(History history, Plant plant, PlantClock clock)
{
    private readonly List<HeatEntry> _entries = [.. history.Heats.Select(entry => entry with { Former = entry })];

    /// <summary>In order of planned start.</summary>
    public List<HeatEntry> Heats =>
        [.. _entries.Where(entry => (entry.Logged ?? entry.Planned) is not null).OrderBy(entry => entry.PlannedStart)];

    /// <param name="heats">With their offsets and ladle types settled.</param>
    /// <param name="othersUntil">The heats up to this instant are others, even if the schedule has their ids.</param>
    public void AddSchedule(IReadOnlyList<Heat> heats, long othersUntil = long.MinValue)
    {
        ILookup<string, int> byNumber = ByNumber();
        HashSet<string> listed = [.. heats.Select(heat => heat.HeatId)];
        foreach (Heat heat in heats)
        {
            bool MayBeIt(HeatEntry entry) => !entry.IsListed && entry.PlannedStart > othersUntil
                && (entry.Heat.HeatId == heat.HeatId || !listed.Contains(entry.Heat.HeatId));
            int index = Find(heat, byNumber[NumberOf(heat)].Where(i => MayBeIt(_entries[i])), "");
            HeatEntry entry = index < 0 ? new(null) : _entries[index];
            RecordedRow? logged = entry.Logged is { } row ? row with { Heat = row.Heat.WithId(heat.HeatId) } : null;
            RecordedRow planned = (entry.Planned ?? new(heat, "")) with { Heat = heat };
            Put(index, entry with { Planned = planned, Logged = logged, IsListed = true });
        }
    }

    /// <summary>What a log has said stays true when a later log leaves it out.</summary>
    /// <param name="log">Each heat once. One that is still running ends at its start.</param>
    /// <param name="isDeleted">Picks the rows of earlier logs that no longer count unless this log has them.</param>
    public void AddLog(IReadOnlyList<RecordedRow> log, IMessages messages, Func<RecordedRow, bool>? isDeleted = null)
    {
        ILookup<string, int> byNumber = ByNumber();
        var completion = new LogCompletion(history, _entries, log, plant, clock);
        var matches = new List<(int Index, RecordedRow Row)>();
        bool repeatsRows = false;
        foreach (RecordedRow read in log)
        {
            Heat heat = OnClock(read.Heat);
            int index = Find(heat, byNumber[NumberOf(heat)], read.Origin);
            HeatEntry? entry = index < 0 ? null : _entries[index];
            if (entry is not null || !(heat.Start < history.Since?.Clock))
            {
                heat = heat.WithId(entry?.Heat.HeatId ?? heat.HeatId);
                matches.Add((index, completion.Of(read with { Heat = heat }, entry)));
                repeatsRows |= entry?.Logged is not null;
            }
        }

        completion.Warn(messages);
        for (int i = 0; i < _entries.Count && isDeleted is not null; i++)
        {
            _entries[i] =
                _entries[i].Logged is { } row && isDeleted(row) ? _entries[i] with { Logged = null } : _entries[i];
        }

        // A log that is read again has had its warnings about the change of the clocks.
        IMessages ofTimes = repeatsRows ? new MessageLog() : messages;
        foreach (TimedHeat heat in Timeline.OfRows(matches.ConvertAll(match => match.Row.Heat), plant, ofTimes).Heats)
        {
            (int index, RecordedRow row) = matches[heat.Source];
            HeatEntry entry = index < 0 ? new(null) : _entries[index];
            Put(index, entry with { Logged = (row with { Heat = heat.Heat }).On(clock) });
        }
    }

    private static string NumberOf(Heat heat) => KnownNames.Number(heat.HeatId) ?? heat.HeatId;

    private ILookup<string, int> ByNumber() =>
        Enumerable.Range(0, _entries.Count).ToLookup(i => NumberOf(_entries[i].Heat));

    /// <summary>The entry of that id that is nearest in time, if it is near enough; otherwise -1.</summary>
    /// <param name="candidates">The entries whose ids are alike.</param>
    private int Find(Heat heat, IEnumerable<int> candidates, string origin)
    {
        bool IsNear(HeatEntry entry) => entry.Heat.IsNear(heat) || entry.Planned?.Heat.IsNear(heat) == true;
        int[] near = [.. candidates.Where(i => IsNear(_entries[i]))];
        if (near.Length <= 1)
        {
            return near.Length == 0 ? -1 : near[0];
        }

        string? id = KnownNames.OfHeats(near.Select(i => _entries[i].Heat.HeatId)).Find(heat.HeatId, origin);
        return near.Where(i => _entries[i].Heat.HeatId == id)
            .OrderBy(i => (_entries[i].Heat.Start - heat.Start).Duration()).First();
    }

    /// <summary>A log may be in UTC while the schedule is not.</summary>
    private Heat OnClock(Heat heat)
    {
        ClockTime Shown(ClockTime time) =>
            time.Offset is null ? time : clock.Show(clock.Settle(time, "A time of the log").Seconds);
        return heat.StartTime.Offset is null ? heat : heat.WithTimes(Shown(heat.StartTime), Shown(heat.EndTime));
    }

    private void Put(int index, HeatEntry entry)
    {
        if (index < 0)
        {
            _entries.Add(entry);
        }
        else
        {
            _entries[index] = entry;
        }
    }
}
