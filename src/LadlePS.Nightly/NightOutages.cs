using LadlePS.Evaluation.AsRun;

namespace LadlePS.Nightly;

/// <summary>The file of outages covers many nights. This picks what concerns tonight.</summary>
internal sealed class NightOutages
{
    private readonly NightSchedule _schedule;
    private readonly IReadOnlyList<Outage> _former;
    private readonly Line[] _lines;

    /// <param name="former">What the file had in the last run.</param>
    public NightOutages(
        IReadOnlyList<Outage> file, IReadOnlyList<Outage> former, KnownNames ladles, NightSchedule schedule)
    {
        (_schedule, _former) = (schedule, former);
        HashSet<string> old = [.. former.Select(Key)];
        _lines = [.. file.Select(LineOf)];

        Line LineOf(Outage outage)
        {
            (string? name, string key) = (ladles.Find(outage.Ladle, outage.Origin), Key(outage));
            return new Line(outage with { Ladle = name ?? outage.Ladle }, key, !old.Contains(key), name is not null);
        }
    }

    public IReadOnlyList<Outage> All => [.. _lines.Select(line => line.Outage)];

    private NightClock Clock => _schedule.Clock;

    /// <summary>Whether the file has changed in anything that lasts beyond an instant.</summary>
    public bool HaveChanged(long past) =>
        !new HashSet<string>(_former.Where(outage => Clock.Until(outage) > past).Select(Key))
            .SetEquals(_lines.Where(line => Clock.Until(line.Outage) > past).Select(line => line.Key));

    /// <summary>For each new outage, the start of the first heat that may have to change for it.</summary>
    public IEnumerable<(long Time, bool IsPresent)> News(IReadOnlyList<HeatEntry> heats)
    {
        long Effect(Outage outage) => heats
            .Where(heat => outage.Until is not null && Names.Same(heat.Row.Ladle, outage.Ladle)
                && _schedule.Plant.Returns(heat.Heat) > Clock.From(outage))
            .Select(heat => heat.Start).Append(Clock.From(outage)).Min();
        return _lines.Where(line => line.IsNew && Clock.Until(line.Outage) > _schedule.First)
            .Select(line => (Effect(line.Outage), line.Outage.Until is null));
    }

    /// <summary>The heats that began on a ladle that was out, where the heat or the outage is new.</summary>
    public IEnumerable<HeatEntry> BegunWhileOut(IReadOnlyList<HeatEntry> kept)
    {
        long first = kept.Select(heat => heat.Start).Append(long.MaxValue).Min();
        ILookup<string, Line> recent = _lines.Where(line => Clock.Until(line.Outage) > first)
            .ToLookup(line => line.Outage.Ladle, Names.Comparer);
        return kept.Where(heat => recent[heat.Row.Ladle].Any(line =>
            (line.IsNew || heat.Start != heat.Former?.Start || !Names.Same(heat.Row.Ladle, heat.Former.Row.Ladle))
            && Clock.From(line.Outage) <= heat.Start && heat.Start < Clock.Until(line.Outage)));
    }

    /// <summary>Those that can affect the open heats, and the names of the ladles that are gone.</summary>
    public (Outage[] Outages, string[] Gone) For(Handover handover, IMessages messages)
    {
        long first = handover.Open.Select(heat => _schedule.Plant.Leaves(heat.Heat)).Append(long.MaxValue).Min();

        // A ladle that failed long ago may have left the fleet since. Any other unknown name is an error.
        bool IsGone(Line line) =>
            !line.IsKnown && (!line.IsNew || Clock.From(line.Outage) < _schedule.First - Duration.Day);
        ILookup<bool, Line> isGone = _lines.Where(line => Clock.Until(line.Outage) > first).ToLookup(IsGone);
        foreach (Line line in isGone[true].Where(line => line.IsNew))
        {
            messages.Warning(
                Message.ForShift($"An outage is ignored: {line.Outage}, but the fleet has no such ladle."));
        }

        return ([.. isGone[false].Select(line => line.Outage)], [.. isGone[true].Select(line => line.Outage.Ladle)]);
    }

    private static string Key(Outage outage) => $"{outage.Ladle.ToUpperInvariant()}|{outage.From}|{outage.Until}";

    private sealed record Line(Outage Outage, string Key, bool IsNew, bool IsKnown);
}
