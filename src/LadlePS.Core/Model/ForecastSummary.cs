namespace LadlePS;

/// <summary>The totals of a forecast. All are estimates.</summary>
internal sealed class ForecastSummary
{
    private readonly IReadOnlyList<ForecastDay> _days;

    internal ForecastSummary(IReadOnlyList<ForecastDay> days) => _days = days;

    public DateTime From => _days[0].Date;

    public int Days => _days.Count;

    public int Heats => _days.Sum(day => day.Heats);

    /// <summary>The size of the fleet that the days were planned on.</summary>
    public int Ladles { get; init; }

    /// <summary>The fewest ladles with which no day is short; empty if no fleet of a likely size will do.</summary>
    public int? LadlesToOwn { get; init; }

    public int ShortDays => _days.Count(day => day.Short > 0);

    public DateTime? FirstShortDay => _days.FirstOrDefault(day => day.Short > 0)?.Date;

    public int Relinings => _days.Sum(day => day.Figures.Relinings);

    public double WaitMinutes => Math.Round(_days.Sum(day => day.Figures.WaitMinutes));

    public double GasKWh => Math.Round(_days.Sum(day => day.Figures.GasKWh));

    /// <summary>What the estimate assumes.</summary>
    public string Note { get; init; } = "";

    /// <inheritdoc cref="DaySummary.Parts"/>
    internal IReadOnlyList<int> Parts => [.. _days[0].Parts.Select((_, c) => _days.Sum(day => day.Parts[c]))];
}
