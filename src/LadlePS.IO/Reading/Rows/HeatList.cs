using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Tables;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Rows;

/// <summary>The rows of a schedule or a plan, in which an id names one heat.</summary>
/// <param name="agree">
/// For a plan: whether two rows of one heat say the same. If not, both are kept for the checker, as is any row that is
/// piped twice.
/// </param>
internal sealed class HeatList<T>(ReadSession session, Func<T, Heat> heatOf, Func<T, T, bool>? agree = null)
    : RowList<T>(session)
{
    private readonly List<Table> _tables = [];
    private readonly List<int> _rowNumbers = [];
    private readonly Dictionary<string, int> _byId = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> _byNumber = new(StringComparer.Ordinal);
    private readonly HashSet<string> _disputed = new(StringComparer.Ordinal);
    private readonly HeatDoubts _doubts = new(session.Messages);
    private int? _offsetModel;
    private int _repeats;

    public override void Add(T item, RowReader row)
    {
        Heat heat = heatOf(item);
        int earlier = agree is not null && row.Table.IsPiped ? -1 : Earlier(heat, row.Table);
        if (earlier >= 0 && !AreSame(heatOf(Items[earlier]), heat))
        {
            Dispute(earlier, heat, row);
        }
        else if (earlier >= 0 && agree?.Invoke(Items[earlier], item) != false)
        {
            DropRepeat(earlier, row);
        }
        else
        {
            Items.Add(item);
            _tables.Add(row.Table);
            _rowNumbers.Add(row.Current.Number);
            CheckOffsets(heat, row);
            _doubts.Note(heat, row);
        }
    }

    public override List<T> Finish()
    {
        if (_disputed.Count * 2 > Items.Count)
        {
            Session.BadRows.Cause =
                "Most heats have several rows. If there is a row for each operation, export one row for each heat, " +
                "from the start of tapping to the end of casting.";
        }

        List<T> items = base.Finish();
        if (_repeats > Limits.ListedFaults)
        {
            Session.Messages.Warning($"In all, {Wording.Count(_repeats, "repeated row")} were dropped.");
        }

        _doubts.Report();
        return _disputed.Count == 0 ? items : items.FindAll(item => !_disputed.Contains(heatOf(item).HeatId));
    }

    private static bool AreSame(Heat a, Heat b) =>
        HaveSameTimes(a, b) && a.Furnace == b.Furnace && a.Caster == b.Caster && a.Grade == b.Grade
        && a.LadleType == b.LadleType;

    private static bool HaveSameTimes(Heat a, Heat b) =>
        a.StartTime.Seconds == b.StartTime.Seconds && a.EndTime.Seconds == b.EndTime.Seconds;

    // The position of the heat's earlier row, or -1 after noting that the next position is its first.
    private int Earlier(Heat heat, Table table)
    {
        if (_byId.TryGetValue(heat.HeatId, out int earlier))
        {
            return earlier;
        }

        // 4101 in another file repeats 04101 if it has its times. Otherwise the two are heats of their own.
        if (!table.IsOurs && KnownNames.Number(heat.HeatId) is string number)
        {
            if (_byNumber.TryGetValue(number, out earlier) && _tables[earlier] != table
                && HaveSameTimes(heatOf(Items[earlier]), heat))
            {
                return earlier;
            }

            _byNumber[number] = Items.Count;
        }

        _byId[heat.HeatId] = Items.Count;
        return -1;
    }

    private void DropRepeat(int earlier, RowReader row)
    {
        if (_repeats++ < Limits.ListedFaults)
        {
            Session.Messages.Warning(
                $"In {row.Origin}, heat {Quote.Value(heatOf(Items[earlier]).HeatId)} is a duplicate of " +
                $"{OriginOf(earlier, row)}. The repeated row was dropped.");
        }
    }

    // Nothing shows which of the two rows is right, so a user who skips bad rows loses both.
    private void Dispute(int earlier, Heat heat, RowReader row)
    {
        Heat first = heatOf(Items[earlier]);
        string difference = HaveSameTimes(first, heat)
            ? "another furnace, caster, grade or ladle type"
            : $"other times, {first.StartTime} to {first.EndTime}";
        row.FailOnValue(
            row.ColumnOf(Field.HeatId),
            $"is also on {OriginOf(earlier, row)} with {difference}. Neither row can be used: delete one, or " +
            "change its id.",
            ErrorId.DuplicateHeat);
        _disputed.Add(first.HeatId);
    }

    // Our files have offset columns only on the night that the clocks change, and must join the nights around it.
    private void CheckOffsets(Heat heat, RowReader row)
    {
        int model = row.Table.Header.Has(Field.StartOffset) ? Items.Count - 1 : _offsetModel ??= Items.Count - 1;
        bool hasOffset = heatOf(Items[model]).StartTime.Offset.HasValue;
        if (heat.StartTime.Offset.HasValue != hasOffset || heat.EndTime.Offset.HasValue != hasOffset)
        {
            throw MixedOffsets(row, model, hasOffset);
        }
    }

    private LadleException MixedOffsets(RowReader row, int model, bool modelHasOffset) => new(
        ErrorId.InvalidTime,
        $"In {row.Origin}, a time has {(modelHasOffset ? "no" : "an")} offset from UTC, unlike the start on " +
        $"{OriginOf(model, row)}, so the two cannot be compared. Give every time an offset, or none.");

    private string OriginOf(int index, RowReader row) =>
        $"{_tables[index].RowWord} {_rowNumbers[index]}"
        + (_tables[index] == row.Table ? "" : $" of {_tables[index].Source}");
}
