namespace LadlePS.Checking;

/// <summary>What a row's <c>Repairs</c> text means in a plant.</summary>
internal sealed class RepairList
{
    public RepairList(string text, Plant plant)
    {
        Replaces = new bool[plant.Components.Count];
        foreach (string part in text.Split('+', ';'))
        {
            string name = part.Trim();
            int c = plant.IndexOfComponent(name);
            if (c >= 0 && !Replaces[c])
            {
                Replaces[c] = Any = true;
                Seconds += plant.Components[c].Seconds;
            }
            else if (c < 0 && name.Length > 0)
            {
                Unknown.Add(name);
            }
        }
    }

    /// <summary>For each component of the plant.</summary>
    public bool[] Replaces { get; }

    public bool Any { get; }

    public long Seconds { get; }

    public List<string> Unknown { get; } = [];
}
