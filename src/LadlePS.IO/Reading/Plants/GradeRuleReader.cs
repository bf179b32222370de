namespace LadlePS.IO.Reading.Plants;

/// <summary>Reads one entry of a plant's GradeRules.</summary>
internal static class GradeRuleReader
{
    private const string Example = "{ \"Grades\": [\"IF*\"], \"NotAfter\": [\"11SMn*\"] }";

    private static readonly string[] Keys =
    [
        nameof(GradeRule.Grades), nameof(GradeRule.NotAfter), nameof(GradeRule.WashHeats),
        nameof(GradeRule.MinLiningAge), nameof(GradeRule.MaxLiningAge), nameof(GradeRule.MaxEmptyMinutes),
        nameof(GradeRule.Ladles),
    ];

    public static GradeRule Read(SettingValue item)
    {
        if (item.Value is GradeRule rule)
        {
            return rule;
        }

        Dictionary<string, SettingValue> members = item.Known(Keys, Example);
        SettingValue? Given(string key) =>
            members.TryGetValue(key, out SettingValue? member) && member.Value is not null ? member : null;

        // ConvertTo-Json, at its default depth, writes an empty list as an empty text.
        IReadOnlyList<string>? Patterns(string key) =>
            Given(key) is { Value: not "" } list ? list.Patterns(strict: true) : null;
        return new GradeRule(
            Patterns(nameof(GradeRule.Grades)) ?? throw item.Error($"has no Grades. Write it like {Example}."),
            Patterns(nameof(GradeRule.NotAfter)),
            Patterns(nameof(GradeRule.Ladles)))
        {
            WashHeats = Given(nameof(GradeRule.WashHeats))?.WholeNumber() ?? 1,
            MinLiningAge = Given(nameof(GradeRule.MinLiningAge))?.WholeNumber(),
            MaxLiningAge = Given(nameof(GradeRule.MaxLiningAge))?.WholeNumber(),
            MaxEmptyMinutes = Given(nameof(GradeRule.MaxEmptyMinutes))?.Minutes(),
        };
    }
}
