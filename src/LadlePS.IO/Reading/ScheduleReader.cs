namespace LadlePS.IO.Reading;

internal static class ScheduleReader
{
    public static IReadOnlyList<Heat> ReadFiles(IReadOnlyList<string> paths, ReadOptions options, IMessages messages, CancellationToken cancellation) => throw new NotImplementedException();

    public static IReadOnlyList<Heat> ReadRecords(IEnumerable<IReadOnlyList<KeyValuePair<string, object?>>> records, ReadOptions options, IMessages messages, CancellationToken cancellation) => throw new NotImplementedException();
}
