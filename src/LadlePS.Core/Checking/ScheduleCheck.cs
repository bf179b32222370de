namespace LadlePS.Checking;

/// <summary>Each heat has exactly one ladle, and the plan's heats are the schedule's.</summary>
internal sealed class ScheduleCheck(Findings findings, int rowCount)
{
    /// <summary>The first row of each heat, and its position among those by the heat's id.</summary>
    private readonly List<LadleAssignment> _rows = new(rowCount);
    private readonly HeatIndex _positions = new(rowCount);

    /// <returns>False for a row that puts no further heat on any ladle.</returns>
    public bool Admit(LadleAssignment row)
    {
        if (_positions.Add(row.Heat) is >= 0 and int position)
        {
            LadleAssignment first = _rows[position];
            ReportTwice(first, row);
            return row.Ladle.Length > 0 && !(Names.Same(first.Ladle, row.Ladle) && first.Start == row.Start);
        }

        _rows.Add(row);
        if (row.Ladle.Length == 0)
        {
            findings.Add(PlanRule.NoLadle, row, $"Heat '{row.HeatId}' has no ladle.");
        }

        return row.Ladle.Length > 0;
    }

    /// <summary>Call once, after all rows are admitted.</summary>
    public void HoldAgainst(IReadOnlyList<Heat> schedule)
    {
        bool[] scheduled = new bool[_rows.Count];
        int position = -1;
        foreach (Heat heat in schedule)
        {
            position = _positions.Find(heat.HeatId, likely: position + 1);
            if (position < 0)
            {
                ReportMissing(heat);
                continue;
            }

            scheduled[position] = true;
            if (_rows[position].Heat != heat)
            {
                CheckSame(_rows[position], heat);
            }
        }

        if (Array.IndexOf(scheduled, false) >= 0)
        {
            ReportExtras(scheduled);
        }
    }

    private void CheckSame(LadleAssignment row, Heat heat)
    {
        string type = heat.Grade.Length + heat.LadleType.Length > 0 ? findings.Plant.LadleTypeOf(heat) : "";
        bool byLength = heat.EndIsFromDuration && findings.Plant.Zone is not null;
        string?[] changes =
        [
            Change("start", row.Heat.StartTime, heat.StartTime),
            byLength ? ChangeOfLength(row.Heat, heat) : Change("end", row.Heat.EndTime, heat.EndTime),
            row.Furnace.Length > 0 ? Change("furnace", row.Furnace, heat.Furnace) : null,
            row.Caster.Length > 0 ? Change("caster", row.Caster, heat.Caster) : null,
            row.Grade.Length > 0 ? Change("grade", row.Grade, heat.Grade) : null,
            Change("ladle type", row.LadleType, type),
        ];
        if (Array.FindAll(changes, change => change is not null) is { Length: > 0 } found)
        {
            findings.Add(PlanRule.ChangedHeat, row, $"Heat '{row.HeatId}' has changed: {string.Join("; ", found)}.");
        }
    }

    private static string? Change(string field, ClockTime planned, ClockTime scheduled) =>
        planned.Matches(scheduled) ? null
        : planned.Clock == scheduled.Clock ? $"its {field} at {planned} has another offset from UTC in the schedule"
        : $"its {field} is {planned} in the plan and {scheduled} in the schedule";

    private static string? ChangeOfLength(Heat planned, Heat scheduled) => planned.Seconds == scheduled.Seconds
        ? null
        : $"it lasts {Wording.Span(planned.Seconds)} in the plan and {Wording.Span(scheduled.Seconds)} in the schedule";

    // What the schedule leaves out, it does not contradict.
    private static string? Change(string field, string planned, string scheduled) =>
        scheduled.Length == 0 || Names.Same(planned, scheduled)
            ? null
            : $"its {field} is '{planned}' in the plan and '{scheduled}' in the schedule";

    private void ReportTwice(LadleAssignment first, LadleAssignment row) => findings.Add(
        PlanRule.DuplicateHeat,
        row,
        $"Heat '{row.HeatId}' is in the plan twice: on ladle '{first.Ladle}' at {first.Heat.StartTime}, "
        + $"and on ladle '{row.Ladle}' at {row.Heat.StartTime}.");

    private void ReportMissing(Heat heat) => findings.Violations.Add(new PlanViolation(
        PlanRule.MissingHeat,
        heat,
        "",
        $"Heat '{heat.HeatId}' at {heat.StartTime} is in the schedule but not in the plan."));

    private void ReportExtras(bool[] scheduled)
    {
        foreach (LadleAssignment row in _rows.Where((_, position) => !scheduled[position]))
        {
            string message = $"Heat '{row.HeatId}' at {row.Heat.StartTime} is in the plan but not in the schedule.";
            findings.Add(PlanRule.ExtraHeat, row, message);
        }
    }
}
