using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Rows;
using Record = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.KeyValuePair<string, object?>>;

namespace LadlePS.IO.Reading;

/// <summary>Reads heats, in the order of their rows.</summary>
internal static class ScheduleReader
{
    private static readonly ShopReader<Heat> Heats = new(
        TableKind.Schedule, row => new HeatReader(row).Read, session => new HeatList<Heat>(session, heat => heat));

    public static IReadOnlyList<Heat> ReadFiles(
        IReadOnlyList<string> paths, ReadOptions options, IMessages messages, CancellationToken cancellation) =>
        Heats.ReadFiles(paths, options, messages, cancellation);

    public static IReadOnlyList<Heat> ReadRecords(
        IEnumerable<Record> records, ReadOptions options, IMessages messages, CancellationToken cancellation) =>
        Heats.ReadRecords(records, options, messages, cancellation);
}
