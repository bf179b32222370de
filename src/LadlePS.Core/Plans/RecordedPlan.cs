namespace LadlePS.Plans;

/// <summary>Recorded rows on a plant's timeline, and each ladle's share of them.</summary>
internal sealed class RecordedPlan
{
    public RecordedPlan(IReadOnlyList<RecordedRow> rows, Plant plant, IMessages messages)
    {
        Plant = plant;
        Timeline = Timeline.OfRows(RecordedTimes.Heats(rows, plant, messages), plant, messages);
        Rows = [.. Timeline.Heats.Select(heat => rows[heat.Source])];
        Ladles =
        [
            .. Enumerable.Range(0, Rows.Length).Where(i => Rows[i].Ladle.Length > 0)
                .GroupBy(i => Rows[i].Ladle, Names.Comparer).Select(ladle => ladle.ToArray()),
        ];
    }

    public Plant Plant { get; }

    public Timeline Timeline { get; }

    /// <summary>Parallel to the timeline's heats.</summary>
    public RecordedRow[] Rows { get; }

    /// <summary>For each ladle, the places of its rows, in order of start.</summary>
    public int[][] Ladles { get; }

    public TimedHeat[] Heats => Timeline.Heats;
}
