using System.Reflection;

namespace LadlePS.Startup;

/// <summary>
/// PowerShell 7 holds one version of a library for all modules, and another module may bring an older workbook reader.
/// So ours is loaded apart from the others. .NET Framework does that by itself.
/// </summary>
/// <param name="precompiled">The folder of the copy to try first, if there is one.</param>
internal sealed class WorkbookLibrary(string module, string? precompiled)
{
    private const string Name = "ExcelDataReader";

    /// <summary>It is loaded only when a workbook is read.</summary>
    public void StandBy()
    {
        Type? contexts = Type.GetType("System.Runtime.Loader.AssemblyLoadContext");
        if (contexts?.GetEvent("Resolving") is EventInfo resolving)
        {
            resolving.AddEventHandler(
                contexts.GetProperty("Default").GetValue(null),
                Delegate.CreateDelegate(resolving.EventHandlerType, this, GetType().GetMethod(nameof(Resolve))));
        }
    }

    public Assembly? Resolve(object context, AssemblyName wanted)
    {
        string portable = Path.Combine(module, Name + ".dll");
        if (wanted.Name != Name || !File.Exists(portable)
            || wanted.Version != AssemblyName.GetAssemblyName(portable).Version)
        {
            return null;
        }

        try
        {
            return Assembly.LoadFile(Path.Combine(precompiled ?? module, Name + ".dll"));
        }
        catch (Exception error) when (error is IOException or BadImageFormatException)
        {
            return Assembly.LoadFile(portable);
        }
    }
}
