namespace LadlePS;

internal static class TimeZones
{
    public static TimeZoneInfo Find(string id)
    {
        try
        {
            return TimeZoneInfo.FindSystemTimeZoneById(id);
        }
        catch (Exception cause) when (cause is TimeZoneNotFoundException or InvalidTimeZoneException
            or ArgumentException or IOException or System.Security.SecurityException)
        {
            throw new LadleException(
                ErrorId.InvalidPlant,
                $"TimeZone '{id}' is not known on this machine. Use an id that Get-TimeZone -ListAvailable shows. "
                + "Windows PowerShell 5.1 knows only Windows ids, such as 'W. Europe Standard Time'; PowerShell 7 "
                + "also knows IANA ids, such as 'Europe/Berlin'.",
                cause);
        }
    }
}
