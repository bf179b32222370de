using LadlePS.IO.Reading;
using LadlePS.Rules;

namespace LadlePS.Nightly;

/// <summary>fleet.csv as a run wrote it, and as it is now.</summary>
internal sealed record FleetEdit(IReadOnlyList<LadleState> Written, IReadOnlyList<LadleState> Edited)
{
    /// <summary>The lines that say something else than they did.</summary>
    public List<string> Ladles { get; } =
    [
        .. Written.Concat(Edited).Select(ladle => ladle.Ladle).Distinct(Names.Comparer).Where(name =>
            FleetChanges.Find(Written, name) is not LadleState old
                || FleetChanges.Find(Edited, name) is not LadleState line
            || IsMoved(old, line)
            || (old.LadleType, old.Wear, old.HeatsLeft, old.Outside, old.LastGrades ?? "", old.LiningAge)
                != (line.LadleType, line.Wear, line.HeatsLeft, line.Outside, line.LastGrades ?? "", line.LiningAge)),
    ];

    /// <summary>About how many cells differ, which shows of which fleet a file is an edit.</summary>
    public int Cells => Ladles.Sum(name =>
        FleetChanges.Find(Written, name) is LadleState old && FleetChanges.Find(Edited, name) is LadleState line
            ? new[] { IsMoved(old, line), old.Wear != line.Wear, old.HeatsLeft != line.HeatsLeft }.Count(
                differs => differs)
            : 1);

    /// <summary>The lines that have another HeatsLeft for the same time.</summary>
    public IEnumerable<LadleState> WithOtherLinings => Edited.Where(line => line.HeatsLeft is not null
        && FleetChanges.Find(Written, line.Ladle) is LadleState old && old.HeatsLeft != line.HeatsLeft && !IsMoved(
            old, line));

    /// <summary>A spreadsheet may have saved ladle 07 as 7, and the dates with the day first.</summary>
    public static FleetEdit Read(string path, IReadOnlyList<LadleState> written, ReadOptions options, NightHost host)
    {
        options = options with { KnownDates = [.. written.Select(ladle => ladle.ReadyAt.Date)] };
        IReadOnlyList<LadleState> edited = FleetFile.Read(path, FleetFile.Name, options, host);
        var lost = KnownNames.OfLadles(
            written.Select(ladle => ladle.Ladle).Except(edited.Select(ladle => ladle.Ladle), Names.Comparer));
        LadleState Respelled(LadleState line) => FleetChanges.Find(written, line.Ladle) is null
            ? line.With(name: lost.Find(line.Ladle, $"'{path}'"))
            : line;
        return new FleetEdit(written, [.. edited.Select(Respelled)]);
    }

    /// <summary>A spreadsheet may have dropped the seconds.</summary>
    public static bool IsMoved(LadleState old, LadleState line) =>
        (old.ReadyAt - line.ReadyAt).Duration() >= TimeSpan.FromMinutes(1);

    /// <summary>
    /// The same edit, made to the fleet of a later night. A line with a new ReadyAt or Wear replaces that night's. Any
    /// other keeps them, and its lining loses the heats of that night.
    /// </summary>
    public FleetEdit CarriedTo(IReadOnlyList<LadleState> later)
    {
        LadleState Carried(LadleState line)
        {
            if (FleetChanges.Find(Written, line.Ladle) is not LadleState old
                || FleetChanges.Find(later, line.Ladle) is not LadleState now)
            {
                return line;
            }

            int? left = line.HeatsLeft == old.HeatsLeft ? now.HeatsLeft
                : line.HeatsLeft - Math.Max(0, old.HeatsLeft - now.HeatsLeft ?? 0) is int rest ? Math.Max(0, rest)
                : null;
            return IsMoved(old, line) ? line
                : line.Wear != old.Wear ? line.With(readyAt: now.ReadyTime, heatsLeft: left)
                : now.With(type: line.LadleType, outside: line.Outside, heatsLeft: left);
        }

        bool IsEdited(LadleState ladle) => Ladles.Contains(ladle.Ladle, Names.Comparer);
        return new FleetEdit(
            later,
            Fleets.InOrder([.. later.Where(ladle => !IsEdited(ladle)), .. Edited.Where(IsEdited).Select(Carried)]));
    }
}
