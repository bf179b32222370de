namespace LadlePS;

/// <summary>What it would mean to give a heat another ladle. The figures are empty if that is not possible.</summary>
public sealed class Alternative
{
    internal Alternative(string heatId, string ladle) => (HeatId, Ladle) = (heatId, ladle);

    public string HeatId { get; }

    public string Ladle { get; }

    public bool Possible => ExtraLadles is not null;

    /// <summary>The rule in the way. For a possible ladle it is empty, unless there is something to know.</summary>
    public string Reason { get; internal init; } = "";

    public int? ExtraLadles { get; internal init; }

    public double? ExtraWaitMinutes { get; internal init; }

    /// <summary>The heats that get another ladle than in the plan, this one among them.</summary>
    public int? HeatsMoved { get; internal init; }

    /// <summary>Of the extra ladles, those from outside the fleet.</summary>
    internal int ExtraOutside { get; init; }

    public override string ToString() => Ladle;
}
