namespace LadlePS.IO.Reading;

/// <summary>Knows files by their first bytes, since an extension says only what someone typed.</summary>
internal static class Signature
{
    public static bool IsZip(byte[] bytes) => Starts(bytes, "PK\u0003\u0004");

    /// <summary>The container of XLS workbooks, and of any encrypted workbook.</summary>
    private static bool IsCompoundFile(byte[] bytes) => Starts(bytes, "\u00D0\u00CF\u0011\u00E0");

    public static bool IsWorkbook(byte[] bytes) => IsZip(bytes) || IsCompoundFile(bytes);

    /// <summary>What the file is, if it is of a well-known kind that holds no table for us.</summary>
    public static string? ForeignKind(byte[] bytes) =>
        Starts(bytes, "%PDF-") ? "a PDF document"
        : Starts(bytes, "{\\rtf") ? "an RTF document"
        : Starts(bytes, "\u001F\u008B") || Starts(bytes, "7z\u00BC\u00AF") || Starts(bytes, "Rar!") ? "an archive"
        : Starts(bytes, "\u0089PNG") || Starts(bytes, "\u00FF\u00D8\u00FF") ? "a picture"
        : null;

    /// <summary>Each character of <paramref name="signature"/> stands for one byte.</summary>
    public static bool Starts(byte[] bytes, string signature)
    {
        int same = 0;
        while (same < signature.Length && same < bytes.Length && bytes[same] == signature[same])
        {
            same++;
        }

        return same == signature.Length;
    }
}
