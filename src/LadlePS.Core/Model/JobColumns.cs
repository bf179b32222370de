namespace LadlePS;

/// <summary>The properties of a <see cref="LadlePS.Job"/>. A class cannot declare a property of its own name.</summary>
public abstract class JobColumns
{
    private protected JobColumns(ClockTime at, string ladle, JobKind job) => (AtTime, Ladle, Job) = (at, ladle, job);

    public DateTime At => AtTime.Clock;

    /// <summary>When the repair, the reheating or the relining is done. Empty for a burner that goes off.</summary>
    public DateTime? Until => UntilTime?.Clock;

    public string Ladle { get; }

    public JobKind Job { get; }

    /// <summary>Of a repair: <c>Sand+SlidePlate</c>.</summary>
    public string Parts { get; internal init; } = "";

    /// <summary>The stand, preheater or bay, counted from 1. Empty where the plant has no limit on them.</summary>
    public int? Place { get; internal set; }

    /// <summary>
    /// The heat that it prepares the ladle for, or the last heat of a lining. Empty if there is none.
    /// </summary>
    public string HeatId { get; internal init; } = "";

    internal ClockTime AtTime { get; }

    internal ClockTime? UntilTime { get; init; }

    /// <summary>It lights the burner under a ladle that has stood without one.</summary>
    internal bool IsReheating { get; init; }
}
