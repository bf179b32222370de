using System.IO.Compression;
using LadlePS.IO.Reading.Tables;

namespace LadlePS.IO.Reading.Sheets;

/// <summary>Looks at the ZIP package of a workbook for what the workbook reader does not check or tell.</summary>
internal sealed class PackageCheck
{
    // The eight bytes en="true.
    private const ulong HiddenTrue = 0x656E3D2274727565;

    private static readonly uint[] CrcTable = Enumerable.Range(0, 256).Select(CrcOfByte).ToArray();

    public bool CountsFrom1904 { get; private set; }

    /// <summary>
    /// Whether it has struck text, a formula that is not plainly followed by its result, or hidden="true".
    /// </summary>
    public bool NeedsRewriting { get; private set; }

    /// <summary>Refuses a package that is too large, damaged or no workbook.</summary>
    public void Inspect(byte[] bytes, string source)
    {
        using var package = new ZipArchive(new MemoryStream(bytes, writable: false), ZipArchiveMode.Read);
        if (package.Entries.Sum(entry => (double)entry.Length) > Limits.Bytes)
        {
            throw Limits.TooLarge($"Unpacked, {source}");
        }

        string otherwise = package.GetEntry("content.xml") is null ? "a ZIP archive" : "an OpenDocument file";
        if (!package.Entries.Any(entry => IsNamed(entry, "workbook.xml") || IsNamed(entry, "workbook.bin")))
        {
            throw TableFile.NotATable(source, $"{otherwise}, not an Excel workbook");
        }

        byte[] buffer = new byte[1 << 16];
        foreach (ZipArchiveEntry entry in package.Entries)
        {
            Verify(entry, buffer);
            CountsFrom1904 |= IsNamed(entry, "workbook.xml") && SheetXml.Load(entry).Descendants()
                .Any(element => element.Attribute("date1904")?.Value is "1" or "true");
            NeedsRewriting |= SheetXml.IsStyles(entry) && Strikes.Mark(SheetXml.Load(entry));
        }
    }

    private static bool IsNamed(ZipArchiveEntry entry, string name) =>
        entry.FullName.EndsWith(name, StringComparison.OrdinalIgnoreCase);

    // ZipArchive checks no checksum, and one flipped bit can unpack to a valid sheet with another digit in it.
    // Only .NET Core shows the checksum; on .NET Framework the length has to do.
    private void Verify(ZipArchiveEntry entry, byte[] buffer)
    {
        using Stream content = entry.Open();
        uint crc = uint.MaxValue;
        long length = 0;
        ulong last = 0;
        bool isSheet = SheetXml.IsSheet(entry);
        for (int read; length <= entry.Length && (read = content.Read(buffer, 0, buffer.Length)) > 0; length += read)
        {
            for (int i = 0; i < read; i++)
            {
                crc = CrcTable[(crc ^ buffer[i]) & 0xFF] ^ (crc >> 8);
                last = (last << 8) | buffer[i];
                if ((ushort)(last >> 32) == (('f' << 8) | '>') && isSheet)
                {
                    NoteFormulaEnd(last);
                }

                NeedsRewriting |= last == HiddenTrue && isSheet;
            }
        }

        object? stated = typeof(ZipArchiveEntry).GetProperty("Crc32")?.GetValue(entry);
        if (length != entry.Length || (stated is uint checksum && checksum != ~crc))
        {
            throw new InvalidDataException($"{entry.FullName} does not match its checksum.");
        }
    }

    // The last eight bytes, of which the third and fourth are "f>".
    private void NoteFormulaEnd(ulong last)
    {
        char At(int position) => (char)(byte)(last >> (56 - (8 * position)));
        NeedsRewriting |= At(1) is '/' or ':' && !(At(4) == '<' && At(5) == 'v' && At(6) == '>' && At(7) != '<');
    }

    private static uint CrcOfByte(int value) =>
        Enumerable.Range(0, 8).Aggregate((uint)value, (crc, _) => (crc & 1) == 0 ? crc >> 1 : 0xEDB88320 ^ (crc >> 1));
}
