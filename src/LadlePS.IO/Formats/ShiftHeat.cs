using LadlePS.Evaluation;
using LadlePS.Rules;

namespace LadlePS.IO.Formats;

/// <summary>A row of a plan with all that the shift should know about it.</summary>
internal sealed class ShiftHeat(LadleAssignment row, TimedHeat heat)
{
    public LadleAssignment Row => row;

    public TimedHeat Heat => heat;

    /// <summary>Those of the gap before it, in order of time.</summary>
    public required CrewJob[] Jobs { get; init; }

    public IEnumerable<CrewJob> Repairs => Jobs.Where(job => job.IsRepair);

    /// <summary>The heating or repair that its ladle lacks when it must leave.</summary>
    public long? MissingSeconds { get; init; }

    public required IReadOnlyList<string> Faults { get; init; }

    public bool IsGradeException { get; init; }

    public HeatChange? Change { get; init; }

    /// <summary>It starts before the time from which the plan was made anew.</summary>
    public bool HasBegun { get; init; }

    public bool IsPinned { get; init; }

    public bool IsOutside { get; init; }

    /// <summary>Its ladle would not be ready after a delay of the plant's usual length.</summary>
    public bool IsTight { get; init; }

    /// <summary>For a tight gap.</summary>
    public Fallback? Fallback { get; init; }

    public bool EndsLining { get; init; }

    public required HeatSummary State { get; init; }

    /// <inheritdoc cref="LadleAssignment.PlannedLadle"/>
    public string? PlannedLadle { get; init; }

    /// <summary>In a history, it did not get its planned ladle, or had none.</summary>
    public bool LeftThePlan => PlannedLadle is string planned && !Names.Same(planned, row.Ladle);

    public bool BreaksARule => Faults.Count > 0 || IsGradeException || MissingSeconds is not null;

    public bool ComesFromCold => row.ColdSeconds > 0;

    public long GapFrom => heat.Leaves - row.WaitSeconds - row.ColdSeconds;

    /// <summary>When its first repair begins or its ladle leaves.</summary>
    public long WorkFrom => Repairs.Select(job => job.Start).Append(heat.Leaves).Min();

    public long From => Math.Min(GapFrom, WorkFrom);

    public long To => Repairs.Select(job => job.End).Append(heat.Returns).Max();

    /// <summary>A few words for each mark, the most urgent first.</summary>
    public IEnumerable<(Topic Topic, string Text)> Notes()
    {
        if (Faults.Count > 0)
        {
            yield return (Topic.Fault, "Breaks a rule");
        }

        if (MissingSeconds is long missing)
        {
            yield return (Topic.Warning, $"Not ready: {Words.Span((missing + 59) / 60 * 60)} short");
        }

        if (IsGradeException)
        {
            yield return (Topic.Warning, "Grade rule waived");
        }

        if (Change is not null)
        {
            yield return (Topic.Change, Change.Before is null ? "New heat"
                : Change.OfLadle ? $"Was {Words.Ladle(Change.Before.Ladle)}"
                : "Changed");
        }

        if (LeftThePlan)
        {
            yield return (Topic.Change, PlannedLadle!.Length > 0 ? $"Planned {PlannedLadle}" : "Not planned");
        }

        if (IsOutside)
        {
            yield return (Topic.Outside, "Outside ladle");
        }

        if (IsTight)
        {
            yield return (Topic.Tight, $"{Words.Span(row.SlackSeconds!.Value)} to spare");
        }

        if (Fallback is not null)
        {
            string exchange = Fallback.Exchange is null ? "" : $", swap with {Fallback.Exchange.HeatId}";
            yield return (Topic.Quiet, $"If late: {Fallback.Ladle}{exchange}");
        }

        // Without ReheatMinutes no ladle counts as cold, but after so long the crew must make sure.
        if (ComesFromCold || row.WaitSeconds > GapRules.IdleGap)
        {
            string stood = Words.Hours(row.ColdSeconds + row.WaitSeconds);
            yield return (Topic.Cold, ComesFromCold ? $"From cold after {stood}" : $"Stood {stood}");
        }

        if (EndsLining)
        {
            yield return (Topic.Lining, "Last of lining");
        }

        if (IsPinned)
        {
            yield return (Topic.Pin, "Pinned");
        }

        if (HasBegun)
        {
            yield return (Topic.Quiet, "Begun");
        }
    }
}
