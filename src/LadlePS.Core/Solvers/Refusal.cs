namespace LadlePS.Solvers;

/// <summary>Why a ladle cannot serve a heat.</summary>
internal enum Refusal
{
    None,

    /// <summary>It is not back in time for the repairs that every gap needs.</summary>
    NotBack,
    NoRoomForRepairs,

    /// <summary>A part has no life left, and is not among the repairs.</summary>
    PartDue,
    LiningUsedUp,
    PinnedToAnother,
    Out,

    /// <summary>After this heat it could not serve a heat that is pinned to it.</summary>
    PinAhead,

    // The kinds of a Demand. If one must be waived, it is the last that will do.
    NotWashed,
    NotNamed,
    LiningTooNew,
    LiningTooOld,
    EmptyTooLong,
}
