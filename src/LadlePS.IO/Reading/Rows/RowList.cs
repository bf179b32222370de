namespace LadlePS.IO.Reading.Rows;

/// <summary>What has been read so far. A kind whose rows may repeat or contradict each other has its own.</summary>
internal class RowList<T>(ReadSession session)
{
    protected ReadSession Session { get; } = session;

    protected List<T> Items { get; } = [];

    public virtual void Add(T item, RowReader row) => Items.Add(item);

    /// <summary>Reports the bad rows, and gives the others.</summary>
    public virtual List<T> Finish()
    {
        Session.BadRows.Report(Session);
        return Items;
    }
}
