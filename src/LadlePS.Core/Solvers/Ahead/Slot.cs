namespace LadlePS.Solvers.Ahead;

/// <summary>One ladle in a dispatch.</summary>
internal readonly struct Slot(PathState state, long freeAt, long? wornAt, bool hasServed)
{
    /// <summary>When a ladle from outside is back before its first heat: so long ago that it is cold.</summary>
    public const long LongAgo = long.MinValue / 4;

    public readonly PathState State = state;

    /// <summary>When it can leave, after the repairs that are due; <see cref="long.MaxValue"/> for never.</summary>
    public readonly long FreeAt = freeAt;

    /// <summary>When its last lining was used up, if it has served no heat on the new one yet.</summary>
    public readonly long? WornAt = wornAt;

    /// <summary>It counts among the plan's ladles already.</summary>
    public readonly bool HasServed = hasServed;

    public long Back => State.Source == Solution.NewLadle ? LongAgo : State.Back;

    public int Lining => State.Condition.Lining;

    /// <summary>The same for two ladles that can do the same from now on.</summary>
    public ulong Hash => Condition.Mix(State.Condition.Hash(0) + (ulong)Back);

    public bool IsInRelining(long time) => WornAt is not null && State.Back > time;
}
