using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using LadlePS.IO.Reading.Tables;

namespace LadlePS.IO.Reading.Sheets;

/// <summary>Rewrites the cells that the workbook reader would be slow on, would misread or would pass over.</summary>
internal static class SheetXml
{
    // The reader visits every cell up to the farthest that a sheet mentions, even if that one has only a format.
    private static readonly Regex EmptyCell =
        new(@"<(\w+:)?c (?=[^<>]*\br=)[^<>]*(/>|>\s*(<(\w+:)?v ?/>)?</(\w+:)?c>)");
    private static readonly Regex EmptyRow = new(@"<(\w+:)?row (?=[^<>]*\br=)[^<>]*(/>|>\s*</(\w+:)?row>)");

    private static readonly Regex Cell = new(
        @"<(?<prefix>\w+:)?c(?<attributes> [^<>]*)?(?<!/)>(?<content>(?>[^<]+|<(?!/?(\w+:)?c[ >]))*)</(\w+:)?c>");
    // LibreOffice writes this, and the reader knows only hidden="1".
    private static readonly Regex Hidden = new(@" hidden=""true""(?=[^<>]*>)");
    private static readonly Regex Kind = new(@" t=[""'](\w+)[""']");
    private static readonly Regex Formula = new(@"<(\w+:)?f[ />]");
    private static readonly Regex Value = new(@"<(\w+:)?[vt]( [^<>]*)?(?<!/)>(?=[^<])");
    private static readonly Regex AnyValue = new(@"<(\w+:)?v[ />]");

    public static bool IsSheet(ZipArchiveEntry entry) =>
        entry.FullName.Contains("sheet") && entry.FullName.EndsWith(".xml", StringComparison.Ordinal);

    public static bool IsStyles(ZipArchiveEntry entry) => entry.Name == "styles.xml";

    public static XDocument Load(ZipArchiveEntry entry)
    {
        using Stream content = entry.Open();
        using var xml = XmlReader.Create(content);
        return XDocument.Load(xml);
    }

    /// <summary>For a package that <see cref="PackageCheck"/> has passed.</summary>
    public static byte[] Rewrite(byte[] workbook)
    {
        using var result = new MemoryStream();
        using (var package = new ZipArchive(new MemoryStream(workbook, writable: false), ZipArchiveMode.Read))
        using (var copy = new ZipArchive(result, ZipArchiveMode.Create))
        {
            foreach (ZipArchiveEntry entry in package.Entries)
            {
                using Stream target = copy.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                Copy(entry, target);
            }
        }

        return result.ToArray();
    }

    private static void Copy(ZipArchiveEntry entry, Stream target)
    {
        if (IsStyles(entry) && Load(entry) is var styles && Strikes.Mark(styles))
        {
            styles.Save(target);
            return;
        }

        using Stream source = entry.Open();
        if (!IsSheet(entry))
        {
            source.CopyTo(target);
            return;
        }

        using var reader = new StreamReader(source);
        using var writer = new StreamWriter(target);
        string xml = Hidden.Replace(reader.ReadToEnd(), " hidden=\"1\"");
        writer.Write(Cell.Replace(EmptyRow.Replace(EmptyCell.Replace(xml, ""), ""), Rewrite));
    }

    private static string Rewrite(Match cell)
    {
        (string prefix, string content) = (cell.Groups["prefix"].Value, cell.Groups["content"].Value);
        string attributes = cell.Groups["attributes"].Value;
        string kind = Kind.Match(attributes).Groups[1].Value;

        // Only a formula whose result is text can have an empty result.
        if (Formula.IsMatch(content) && !Value.IsMatch(content) && !(kind == "str" && AnyValue.IsMatch(content)))
        {
            return $"<{prefix}c{Kind.Replace(attributes, "")} t=\"str\">"
                + $"<{prefix}v>{Row.Uncalculated}</{prefix}v></{prefix}c>";
        }

        // Text in a cell with a date format would be parsed with this computer's date, zone and culture. An invisible
        // sign in front prevents that, and is trimmed later.
        return kind is "d" or "str" or "inlineStr" ? Value.Replace(cell.Value, "$0\u2060", 1) : cell.Value;
    }
}
