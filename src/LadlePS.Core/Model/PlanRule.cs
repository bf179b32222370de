namespace LadlePS;

/// <summary>The ways in which a plan can be wrong. Scripts test these names: never rename one.</summary>
public enum PlanRule
{
    /// <summary>A heat of the schedule is not in the plan.</summary>
    MissingHeat,

    /// <summary>A heat of the plan is not in the schedule.</summary>
    ExtraHeat,

    /// <summary>The plan and the schedule disagree about a heat.</summary>
    ChangedHeat,

    /// <summary>A heat is in the plan more than once.</summary>
    DuplicateHeat,

    /// <summary>A heat has no ladle.</summary>
    NoLadle,

    /// <summary>A ladle serves a heat of another ladle type.</summary>
    LadleType,

    /// <summary>A ladle must leave for a heat before it is back from another.</summary>
    Overlap,

    /// <summary>The repairs and the buffer take longer than the gap.</summary>
    GapTooShort,

    /// <summary>A component serves more heats than its life.</summary>
    WornOut,

    /// <summary>A repair names no component of the plant.</summary>
    UnknownRepair,

    /// <summary>A ladle of the fleet must leave before it is ready.</summary>
    NotReady,

    /// <summary>A ladle of the fleet serves more heats than its lining has left.</summary>
    HeatsLeft,

    /// <summary>A repair job does not lie within the gap less the buffer.</summary>
    RepairTime,

    /// <summary>A repair job has no start or stand, or a stand that the plant lacks.</summary>
    RepairStand,

    /// <summary>A repair job finds its stand, or all stands, taken.</summary>
    StandBusy,

    /// <summary>A ladle is away with a heat during one of its outages.</summary>
    Outage,

    /// <summary>A heat does not have the ladle that it is pinned to.</summary>
    Pin,

    /// <summary>A heat's ladle does not meet one of the plant's grade rules.</summary>
    GradeRule,

    /// <summary>A ladle leaves before it has been under the burner for as long as it needs.</summary>
    NotHot,

    /// <summary>A ladle is reheated from cold while all preheaters are taken.</summary>
    PreheaterBusy,
}
