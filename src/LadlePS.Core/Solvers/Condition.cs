namespace LadlePS.Solvers;

/// <summary>All that sets a ladle apart from others that are back at the same time.</summary>
internal readonly struct Condition(Life life, int lining, int identity, int grades)
{
    /// <summary>The identity of a ladle whose pins and outages are behind it.</summary>
    public const int Anonymous = LadlePath.Outside;

    public readonly Life Life = life;

    /// <summary>In heats left.</summary>
    public readonly int Lining = lining;

    /// <summary>Its index in the fleet while it has a pin or an outage ahead.</summary>
    public readonly int Identity = identity;

    /// <summary>Its state among the <see cref="GradeStates"/> of its model.</summary>
    public readonly int Grades = grades;

    /// <summary>Only its life tells it from a ladle with an endless lining that no event or grade rule bars.</summary>
    public bool IsPlain => Lining == Problem.Unlimited && Identity == Anonymous && Grades == GradeStates.Clean;

    public Condition WithLife(Life other) => new(other, Lining, Identity, Grades);

    /// <summary>Whether the two would be the same after every repair.</summary>
    public bool IsSameButForLife(in Condition other) =>
        Lining == other.Lining && Identity == other.Identity && Grades == other.Grades;

    public bool IsSame(in Condition other) =>
        Life.Low == other.Life.Low && Life.High == other.Life.High && IsSameButForLife(other);

    /// <summary>A hash of the condition and a number.</summary>
    public ulong Hash(int other)
    {
        ulong parts = Mix(Life.Low + (3 * Life.High) + (ulong)Identity);
        return Mix(parts + ((ulong)Lining << 32) + Mix((ulong)Grades) + (uint)other);
    }

    /// <summary>Spreads a number over all bits, by multiplying it with the golden ratio.</summary>
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 29)) * 0x9E3779B97F4A7C15;
        return value ^ (value >> 32);
    }
}
