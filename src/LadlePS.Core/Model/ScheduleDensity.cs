namespace LadlePS;

/// <summary>How closely a generated schedule's heats follow each other on a ladle.</summary>
public enum ScheduleDensity
{
    /// <summary>Gaps of about 50 minutes.</summary>
    Dense,

    /// <summary>Gaps of about 97 minutes.</summary>
    Medium,

    /// <summary>Gaps of about 117 minutes.</summary>
    Sparse,
}
