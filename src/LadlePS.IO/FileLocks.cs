namespace LadlePS.IO;

internal static class FileLocks
{
    private const int PauseMilliseconds = 200;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    /// <summary>Repeats a step while its file is held, as by a backup program that reads it for a moment.</summary>
    public static void Outwait(Action step) => Outwait(() =>
    {
        step();
        return true;
    });

    /// <inheritdoc cref="Outwait(Action)"/>
    public static T Outwait<T>(Func<T> step)
    {
        for (var waited = System.Diagnostics.Stopwatch.StartNew(); ; Thread.Sleep(PauseMilliseconds))
        {
            try
            {
                return step();
            }
            catch (Exception error) when (waited.Elapsed < Patience
                && (error is LadleException { Id: ErrorId.FileLocked } || AreCauseOf(error.GetBaseException())))
            {
                // The last attempt throws.
            }
        }
    }

    /// <summary>
    /// Whether another program holds the file. Windows: sharing violation, lock violation, unable to remove the
    /// replaced file. Linux and macOS: EWOULDBLOCK.
    /// </summary>
    public static bool AreCauseOf(Exception error) =>
        error is IOException && unchecked((uint)error.HResult) is 0x80070020 or 0x80070021 or 0x80070497 or 11 or 35;
}
