namespace LadlePS;

/// <summary>Finds a heat's ladle type. Of the patterns that match its grade, the most specific wins.</summary>
internal sealed class GradeMap(IReadOnlyDictionary<string, IReadOnlyList<string>> types)
{
    private readonly (string Type, GradePattern Pattern)[] _patterns =
        [.. types.SelectMany(type => type.Value.Select(pattern => (type.Key, new GradePattern(pattern))))];

    private readonly KnownNames _known = KnownNames.Of(
        "grade", types.Values.SelectMany(patterns => patterns).Where(text => KnownNames.Number(text) is not null));

    public string TypeOf(Heat heat)
    {
        if (heat.LadleType.Length > 0)
        {
            return types.Keys.FirstOrDefault(type => Names.Same(type, heat.LadleType)) ?? heat.LadleType;
        }

        string grade = _known.Find(heat.Grade) ?? heat.Grade;
        int best = -1;
        int rival = -1;
        for (int i = 0; i < _patterns.Length; i++)
        {
            int lead = best < 0 ? 1 : _patterns[i].Pattern.Specificity.CompareTo(_patterns[best].Pattern.Specificity);
            if (lead < 0 || !_patterns[i].Pattern.Matches(grade))
            {
                continue;
            }

            if (lead > 0)
            {
                (best, rival) = (i, -1);
            }
            else if (_patterns[i].Type != _patterns[best].Type)
            {
                rival = i;
            }
        }

        return best < 0 ? throw Unmatched(heat) : rival >= 0 ? throw Tie(heat, best, rival) : _patterns[best].Type;
    }

    private LadleException Unmatched(Heat heat) =>
        Plant.Unmapped(heat, "grade", heat.Grade, nameof(Plant.LadleTypes), types.Values.SelectMany(grades => grades));

    private LadleException Tie(Heat heat, int one, int other) => new(
        ErrorId.UnmappedValue,
        $"Heat '{heat.HeatId}' has the grade '{heat.Grade}', which fits the ladle types '{_patterns[one].Type}' "
        + $"('{_patterns[one].Pattern}') and '{_patterns[other].Type}' ('{_patterns[other].Pattern}') equally well. "
        + "Name the grade in full under one of them in the plant's LadleTypes.");
}
