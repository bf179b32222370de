namespace LadlePS.IO.Reading;

internal static class PlanRowReader
{
    public static IReadOnlyList<Plans.RecordedRow> ReadFiles(IReadOnlyList<string> paths, ReadOptions options, IMessages messages, CancellationToken cancellation) => throw new NotImplementedException();

    public static IReadOnlyList<Plans.RecordedRow> ReadRecords(IEnumerable<IReadOnlyList<KeyValuePair<string, object?>>> records, ReadOptions options, IMessages messages, CancellationToken cancellation, string? source = null) => throw new NotImplementedException();
}
