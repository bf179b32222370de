namespace LadlePS;

/// <summary>How far a value of a new shop's files can be trusted.</summary>
public enum FindingBasis
{
    /// <summary>The plant gave it.</summary>
    Given,

    /// <summary>The log shows it.</summary>
    Measured,

    /// <summary>The log points to it, and the plant should confirm it.</summary>
    Guessed,

    /// <summary>The log cannot tell, and the plant must fill it in.</summary>
    Placeholder,

    /// <summary>No value, but what to do when the files are right.</summary>
    NextStep,
}
