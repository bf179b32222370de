namespace LadlePS.IO.Writing;

/// <summary>The columns of a plan, in the one order that all formats share.</summary>
internal static class PlanColumns
{
    public static string[] Names(bool withOffsets)
    {
        const string Always = "HeatId,Ladle,Turn,Start,End,Repairs,RepairMinutes,RepairStart,RepairStand,WaitMinutes,"
            + "ColdMinutes,Wear,Furnace,Caster,Grade,LadleType";
        return (withOffsets ? Always + ",StartOffset,EndOffset,RepairStartOffset" : Always).Split(',');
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
        if (withOffsets)
        {
            cells.Offset(row.Heat.StartTime.Offset);
            cells.Offset(row.Heat.EndTime.Offset);
            cells.Offset(row.RepairStartTime?.Offset);
        }
    }

    /// <summary>Whether clock times alone would misstate the gaps, as they do across a change of the clocks.</summary>
    public static bool NeedOffsets(IReadOnlyList<LadleAssignment> rows)
    {
        TimeSpan? first = rows.Count > 0 ? rows[0].Heat.StartTime.Offset : null;
        foreach (LadleAssignment row in rows)
        {
            if (row.Heat.StartTime.Offset != first
                || row.Heat.EndTime.Offset != first
                || (row.RepairStartTime is ClockTime repair && repair.Offset != first))
            {
                return true;
            }
        }

        return false;
    }
}
