using System.Collections;
using System.Management.Automation;

namespace LadlePS.Binding;

/// <summary>
/// A plan's rows keep their columns. Those of a history get one more, and a table view that shows it.
/// </summary>
internal static class HistoryColumns
{
    private const string TypeName = "LadlePS.LadleAssignment#History";

    public static IEnumerable AddTo(Plan plan) => plan.IsHistory ? WithPlannedLadles(plan) : OffsetColumns.AddTo(plan);

    private static IEnumerable<PSObject> WithPlannedLadles(Plan plan)
    {
        foreach (object item in OffsetColumns.AddTo(plan))
        {
            var shown = PSObject.AsPSObject(item);
            string? planned = ((LadleAssignment)shown.BaseObject).PlannedLadle;
            shown.Properties.Add(new PSNoteProperty(nameof(LadleAssignment.PlannedLadle), planned), preValidated: true);
            if (shown.TypeNames[0] != TypeName)
            {
                shown.TypeNames.Insert(0, TypeName);
            }

            yield return shown;
        }
    }
}
