using System.Management.Automation;
using System.Reflection;

namespace LadlePS.Binding;

/// <summary>
/// Our objects cannot be changed, so a user may lay a new Start or Ladle over one with <c>Add-Member -Force</c>. Every
/// table then shows the new value, and it must not be planned or checked by the old one.
/// </summary>
internal static class AddedMembers
{
    /// <summary>
    /// PowerShell's own test, which costs nothing. The public way takes a kilobyte and a weak handle for each object,
    /// so it is kept for the few that pass this test, and for a PowerShell that lacks it.
    /// </summary>
    private static readonly MethodInfo? HasAny =
        typeof(PSObject).GetMethod("HasInstanceMembers", BindingFlags.NonPublic | BindingFlags.Static)
            is { } method && method.ReturnType == typeof(bool) && method.GetParameters().Length == 2
            ? method
            : null;

    public static bool Change(object item) => HasAny?.Invoke(null, [item, null]) is not false && HideAColumn(item);

    private static bool HideAColumn(object item) =>
        PSObject.AsPSObject(item).Members["PSExtended"] is PSMemberSet added
        && added.Properties.Any(property =>
            Names.Same(property.Name, nameof(LadleAssignment.Ladle))
            || item.GetType().GetProperties().Any(column => Names.Same(column.Name, property.Name)));
}
