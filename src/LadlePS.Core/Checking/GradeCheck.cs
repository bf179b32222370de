namespace LadlePS.Checking;

/// <summary>Holds one ladle's trips against the plant's grade rules.</summary>
internal sealed class GradeCheck(Findings findings)
{
    /// <summary>On this lining, oldest first. A grade that the fleet gave has no row.</summary>
    private readonly List<(string Grade, LadleAssignment? Row)> _held = [];
    private readonly bool _hasFleet = findings.Fleet.Any(ladle => !ladle.IsImplied);
    private int? _age = 0;
    private bool _isOwn;

    public void Take(LadleState state)
    {
        _held.Clear();
        _held.AddRange(GradesText.Parse(state.LastGrades).Select(grade => (grade, (LadleAssignment?)null)));
        _age = state.AgeIn(findings.Plant);
        _isOwn = !state.IsImplied && !state.Outside;
    }

    public void Reline()
    {
        _held.Clear();
        _age = 0;
    }

    public void Serve(Trip trip)
    {
        LadleAssignment row = trip.Row;
        foreach (GradeRule rule in findings.Plant.GradeRules.Where(rule => rule.AppliesTo(row.Heat.Grade)))
        {
            int soiled = _held.FindLastIndex(heat => rule.MayNotFollow(heat.Grade));
            int heatsAgo = _held.Count - soiled;
            if (soiled >= 0 && heatsAgo <= rule.WashHeats)
            {
                string when = heatsAgo == 1 ? "in the heat before" : $"{Wording.Count(heatsAgo, "heat")} before";
                Report(row, rule, $"held '{_held[soiled].Grade}' {when}", _held[soiled].Row);
            }

            Report(row, rule, FaultOfGap(trip, rule));
            if (_hasFleet)
            {
                Report(row, rule, FaultOfAge(rule));
                Report(row, rule, FaultOfName(row.Ladle, rule));
            }
        }

        _age++;
        _held.Add((row.Heat.Grade, row));
        _held.RemoveRange(0, Math.Max(_held.Count - GradeRule.MostWashHeats, 0));
    }

    private string? FaultOfGap(Trip trip, GradeRule rule)
    {
        if (trip.Gap is long gap)
        {
            return gap > rule.MaxEmptySeconds ? $"has been empty for {Wording.Span(gap)}" : null;
        }

        return rule.MaxEmptyMinutes is not null && _hasFleet ? "comes cold from outside the fleet" : null;
    }

    private string? FaultOfAge(GradeRule rule) => _age < rule.MinLiningAge || _age > rule.MaxLiningAge
        ? $"has a lining age of {Wording.Number(_age.Value)}"
        : null;

    private string? FaultOfName(string ladle, GradeRule rule)
    {
        if (rule.Ladles.Count == 0)
        {
            return null;
        }

        return !_isOwn ? "is from outside the fleet" : rule.Lists(ladle) ? null : "is not listed";
    }

    private void Report(LadleAssignment row, GradeRule rule, string? fault, LadleAssignment? other = null)
    {
        if (fault is not null)
        {
            string message = $"Heat '{row.HeatId}' of grade '{row.Heat.Grade}' is in ladle '{row.Ladle}', which "
                + $"{fault}. That breaks {rule.NameIn(findings.Plant)}.";
            findings.Add(PlanRule.GradeRule, row, message, other);
        }
    }
}
