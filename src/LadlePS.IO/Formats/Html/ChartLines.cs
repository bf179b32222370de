using LadlePS.Evaluation;

namespace LadlePS.IO.Formats.Html;

/// <summary>Gives each heat, each ladle of the fleet and each ladle that is away its line in the chart.</summary>
internal sealed class ChartLines
{
    private readonly List<ChartLine> _lines = [];
    private readonly Dictionary<ShiftHeat, int> _positions = [];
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
            Put(ladle, byLadle[ladle?.Name ?? ""]);
        }

        _withAbsences = [.. Enumerable.Range(0, _lines.Count).Where(position => _lines[position].Absences.Length > 0)];
        _ofFleet =
        [
            .. Enumerable.Range(0, _lines.Count).Where(position =>
                _lines[position] is { IsFurther: false, Ladle: { State.IsImplied: false, IsOutside: false } ladle }
                && !briefing.Plan.HasLeft(ladle.Name)),
        ];
    }

    /// <summary>The lines that have something to show on a page, from the top.</summary>
    public List<ChartLine> On(ChartPage page)
    {
        ILookup<int, ShiftHeat> heats = page.Heats.ToLookup(heat => _positions[heat]);
        Absence[] Shown(int position) =>
            Array.FindAll(_lines[position].Absences, away => page.Axis.Shows(away.From, away.Until));
        return
        [
            .. heats.Select(line => line.Key).Union(_withAbsences.Where(position => Shown(position).Length > 0))
                .Union(_ofFleet)
                .OrderBy(position => position)
                .Select(position => _lines[position] with { Heats = [.. heats[position]], Absences = Shown(position) }),
        ];
    }

    private void Put(LadleStatus? ladle, IEnumerable<ShiftHeat> heats)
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

            (ends[free], _positions[heat]) = (heat.Heat.End, first + free);
        }
    }
}
