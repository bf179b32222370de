using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Rows;
using LadlePS.IO.Reading.Times;
using Record = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.KeyValuePair<string, object?>>;

namespace LadlePS.IO.Reading;

/// <summary>
/// Reads the rows of a plan as they are recorded: one of ours, a planner's copy, or a log with a ladle column.
/// Whether they make a valid plan is for the checker to say, so a heat without a ladle, or on two, is passed on.
/// </summary>
internal static class PlanRowReader
{
    private static readonly ShopReader<RecordedRow> Rows = new(
        TableKind.Plan, PlanColumns, session => new HeatList<RecordedRow>(session, row => row.Heat, SameDecisions));

    public static IReadOnlyList<RecordedRow> ReadFiles(
        IReadOnlyList<string> paths, ReadOptions options, IMessages messages, CancellationToken cancellation) =>
        Rows.ReadFiles(paths, options, messages, cancellation);

    /// <inheritdoc cref="ShopReader{T}.ReadRecords"/>
    public static IReadOnlyList<RecordedRow> ReadRecords(
        IEnumerable<Record> records,
        ReadOptions options,
        IMessages messages,
        CancellationToken cancellation,
        string? source = null) =>
        Rows.ReadRecords(records, options, messages, cancellation, source);

    private static Func<RecordedRow?> PlanColumns(RowReader row)
    {
        var heats = new HeatReader(row);
        (CellReader cells, TimeReader times, Header header) = (heats.Cells, heats.Times, row.Table.Header);

        // In a plant's own log, a turn is a shift.
        bool hasTurns = header.Has(Field.Repairs) || header.Has(Field.Wear) || header.Has(Field.WaitMinutes);
        (int ladle, int turn) = (row.ColumnOf(Field.Ladle), hasTurns ? row.ColumnOf(Field.Turn) : Header.None);
        (int repairs, int wear) = (row.ColumnOf(Field.Repairs), row.ColumnOf(Field.Wear));
        (int minutes, int stand) = (row.ColumnOf(Field.RepairMinutes), row.ColumnOf(Field.RepairStand));
        (int wait, int cold) = (row.ColumnOf(Field.WaitMinutes), row.ColumnOf(Field.ColdMinutes));

        // Only our own histories have this column beside Ladle and Turn.
        int planned = Array.IndexOf(header.Names, nameof(RecordedRow.PlannedLadle));
        planned = planned == ladle || turn == Header.None ? Header.None : planned;
        TimeColumn repairStart = times.Add(Field.RepairStart, offsetField: Field.RepairStartOffset);
        return () => heats.Read() is not Heat heat ? null : new RecordedRow(heat, cells.NameOrNothing(ladle))
        {
            Turn = cells.WholeNumber(turn),
            Repairs = cells.TextIfRecorded(repairs),
            RepairSeconds = cells.Minutes(minutes),
            RepairStart = row.IsNull(repairStart.Value) ? null : times.ReadDated(repairStart),
            RepairStand = cells.WholeNumber(stand),
            WaitSeconds = cells.Minutes(wait),
            ColdSeconds = cells.Minutes(cold),
            Wear = cells.TextIfRecorded(wear),
            PlannedLadle = cells.TextIfRecorded(planned),
        };
    }

    private static bool SameDecisions(RecordedRow a, RecordedRow b) =>
        KnownNames.Alike(a.Ladle, b.Ladle) && a.Repairs == b.Repairs && a.RepairStand == b.RepairStand
        && a.RepairStart?.Seconds == b.RepairStart?.Seconds;
}
