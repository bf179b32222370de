using LadlePS.Rules;

namespace LadlePS.Solvers;

/// <summary>The seconds between a ladle's return and its leaving, and how many of them its repairs can use.</summary>
/// <param name="length">The whole gap.</param>
/// <param name="stillAhead">The part of it that is not yet past. Only a ladle's first gap can be partly past.</param>
/// <param name="done">The repairs that may use the whole gap, because the crew knew of them.</param>
internal readonly struct Gap(long length, long stillAhead, int done)
{
    /// <summary>A gap with room for every repair, in which any ladle has cooled.</summary>
    public static readonly Gap Endless = new(long.MaxValue);

    public readonly long Length = length;
    public readonly long StillAhead = stillAhead;
    public readonly int Done = done;

    public Gap(long length)
        : this(length, length, 0)
    {
    }

    public bool IsPartlyPast => StillAhead < Length;

    public bool IsDone(int repairs) => (repairs & ~Done) == 0;

    /// <summary>The seconds, up to the ladle's leaving, that these repairs can use.</summary>
    public long RoomFor(int repairs) => IsDone(repairs) ? Length : StillAhead;

    /// <summary>A part of a set that fits always fits too.</summary>
    public bool Fits(GapRules rules, int repairs) => rules.Fits(repairs, RoomFor(repairs));
}
