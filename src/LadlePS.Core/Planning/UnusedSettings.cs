namespace LadlePS.Planning;

/// <summary>
/// Warns of plant settings that no heat calls on. With a <c>*</c> entry they give no error, so clean steel would go
/// into a basic ladle only because its column has an unknown name.
/// </summary>
internal static class UnusedSettings
{
    /// <param name="heats">As they were read, since copies do not know the columns that were not.</param>
    public static void Warn(IReadOnlyList<Heat> heats, Plant plant, IMessages messages)
    {
        if (heats.Count > 0 && plant != Plant.Default)
        {
            WarnOfMissingFields(heats, plant, messages);
            WarnOfJoinedPatterns(heats, plant, messages);
        }
    }

    private static void WarnOfMissingFields(IReadOnlyList<Heat> heats, Plant plant, IMessages messages)
    {
        static bool Tells(IEnumerable<string> keys) => keys.Any(key => key != Plant.AnyOther);
        static bool HasDefault(IEnumerable<string> keys) => keys.Contains(Plant.AnyOther) && Tells(keys);

        // Without a * entry, a heat that lacks the value is an error.
        bool hasTypes = HasDefault(plant.LadleTypes.Values.SelectMany(grades => grades))
            && heats.Any(heat => heat.LadleType.Length == 0);
        bool hasRules = plant.GradeRules.Any(rule => Tells(rule.Grades) || rule.NotAfter.Count > 0);
        (string Field, Func<Heat, string> Value, string Setting, bool IsSet)[] uses =
        [
            (nameof(Heat.Grade), heat => heat.Grade, nameof(plant.LadleTypes), hasTypes),
            (nameof(Heat.Grade), heat => heat.Grade, nameof(plant.GradeRules), hasRules),
            (nameof(Heat.Caster), heat => heat.Caster, nameof(plant.FromCasterMinutes),
                HasDefault(plant.FromCasterMinutes.Keys)),
            (nameof(Heat.Furnace), heat => heat.Furnace, nameof(plant.ToFurnaceMinutes),
                HasDefault(plant.ToFurnaceMinutes.Keys)),
        ];
        uses = Array.FindAll(uses, use => use.IsSet && heats.All(heat => use.Value(heat).Length == 0));
        if (uses.Length == 0)
        {
            return;
        }

        string[] fields = [.. uses.Select(use => use.Field).Distinct()];
        string[] unread =
            [.. heats.Select(heat => heat.UnreadColumns).Distinct().SelectMany(names => names).Distinct()];
        string map = string.Join("; ", fields.Select(field => $"{field} = 'Their name'"));
        messages.Warning(
            $"No heat has a {string.Join(" or a ", fields)}, so the plant's "
            + $"{Wording.Series(uses.Select(use => use.Setting))} cannot tell the heats apart. " + (unread.Length == 0
                ? "Add such a column to the schedule."
                : $"These columns were not used: {Wording.Series(unread.Select(name => $"'{name}'"), 40)}. Name the "
                    + $"right one with -ColumnMap @{{ {map} }} where the schedule is read."));
    }

    // "DC01 DC04" is one grade with a space, or a list that ConvertTo-Json has flattened. The heats show which.
    private static void WarnOfJoinedPatterns(IReadOnlyList<Heat> heats, Plant plant, IMessages messages)
    {
        string[]? grades = null;
        bool IsMet(string pattern) => Array.Exists(
            grades ??= [.. heats.Select(heat => heat.Grade).Distinct()], new GradePattern(pattern).Matches);

        foreach (string pattern in plant.LadleTypes.Values.SelectMany(patterns => patterns))
        {
            string[] words = pattern.Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries);
            if (words.Length > 1 && !IsMet(pattern) && Array.Find(words, word => word != "*" && IsMet(word)) is { } met)
            {
                messages.Warning(
                    $"The plant's LadleTypes has '{pattern}' as one grade, which no heat has, although some match "
                    + $"'{met}'. If it is several grades, write each in quotes of its own, in a list.");
            }
        }
    }
}
