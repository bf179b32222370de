using System.Text;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Text;

/// <summary>Windows PowerShell's Out-File -Append adds lines in UTF-16, whatever the file began with.</summary>
internal static class AppendedLines
{
    /// <summary>The bytes with such lines in UTF-8, if that leaves no doubt; otherwise as they are.</summary>
    public static byte[] Mend(byte[] bytes)
    {
        if (Array.IndexOf(bytes, (byte)0) < 0 || !BeginsWithNarrowLine(bytes))
        {
            return bytes;
        }

        using var mended = new MemoryStream();
        bool needsUtf8 = false;
        for (int start = 0, end; start < bytes.Length; start = end)
        {
            end = Array.IndexOf(bytes, (byte)'\n', start) is >= 0 and int found ? found + 1 : bytes.Length;
            if (Array.IndexOf(bytes, (byte)0, start, end - start) < 0)
            {
                mended.Write(bytes, start, end - start);
                continue;
            }

            end = EndOfWideLine(bytes, start);
            string line = Encoding.Unicode.GetString(bytes, start, end - start).TrimStart('\uFEFF');
            if (!IsSound(line))
            {
                return bytes;
            }

            needsUtf8 |= !Characters.IsAscii(line);
            byte[] narrow = Encoding.UTF8.GetBytes(line);
            mended.Write(narrow, 0, narrow.Length);
        }

        return needsUtf8 && !TextDecoder.IsValid(mended.ToArray(), Encoding.UTF8) ? bytes : mended.ToArray();
    }

    /// <summary>In UTF-16, a line break has a zero byte beside it, and so has each separator before it.</summary>
    public static bool BeginsWithNarrowLine(byte[] bytes) =>
        Array.IndexOf(bytes, (byte)'\n') is > 4 and int end && bytes[0] < 0xFE
        && Array.IndexOf(bytes, (byte)0, 0, Math.Min(end + 2, bytes.Length)) < 0;

    private static int EndOfWideLine(byte[] bytes, int start)
    {
        int end = start;
        while (end + 1 < bytes.Length && !(bytes[end] == '\n' && bytes[end + 1] == 0))
        {
            end += 2;
        }

        return Math.Min(end + 2, bytes.Length);
    }

    // Damaged bytes, or those of another encoding, give zeros or rare signs, and no line break.
    private static bool IsSound(string line) =>
        line.EndsWith("\n", StringComparison.Ordinal) && line.IndexOfAny(['\0', '\uFFFD']) < 0
        && !Characters.HasMisreadDigits(line) && line.Count(c => c <= '\u007F') * 4 > line.Length;
}
