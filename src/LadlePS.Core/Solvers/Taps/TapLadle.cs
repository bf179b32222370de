namespace LadlePS.Solvers.Taps;

/// <summary>A ladle as a <see cref="TapBeam"/> knows it.</summary>
/// <param name="Back">When its gap begins, or <see cref="Idle"/> or <see cref="New"/>.</param>
/// <param name="IsSpare">It has served no heat, and not all such ladles may.</param>
/// <param name="Away">Its index in the fleet while an outage may delay a tap, or else <see cref="Never"/>.</param>
internal sealed record TapLadle(long Back, Condition Condition, bool IsSpare, int Away)
{
    /// <summary>So long ago that there is time for every repair, and no heat finds it hot enough.</summary>
    public const long Idle = long.MinValue / 2;

    /// <summary>Like <see cref="Idle"/>, but hot enough for every heat.</summary>
    public const long New = Idle - 1;

    public const int Never = -1;

    /// <summary>Its lining is used up. It comes after all others.</summary>
    public static TapLadle Spent { get; } = new(-Idle, new(default, 0, Condition.Anonymous, 0), false, Never);

    public static int Compare(TapLadle a, TapLadle b)
    {
        (Condition one, Condition other) = (a.Condition, b.Condition);
        return a.Back != b.Back ? a.Back.CompareTo(b.Back)
            : a.IsSpare != b.IsSpare ? a.IsSpare.CompareTo(b.IsSpare)
            : a.Away != b.Away ? a.Away.CompareTo(b.Away)
            : one.Identity != other.Identity ? one.Identity.CompareTo(other.Identity)
            : one.Grades != other.Grades ? one.Grades.CompareTo(other.Grades)
            : one.Lining != other.Lining ? one.Lining.CompareTo(other.Lining)
            : one.Life.Low != other.Life.Low ? one.Life.Low.CompareTo(other.Life.Low)
            : one.Life.High.CompareTo(other.Life.High);
    }

    public bool IsAsGoodAs(TapLadle other, LadleModel model) =>
        (model.Problem.EarlierIsNeverWorse ? Back <= other.Back : Back == other.Back)
        && IsSpare == other.IsSpare && Away == other.Away
        && model.IsAsGoodAs(Condition, other.Condition, renewed: Back <= Idle);
}
