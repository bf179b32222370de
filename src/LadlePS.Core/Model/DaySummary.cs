namespace LadlePS;

/// <summary>The figures of one calendar day. A heat, and the gap before it, belong to the day of its start.</summary>
internal sealed class DaySummary
{
    public DateTime Date { get; init; }

    public int Heats { get; init; }

    /// <summary>The ladles that serve a heat on this day.</summary>
    public int Ladles { get; init; }

    public double WaitMinutes { get; init; }

    public double GasKWh { get; init; }

    /// <summary>The ladles that are sent to relining.</summary>
    public int Relinings { get; init; }

    /// <summary>How often each component is replaced. The cmdlet shows these as columns.</summary>
    internal IReadOnlyList<int> Parts { get; init; } = [];
}
