using System.Collections.ObjectModel;

namespace LadlePS;

/// <summary>What a heat of some grades asks of its ladle. Its public properties are the keys of a plant file.</summary>
public sealed class GradeRule
{
    /// <summary>The most <see cref="WashHeats"/>, and so the grades that a fleet remembers of each ladle.</summary>
    internal const int MostWashHeats = 3;

    private readonly GradePattern[] _grades;
    private readonly GradePattern[] _notAfter;
    private readonly GradePattern[] _ladles;

    /// <summary>A null list is a key that was not given. The plant that gets the rule validates it.</summary>
    internal GradeRule(
        IEnumerable<string> grades, IEnumerable<string>? notAfter = null, IEnumerable<string>? ladles = null)
    {
        (Grades, _grades) = Patterns(grades);
        (NotAfter, _notAfter) = Patterns(notAfter ?? []);
        (Ladles, _ladles) = Patterns(ladles ?? []);
    }

    /// <summary>The rule applies to a heat whose grade matches one of these patterns.</summary>
    public IReadOnlyList<string> Grades { get; }

    /// <summary>The ladle held none of these grades in its last <see cref="WashHeats"/> heats.</summary>
    public IReadOnlyList<string> NotAfter { get; }

    public int WashHeats { get; internal init; } = 1;

    /// <summary>The ladle has served at least this many heats on its lining.</summary>
    public int? MinLiningAge { get; internal init; }

    /// <summary>The ladle has served at most this many heats on its lining.</summary>
    public int? MaxLiningAge { get; internal init; }

    /// <summary>The gap before the heat is at most this long.</summary>
    public double? MaxEmptyMinutes { get; internal init; }

    /// <summary>The ladle's name matches one of these patterns. Empty allows any ladle.</summary>
    public IReadOnlyList<string> Ladles { get; }

    internal long? MaxEmptySeconds => MaxEmptyMinutes is double minutes ? Duration.ToSeconds(minutes) : null;

    internal bool LimitsAge => MinLiningAge > 0 || MaxLiningAge is not null;

    /// <summary>The rule in words, as in <c>IF*: not after 11SMn*; a lining age of at least 3</c>.</summary>
    public override string ToString()
    {
        string wash = WashHeats == 1 ? "" : $" within {Wording.Count(WashHeats, "heat")}";
        string?[] keys =
        [
            NotAfter.Count == 0 ? null : $"not after {string.Join(", ", NotAfter)}{wash}",
            MinLiningAge is int least ? $"a lining age of at least {Wording.Number(least)}" : null,
            MaxLiningAge is int most ? $"a lining age of at most {Wording.Number(most)}" : null,
            MaxEmptySeconds is long seconds ? $"empty for at most {Wording.Span(seconds)}" : null,
            Ladles.Count == 0 ? null : $"only in {string.Join(", ", Ladles)}",
        ];
        return $"{string.Join(", ", Grades)}: {string.Join("; ", keys.OfType<string>())}";
    }

    /// <summary>For messages, with its number in a plant's list.</summary>
    internal string NameIn(Plant plant) =>
        $"grade rule {Wording.Number(plant.GradeRules.TakeWhile(rule => rule != this).Count() + 1)} ({this})";

    /// <summary>The keys that ask something, as a plant file has them.</summary>
    internal IEnumerable<(string Key, object Value)> StatedKeys()
    {
        (string Key, object? Value)[] keys =
        [
            (nameof(Grades), Grades),
            (nameof(NotAfter), NotAfter.Count > 0 ? NotAfter : null),
            (nameof(WashHeats), NotAfter.Count > 0 ? WashHeats : null),
            (nameof(MinLiningAge), MinLiningAge),
            (nameof(MaxLiningAge), MaxLiningAge),
            (nameof(MaxEmptyMinutes), MaxEmptyMinutes),
            (nameof(Ladles), Ladles.Count > 0 ? Ladles : null),
        ];
        return keys.Where(key => key.Value is not null).Select(key => (key.Key, key.Value!));
    }

    internal bool AppliesTo(string grade) => AnyMatches(_grades, grade);

    internal bool MayNotFollow(string grade) => AnyMatches(_notAfter, grade);

    internal bool Lists(string ladle) => AnyMatches(_ladles, ladle);

    /// <summary>Whether a ladle in this state may take a heat that the rule applies to.</summary>
    /// <param name="ladle">Null where names and ages are not applied.</param>
    internal bool Allows(string? ladle, IReadOnlyList<string> lastGrades, int? liningAge, long emptySeconds) =>
        !lastGrades.Skip(lastGrades.Count - WashHeats).Any(MayNotFollow) && !(emptySeconds > MaxEmptySeconds)
        && (ladle is null || ((Ladles.Count == 0 || Lists(ladle))
            && (!LimitsAge || (liningAge >= (MinLiningAge ?? 0) && !(liningAge > MaxLiningAge)))));

    /// <summary>It allows the same plans, whatever the order and the case of its patterns.</summary>
    internal bool IsSameAs(GradeRule other)
    {
        static bool Same(IEnumerable<string> a, IEnumerable<string> b) =>
            new HashSet<string>(a, Names.Comparer).SetEquals(b);

        return Same(Grades, other.Grades) && Same(NotAfter, other.NotAfter) && Same(Ladles, other.Ladles)
            && (WashHeats, MinLiningAge, MaxLiningAge, MaxEmptySeconds)
                == (other.WashHeats, other.MinLiningAge, other.MaxLiningAge, other.MaxEmptySeconds);
    }

    private static bool AnyMatches(GradePattern[] patterns, string text) =>
        Array.Exists(patterns, pattern => pattern.Matches(text) || KnownNames.Alike(pattern.ToString(), text));

    private static (ReadOnlyCollection<string>, GradePattern[]) Patterns(IEnumerable<string> given)
    {
        string[] texts = [.. given];
        return (new ReadOnlyCollection<string>(texts), Array.ConvertAll(texts, text => new GradePattern(text)));
    }
}
