namespace LadlePS.Peers;

/// <summary>Finds the checkout, and the optional folder of reference material beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string Shared { get; } = Path.GetFullPath(Path.Combine(Root, "..", "shared"));

    public static bool HasShared => File.Exists(Path.Combine(Shared, "cases", "optima.csv"));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "LadlePS.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("No LadlePS.sln above the test assembly.");
        }

        return folder.FullName;
    }
}
