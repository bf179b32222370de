using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Rows;
using LadlePS.IO.Reading.Times;

namespace LadlePS.IO.Reading;

/// <summary>Reads an as-run log: the heats that are done or running, with their ladles and perhaps repairs.</summary>
internal static class LogReader
{
    private static readonly TimeSpan HalfADay = TimeSpan.FromHours(12);

    public static ShopReader<RecordedRow> Rows { get; } = new(TableKind.Log, LogColumns, session => new Log(session));

    /// <summary>Each heat once. Where files disagree about a heat, the later file holds.</summary>
    public static List<RecordedRow> ReadFiles(
        IReadOnlyList<string> paths, ReadOptions options, IMessages messages, CancellationToken cancel) =>
        Merge(paths.Select(path => Settle(Rows.ReadFiles([path], options, messages, cancel))));

    /// <summary>Each heat once, as the last log has it. A row with an end wins over one without.</summary>
    public static List<RecordedRow> Merge(IEnumerable<IReadOnlyList<RecordedRow>> logs) =>
        Distinct(logs.SelectMany(log => log), (earlier, later) => later);

    /// <summary>Each heat of one log once. A log whose Repairs are all empty does not record them.</summary>
    public static List<RecordedRow> Settle(IReadOnlyList<RecordedRow> log)
    {
        bool hasRepairs = log.Any(row => row.Repairs?.Length > 0);
        return Distinct(log.Select(row => hasRepairs ? row : row with { Repairs = null }), OneOf);
    }

    private static List<RecordedRow> Distinct(
        IEnumerable<RecordedRow> rows, Func<RecordedRow, RecordedRow, RecordedRow> choose)
    {
        // Numbers may start again every day, so the time is a part of the key.
        var positions = new Dictionary<(string Id, long HalfDay), int>();
        var heats = new List<RecordedRow>();
        foreach (RecordedRow row in rows)
        {
            string id = KnownNames.Number(row.Heat.HeatId) ?? row.Heat.HeatId;
            long halfDay = row.Heat.Start.Ticks / HalfADay.Ticks;
            int TwinIn(long half) => positions.TryGetValue((id, half), out int position)
                && (heats[position].Heat.Start - row.Heat.Start).Duration() <= HalfADay ? position : -1;

            int twin = Math.Max(TwinIn(halfDay), Math.Max(TwinIn(halfDay - 1), TwinIn(halfDay + 1)));
            if (twin < 0)
            {
                positions[(id, halfDay)] = heats.Count;
                heats.Add(row);
                continue;
            }

            RecordedRow first = heats[twin];
            heats[twin] = first.Heat.IsRunning == row.Heat.IsRunning ? choose(first, row)
                : row.Heat.IsRunning ? first
                : row;
        }

        return heats;
    }

    private static RecordedRow OneOf(RecordedRow one, RecordedRow other) =>
        (Names.Same(one.Ladle, other.Ladle) || KnownNames.Alike(one.Ladle, other.Ladle)) && one.Repairs == other.Repairs
            && one.Heat.StartTime.Matches(other.Heat.StartTime) && one.Heat.EndTime.Matches(other.Heat.EndTime)
            ? one
            : throw new LadleException(
                ErrorId.DuplicateHeat,
                $"The log has heat '{one.Heat.HeatId}' twice, with other times, ladles or repairs: {Describe(one)}, "
                + $"and {Describe(other)}. Delete the row that is wrong.");

    private static string Describe(RecordedRow row) =>
        $"on ladle '{row.Ladle}' at {row.Heat.StartTime}{Wording.Aside(row.Origin)}";

    private static Func<RecordedRow?> LogColumns(RowReader row)
    {
        var heats = new HeatReader(row);
        (int ladle, int repairs) = (row.ColumnOf(Field.Ladle), row.ColumnOf(Field.Repairs));
        int stand = row.ColumnOf(Field.RepairStand);
        TimeColumn repairStart = heats.Times.Add(Field.RepairStart, offsetField: Field.RepairStartOffset);
        return () => heats.Read() is not Heat heat ? null : new RecordedRow(heat, heats.Cells.Ladle(ladle))
        {
            Repairs = repairs == Header.None ? null : heats.Cells.NameOrNothing(repairs),
            RepairStart = row.IsNull(repairStart.Value) ? null : heats.Times.ReadDated(repairStart),
            RepairStand = heats.Cells.WholeNumber(stand),
            Origin = row.Origin,
        };
    }

    private sealed class Log(ReadSession session) : RowList<RecordedRow>(session)
    {
        private readonly HeatDoubts _doubts = new(session.Messages);

        public override void Add(RecordedRow item, RowReader row)
        {
            base.Add(item, row);
            if (!row.Table.IsOurs)
            {
                _doubts.Note(item.Heat, row);
            }
        }

        public override List<RecordedRow> Finish()
        {
            List<RecordedRow> rows = base.Finish();
            _doubts.Report();
            return rows;
        }
    }
}
