namespace LadlePS;

/// <summary>
/// Two plans for the same heats. A saving is what changing from the first plan to the one it is held against would
/// save: negative where that one is worse. A percentage is of the first plan's figure, and empty where that is zero.
/// </summary>
public sealed class PlanComparison
{
    private readonly PlanSummary _plan;
    private readonly PlanSummary _against;

    internal PlanComparison(PlanSummary plan, PlanSummary against, int heatsMoved, string note)
    {
        _plan = plan;
        _against = against;
        HeatsMoved = heatsMoved;
        Note = note;
    }

    public int Heats => _plan.Heats;

    public PlanStatus Status => _plan.Status;

    public PlanStatus AgainstStatus => _against.Status;

    public int Ladles => _plan.Ladles;

    public int AgainstLadles => _against.Ladles;

    public int LadlesSaved => Ladles - AgainstLadles;

    public double? LadlesSavedPercent => Percent(Ladles, AgainstLadles);

    public double WaitMinutes => _plan.WaitMinutes;

    public double AgainstWaitMinutes => _against.WaitMinutes;

    public double WaitMinutesSaved => Duration.ToMinutes(_plan.WaitSeconds - _against.WaitSeconds);

    public double? WaitMinutesSavedPercent => Percent(WaitMinutes, AgainstWaitMinutes);

    public double ColdMinutes => _plan.ColdMinutes;

    public double AgainstColdMinutes => _against.ColdMinutes;

    public string Repairs => _plan.Repairs;

    public string AgainstRepairs => _against.Repairs;

    public double RepairMinutes => _plan.RepairMinutes;

    public double AgainstRepairMinutes => _against.RepairMinutes;

    public double RepairMinutesSaved => Duration.ToMinutes(_plan.RepairSeconds - _against.RepairSeconds);

    public double? RepairMinutesSavedPercent => Percent(RepairMinutes, AgainstRepairMinutes);

    public double RepairCost => _plan.RepairCost;

    public double AgainstRepairCost => _against.RepairCost;

    public double RepairCostSaved => Difference(RepairCost, AgainstRepairCost);

    public double? RepairCostSavedPercent => Percent(RepairCost, AgainstRepairCost);

    public double GasKWh => _plan.GasKWh;

    public double AgainstGasKWh => _against.GasKWh;

    public double GasKWhSaved => Difference(GasKWh, AgainstGasKWh);

    public double? GasKWhSavedPercent => Percent(GasKWh, AgainstGasKWh);

    public double CO2Kg => _plan.CO2Kg;

    public double AgainstCO2Kg => _against.CO2Kg;

    public double CO2KgSaved => Difference(CO2Kg, AgainstCO2Kg);

    public double? CO2KgSavedPercent => Percent(CO2Kg, AgainstCO2Kg);

    /// <summary>Heats on another ladle, once ladles that the two plans name differently are paired up.</summary>
    public int HeatsMoved { get; }

    public string Reason => _plan.Reason;

    public string AgainstReason => _against.Reason;

    /// <summary>Why the savings cannot be taken at face value; empty when they can.</summary>
    public string Note { get; }

    public double? MarginMinutes => _plan.MarginMinutes;

    public double? AgainstMarginMinutes => _against.MarginMinutes;

    public double LateLadles => _plan.LateLadles;

    public double AgainstLateLadles => _against.LateLadles;

    public double LateLadlesSaved => Difference(LateLadles, AgainstLateLadles);

    public double? LateLadlesSavedPercent => Percent(LateLadles, AgainstLateLadles);

    /// <summary>What the saving on a log assumes; empty where two plans are compared.</summary>
    public string Assumptions { get; private init; } = "";

    /// <param name="caution">Is added to the note.</param>
    internal PlanComparison Assuming(string assumptions, string caution) =>
        new(_plan, _against, HeatsMoved, $"{Note} {caution}".Trim()) { Assumptions = assumptions };

    // Rounding keeps binary noise such as 0.30000000000001 out of the user's tables. Adding zero turns the -0 that it
    // can leave, which PowerShell 7 prints, into 0.
    private static double Difference(double figure, double against) => Math.Round(figure - against, 6) + 0.0;

    private static double? Percent(double figure, double against) =>
        figure == 0 ? null : Math.Round(100 * (figure - against) / figure, 2) + 0.0;
}
