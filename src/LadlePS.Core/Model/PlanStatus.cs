namespace LadlePS;

public enum PlanStatus
{
    /// <summary>Proven: no plan has fewer ladles, or as many and less waiting.</summary>
    Optimal,

    /// <summary>It keeps every rule, but a better plan may exist.</summary>
    Feasible,

    /// <summary>It breaks a rule.</summary>
    Invalid,
}
