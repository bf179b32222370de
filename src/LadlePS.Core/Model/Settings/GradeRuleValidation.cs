namespace LadlePS;

/// <summary>Refuses a grade rule that asks nothing, or that no ladle could ever meet.</summary>
internal static class GradeRuleValidation
{
    public static void Check(IReadOnlyList<GradeRule> rules)
    {
        for (int index = 0; index < rules.Count; index++)
        {
            if ((FaultInLists(rules[index]) ?? FaultInNumbers(rules[index])) is string fault)
            {
                throw new LadleException(
                    ErrorId.InvalidPlant, $"Rule {Wording.Number(index + 1)} of the GradeRules {fault}");
            }
        }
    }

    private static string? FaultInLists(GradeRule rule)
    {
        if (rule.Grades.Count == 0)
        {
            return "has no Grades. List the grades that it applies to, or '*' for all.";
        }

        if (rule.Grades.Concat(rule.NotAfter).Concat(rule.Ladles).Any(string.IsNullOrWhiteSpace))
        {
            return "lists an empty pattern. Remove it, or use '*' for any.";
        }

        if (rule is { NotAfter.Count: 0, WashHeats: not 1 })
        {
            return "has WashHeats, but no NotAfter. List the grades that must be washed out.";
        }

        bool asksNothing = rule is { NotAfter.Count: 0, Ladles.Count: 0, MaxEmptyMinutes: null }
            && rule is { MinLiningAge: null, MaxLiningAge: null };
        return asksNothing
            ? "asks nothing. Give it NotAfter, MinLiningAge, MaxLiningAge, MaxEmptyMinutes or Ladles, or remove it."
            : null;
    }

    private static string? FaultInNumbers(GradeRule rule)
    {
        string? outOfRange = OutOfRange(nameof(rule.WashHeats), rule.WashHeats, 1, GradeRule.MostWashHeats)
            ?? OutOfRange(nameof(rule.MinLiningAge), rule.MinLiningAge, 0, PlantValidation.Largest)
            ?? OutOfRange(nameof(rule.MaxLiningAge), rule.MaxLiningAge, 0, PlantValidation.Largest)
            ?? OutOfRange(nameof(rule.MaxEmptyMinutes), rule.MaxEmptyMinutes, 0, PlantValidation.Largest);
        return outOfRange ?? (rule.MinLiningAge > rule.MaxLiningAge
            ? "has a MinLiningAge above its MaxLiningAge, so no ladle could meet it. Change one of them."
            : null);
    }

    // Written so that NaN fails too.
    private static string? OutOfRange(string key, double? value, double least, double most) =>
        value is not double number || (number >= least && number <= most)
            ? null
            : FormattableString.Invariant($"has the {key} {number}. ")
                + $"It must be from {Wording.Number(least)} to {Wording.Number(most)}.";
}
