using LadlePS.IO.Reading.Rows;
using LadlePS.IO.Reading.Tables;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Times;

/// <summary>Gives a day to each start that has only a clock time, by following the rows over midnight.</summary>
internal sealed class RunningDay(RowReader row)
{
    // Heats that are listed by casting order start a little out of turn; a list sorted some other way jumps further.
    private static readonly TimeSpan OutOfTurn = TimeSpan.FromHours(3);
    private static readonly TimeSpan HalfADay = TimeSpan.FromHours(12);

    private DateTime? _firstOfDate;
    private DateTime? _latest;

    /// <summary>The day of a start whose date stands in the date column, or in a row above it.</summary>
    public DateTime Stated(DateTime day, TimeSpan clock, TimeColumn column)
    {
        DateTime start = day + clock;
        if (_firstOfDate?.Date != day)
        {
            _firstOfDate = start;
        }
        else if (_latest - start > HalfADay && start < _firstOfDate && column.Date == Row.DateAbove)
        {
            // The list of a day goes on past midnight.
            start = start.AddDays(1);
        }
        else if (_latest - start > HalfADay && start < _firstOfDate)
        {
            row.WarnOnce(
                column.Value,
                "follows a much later time of the same date, and was read on that date. If the date column holds the " +
                "day on which the shift began, give each heat the date on which it starts.");
        }

        _latest = start;
        return start - clock;
    }

    public DateTime? Next(TimeSpan clock, TimeColumn column)
    {
        if (column.Date >= 0 && _latest is not null)
        {
            row.WarnOnce(column.Date, "The date was taken from the rows above.");
        }
        else if (column.Date != Columns.Header.None && row.Session.Options.Date is null)
        {
            row.FailOnValue(column.Date, "Fill in the date.");
            return null;
        }

        DateTime? start = _latest is DateTime latest ? Follow(latest, clock) : _firstOfDate = FirstDay(column) + clock;
        if (start is null || (column.Date == Columns.Header.None && start < FirstDay(column)))
        {
            row.FailOnValue(
                column.Value,
                "is not in order of time, so its day is unknown. Sort the rows by start, or add a date column.");
            return null;
        }

        if (start - _firstOfDate >= TimeSpan.FromDays(1))
        {
            row.WarnOnce(
                column.Value,
                "was read as a day or more after the first start, because rows without dates must be in order of " +
                "time. If they are sorted by furnace or caster, add a date column.");
        }

        _latest = _latest > start ? _latest : start;
        return start - clock;
    }

    private static DateTime? Follow(DateTime latest, TimeSpan clock)
    {
        DateTime sameDay = latest.Date + TimeSpan.FromTicks(clock.Ticks % TimeSpan.TicksPerDay);
        DateTime after = sameDay >= latest ? sameDay : sameDay.AddDays(1);
        return latest - after.AddDays(-1) <= OutOfTurn ? after.AddDays(-1)
            : after == sameDay || after - latest <= HalfADay ? after
            : null;
    }

    private DateTime FirstDay(TimeColumn column) => row.Session.Options.Date?.Date ?? throw new LadleException(
        ErrorId.DateMissing,
        $"In {row.Origin}, {Quote.Value(row.Current[column.Value])} is a clock time, and no column holds its date. " +
        Message.Naming(
            Parameter.Date,
            "Give the day of the first heat with -Date, or name the date column with -ColumnMap "
            + $"@{{ {row.Table.Header.MapEntry(Columns.Field.Date)} }}.",
            "Add a column Date."));
}
