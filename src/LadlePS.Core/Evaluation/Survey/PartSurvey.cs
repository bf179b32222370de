namespace LadlePS.Evaluation.Survey;

/// <summary>What a log shows of the parts: which there are, how long they last, and how worn they are now.</summary>
internal sealed class PartSurvey(List<LadleLog> ladles, LiningSurvey linings)
{
    /// <summary>A part that is new to us needs some time, or no plan would leave room for it.</summary>
    private const double PlaceholderMinutes = 10;

    /// <summary>A few parts stay in too long, or their replacement is not logged.</summary>
    private const double ShareWithinLife = 0.9;

    private const int FewestRuns = 5;

    /// <summary>The names in the log's Repairs, the most frequent first.</summary>
    public string[] Logged { get; } =
    [
        .. ladles.SelectMany(ladle => ladle.Repairs).SelectMany(NamesIn).GroupBy(name => name, Names.Comparer)
            .OrderByDescending(name => name.Count()).ThenBy(name => name.Key, Names.Comparer).Select(name => name.Key),
    ];

    /// <summary>The usual parts unless the log names others. Each has the life that the log shows, if any.</summary>
    public Component[] Components()
    {
        Plant usual = Plant.Default;
        bool areNames = Logged.Length <= PlantValidation.MostComponents && !Logged.Any(name => name.Contains("="));
        IEnumerable<string> names = areNames && Logged.Any(name => usual.IndexOfComponent(name) < 0)
            ? Logged
            : usual.Components.Select(part => part.Name);
        return
        [
            .. from name in names
               let known = usual.IndexOfComponent(name) is >= 0 and int c ? usual.Components[c] : null
               let life = LifeOf(name) ?? known?.Life ?? RunsOf(name).DefaultIfEmpty(1).Max()
               select new Component(name, known?.Minutes ?? PlaceholderMinutes, life),
        ];
    }

    /// <summary>Null where the log has too few replacements of it.</summary>
    public int? LifeOf(string part) => RunsOf(part) is { Count: >= FewestRuns } runs
        ? runs.OrderBy(run => run).ElementAt((int)(ShareWithinLife * (runs.Count - 1)))
        : null;

    /// <summary>The heats that a part has served at the end of the log. One that may be due counts as due.</summary>
    public (int Heats, FindingBasis Basis) WearOf(LadleLog ladle, Component part)
    {
        int? relined = linings.SureReliningOf(ladle)?.Position;
        int replaced =
            Array.FindLastIndex(ladle.Repairs, repairs => NamesIn(repairs).Contains(part.Name, Names.Comparer));
        int since = ladle.Heats.Length - Math.Max(replaced, relined ?? 0);
        bool mayBeRenewed = relined is null && ladle.Pauses.Exists(pause => pause.Position > replaced);
        return replaced < 0 && relined is null ? (part.Life, FindingBasis.Placeholder)
            : Logged.Contains(part.Name, Names.Comparer)
                ? (since, mayBeRenewed ? FindingBasis.Guessed : FindingBasis.Measured)
            : (since == 0 ? 0 : 1 + ((since - 1) % part.Life), FindingBasis.Guessed);
    }

    private static IEnumerable<string> NamesIn(string? repairs) =>
        (repairs ?? "").Split('+', ';', ',').Select(name => name.Trim()).Where(name => name.Length > 0);

    /// <summary>The heats from each replacement of a part to the next, with no relining between them.</summary>
    private List<int> RunsOf(string part)
    {
        var runs = new List<int>();
        foreach (LadleLog ladle in ladles)
        {
            HashSet<int> relinings = [.. linings.ReliningsOf(ladle).Select(pause => pause.Position)];
            int? last = null;
            for (int position = 0; position < ladle.Heats.Length; position++)
            {
                bool isReplaced = NamesIn(ladle.Repairs[position]).Contains(part, Names.Comparer);
                runs.AddRange(isReplaced && !relinings.Contains(position) && last is int from ? [position - from] : []);
                last = isReplaced || relinings.Contains(position) ? position : last;
            }
        }

        return runs;
    }
}
