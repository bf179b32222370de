using System.Globalization;

namespace LadlePS.Planning;

/// <summary>Names ladles from outside the fleet L01, L02... in order of first use, around those in use.</summary>
internal sealed class LadleNames
{
    private readonly HashSet<string> _taken = new(Names.Comparer);
    private int _number;

    public LadleNames(IReadOnlyList<string> known)
    {
        for (int i = 0; i < known.Count; i++)
        {
            _taken.Add(known[i]);
        }
    }

    /// <summary>A previous plan's name for an outside ladle goes to the first path that asks for it.</summary>
    public string? Keep(string name, bool inFleet) => _taken.Add(name) || inFleet ? name : null;

    /// <summary>Call once all names are kept.</summary>
    public string Next()
    {
        string name;
        do
        {
            name = "L" + (++_number).ToString("00", CultureInfo.InvariantCulture);
        }
        while (!_taken.Add(name));

        return name;
    }
}
