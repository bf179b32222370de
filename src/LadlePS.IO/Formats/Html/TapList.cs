namespace LadlePS.IO.Formats.Html;

/// <summary>The list that the shift works from: each heat with its ladle, and what that ladle needs first.</summary>
internal sealed class TapList(Html html, Plant plant, IReadOnlyList<ShiftHeat> heats)
    : DayList<ShiftHeat>(html, "heats")
{
    private readonly bool _furnaces = heats.Any(heat => heat.Row.Furnace.Length > 0);
    private readonly bool _casters = heats.Any(heat => heat.Row.Caster.Length > 0);
    private readonly StateColumn[] _states = StateColumn.Of(plant, heats);

    protected override IEnumerable<string> Headings => new List<string>(
    [
        "Tap", "Heat", _furnaces ? "Furnace" : "", _casters ? "Caster" : "", "Ladle",
        .. _states.Select(column => (column.IsNumber ? "#" : "") + column.Heading),
        "Replace first", "Notes",
    ]).FindAll(heading => heading.Length > 0);

    protected override bool IsWide => _states.Length > 1;

    public void Write() => Write("Heats in tapping order", "", heats);

    protected override DateTime TimeOf(ShiftHeat item) => item.Row.Start;

    protected override string Sum(IReadOnlyList<ShiftHeat> items) => Words.Count(items.Count, "heat");

    protected override void WriteRow(ShiftHeat item)
    {
        LadleAssignment row = item.Row;
        string kind = item.HasBegun ? "begun" : item.Repairs.Any(job => !job.IsRoutine(plant)) ? "heavy" : "light";
        Html.Write($"<tr class='{kind}'><td>{Words.Time(row.Start)}<td>{row.HeatId}");
        if (_furnaces)
        {
            Html.Write($"<td>{row.Furnace}");
        }

        if (_casters)
        {
            Html.Write($"<td>{row.Caster}");
        }

        Html.Write($"<th>{Words.Ladle(row.Ladle)}");
        foreach (StateColumn column in _states)
        {
            Html.Write($"<td class='{(column.IsNumber ? "n" : "t")}'>{column.Value(item.State)}");
        }

        Html.Write($"<td class='parts'>{Words.Parts(row.Repairs)}<td>");
        foreach ((Topic topic, string text) in item.Notes())
        {
            Html.Tag(topic, text);
        }

        Html.Line($"</tr>");
    }
}
