namespace LadlePS;

/// <summary>The names are part of the file formats.</summary>
internal enum OrderKind
{
    Repair,
    BurnerOn,
    BurnerOff,

    /// <summary>No plan had a burner for the ladle. It counts as hot for ReheatMinutes, and then it cools.</summary>
    Idle,

    /// <summary>A reheating before an earlier heat. It keeps later plans off that preheater.</summary>
    Preheating,

    /// <summary>The ladle leaves for a heat before it is ready, because no ladle of the fleet could be.</summary>
    NotReady,
}
