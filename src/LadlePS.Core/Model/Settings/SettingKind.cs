namespace LadlePS;

/// <summary>The form of a setting's value, which is all that the code for files and reports needs to know.</summary>
internal enum SettingKind
{
    Components,
    MinutesByPlace,
    GradesByType,
    GradeRules,
    Curves,
    Minutes,
    Count,
    Number,
    Text,
}
