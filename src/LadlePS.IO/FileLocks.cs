namespace LadlePS.IO;

internal static class FileLocks
{
    /// <summary>
    /// Whether another program holds the file. Windows: sharing violation, lock violation, unable to remove the
    /// replaced file. Linux and macOS: EWOULDBLOCK.
    /// </summary>
    public static bool AreCauseOf(Exception error) =>
        error is IOException && unchecked((uint)error.HResult) is 0x80070020 or 0x80070021 or 0x80070497 or 11 or 35;
}
