using System.Management.Automation;
using System.Reflection;

namespace LadlePS.Binding;

/// <summary>
/// The components differ from plant to plant, so an object with a number for each has no class. PowerShell would put
/// columns that are added to one before its own.
/// </summary>
internal static class PartColumns
{
    /// <summary>A component that has the name of another column gets the word Replaced after it.</summary>
    /// <returns>The item's public properties and then the parts, under the name of its type.</returns>
    public static PSObject AddTo(object item, IReadOnlyList<int> parts, Plant plant)
    {
        var shown = new PSObject();
        shown.TypeNames.Insert(0, item.GetType().FullName);
        foreach (PropertyInfo column in item.GetType().GetProperties().OrderBy(column => column.MetadataToken))
        {
            shown.Properties.Add(new PSNoteProperty(column.Name, column.GetValue(item)));
        }

        for (int c = 0; c < parts.Count; c++)
        {
            string name = plant.Components[c].Name;
            shown.Properties.Add(new PSNoteProperty(shown.Members[name] is null ? name : name + "Replaced", parts[c]));
        }

        return shown;
    }
}
