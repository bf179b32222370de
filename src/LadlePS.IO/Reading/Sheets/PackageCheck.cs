using System.IO.Compression;
using System.Xml;
using LadlePS.IO.Reading.Tables;

namespace LadlePS.IO.Reading.Sheets;

/// <summary>Looks at the ZIP package of a workbook for what the workbook reader does not check or tell.</summary>
internal static class PackageCheck
{
    private static readonly uint[] CrcTable = Enumerable.Range(0, 256).Select(CrcOfByte).ToArray();

    /// <summary>
    /// Refuses a package that is too large, damaged or no workbook. True if its dates count from 1904.
    /// </summary>
    public static bool Inspect(byte[] bytes, string source)
    {
        using var package = new ZipArchive(new MemoryStream(bytes, writable: false), ZipArchiveMode.Read);
        if (package.Entries.Sum(entry => (double)entry.Length) > Limits.Bytes)
        {
            throw Limits.TooLarge($"Unpacked, {source}");
        }

        string otherwise = package.GetEntry("content.xml") is null ? "a ZIP archive" : "an OpenDocument file";
        ZipArchiveEntry workbook = package.Entries
            .FirstOrDefault(entry => IsNamed(entry, "workbook.xml") || IsNamed(entry, "workbook.bin"))
            ?? throw TableFile.NotATable(source, $"{otherwise}, not an Excel workbook");
        byte[] buffer = new byte[1 << 16];
        foreach (ZipArchiveEntry entry in package.Entries)
        {
            Verify(entry, buffer);
        }

        return IsNamed(workbook, "workbook.xml") && CountsFrom1904(workbook);
    }

    private static bool IsNamed(ZipArchiveEntry entry, string name) =>
        entry.FullName.EndsWith(name, StringComparison.OrdinalIgnoreCase);

    // ZipArchive checks no checksum, and one flipped bit can unpack to a valid sheet with another digit in it.
    // Only .NET Core shows the checksum; on .NET Framework the length has to do.
    private static void Verify(ZipArchiveEntry entry, byte[] buffer)
    {
        using Stream content = entry.Open();
        uint crc = uint.MaxValue;
        long length = 0;
        for (int read; length <= entry.Length && (read = content.Read(buffer, 0, buffer.Length)) > 0; length += read)
        {
            for (int i = 0; i < read; i++)
            {
                crc = CrcTable[(crc ^ buffer[i]) & 0xFF] ^ (crc >> 8);
            }
        }

        object? stated = typeof(ZipArchiveEntry).GetProperty("Crc32")?.GetValue(entry);
        if (length != entry.Length || (stated is uint checksum && checksum != ~crc))
        {
            throw new InvalidDataException($"{entry.FullName} does not match its checksum.");
        }
    }

    private static uint CrcOfByte(int value) =>
        Enumerable.Range(0, 8).Aggregate((uint)value, (crc, _) => (crc & 1) == 0 ? crc >> 1 : 0xEDB88320 ^ (crc >> 1));

    private static bool CountsFrom1904(ZipArchiveEntry workbook)
    {
        using Stream content = workbook.Open();
        using var xml = XmlReader.Create(content);
        while (xml.Read())
        {
            if (xml.LocalName == "workbookPr")
            {
                return xml.GetAttribute("date1904") is "1" or "true";
            }
        }

        return false;
    }
}
