namespace LadlePS.Checking;

/// <summary>What a row's <c>Repairs</c> text means in a plant.</summary>
internal sealed class RepairList
{
    public RepairList(string text, Plant plant)
    {
        Replaces = new bool[plant.Components.Count];
        foreach (string part in text.Split('+', ';'))
        {
            // A comma separates too, unless it is part of a component's name.
            foreach (string name in plant.IndexOfComponent(part.Trim()) < 0 ? part.Split(',') : [part])
            {
                Add(name.Trim(), plant);
            }
        }
    }

    /// <summary>For each component of the plant.</summary>
    public bool[] Replaces { get; }

    public bool Any { get; private set; }

    public long Seconds { get; private set; }

    public List<string> Unknown { get; } = [];

    private void Add(string name, Plant plant)
    {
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
