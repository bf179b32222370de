namespace LadlePS;

/// <summary>One thing that the crew does to a ladle.</summary>
public sealed class Job : JobColumns
{
    internal Job(ClockTime at, string ladle, JobKind job)
        : base(at, ladle, job)
    {
    }

    public override string ToString() => $"{AtTime} {Ladle} {Job} {Parts}".TrimEnd();
}
