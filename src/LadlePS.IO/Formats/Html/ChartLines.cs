using LadlePS.Evaluation;

namespace LadlePS.IO.Formats.Html;

/// <summary>Gives each heat, each ladle of the fleet and each ladle that is away its line in the chart.</summary>
internal sealed class ChartLines
{
    private readonly List<ChartLine> _lines = [];
    private readonly Dictionary<ShiftHeat, int> _places = [];
    private readonly int[] _withAbsences;
    private readonly int[] _ofFleet;

    public ChartLines(Briefing briefing, IReadOnlyList<ShiftHeat> heats)
    {
        ILookup<string, ShiftHeat> byLadle = heats.ToLookup(heat => heat.Row.Ladle, Names.Comparer);
        ILookup<string, CrewJob> ahead =
            briefing.Jobs.Where(job => job.Heat is null).ToLookup(job => job.Job.Ladle, Names.Comparer);
        foreach (LadleStatus? ladle in briefing.Fleet.Ladles.Prepend(null))
        {
            _lines.Add(new ChartLine(ladle, IsFurther: false, ladle is null ? [] : [.. briefing.AbsencesOf(ladle)])
            {
                Ahead = ahead[ladle?.Name ?? ""],
            });
            Place(ladle, byLadle[ladle?.Name ?? ""]);
        }

        _withAbsences = [.. Enumerable.Range(0, _lines.Count).Where(place => _lines[place].Absences.Length > 0)];
        _ofFleet =
        [
            .. Enumerable.Range(0, _lines.Count).Where(place =>
                _lines[place] is { IsFurther: false, Ladle: { State.IsImplied: false, IsOutside: false } ladle }
                && !briefing.Plan.HasLeft(ladle.Name)),
        ];
    }

    /// <summary>The lines that have something to show on a page, from the top.</summary>
    public List<ChartLine> On(ChartPage page)
    {
        ILookup<int, ShiftHeat> heats = page.Heats.ToLookup(heat => _places[heat]);
        Absence[] Shown(int place) =>
            Array.FindAll(_lines[place].Absences, away => page.Axis.Shows(away.From, away.Until));
        return
        [
            .. heats.Select(line => line.Key).Union(_withAbsences.Where(place => Shown(place).Length > 0))
                .Union(_ofFleet)
                .OrderBy(place => place)
                .Select(place => _lines[place] with { Heats = [.. heats[place]], Absences = Shown(place) }),
        ];
    }

    private void Place(LadleStatus? ladle, IEnumerable<ShiftHeat> heats)
    {
        int first = _lines.Count - 1;
        List<long> ends = [long.MinValue];
        foreach (ShiftHeat heat in heats)
        {
            int free = ends.FindIndex(end => end <= heat.Heat.Start);
            if (free < 0)
            {
                free = ends.Count;
                ends.Add(0);
                _lines.Add(new ChartLine(ladle, IsFurther: true, []));
            }

            (ends[free], _places[heat]) = (heat.Heat.End, first + free);
        }
    }
}
