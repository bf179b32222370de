namespace LadlePS.Rules;

/// <summary>A heat with its ladle type and offsets settled, and its instants in seconds.</summary>
internal sealed class TimedHeat(Heat heat, int source, Plant plant)
{
    public Heat Heat { get; } = heat;

    /// <summary>Its position in the list that the timeline was made of.</summary>
    public int Source { get; } = source;

    public long Start { get; } = heat.StartTime.Seconds;

    public long End { get; } = heat.EndTime.Seconds;

    /// <summary>When its ladle leaves for the furnace.</summary>
    public long Leaves { get; } = plant.Leaves(heat);

    /// <summary>When its ladle is back from the caster.</summary>
    public long Returns { get; } = plant.Returns(heat);
}
