namespace LadlePS;

/// <summary>The text of a ladle's last grades, oldest first: <c>S355;11SMn30</c>.</summary>
internal static class GradesText
{
    /// <summary>Stands for a heat without a grade, which still washes the ladle.</summary>
    private const string NoGrade = "?";

    public static string[] Parse(string? text) =>
    [
        .. (text ?? "").Split(';').Select(grade => grade.Trim()).Where(grade => grade.Length > 0)
            .Select(grade => grade == NoGrade ? "" : grade),
    ];

    /// <summary>Only as many as a rule can ask for are kept.</summary>
    public static string Format(IReadOnlyList<string> grades) => string.Join(
        ";",
        grades.Skip(grades.Count - GradeRule.MostWashHeats)
            .Select(grade => grade.Length == 0 ? NoGrade : grade.Replace(';', ',')));
}
