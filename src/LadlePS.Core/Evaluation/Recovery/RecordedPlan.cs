using LadlePS.Rules;

namespace LadlePS.Evaluation.Recovery;

/// <summary>Recorded rows on a plant's timeline, and each ladle's share of them.</summary>
internal sealed class RecordedPlan
{
    public RecordedPlan(IReadOnlyList<RecordedRow> rows, Plant plant, IMessages messages)
    {
        rows = WithTwinsInOrder(rows);
        Timeline = Timeline.OfRows(RecordedTimes.Heats(rows, plant, messages), plant, messages);
        Rows = [.. Timeline.Heats.Select(heat => rows[heat.Source])];
        Repairs = Parsed(row => row.Repairs, RepairText.Parse);
        UnknownRepair = Parsed(row => row.Repairs, (text, _) => RepairText.UnknownNames(text, plant).FirstOrDefault());
        StatedWear = Parsed(row => row.Wear, WearText.Stated);
        Ladles =
        [
            .. Enumerable.Range(0, Rows.Length).Where(i => Rows[i].Ladle.Length > 0)
                .GroupBy(i => Rows[i].Ladle, Names.Comparer).Select(ladle => ladle.ToArray()),
        ];
    }

    public Plant Plant => Timeline.Plant;

    public GapRules Rules => Timeline.Rules;

    /// <inheritdoc cref="Plan.SignOfOtherPlant"/>
    public string? SignOfOtherPlant { get; set; }

    public ShopEvents Events { get; init; } = ShopEvents.None;

    public Timeline Timeline { get; }

    /// <summary>Parallel to the timeline's heats.</summary>
    public RecordedRow[] Rows { get; }

    /// <summary>For each row, what its text means in this plant. It is parsed here and nowhere else.</summary>
    public int[] Repairs { get; }

    public string?[] UnknownRepair { get; }

    public int[][] StatedWear { get; }

    /// <summary>For each ladle, the positions of its rows, in order of start.</summary>
    public int[][] Ladles { get; }

    public TimedHeat[] Heats => Timeline.Heats;

    private T[] Parsed<T>(Func<RecordedRow, string?> column, Func<string, Plant, T> parse)
    {
        string[] texts = Array.ConvertAll(Rows, row => column(row) ?? "");
        var known = texts.Distinct().ToDictionary(text => text, text => parse(text, Plant));
        return Array.ConvertAll(texts, text => known[text]);
    }

    // The timeline leaves the rows of a heat that is there twice in the order given, which must not matter.
    private static IReadOnlyList<RecordedRow> WithTwinsInOrder(IReadOnlyList<RecordedRow> rows) =>
        rows.Select(row => row.Heat.HeatId).Distinct(StringComparer.Ordinal).Count() == rows.Count
            ? rows
            : [.. rows.OrderBy(row => row.Ladle, StringComparer.Ordinal)];
}
