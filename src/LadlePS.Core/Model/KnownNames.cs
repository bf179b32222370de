namespace LadlePS;

/// <summary>
/// The one rule for looking up a ladle or a heat that another file names. A spreadsheet or a script takes a name of
/// digits for a number, and saves <c>07</c> as <c>7</c> or <c>7.0</c>. Such a name means the known name of the same
/// number. A name that is known as it is written always means itself.
/// </summary>
internal sealed class KnownNames
{
    private readonly string _noun;
    private readonly Dictionary<string, string> _spellings;
    private ILookup<string?, string>? _byNumber;

    private KnownNames(string noun, IEnumerable<string> names, StringComparer comparer)
    {
        _noun = noun;
        _spellings = new Dictionary<string, string>(comparer);
        foreach (string name in names)
        {
            if (!_spellings.ContainsKey(name))
            {
                _spellings.Add(name, name);
            }
        }
    }

    /// <summary>Ladles are the same in any case. Of several spellings, the first is given back.</summary>
    public static KnownNames OfLadles(IEnumerable<string> names) => Of("ladle", names);

    /// <summary>For other names that are the same in any case, such as those of furnaces.</summary>
    public static KnownNames Of(string noun, IEnumerable<string> names) => new(noun, names, Names.Comparer);

    public static KnownNames OfHeats(IEnumerable<string> ids) => new("heat", ids, StringComparer.Ordinal);

    /// <summary>Two names that differ at most in what a spreadsheet loses of a whole number.</summary>
    public static bool Alike(string name, string other) =>
        name == other || (Number(name) is { } number && number == Number(other));

    /// <summary>
    /// The whole number that a name reads as: <c>7</c> for <c>007</c>, <c>7.0</c> and <c>7,00</c>. Null for any other
    /// name, and for <c>7.000</c>, which may be seven thousand.
    /// </summary>
    public static string? Number(string name)
    {
        int digits = 0;
        while (digits < name.Length && name[digits] is >= '0' and <= '9')
        {
            digits++;
        }

        int zeros = name.Length - digits - 1;
        bool isWhole = digits == name.Length
            || (name[digits] is '.' or ',' && zeros is not (0 or 3) && name.TrimEnd('0').Length == digits + 1);
        if (digits == 0 || !isWhole)
        {
            return null;
        }

        string number = name.Substring(0, digits).TrimStart('0');
        return number.Length == 0 ? "0" : number;
    }

    /// <summary>The known spelling of the name, or null if it is none of the known names.</summary>
    /// <param name="origin">Where the user wrote the name, for the error.</param>
    /// <exception cref="LadleException">The name fits several known names.</exception>
    public string? Find(string name, string origin = "")
    {
        if (_spellings.TryGetValue(name, out string? spelling))
        {
            return spelling;
        }

        if (Number(name) is not { } number)
        {
            return null;
        }

        _byNumber ??= _spellings.Keys.ToLookup(Number, StringComparer.Ordinal);
        string[] alike = [.. _byNumber[number].OrderBy(known => known, StringComparer.Ordinal)];
        return alike.Length <= 1 ? alike.FirstOrDefault() : throw new LadleException(
            ErrorId.InvalidInput,
            $"The {_noun} '{name}'{Wording.Aside(origin)} could be any of {Wording.List(alike)}. A spreadsheet may "
            + "have dropped its leading zeros. Write the name in full, and keep that column as text.");
    }
}
