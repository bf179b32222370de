namespace LadlePS;

/// <summary>What one of the days to come is estimated to bring.</summary>
internal sealed class ForecastDay
{
    private readonly DaySummary _day;

    internal ForecastDay(DaySummary day) => _day = day;

    public DateTime Date => _day.Date;

    public int Heats => _day.Heats;

    /// <summary>The ladles that serve a heat on this day.</summary>
    public int Ladles => _day.Ladles;

    /// <summary>The most ladles that are in relining, or wait for it, at one time.</summary>
    public int InRelining { get; init; }

    /// <summary>The ladles that are sent to relining: <c>P03;P11</c>.</summary>
    public string Relinings { get; init; } = "";

    /// <summary>The ladles that the day needs from outside the fleet.</summary>
    public int Short { get; init; }

    /// <inheritdoc cref="DaySummary.Parts"/>
    internal IReadOnlyList<int> Parts => _day.Parts;

    internal DaySummary Figures => _day;
}
