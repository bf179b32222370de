namespace LadlePS.Plans;

/// <summary>Repairs as users see them, <c>Sand+SlidePlate</c>, and as a mask whose bit c is component c.</summary>
internal static class RepairText
{
    public static string Format(int repairs, Plant plant)
    {
        string text = "";
        for (int c = 0; c < plant.Components.Count; c++)
        {
            if ((repairs & (1 << c)) != 0)
            {
                text += text.Length == 0 ? plant.Components[c].Name : "+" + plant.Components[c].Name;
            }
        }

        return text;
    }

    /// <summary>Skips names that the plant lacks: the checker reports those.</summary>
    public static int Parse(string text, Plant plant)
    {
        int repairs = 0;
        foreach (string name in Split(text))
        {
            int c = plant.IndexOfComponent(name);
            repairs |= c < 0 ? 0 : 1 << c;
        }

        return repairs;
    }

    public static IEnumerable<string> UnknownNames(string text, Plant plant) =>
        Split(text).Where(name => plant.IndexOfComponent(name) < 0);

    private static IEnumerable<string> Split(string text) =>
        text.Split('+', ';').Select(name => name.Trim()).Where(name => name.Length > 0);
}
