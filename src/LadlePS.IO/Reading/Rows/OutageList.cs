namespace LadlePS.IO.Reading.Rows;

/// <summary>
/// The outages read so far. A list that is only ever added to has an open row when a ladle fails, and the same row
/// with its Until when the ladle is back.
/// </summary>
internal sealed class OutageList(ReadSession session) : RowList<Outage>(session)
{
    private bool _isOurs;

    public override void Add(Outage item, RowReader row)
    {
        _isOurs = row.Table.IsOurs;
        base.Add(item, row);
    }

    public override List<Outage> Finish()
    {
        List<Outage> outages = base.Finish();
        if (_isOurs)
        {
            return outages;
        }

        ILookup<string, Outage> ended = outages.Where(outage => outage.Until is not null).ToLookup(Key, Names.Comparer);
        return outages.FindAll(outage => outage.Until is not null || StaysOpen(outage, ended[Key(outage)]));
    }

    private static string Key(Outage outage) => KnownNames.Number(outage.Ladle) ?? outage.Ladle;

    private bool StaysOpen(Outage open, IEnumerable<Outage> ended)
    {
        if (ended.FirstOrDefault(other => other.From.Matches(open.From)) is Outage closing)
        {
            Session.Messages.Verbose($"An outage is closed by another row: {open}, but {closing}.");
            return false;
        }

        if (ended.FirstOrDefault(other => open.From.IsBefore(other.From)) is Outage later)
        {
            Session.Messages.Warning(
                $"Two outages do not fit together: {open}, and {later}. The ladle stays out. If it came back, fill in "
                + "the Until of the first. If not, delete the second.");
        }

        return true;
    }
}
