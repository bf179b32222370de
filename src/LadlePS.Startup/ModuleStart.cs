using System.Management.Automation;
using System.Reflection;

namespace LadlePS.Startup;

/// <summary>
/// Runs before PowerShell loads the rest of the module, because the manifest names this assembly as a nested module.
/// It refers to none of the others: that would load them.
/// </summary>
public sealed class ModuleStart : IModuleAssemblyInitializer
{
    private static int _imports;

    public void OnImport()
    {
        // The manifest's DotNetFrameworkVersion cannot tell versions after 4.5 apart. ToHashSet came with 4.7.2.
        if (Environment.Version.Major == 4)
        {
            RequireFramework(typeof(Enumerable).GetMember("ToHashSet").Length > 0);
        }

        if (Interlocked.Increment(ref _imports) == 1)
        {
            string folder = Path.GetDirectoryName(typeof(ModuleStart).Assembly.Location);
            string? precompiled = null;
            Attempt(() => precompiled = Precompiled.Load(folder));
            Attempt(new WorkbookLibrary(folder, precompiled).StandBy);
            if (Environment.ProcessorCount > 1)
            {
                Attempt(new Thread(() => Attempt(() => WarmUp(folder))) { IsBackground = true }.Start);
            }
        }
    }

    private static void RequireFramework(bool isInstalled)
    {
        if (!isInstalled)
        {
            throw new PlatformNotSupportedException(
                "LadlePS needs .NET Framework 4.7.2 or later, and this machine has an older version. Install .NET "
                + "Framework 4.8 and restart the machine, or use PowerShell 7.");
        }
    }

    private static void WarmUp(string folder) => Assembly.LoadFrom(Path.Combine(folder, "LadlePS.dll"))
        .GetType("LadlePS.Commands.WarmUp").GetMethod("Run").Invoke(null, null);

    private static void Attempt(Action shortcut)
    {
        try
        {
            shortcut();
        }
        catch (Exception)
        {
            // The module gives the same results without it, only later.
        }
    }
}
