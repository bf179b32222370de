namespace LadlePS.IO.Reading;

internal static class FleetReader
{
    public static IReadOnlyList<LadleState> ReadFile(string path, ReadOptions options, IMessages messages, CancellationToken cancellation) => throw new NotImplementedException();

    public static IReadOnlyList<LadleState> ReadRecords(IEnumerable<IReadOnlyList<KeyValuePair<string, object?>>> records, ReadOptions options, IMessages messages, CancellationToken cancellation, string? source = null) => throw new NotImplementedException();
}
