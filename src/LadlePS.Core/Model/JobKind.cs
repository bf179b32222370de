namespace LadlePS;

/// <summary>What the crew does. Scripts test these names: never rename one.</summary>
public enum JobKind
{
    /// <summary>Replace the parts.</summary>
    Repair,

    /// <summary>Light the burner, or keep it on.</summary>
    BurnerOn,

    BurnerOff,

    /// <summary>Put in a new lining and new parts.</summary>
    Reline,
}
