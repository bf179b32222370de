using LadlePS.Evaluation.AsRun;

namespace LadlePS.Nightly;

/// <summary>
/// The file of pins covers many nights, and heat numbers may come back. So each line is for one heat: the first with
/// its id that a run finds for it. The same line once more is for the next such heat.
/// </summary>
internal sealed class NightPins
{
    private readonly NightSchedule _schedule;
    private readonly ILookup<string, HeatEntry> _heats;
    private readonly List<Line> _lines = [];
    private readonly List<HeatEntry> _unpinned = [];

    /// <param name="former">What the file had in the last run.</param>
    public NightPins(
        IReadOnlyList<Pin> file,
        IReadOnlyList<Pin> former,
        IReadOnlyList<HeatEntry> heats,
        KnownNames ladles,
        NightSchedule schedule)
    {
        _schedule = schedule;
        _heats = heats.Where(heat => heat.Planned is not null).ToLookup(heat => NumberOf(heat.Heat.HeatId));

        // Of equal lines, the oldest are the ones that were deleted.
        ILookup<string, Pin> given = file.ToLookup(Key);
        var kept = new Dictionary<string, Queue<Pin>>(StringComparer.Ordinal);
        foreach (IGrouping<string, Pin> same in former.GroupBy(Key))
        {
            int deleted = Math.Max(0, same.Count() - given[same.Key].Count());
            kept[same.Key] = new Queue<Pin>(same.Skip(deleted));
            _unpinned.AddRange(same.Take(deleted).Select(HeatTakenFor).OfType<HeatEntry>());
            HaveChanged |= deleted > 0;
        }

        foreach (Pin pin in file)
        {
            Pin? old = kept.TryGetValue(Key(pin), out Queue<Pin>? olds) && olds.Count > 0 ? olds.Dequeue() : null;
            HeatEntry? heat = old?.HeatStart is null ? HeatFor(pin) : HeatTakenFor(old);
            Pin saved = pin with { HeatStart = heat?.Planned!.Heat.StartTime ?? old?.HeatStart };
            string? ladle = heat is null ? null : ladles.Find(pin.Ladle, pin.Origin);
            _lines.Add(new Line(saved, heat, ladle ?? pin.Ladle, old is null));
            HaveChanged |= old is null;
        }
    }

    /// <summary>The file has other lines than in the last run, if only for heats that are over or unknown.</summary>
    public bool HaveChanged { get; }

    /// <summary>The file's lines, each with the heat that it was taken for.</summary>
    public IReadOnlyList<Pin> ToRemember => _lines.ConvertAll(line => line.Pin);

    /// <summary>The heats that have got or lost a pin since the last run.</summary>
    public IEnumerable<HeatEntry> News =>
        _lines.Where(line => line.IsNew).Select(line => line.Heat).OfType<HeatEntry>().Concat(_unpinned);

    /// <summary>With the known spelling of their heats and ladles.</summary>
    public Pin[] For(IEnumerable<HeatEntry> heats)
    {
        HashSet<HeatEntry> wanted = [.. heats];
        return [.. _lines.Where(line => line.Heat is not null && wanted.Contains(line.Heat))
            .Select(line => line.Pin with { HeatId = line.Heat!.Heat.HeatId, Ladle = line.Ladle, HeatStart = null })];
    }

    /// <summary>Says once of each pin that the plan will not obey it, since it may be mistyped.</summary>
    public void WarnOfIdle(Handover handover, NightHost host)
    {
        string[] waiting = [.. _lines.Where(line => line is { IsNew: true, Heat: null }).Select(line => $"{line.Pin}")];
        if (waiting.Length > 0)
        {
            host.Messages.Warning(
                $"The {Wording.Series(waiting)}, but no schedule has that heat yet. The pin waits for it.");
        }

        foreach (Line line in _lines.Where(line => line.Heat is not null))
        {
            if (WhyIdle(line, line.Heat!, handover) is string reason)
            {
                host.Messages.Warning(Message.ForShift($"A pin is ignored: {line.Pin}, but {reason}."));
            }
        }

        HashSet<string> unpinned =
            [.. handover.Open.Where(heat => heat.Former is null).Select(heat => heat.Heat.HeatId)];
        unpinned.ExceptWith(For(handover.Open).Select(pin => pin.HeatId));
        string[] spent = [.. _lines.Select(line => line.Pin.HeatId).Where(unpinned.Contains).Distinct()];
        if (spent.Length > 0)
        {
            host.Inform(
                $"The pins of {Wording.List(spent)} were for earlier heats of those numbers. To pin such a heat "
                + "tonight, add its line once more.");
        }
    }

    private static string? WhyIdle(Line line, HeatEntry heat, Handover handover)
    {
        if (handover.Cancelled.Contains(heat) || handover.Missed.Contains(heat))
        {
            return heat.IsListed ? "the time of that heat is over" : "that heat is cancelled";
        }

        bool wasObeyed = !line.IsNew && heat.Former is not null;
        return wasObeyed || Names.Same(heat.Row.Ladle, line.Ladle) || handover.Open.Contains(heat) ? null
            : handover.Present.HasBegun(heat) ? $"the heat has begun on ladle '{heat.Row.Ladle}'"
            : $"the heat stays on ladle '{heat.Row.Ladle}' in an earlier plan";
    }

    private static string Key(Pin pin) => $"{NumberOf(pin.HeatId)}|{NumberOf(pin.Ladle).ToUpperInvariant()}";

    private static string NumberOf(string name) => KnownNames.Number(name) ?? name;

    /// <summary>The heat of tonight's schedule, or else the last that is known.</summary>
    private HeatEntry? HeatFor(Pin pin)
    {
        HeatEntry[] alike = [.. _heats[NumberOf(pin.HeatId)]];
        alike = Array.Exists(alike, heat => heat.IsListed) ? Array.FindAll(alike, heat => heat.IsListed) : alike;
        string? id = alike.Length == 0 ? null : KnownNames.OfHeats(alike.Select(heat => heat.Heat.HeatId))
            .Find(pin.HeatId, pin.Origin);
        return alike.LastOrDefault(heat => heat.Heat.HeatId == id);
    }

    private HeatEntry? HeatTakenFor(Pin old) => _heats[NumberOf(old.HeatId)].FirstOrDefault(heat =>
        old.HeatStart is ClockTime start && heat.Former?.PlannedStart == _schedule.Clock.Settle(start).Seconds);

    /// <param name="Heat">Null while the pin waits, and once its heat is forgotten.</param>
    /// <param name="Ladle">In its known spelling.</param>
    private sealed record Line(Pin Pin, HeatEntry? Heat, string Ladle, bool IsNew);
}
