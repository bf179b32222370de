namespace LadlePS.Checking;

/// <summary>Finds a job that a plan of ours dates before its present, though no earlier plan had ordered it.</summary>
/// <param name="earlier">The orders that the crew has carried out.</param>
internal sealed class PresentCheck(long now, IEnumerable<Order> earlier)
{
    /// <param name="facts">The ids of the heats that have begun.</param>
    /// <returns>The first fault, or null. The plan's figures must have been checked.</returns>
    public string? Fault(Plan plan, ISet<string>? facts)
    {
        ILookup<string, Order> done = earlier.ToLookup(order => order.Ladle, Names.Comparer);
        ILookup<string, Order> all = plan.Events.Orders.ToLookup(order => order.Ladle, Names.Comparer);
        foreach (LadleAssignment row in plan.Rows.Where(row => facts?.Contains(row.HeatId) != true))
        {
            long leaves = row.Heat.StartTime.Seconds - plan.Plant.ToFurnaceSeconds(row.Heat);
            long back = leaves - row.WaitSeconds - row.ColdSeconds;
            bool IsInGap(Order order) => order.At.Seconds >= back && order.At.Seconds <= leaves;
            if (back >= now || all[row.Ladle].Any(order => IsInGap(order) && order.Kind == OrderKind.NotReady))
            {
                continue;
            }

            Order[] before = [.. done[row.Ladle].Where(IsInGap)];
            string[] made = [.. before.SelectMany(order => order.Parts.Split('+'))];
            bool IsOpen(Component part) =>
                part.Life > 1 && row.Repairs.Split('+').Contains(part.Name) && !made.Contains(part.Name);
            if (row.RepairStartTime?.Seconds < now && plan.Plant.Components.Any(IsOpen))
            {
                return $"The repairs before heat '{row.HeatId}' start before the present, and nobody has ordered them.";
            }

            long lit = all[row.Ladle].Where(order => IsInGap(order) && order.Kind == OrderKind.BurnerOn)
                .Select(order => order.At.Seconds).DefaultIfEmpty(leaves - row.WaitSeconds).Max();
            if (row.ColdSeconds > 0 && lit < Math.Min(now, leaves) && !before.Any(order => order.At.Seconds == lit))
            {
                return $"The burner for heat '{row.HeatId}' is lit before the present, and nobody has ordered that.";
            }
        }

        return null;
    }
}
