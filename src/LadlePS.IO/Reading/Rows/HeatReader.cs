using System.Collections;
using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Times;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Rows;

/// <summary>Makes a heat of the current row of a schedule or a plan.</summary>
internal sealed class HeatReader
{
    private const double LongestDuration = 1e8;

    private readonly RowReader _row;
    private readonly int _id;
    private readonly int _furnace;
    private readonly int _caster;
    private readonly int _grade;
    private readonly int _ladleType;
    private readonly int _duration;
    private readonly TimeColumn _start;
    private readonly TimeColumn? _end;
    private readonly bool _isLog;
    private readonly string[] _unread;

    private RunningDay? _days;
    private Durations? _durations;

    /// <summary>In a log, a heat that has no end yet ends at its start.</summary>
    public HeatReader(RowReader row)
    {
        (_row, _isLog) = (row, row.Session.Kind.IsLog);
        Cells = new CellReader(row);
        Times = new TimeReader(row);
        Header header = row.Table.Header;
        _id = row.ColumnOf(Field.HeatId);
        _start = Times.Add(Field.Start, Field.StartDate, Field.StartOffset);
        _end = header.Has(Field.End) || !header.Has(Field.Duration)
            ? Times.Add(Field.End, Field.EndDate, Field.EndOffset)
            : null;
        _duration = _end is null ? row.ColumnOf(Field.Duration) : Header.None;
        row.OptionalTime = _isLog ? _end?.Value ?? _duration : Header.None;
        (_furnace, _caster) = (row.ColumnOf(Field.Furnace), row.ColumnOf(Field.Caster));
        (_grade, _ladleType) = (row.ColumnOf(Field.Grade), row.ColumnOf(Field.LadleType));
        _unread = [.. header.UnknownNames];
        if (header.IsVague(Field.HeatId))
        {
            RefuseNestedHeats();
            WarnOfVagueId();
        }
    }

    public CellReader Cells { get; }

    public TimeReader Times { get; }

    /// <summary>Null for a bad row, and for a heat of a log that has only its planned times yet.</summary>
    public Heat? Read()
    {
        if (_row.Table.Header.HasPlannedStarts && Times.IsUnset(_start) && HasNoEnd())
        {
            return null;
        }

        string id = Cells.Key(_id);
        if (_row.IsBad || ReadStart() is not ClockTime start)
        {
            return null;
        }

        bool isRunning = _isLog && (HasNoEnd() || (_end is not null && Times.IsFarOff(_end, start)));
        if ((isRunning ? start : _end is null ? AddDuration(start) : Times.ReadEnd(_end, start)) is not ClockTime end)
        {
            _row.Session.BadRows.Cause ??= !_isLog && _row.Session.Kind.Required.Contains(Field.Ladle) && HasNoEnd()
                ? "If it is a log with a heat that is still running, give it straight to Get-LadleFleet -AsRun or "
                    + "Invoke-LadleSchedule -AsRun, as a path or through Import-Csv."
                : null;
            return null;
        }

        if (!isRunning && end.Seconds <= start.Seconds && start.Offset.HasValue == end.Offset.HasValue)
        {
            RefuseBackwards(start, end);
        }

        var heat = new Heat(id, start, end, Text(_furnace), Text(_caster), Text(_grade), Text(_ladleType))
        {
            EndIsFromDuration = _end is null && start.Offset is null,
            UnreadColumns = _unread,
        };
        return _row.IsBad ? null : heat;
    }

    // Clocks go back in the small hours of a Sunday: in October or November, or in April in the south.
    private static bool ClocksMayHaveGoneBack(ClockTime start, ClockTime end) =>
        start.Offset is null && start.Seconds - end.Seconds < Duration.Hour && start.Clock.Date == end.Clock.Date
        && start.Clock is { DayOfWeek: DayOfWeek.Sunday, Hour: < 4, Month: 4 or 10 or 11 };

    // What a log does not know is taken from the schedule.
    private string Text(int column) => _isLog ? Cells.NameOrNothing(column) : Cells.Text(column);

    private ClockTime? ReadStart()
    {
        if (Times.Read(_start) is not WrittenTime time)
        {
            return null;
        }

        return (time.HasDate ? Times.DayOf(time, _start) : DayOfClock(time)) is DateTime day
            ? Times.At(day, time, _start)
            : null;
    }

    private DateTime? DayOfClock(WrittenTime time)
    {
        _days ??= new RunningDay(_row);
        TimeSpan clock = time.Clock.GetValueOrDefault();
        if (!Times.HasDate(time, _start))
        {
            return _days.Next(clock, _start);
        }

        return Times.DayOf(time, _start) is DateTime day ? _days.Stated(day, clock, _start) : null;
    }

    private bool HasNoEnd() => _end is not null
        ? Times.IsUnset(_end)
        : _row.IsNull(_duration) || Numbers.Read(_row.Current[_duration]) == 0 || ReadDuration() == 0;

    private double? ReadDuration() =>
        (_durations ??= new Durations(_row.Table.Header.Names[_duration])).Read(_row.Current[_duration]);

    private ClockTime? AddDuration(ClockTime start)
    {
        if (ReadDuration() is >= 1 and < LongestDuration and double seconds)
        {
            return new ClockTime(start.Clock.AddSeconds(Math.Round(seconds)), start.Offset);
        }

        _row.FailOnValue(
            _duration,
            _row.Current[_duration] is null ? "Fill in the duration, or delete the row."
            : "is not a duration above zero with a clear unit. Write it like 1:50, or name the column " +
                "'Duration (min)'.");
        return null;
    }

    private void RefuseBackwards(ClockTime start, ClockTime end)
    {
        if (ClocksMayHaveGoneBack(start, end))
        {
            _row.WarnOnce(
                _end!.Value,
                "is not after the start, which is right only if the clocks went back. Set the plant's TimeZone.");
        }
        else
        {
            _row.FailOnValue(_end!.Value, $"is not after the start, {start}. Fix one of the two.");
        }
    }

    // A cast has a number and times of its own, and would pass for one long heat.
    private void RefuseNestedHeats()
    {
        static bool NamesAHeat(string name) => ColumnNames.FieldOf(name, out bool isVague) == Field.HeatId && !isVague;
        static bool AreHeats(string name, IList list) => new Phrase(name).Has(Meaning.Heats) || list.Cast<object?>()
            .Any(item => NamedValues.Of(item)?.Any(member => NamesAHeat(member.Key)) == true);

        string[] names = _row.Table.Header.Names;
        if (_row.Table.Rows.Take(Limits.RowsAboveHeader)
            .SelectMany(row => names.Where((name, i) => row[i] is IList list && AreHeats(name, list)))
            .FirstOrDefault() is string nested)
        {
            throw new LadleException(
                ErrorId.InvalidRows,
                $"In {_row.Table.Source}, each {_row.Table.RowWord} is a group with its heats in " +
                $"{Quote.Value(nested)}. Export the heats as one list, or use Select-Object -ExpandProperty.");
        }
    }

    private void WarnOfVagueId()
    {
        Header header = _row.Table.Header;
        if (header.UnknownNames.Any())
        {
            _row.Session.Messages.Warning(
                $"In {_row.Table.Source}, {Quote.Value(header.Names[_id])} was used as the id of each heat. " +
                $"If the id is in one of {Quote.Names(header.UnknownNames)}, " + Message.Naming(
                    Parameter.ColumnMap,
                    $"name it with -ColumnMap @{{ {header.MapEntry(Field.HeatId)} }}.",
                    "call that column HeatId."));
        }
    }
}
