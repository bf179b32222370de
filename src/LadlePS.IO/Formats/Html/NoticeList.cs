namespace LadlePS.IO.Formats.Html;

/// <summary>The notices: those that need action stand out in a box, and the others stay quiet below it.</summary>
internal static class NoticeList
{
    public static void Write(Html html, IEnumerable<Notice> notices)
    {
        foreach (IGrouping<bool, Notice> group in notices.GroupBy(notice => notice.NeedsAction))
        {
            html.Write($"<dl class='notices {(group.Key ? "urgent" : "quiet")}' ");
            html.Write($"aria-label='{(group.Key ? "To act on" : "Good to know")}'>");
            foreach (Notice notice in group)
            {
                html.Write($"<dt>");
                html.Tag(group.Key ? notice.Topic : Topic.Quiet, notice.Label);
                html.Line($"</dt><dd>{notice.Text}</dd>");
            }

            html.Line($"</dl>");
        }
    }
}
