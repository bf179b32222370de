namespace LadlePS.Solvers.Beam;

/// <summary>A ladle in service, as one state of the search sees it.</summary>
internal struct ActiveLadle
{
    public const int Unnamed = -1;

    /// <summary>Stands for <see cref="Back"/> once the ladle has had time for every repair.</summary>
    public const long LongAgo = long.MinValue;

    /// <summary>From when it can have any repair.</summary>
    public long Back;
    public Condition Condition;

    /// <summary>The heat that it served last, or its index in the fleet.</summary>
    public int Source;
    public int RepairNeed;
    public bool Cold;

    /// <summary>A ladle that was back earlier may be worse, since <see cref="Problem.FirstAlike"/> is ahead.</summary>
    public bool IsUnique;

    /// <summary>Which ladle of the previous plan it is, where that matters.</summary>
    public int Name;

    public readonly int Lining => Condition.Lining;

    /// <summary>Whatever the other ladle can do from now on, this one can do at no more cost.</summary>
    public readonly bool IsAsGoodAs(in ActiveLadle other, LadleModel model) =>
        Back <= other.Back && Cold == other.Cold && Name == other.Name
        && (!other.IsUnique || Source == other.Source)
        && model.IsAsGoodAs(Condition, other.Condition, renewed: Back == LongAgo);

    /// <summary>Whether it makes no difference which of the two a heat takes.</summary>
    public readonly bool IsTwinOf(in ActiveLadle other) =>
        Back == LongAgo && other.Back == LongAgo && Cold == other.Cold && Name == other.Name
        && Condition.IsSameButForLife(other.Condition);

    /// <summary>An order that lines up the like ladles of two states.</summary>
    public readonly bool GoesAfter(in ActiveLadle other) =>
        Cold != other.Cold ? other.Cold
        : Back != other.Back ? Back > other.Back
        : Back != LongAgo ? Source > other.Source
        : Lining != other.Lining ? Lining > other.Lining
        : Condition.Identity != other.Condition.Identity ? Condition.Identity > other.Condition.Identity
        : Condition.Grades != other.Condition.Grades ? Condition.Grades > other.Condition.Grades
        : Name > other.Name;
}
