using LadlePS.Evaluation;

namespace LadlePS.IO.Formats.Html;

/// <summary>A line of the chart.</summary>
/// <param name="Ladle">Null for the heats that have no ladle.</param>
/// <param name="IsFurther">Its heats overlap others on the same ladle, so they are drawn below those.</param>
internal sealed record ChartLine(LadleStatus? Ladle, bool IsFurther, Absence[] Absences)
{
    public List<ShiftHeat> Heats { get; init; } = [];

    /// <summary>The ladle's jobs that prepare no heat of this plan.</summary>
    public IEnumerable<CrewJob> Ahead { get; init; } = [];
}
