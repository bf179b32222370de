using LadlePS.Rules;

namespace LadlePS.Evaluation;

/// <summary>A heat whose ladle leaves before it is hot or repaired, because no ladle of the fleet could be.</summary>
internal sealed record NotReady(LadleAssignment Row, long Seconds)
{
    /// <param name="rows">Parallel to the timeline's heats.</param>
    public static NotReady[] In(IReadOnlyList<LadleAssignment> rows, Timeline timeline, IReadOnlyList<Order> orders)
    {
        Order[] late = [.. orders.Where(order => order.Kind == OrderKind.NotReady)];
        var book = new OrderBook(timeline, late);
        return
        [
            .. from position in Enumerable.Range(0, late.Length == 0 ? 0 : rows.Count)
               let leaves = timeline.Heats[position].Leaves
               from order in book.Between(rows[position].Ladle, leaves, leaves + 1)
               select new NotReady(rows[position], order.Seconds),
        ];
    }

    public override string ToString() =>
        $"Ladle '{Row.Ladle}' is not ready for heat '{Row.HeatId}' at {Row.Heat.StartTime}: "
        + $"{Wording.Span((Seconds + 59) / 60 * 60)} of heating or repair are missing.";
}
