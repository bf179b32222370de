namespace LadlePS.IO.Formats;

/// <summary>A column of the shift's list that tells the furnace of a heat's steel and its ladle's state.</summary>
/// <param name="Value">Text or a number; null for an empty cell.</param>
internal sealed record StateColumn(string Heading, bool IsNumber, Func<HeatSummary, object?> Value)
{
    /// <summary>The grade where the heats have one, and the others where the plant has the settings.</summary>
    public static StateColumn[] Of(Plant plant, IReadOnlyList<ShiftHeat> heats)
    {
        (bool Applies, StateColumn Column)[] all =
        [
            (true, new("Grade", false, heat => heat.Grade)),
            (plant.GradeRules.Count > 0, new("Previous grade", false, heat => heat.PreviousGrade)),
            (plant.LiningHeats is not null || plant.UsesLiningAge, new("Lining age", true, heat => heat.LiningAge)),
            (true, new("Tap hotter, K", true, heat => heat.TapCorrectionK)),
        ];
        return
        [
            .. all.Where(item => item.Applies && heats.Any(heat => item.Column.Value(heat.State) is not (null or "")))
                .Select(item => item.Column),
        ];
    }
}
