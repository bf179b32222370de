using LadlePS.IO.Reading.Columns;

namespace LadlePS.IO.Formats;

/// <summary>The columns of a plan, in the one order that all formats share.</summary>
internal static class PlanColumns
{
    public static string[] Names(Plan plan, bool withOffsets)
    {
        string[] always =
        [
            Field.HeatId, Field.Ladle, Field.Turn, Field.Start, Field.End, Field.Repairs, Field.RepairMinutes,
            Field.RepairStart, Field.RepairStand, Field.WaitMinutes, Field.ColdMinutes, Field.Wear, Field.Furnace,
            Field.Caster, Field.Grade, Field.LadleType,
        ];
        always = plan.IsHistory ? [.. always, nameof(LadleAssignment.PlannedLadle)] : always;
        return withOffsets ? WithOffsets(always) : always;
    }

    public static void Write(LadleAssignment row, ICells cells, bool withOffsets)
    {
        cells.Text(row.HeatId);
        cells.Text(row.Ladle);
        cells.Count(row.Turn);
        cells.Time(row.Heat.StartTime);
        cells.Time(row.Heat.EndTime);
        cells.Text(row.Repairs);
        cells.Minutes(row.RepairSeconds);
        cells.Time(row.RepairStartTime);
        cells.Count(row.RepairStand);
        cells.Minutes(row.WaitSeconds);
        cells.Minutes(row.ColdSeconds);
        cells.Text(row.Wear);
        cells.Text(row.Furnace);
        cells.Text(row.Caster);
        cells.Text(row.Grade);
        cells.Text(row.LadleType);
        if (row.Owner?.IsHistory == true)
        {
            cells.Text(row.PlannedLadle ?? "");
        }

        if (withOffsets)
        {
            cells.Offset(row.Heat.StartTime.Offset);
            cells.Offset(row.Heat.EndTime.Offset);
            cells.Offset(row.RepairStartTime?.Offset);
        }
    }

    /// <summary>
    /// Whether clock times alone would be read back as other instants: across a change of the clocks, or where the
    /// plant's time zone would give them another offset.
    /// </summary>
    public static bool NeedOffsets(Plan plan)
    {
        TimeSpan? first = plan.Rows.Count > 0 ? plan.Rows[0].Heat.StartTime.Offset : null;
        TimeZoneInfo? zone = plan.Plant.Zone;
        bool Differs(ClockTime time) => time.Offset != first || (zone is not null && !IsPlainIn(zone, time));

        foreach (LadleAssignment row in plan.Rows)
        {
            if (Differs(row.Heat.StartTime)
                || Differs(row.Heat.EndTime)
                || (row.RepairStartTime is ClockTime repair && Differs(repair)))
            {
                return true;
            }
        }

        return false;
    }

    private static string[] WithOffsets(string[] names) =>
        [.. names, Field.StartOffset, Field.EndOffset, Field.RepairStartOffset];

    private static bool IsPlainIn(TimeZoneInfo zone, ClockTime time) =>
        TimeZones.Readings(zone, new ClockTime(time.Clock)) is { Length: 1 } only && only[0].Offset == time.Offset;
}
