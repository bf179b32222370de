using System.Globalization;
using System.Text;

namespace LadlePS.Checking;

/// <summary>Holds the figures that a plan of ours shows against those that the checker arrives at.</summary>
internal sealed class FigureCheck(Plant plant)
{
    private readonly StringBuilder _wear = new();
    private string? _fault;
    private int _ladles;
    private long _wait;

    /// <summary>Call once the ladle has served the trip.</summary>
    public void Verify(Trip trip, LadleCheck ladle)
    {
        LadleAssignment row = trip.Row;
        long gap = trip.Gap ?? 0;
        long cold = gap > plant.ReheatSeconds ? gap - plant.ReheatSeconds.Value : 0;
        _ladles += ladle.Heats == 1 ? 1 : 0;
        _wait += gap - cold;
        string? wrong = row.Turn != ladle.Heats ? nameof(row.Turn)
            : row.RepairSeconds != trip.Repairs.Seconds ? nameof(row.RepairMinutes)
            : row.RepairStartTime is null && trip.Repairs.Any && trip.Gap is not null ? nameof(row.RepairStart)
            : row.WaitSeconds != gap - cold ? nameof(row.WaitMinutes)
            : row.ColdSeconds != cold ? nameof(row.ColdMinutes)
            : row.Wear != WearOf(ladle) ? nameof(row.Wear)
            : null;
        if (wrong is not null)
        {
            _fault ??= $"{wrong} of heat '{row.HeatId}' is wrong.";
        }
    }

    /// <summary>The first figure or bound that is wrong, or null. Call after the last trip.</summary>
    public string? Fault(Plan plan)
    {
        if (_fault is not null || plan.Report is not SolveReport report)
        {
            return _fault;
        }

        return report.LadlesLowerBound > _ladles ? "It has fewer ladles than its own lower bound."
            : report.WaitLowerBound > _wait ? "It waits less than its own lower bound."
            : null;
    }

    private string WearOf(LadleCheck ladle)
    {
        _wear.Clear();
        for (int c = 0; c < ladle.Wear.Length; c++)
        {
            if (plant.Components[c].Life > 1)
            {
                _wear.Append(_wear.Length > 0 ? ";" : "").Append(plant.Components[c].Name).Append('=');
                _wear.Append(ladle.Wear[c].ToString(CultureInfo.InvariantCulture));
            }
        }

        return _wear.ToString();
    }
}
