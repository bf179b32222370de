namespace LadlePS.Checking;

/// <summary>Holds the figures that a plan of ours shows against those that the checker arrives at.</summary>
internal sealed class FigureCheck(Plant plant)
{
    private string? _fault;
    private int _ladles;
    private long _wait;

    /// <summary>Call once the ladle has served the trip.</summary>
    public void Verify(Trip trip, LadleCheck ladle)
    {
        LadleAssignment row = trip.Row;
        long gap = Math.Max(trip.Gap ?? 0, 0);
        long cold = trip.Cold ?? (gap > plant.ReheatSeconds ? gap - plant.ReheatSeconds.Value : 0);
        _ladles += ladle.Heats == 1 ? 1 : 0;
        _wait += gap - cold;
        string? wrong = row.Turn != ladle.Heats ? nameof(row.Turn)
            : row.RepairSeconds != trip.Repairs.Seconds ? nameof(row.RepairMinutes)
            : row.RepairStartTime is null && trip.Repairs.Any && trip.Gap is not null ? nameof(row.RepairStart)
            : row.WaitSeconds != gap - cold ? nameof(row.WaitMinutes)
            : row.ColdSeconds != cold ? nameof(row.ColdMinutes)
            : !Shows(row.Wear, ladle.Wear) ? nameof(row.Wear)
            : null;
        if (wrong is not null)
        {
            _fault ??= $"{wrong} of heat '{row.HeatId}' is wrong.";
        }
    }

    /// <summary>The first figure or bound that is wrong, or null. Call after the last trip.</summary>
    public string? Fault(Plan plan)
    {
        if (_fault is not null || plan.Report is not Proof report)
        {
            return _fault;
        }

        return report.LadlesLowerBound > _ladles ? "It has fewer ladles than its own lower bound."
            : report.WaitLowerBound > _wait ? "It waits less than its own lower bound."
            : null;
    }

    /// <summary>Reads the text where it stands, as writing the right one would cost a string for every heat.</summary>
    private bool Shows(string text, int[] wear)
    {
        int at = 0;
        for (int c = 0; c < wear.Length; c++)
        {
            Component component = plant.Components[c];
            if (component.Life == 1)
            {
                continue;
            }

            int heats = 0;
            bool named = (at == 0 || Skip(";")) && Skip(component.Name) && Skip("=");
            for (; at < text.Length && text[at] is >= '0' and <= '9'; at++)
            {
                heats = (heats * 10) + text[at] - '0';
            }

            if (!named || heats != wear[c])
            {
                return false;
            }
        }

        return at == text.Length;

        bool Skip(string expected)
        {
            bool found = string.CompareOrdinal(text, at, expected, 0, expected.Length) == 0;
            at += found ? expected.Length : 0;
            return found;
        }
    }
}
