namespace LadlePS.Peers;

/// <summary>What the grade rules can ask of a ladle, besides its gap.</summary>
/// <param name="Name">Null for one from outside.</param>
/// <param name="Age">Null where it is not known.</param>
/// <param name="Grades">Of its heats on this lining, oldest first, each followed by a semicolon.</param>
internal sealed record LadlePast(string? Name, int? Age, string Grades)
{
    public static LadlePast OfNewLadle { get; } = new(null, 0, "");

    public LadlePast Relined => new(Name, 0, "");

    public IEnumerable<string> Last(int heats) => Grades.Split(';').SkipLast(1).TakeLast(heats);

    public LadlePast After(Heat heat) => new(Name, Age + 1, $"{Grades}{heat.Grade};");
}
