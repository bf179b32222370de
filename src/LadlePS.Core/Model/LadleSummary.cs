namespace LadlePS;

/// <summary>One ladle's share of a plan.</summary>
public sealed class LadleSummary
{
    internal LadleSummary()
    {
    }

    public string Ladle { get; internal init; } = "";

    public string LadleType { get; internal init; } = "";

    public int Heats { get; internal init; }

    public DateTime FirstStart { get; internal init; }

    public DateTime LastEnd { get; internal init; }

    /// <summary>Time away with heats, transfers included.</summary>
    public double BusyMinutes { get; internal init; }

    public double WaitMinutes { get; internal init; }

    public double ColdMinutes { get; internal init; }

    /// <summary>How often each component is replaced: <c>Sand=9;SlidePlate=1;Nozzle=1</c>.</summary>
    public string Repairs { get; internal init; } = "";

    public double RepairMinutes { get; internal init; }

    public double RepairCost { get; internal init; }

    public double GasKWh { get; internal init; }

    public double CO2Kg { get; internal init; }

    /// <summary>After its last heat.</summary>
    public string Wear { get; internal init; } = "";

    public override string ToString() => Ladle;
}
