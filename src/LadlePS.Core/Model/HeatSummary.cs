namespace LadlePS;

/// <summary>The state in which one heat finds its ladle.</summary>
public sealed class HeatSummary
{
    private readonly LadleAssignment _row;

    /// <param name="isFromOutside">Its ladle is known to come new from outside the fleet, if it has no gap.</param>
    internal HeatSummary(LadleAssignment row, Plant plant, bool isFromOutside)
    {
        _row = row;
        double? empty = EmptyMinutes ?? (isFromOutside ? double.PositiveInfinity : null);
        TapCorrectionK = plant.TapTable?.For(empty, LiningAge);
    }

    public string HeatId => _row.HeatId;

    public DateTime Start => _row.Start;

    public string Ladle => _row.Ladle;

    public string Grade => _row.Grade;

    /// <summary>Empty on a new lining, and where it is not known.</summary>
    public string PreviousGrade => _row.PreviousGrade;

    /// <summary>The whole gap before the heat, hot and cold. Empty for a ladle that comes into service.</summary>
    public double? EmptyMinutes =>
        _row.SlackSeconds is null ? null : Duration.ToMinutes(_row.WaitSeconds + _row.ColdSeconds);

    /// <summary>The gap less its repairs: the ladle may be this late.</summary>
    public double? SlackMinutes => _row.SlackSeconds is long seconds ? Duration.ToMinutes(seconds) : null;

    /// <summary>The heats that the lining has served before this one. Empty where it is not known.</summary>
    public int? LiningAge => _row.LiningAge;

    /// <summary>How much hotter to tap, by the plant's TapCorrection. Empty without one.</summary>
    public double? TapCorrectionK { get; }

    public override string ToString() => _row.ToString();
}
