namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>A count of links that every plan has whole, and a flow has not.</summary>
/// <param name="weight">A guess, in seconds, at how much the waiting changes if it is made whole.</param>
internal sealed class Split(int[] links, int[] signs, double count, double weight)
{
    public readonly double Weight = weight;

    /// <summary>It is of a single link, which may not change the waiting at all.</summary>
    public bool IsOfLink => Weight == 0;

    public double Fraction => FractionOf(count);

    /// <summary>How far a number is from the nearest whole one.</summary>
    public static double FractionOf(double value) => Math.Abs(value - Math.Floor(value + 0.5));

    /// <summary>The count, rounded down, as a limit.</summary>
    public Limit Fewer => new(links, signs, (int)Math.Floor(count));

    /// <summary>Two limits of which every plan keeps one. The one that is nearer to the flow comes last.</summary>
    public Limit[] Sides()
    {
        Limit fewer = Fewer;
        Limit more = fewer.AtLeast(fewer.Most + 1);
        return count - fewer.Most > 0.5 ? [fewer, more] : [more, fewer];
    }
}
