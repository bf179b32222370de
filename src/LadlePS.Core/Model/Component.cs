namespace LadlePS;

/// <summary>A part of the ladle that serves at most <see cref="Life"/> heats between replacements.</summary>
public sealed class Component
{
    internal Component(string name, double minutes, int life, double? cost = null)
    {
        Name = name;
        Minutes = minutes;
        Seconds = Duration.ToSeconds(minutes);
        Life = life;
        Cost = cost ?? minutes;
    }

    public string Name { get; }

    public double Minutes { get; }

    public int Life { get; }

    public double Cost { get; }

    internal long Seconds { get; }

    public override string ToString() => Name;
}
