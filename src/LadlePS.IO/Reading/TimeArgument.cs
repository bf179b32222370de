namespace LadlePS.IO.Reading;

internal static class TimeArgument
{
    public static ClockTime Read(object value, string what, IMessages messages) => throw new NotImplementedException();
}
