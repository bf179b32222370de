using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Rows;
using LadlePS.IO.Reading.Times;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading;

/// <summary>Reads outages, pins and inspections. Whether they fit the shop is for the planner to say.</summary>
internal static class EventReader
{
    public static ShopReader<Outage> Outages { get; } =
        new(TableKind.Outages, OutageColumns, session => new OutageList(session));

    public static ShopReader<Pin> Pins { get; } = new(TableKind.Pins, PinColumns);

    public static ShopReader<Inspection> Inspections { get; } = new(TableKind.Inspections, InspectionColumns);

    private static Func<Outage?> OutageColumns(RowReader row)
    {
        (var cells, var times, Header header) = (new CellReader(row), new TimeReader(row), row.Table.Header);
        int ladle = row.ColumnOf(Field.Ladle);
        int leavesFleet = Array.IndexOf(header.Names, nameof(Outage.LeavesFleet));
        TimeColumn from = times.Add(Field.Start, Field.StartDate, Field.StartOffset);
        TimeColumn until = times.Add(Field.End, Field.EndDate, Field.EndOffset);
        row.OptionalTime = until.Value;

        // Under a mistyped Until, every ladle would be out for good.
        if (until.Value == Header.None && (header.Has(Field.Duration) || header.UnknownNames.Any()))
        {
            throw new LadleException(
                ErrorId.ColumnNotFound,
                $"The outages in {row.Table.Source} have no column Until, only {Quote.Names(header.Names)}. Add it, "
                + "and leave it empty where a ladle is out permanently.");
        }

        return () =>
        {
            string name = cells.Key(ladle);
            if ((times.WholeDay(from) ?? times.ReadDated(from)) is not ClockTime start)
            {
                return null;
            }

            ClockTime? end = ReadUntil(times, until, start);
            if (end is ClockTime ends && !start.IsBefore(ends))
            {
                row.FailOnValue(until.Value, $"is not after From, {start}. Fix one of the two.");
            }
            else if (end is null && row.HasState(Meaning.Closed))
            {
                row.WarnOnce(ladle, "is out for good, although its row is marked as closed. Fill in Until.");
            }
            else if (times.IsTypedMidnight(from) && times.IsTypedMidnight(until))
            {
                row.WarnOnce(until.Value, "was read as the midnight that begins that day. If the ladle is out on that "
                    + "day too, give the next day, or a time of day.");
            }

            return new Outage(name, start, end) { Origin = OriginOf(row), LeavesFleet = cells.YesOrNo(leavesFleet) };
        };
    }

    /// <summary>Null for good. A day without a time is meant whole, as in "from Monday until Wednesday".</summary>
    private static ClockTime? ReadUntil(TimeReader times, TimeColumn until, ClockTime start) =>
        times.IsFarOff(until, start) ? null
        : times.WholeDay(until) is ClockTime day ? new ClockTime(day.Clock.AddDays(1), day.Offset)
        : times.IsUnset(until) ? null
        : times.ReadEnd(until, start);

    private static Func<Pin?> PinColumns(RowReader row)
    {
        var cells = new CellReader(row);
        (int heat, int ladle) = (row.ColumnOf(Field.HeatId), row.ColumnOf(Field.Ladle));
        return () => new Pin(cells.Key(heat), cells.Ladle(ladle)) { Origin = OriginOf(row) };
    }

    private static Func<Inspection?> InspectionColumns(RowReader row)
    {
        (var cells, var times) = (new CellReader(row), new TimeReader(row));
        (int ladle, int left) = (row.ColumnOf(Field.Ladle), row.ColumnOf(Field.HeatsLeft));
        int inFleet = Array.IndexOf(row.Table.Header.Names, nameof(Inspection.InFleet));
        TimeColumn at = times.Add(Field.Start, Field.StartDate, Field.StartOffset);
        return () =>
        {
            string name = cells.Key(ladle);
            int? heatsLeft = Numbers.ReadWhole(row.Current[left]);
            if (heatsLeft is not >= 0 && !Names.Same(cells.Text(left), Inspection.New))
            {
                row.FailOnValue(
                    left,
                    $"{(row.IsNull(left) ? "" : "is not a number of heats. ")}Write 0 or more in digits alone, or "
                    + $"{Inspection.New} for a new lining.");
            }

            return times.ReadDated(at) is not ClockTime time
                ? null
                : new Inspection(name, time, heatsLeft) { Origin = OriginOf(row), InFleet = cells.YesOrNo(inFleet) };
        };
    }

    private static string OriginOf(RowReader row) => row.Table.RowWord == "object" ? "" : row.Origin;
}
