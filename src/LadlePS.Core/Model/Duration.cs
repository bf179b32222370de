namespace LadlePS;

/// <summary>Users see minutes; all arithmetic is in whole seconds.</summary>
internal static class Duration
{
    public const long Hour = 3600;
    public const long Day = 24 * Hour;

    public static long ToSeconds(double minutes) => (long)Math.Round(minutes * 60, MidpointRounding.AwayFromZero);

    public static double ToMinutes(long seconds) => seconds / 60.0;
}
