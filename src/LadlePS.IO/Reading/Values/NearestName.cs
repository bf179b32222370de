namespace LadlePS.IO.Reading.Values;

/// <summary>Finds the known name that a mistyped one was probably meant to be.</summary>
internal static class NearestName
{
    private const int LongestCompared = 64;

    /// <summary>A sentence that suggests the nearest name, if any is near, and one that lists them all.</summary>
    public static string Suggest(string typed, IReadOnlyList<string> known)
    {
        string key =
            new(typed.Take(LongestCompared).Where(char.IsLetterOrDigit).Select(char.ToUpperInvariant).ToArray());
        string nearest = known.OrderBy(name => Remoteness(key, name.ToUpperInvariant())).First();
        string suggestion = Remoteness(key, nearest.ToUpperInvariant()) <= 0.6 ? $"Did you mean '{nearest}'? " : "";
        return $"{suggestion}The keys are {string.Join(", ", known)}.";
    }

    // From 0 for the same to 1 for nothing in common. A part of a name, such as "Buffer", is near the name.
    private static double Remoteness(string typed, string name)
    {
        double share = (double)EditDistance(typed, name) / Math.Max(typed.Length, name.Length);
        return typed.Length >= 3 && (name.Contains(typed) || typed.Contains(name)) ? share / 4 : share;
    }

    private static int EditDistance(string from, string to)
    {
        int[] row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int i = 1; i <= to.Length; i++)
            {
                int replaced = diagonal + (letter == to[i - 1] ? 0 : 1);
                diagonal = row[i];
                row[i] = Math.Min(replaced, Math.Min(row[i], row[i - 1]) + 1);
            }
        }

        return row[to.Length];
    }
}
