namespace LadlePS;

/// <summary>One rule that a plan breaks, at one heat.</summary>
public sealed class PlanViolation
{
    internal PlanViolation(PlanRule rule, Heat heat, string ladle, string message, string otherHeatId = "")
    {
        Rule = rule;
        HeatId = heat.HeatId;
        Ladle = ladle;
        OtherHeatId = otherHeatId;
        Time = heat.Start;
        Message = message;
    }

    public PlanRule Rule { get; }

    public string HeatId { get; }

    public string Ladle { get; }

    /// <summary>The heat that this one clashes with; empty where there is none.</summary>
    public string OtherHeatId { get; }

    /// <summary>When the heat starts or, for a rule about a repair job's time or stand, when the job does.</summary>
    public DateTime Time { get; internal init; }

    public string Message { get; }

    /// <summary>It says nothing against heats that have run, as no log shows when the burners were lit.</summary>
    internal bool IsOfBurners => Rule is PlanRule.NotHot or PlanRule.PreheaterBusy;

    public override string ToString() => Message;
}
