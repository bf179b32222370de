using LadlePS.Checking;

namespace LadlePS.Planning;

/// <summary>Names each grade rule that a plan does not keep, or could not apply.</summary>
internal static class GradeWarnings
{
    public static void Give(Shop shop, Plan plan, IMessages messages)
    {
        foreach (IGrouping<string, PlanViolation> heat in PlanChecker.GradeExceptions(plan).GroupBy(one => one.HeatId))
        {
            messages.Warning($"A grade rule is waived. {string.Join(" ", heat.Select(broken => broken.Message))}");
        }

        string[] grades = [.. plan.Rows.Select(row => row.Heat.Grade).Distinct()];
        GradeRule[] rules = [.. plan.Plant.GradeRules.Where(rule => grades.Any(rule.AppliesTo))];
        if (rules.Length == 0)
        {
            return;
        }

        if (shop.Fleet.All(ladle => ladle.IsImplied))
        {
            messages.Warning(
                "The plant has GradeRules, but there is no fleet, so nothing is known of the ladles. Each ladle's "
                + "first heat is taken to meet every rule, and lining ages and ladle names are not applied. Give the "
                + "ladles with -Fleet.");
            return;
        }

        string[] ageless = [.. shop.Fleet.Where(ladle => ladle.AgeIn(plan.Plant) is null).Select(ladle => ladle.Ladle)];
        if (ageless.Length > 0 && rules.Any(rule => rule.LimitsAge))
        {
            messages.Warning(
                $"A grade rule limits the lining's age, but that of {Wording.List(ageless)} is not known, so the rule "
                + "is not applied there. Set the plant's LiningHeats, or give the fleet a column LiningAge.");
        }

        bool knowsGrades = shop.Fleet.Any(ladle => ladle.LastGrades is not null);
        if (!knowsGrades && rules.Any(rule => rule.NotAfter.Count > 0))
        {
            messages.Warning(
                "A grade rule has NotAfter, but the fleet has no column LastGrades, so its ladles are taken to be "
                + "clean. Add the column, with each ladle's last grades like S355;11SMn30, or leave its cells empty.");
        }
    }
}
