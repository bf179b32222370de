using System.Collections;
using System.Management.Automation;
using LadlePS.IO.Reading.Columns;

namespace LadlePS.Binding;

/// <summary>
/// A DateTime has no offset, so Export-Csv and Select-Object would copy only the clock times. Where that would make a
/// gap an hour wrong, the objects get the offset columns of a CSV plan, which every reader here takes back.
/// </summary>
internal static class OffsetColumns
{
    public static IEnumerable AddTo(IReadOnlyList<Heat> heats)
    {
        foreach (Heat heat in heats)
        {
            if (HasOtherOffset(heat, heats[0]))
            {
                return WithOffsets(heats);
            }
        }

        return heats;
    }

    public static IEnumerable AddTo(Plan plan) =>
        plan.Events is { IsEmpty: true, Orders.Count: 0 } ? RowsOf(plan) : TravellingHeader.AddTo(RowsOf(plan), plan);

    private static IEnumerable RowsOf(Plan plan)
    {
        // A plant's zone gives the offsets back, and its rows are read with that plant.
        for (int i = 0; i < plan.Rows.Count && plan.Plant.Zone is null; i++)
        {
            if (HasOtherOffset(plan.Rows[i].Heat, plan.Rows[0].Heat))
            {
                return WithOffsets(plan.Rows);
            }
        }

        return plan.Rows;
    }

    /// <summary>
    /// Even one offset counts for a fleet: the clocks may change before the next plan's first heat. The columns of the
    /// grade rules and the orders are added in the same way, so that other plants' fleets do not get them.
    /// </summary>
    public static IEnumerable AddTo(IReadOnlyList<LadleState> fleet, Plant plant)
    {
        bool hasOffsets = plant.Zone is null && fleet.Any(ladle => ladle.ReadyTime.Offset is not null);
        bool hasGrades = fleet.Any(ladle => ladle.LastGrades is not null);
        bool hasAges = fleet.Any(ladle => ladle.LiningAge is not null);
        bool hasOrders = fleet.Any(ladle => ladle.Orders.Length > 0);
        foreach (LadleState ladle in fleet)
        {
            var shown = PSObject.AsPSObject(ladle);
            if (hasOffsets)
            {
                Add(shown, Field.ReadyAtOffset, ladle.ReadyTime);
            }

            if (hasGrades)
            {
                shown.Properties.Add(new PSNoteProperty(Field.LastGrades, ladle.LastGrades ?? ""), preValidated: true);
            }

            if (hasAges)
            {
                shown.Properties.Add(new PSNoteProperty(Field.LiningAge, ladle.AgeIn(plant)), preValidated: true);
            }

            if (hasOrders)
            {
                shown.Properties.Add(new PSNoteProperty(Field.Orders, ladle.Orders), preValidated: true);
            }

            yield return shown;
        }
    }

    private static bool HasOtherOffset(Heat heat, Heat first) =>
        heat.StartTime.Offset != first.StartTime.Offset || heat.EndTime.Offset != first.StartTime.Offset;

    private static IEnumerable<PSObject> WithOffsets(IEnumerable<object> items)
    {
        foreach (object item in items)
        {
            var shown = PSObject.AsPSObject(item);
            Heat heat = (item as LadleAssignment)?.Heat ?? (Heat)item;
            Add(shown, Field.StartOffset, heat.StartTime);
            Add(shown, Field.EndOffset, heat.EndTime);
            if (item is LadleAssignment row)
            {
                Add(shown, Field.RepairStartOffset, row.RepairStartTime);
            }

            yield return shown;
        }
    }

    private static PSObject Add(PSObject shown, string name, ClockTime? time)
    {
        shown.Properties.Add(new PSNoteProperty(name, ClockTime.OffsetText(time?.Offset)), preValidated: true);
        return shown;
    }
}
