namespace LadlePS;

/// <summary>Each name is the id of a PowerShell error record, which scripts test: never rename one.</summary>
internal enum ErrorId
{
    // Paths and files
    InvalidPath,
    FileNotFound,
    FileLocked,
    FileAccessDenied,
    FileEncrypted,
    FileCorrupt,
    FileExists,
    WriteFailed,
    UnknownFormat,
    UnsupportedFormatVersion,
    InvalidEncoding,
    LimitExceeded,

    // Tables
    WorksheetNotFound,
    AmbiguousWorksheet,
    ColumnNotFound,
    AmbiguousColumn,
    DateMissing,
    InvalidRows,

    // Meaning
    InvalidArgument,
    InvalidInput,
    UpstreamFailed,
    InvalidPlant,
    InvalidFleet,
    InvalidPlan,
    InvalidTime,
    DuplicateHeat,
    UnmappedValue,

    // Planning
    MaxLadlesExceeded,
    FleetTooSmall,
    EventsClash,
    GradeRulesClash,
    FrozenHeatsClash,
    UnsupportedRule,
    PlanCheckFailed,

    // Nightly runs
    NoSchedule,
    OutputFolderBusy,
    StateDamaged,
}
