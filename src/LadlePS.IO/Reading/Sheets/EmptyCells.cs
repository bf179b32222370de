using System.IO.Compression;
using System.Text.RegularExpressions;

namespace LadlePS.IO.Reading.Sheets;

/// <summary>
/// Removes the cells that have a format and no value. The workbook reader visits every cell up to the farthest that a
/// sheet mentions, so one such cell in the far corner would cost it 17,000 million steps.
/// </summary>
internal static class EmptyCells
{
    private static readonly Regex EmptyCell =
        new(@"<(\w+:)?c (?=[^<>]*\br=)[^<>]*(/>|>\s*(<(\w+:)?v ?/>)?</(\w+:)?c>)");
    private static readonly Regex EmptyRow = new(@"<(\w+:)?row (?=[^<>]*\br=)[^<>]*(/>|>\s*</(\w+:)?row>)");

    /// <summary>For a package that <see cref="PackageCheck"/> has passed.</summary>
    public static byte[] Remove(byte[] workbook)
    {
        using var result = new MemoryStream();
        using (var package = new ZipArchive(new MemoryStream(workbook, writable: false), ZipArchiveMode.Read))
        using (var copy = new ZipArchive(result, ZipArchiveMode.Create))
        {
            foreach (ZipArchiveEntry entry in package.Entries)
            {
                using Stream source = entry.Open();
                using Stream target = copy.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                Copy(
                    source,
                    target,
                    entry.FullName.Contains("sheet") && entry.FullName.EndsWith(".xml", StringComparison.Ordinal));
            }
        }

        return result.ToArray();
    }

    private static void Copy(Stream source, Stream target, bool isSheet)
    {
        if (!isSheet)
        {
            source.CopyTo(target);
            return;
        }

        using var reader = new StreamReader(source);
        using var writer = new StreamWriter(target);
        writer.Write(EmptyRow.Replace(EmptyCell.Replace(reader.ReadToEnd(), ""), ""));
    }
}
