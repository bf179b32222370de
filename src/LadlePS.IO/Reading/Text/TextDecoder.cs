using System.Text;

namespace LadlePS.IO.Reading.Text;

/// <summary>The one place where bytes become text.</summary>
internal static class TextDecoder
{
    private const char EndOfFileMark = '\u001A';
    private const int SampleBytes = 4096;

    /// <summary>The text of a file that has no header by which to tell one legacy code page from another.</summary>
    public static string Decode(byte[] bytes, string source, Encoding? stated, IMessages? messages)
    {
        Encoding? known = Detect(bytes, stated);
        Encoding encoding = known ?? CodePages.Candidates(bytes)[0];
        string text = Decode(bytes, encoding, source);
        if (known is null)
        {
            messages?.Warning(
                $"{source} was decoded as {encoding.WebName}, which is a guess. Save it as UTF-8 to be sure.");
        }

        return text;
    }

    /// <summary>The encoding that the bytes show or the user states; null for some legacy code page.</summary>
    public static Encoding? Detect(byte[] bytes, Encoding? stated) =>
        FromByteOrderMark(bytes) ?? stated ?? FromZeroBytes(bytes)
        ?? (IsValid(bytes, Encoding.UTF8) ? Encoding.UTF8 : null);

    /// <summary>With <paramref name="skipping"/>, lines that hold zero bytes are left empty, with a warning.</summary>
    public static string Decode(byte[] bytes, Encoding encoding, string source, IMessages? skipping = null)
    {
        int mark = FromByteOrderMark(bytes) is null ? 0 : encoding.GetPreamble().Length;

        // Single-byte lines that were added to UTF-16 may leave a byte over. The rows will show them as the cause.
        int spare = encoding is UnicodeEncoding && bytes.Length % 2 == 1 && bytes.Length > 2
            && bytes[bytes.Length - 1] == '\n' && bytes[bytes.Length - 2] != 0 ? 1 : 0;
        string text;
        try
        {
            text = Strict(encoding).GetString(bytes, mark, bytes.Length - mark - spare).TrimEnd(EndOfFileMark);
        }
        catch (DecoderFallbackException error)
        {
            throw Undecodable(bytes, encoding, source, error);
        }

        if (text.IndexOf('\0') < 0)
        {
            return text;
        }

        string fault =
            $"{source} is not text, or is damaged: line {LineAt(text, text.IndexOf('\0'))} holds zero bytes.";
        if (skipping is null)
        {
            throw new LadleException(ErrorId.FileCorrupt, $"{fault} Export it again, all in one encoding.");
        }

        skipping.Warning($"{fault} All such lines were skipped, so rows may be missing.");
        return string.Join("\n", text.Split('\n').Select(line => line.IndexOf('\0') < 0 ? line : ""));
    }

    private static int LineAt(string text, int position) => text.Take(position).Count(c => c == '\n') + 1;

    private static Encoding? FromByteOrderMark(byte[] bytes) =>
        Signature.Starts(bytes, "\u00EF\u00BB\u00BF") ? Encoding.UTF8
        : Signature.Starts(bytes, "\u00FF\u00FE\0\0") ? Encoding.UTF32
        : Signature.Starts(bytes, "\0\0\u00FE\u00FF") ? new UTF32Encoding(bigEndian: true, byteOrderMark: true)
        : Signature.Starts(bytes, "\u00FF\u00FE") ? Encoding.Unicode
        : Signature.Starts(bytes, "\u00FE\u00FF") ? Encoding.BigEndianUnicode
        : null;

    // Digits and separators fill much of any table, and in UTF-16 each has a zero byte on the same side.
    private static Encoding? FromZeroBytes(byte[] bytes)
    {
        int pairs = AppendedLines.BeginsWithNarrowLine(bytes) ? 0 : Math.Min(bytes.Length, SampleBytes) / 2;
        int first = 0;
        int second = 0;
        for (int i = 0; i < pairs; i++)
        {
            first += bytes[2 * i] == 0 ? 1 : 0;
            second += bytes[(2 * i) + 1] == 0 ? 1 : 0;
        }

        return second - first > pairs / 5 ? Encoding.Unicode
            : first - second > pairs / 5 ? Encoding.BigEndianUnicode
            : null;
    }

    public static bool IsValid(byte[] bytes, Encoding encoding)
    {
        try
        {
            _ = Strict(encoding).GetCharCount(bytes);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    private static Encoding Strict(Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        return strict;
    }

    private static LadleException Undecodable(byte[] bytes, Encoding encoding, string source, Exception cause)
    {
        var marking = (Encoding)encoding.Clone();
        marking.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        string text = marking.GetString(bytes);
        Parameter useless = FromByteOrderMark(bytes) is null ? Parameter.None : Parameter.Encoding;
        return new LadleException(
            ErrorId.InvalidEncoding,
            $"{source}, line {LineAt(text, text.IndexOf('\uFFFD'))}, is not valid {encoding.WebName} text. " +
            Message.Naming(Parameter.Encoding, "Name the right encoding with -Encoding, or save", "Save")
                .Without(useless) + " the whole file again as UTF-8.",
            cause);
    }
}
