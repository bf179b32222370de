using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Rows;

namespace LadlePS.IO.Reading;

/// <summary>Reads heats from files or objects, in the order of their rows: all of them, or none and an error.</summary>
internal sealed class ScheduleReader
{
    private readonly ReadSession _session;
    private readonly HeatList _heats;

    private ScheduleReader(ReadOptions options, IMessages messages, CancellationToken cancellation)
    {
        _session = new ReadSession(TableKind.Schedule, options, messages, cancellation);
        _heats = new HeatList(_session);
    }

    public static IReadOnlyList<Heat> ReadFiles(
        IReadOnlyList<string> paths, ReadOptions options, IMessages messages, CancellationToken cancellation)
    {
        var reader = new ScheduleReader(options, messages, cancellation);
        reader._session.ReadFiles(paths, reader.ReadTable);
        return reader._heats.Finish();
    }

    public static IReadOnlyList<Heat> ReadRecords(
        IEnumerable<IReadOnlyList<KeyValuePair<string, object?>>> records,
        ReadOptions options,
        IMessages messages,
        CancellationToken cancellation)
    {
        var reader = new ScheduleReader(options, messages, cancellation);
        reader._session.ReadRecords(records, null, reader.ReadTable);
        return reader._heats.Finish();
    }

    private void ReadTable(RowReader row)
    {
        var reader = new HeatReader(row);
        while (row.MoveNext())
        {
            if (reader.Read() is Heat heat && _heats.Admit(heat, row) is >= 0 and int earlier)
            {
                _heats.DropRepeat(earlier, row);
            }
        }
    }
}
