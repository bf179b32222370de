namespace LadlePS.IO.Formats.Html;

/// <summary>A list in time order, cut into days and into printed pages of one or two columns.</summary>
internal abstract class DayList<T>(Html html, string kind)
{
    // What a column of a printed page holds.
    private const int RowsInColumn = 30;

    protected Html Html => html;

    protected abstract IEnumerable<string> Headings { get; }

    /// <summary>Its rows need the whole width of a page.</summary>
    protected virtual bool IsWide => false;

    public void Write(string title, string remark, IReadOnlyList<T> items)
    {
        html.StartSection(kind, title, remark);
        List<List<T>> days = [.. items.GroupBy(item => TimeOf(item).Date).Select(day => day.ToList())];
        Months.Write(html, days, day => TimeOf(day[0]), WriteDay);
        html.Line($"</section>");
    }

    protected abstract DateTime TimeOf(T item);

    /// <summary>Stands beside the day's name.</summary>
    protected abstract string Sum(IReadOnlyList<T> items);

    protected abstract void WriteRow(T item);

    private void WriteDay(List<T> items)
    {
        int across = IsWide ? 1 : 2;
        int columns = across * (((items.Count - 1) / (across * RowsInColumn)) + 1);
        int height = (items.Count + columns - 1) / columns;
        for (int first = 0; first < items.Count; first += across * height)
        {
            html.Write($"<div class='page'><h3>{Words.Day(TimeOf(items[0]))} ");
            html.Write($"<span>{(first == 0 ? Sum(items) : "continued")}</span></h3>");
            html.Line($"<div class='pair{(IsWide ? " wide" : "")}'>");
            WriteColumn([.. items.Skip(first).Take(height)]);
            WriteColumn([.. items.Skip(first + height).Take(IsWide ? 0 : height)]);
            html.Line($"</div></div>");
        }
    }

    private void WriteColumn(List<T> items)
    {
        if (items.Count > 0)
        {
            html.StartTable(Headings);
            items.ForEach(WriteRow);
            html.EndTable();
        }
    }
}
