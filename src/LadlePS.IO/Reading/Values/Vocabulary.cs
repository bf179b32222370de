using System.Text;

namespace LadlePS.IO.Reading.Values;

/// <summary>The tables of words that are kept as data beside the code, and the way that words are compared.</summary>
internal static class Vocabulary
{
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûüºёй";
    private const string Unaccented = "aaaaaaceeeeiiiinooooouuuuoеи";

    /// <summary>Each word of an embedded table, as it is written there, with its meaning.</summary>
    public static IEnumerable<KeyValuePair<string, string>> Read(string resource)
    {
        using var reader = new StreamReader(typeof(Vocabulary).Assembly.GetManifestResourceStream(resource)!);
        while (reader.ReadLine() is string line)
        {
            string[] cells = line.Split('\t');
            foreach (string word in line[0] == '#' ? [] : cells[2].Split(','))
            {
                yield return new(word.Trim(), cells[0]);
            }
        }
    }

    /// <summary>Only the letters and digits, in lower case and without accents.</summary>
    public static string Fold(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (char c in Characters.Plain(text).ToLowerInvariant())
        {
            int accent = c < 'º' ? -1 : Accented.IndexOf(c);
            _ = accent >= 0 ? folded.Append(Unaccented[accent])
                : c == 'ß' ? folded.Append("ss")
                : c == '№' ? folded.Append("no")
                : char.IsLetterOrDigit(c) ? folded.Append(c)
                : folded;
        }

        return folded.ToString();
    }
}
