using System.Reflection;

namespace LadlePS.Startup;

/// <summary>
/// Copies of the libraries with machine code in them (ReadyToRun), each for one version of .NET and one kind of
/// machine. The runtime keeps the first assembly of a name, so a copy loaded here takes the portable one's place.
/// </summary>
internal static class Precompiled
{
    private const int PositionOfHeaderOffset = 0x3C;
    private const int PositionOfStampInHeader = 8;

    /// <returns>The folder of the copies, or null if they are not used.</returns>
    public static string? Load(string module)
    {
        string host = "net" + Environment.Version.Major + "-" + AppDomain.CurrentDomain.GetData("RUNTIME_IDENTIFIER");
        string folder = Path.Combine(module, "Precompiled", host);
        string[] copies = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.dll") : [];
        foreach (string copy in copies)
        {
            // Copies may be left from another version, if a new one was unpacked over it.
            if (Stamp(copy) != Stamp(Path.Combine(module, Path.GetFileName(copy))))
            {
                return null;
            }
        }

        // The workbook reader is loaded when it is needed.
        foreach (string copy in copies)
        {
            if (Path.GetFileName(copy).StartsWith("LadlePS.", StringComparison.Ordinal))
            {
                Assembly.LoadFrom(copy);
            }
        }

        return copies.Length > 0 ? folder : null;
    }

    /// <summary>The compiler writes a hash of the code as the time stamp, and a precompiled copy keeps it.</summary>
    private static int Stamp(string library)
    {
        using var reader = new BinaryReader(File.OpenRead(library));
        reader.BaseStream.Position = PositionOfHeaderOffset;
        reader.BaseStream.Position = reader.ReadInt32() + PositionOfStampInHeader;
        return reader.ReadInt32();
    }
}
