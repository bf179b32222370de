namespace LadlePS.Solving.Optimal.Pricing;

/// <summary>
/// A rule on how often a plan uses some links in all: <c>Sign x uses &lt;= Sign x Count</c>. Ladle counts and every
/// branching decision take this form.
/// </summary>
internal sealed record Limit(int[] Links, int Sign, int Count)
{
    public static Limit AtMost(int[] links, int count) => new(links, 1, count);

    public static Limit AtLeast(int[] links, int count) => new(links, -1, count);
}
