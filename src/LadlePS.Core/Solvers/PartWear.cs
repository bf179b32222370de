using LadlePS.Rules;

namespace LadlePS.Solvers;

/// <summary>How repairs and heats change the <see cref="Life"/> of a ladle's parts.</summary>
internal sealed class PartWear
{
    private readonly GapRules _rules;

    /// <summary>For each set of repairs, the life of the parts put in.</summary>
    private readonly Life[] _renewed;

    public PartWear(GapRules rules)
    {
        _rules = rules;
        _renewed = new Life[rules.All + 1];
        for (int c = 0; c < rules.Lives.Length; c++)
        {
            IsExact &= rules.Lives[c] <= Life.Most;
            for (int others = 0; others < 1 << c; others++)
            {
                _renewed[others | (1 << c)] = _renewed[others].With(c, Math.Min(rules.Lives[c], Life.Most));
            }
        }
    }

    /// <summary>False if a part lasts longer than <see cref="Life.Most"/>, and so may be replaced too soon.</summary>
    public bool IsExact { get; } = true;

    /// <param name="wear">The heats that each part has served; null for a new ladle.</param>
    public Life Of(int[]? wear)
    {
        Life life = default;
        for (int c = 0; c < _rules.Lives.Length; c++)
        {
            life = life.With(c, Math.Min(_rules.LifeLeft(c, wear), Life.Most));
        }

        return life;
    }

    /// <summary>The parts that cannot serve another heat.</summary>
    public int Due(Life life) => life.Empty & _rules.All;

    /// <summary>The life after these repairs and one heat.</summary>
    public Life After(Life life, int repairs) => life.Greatest(_renewed[repairs]).Used();
}
