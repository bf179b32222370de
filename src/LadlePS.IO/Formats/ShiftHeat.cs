using LadlePS.Evaluation;
using LadlePS.Rules;

namespace LadlePS.IO.Formats;

/// <summary>A row of a plan with all that the shift should know about it.</summary>
internal sealed class ShiftHeat(LadleAssignment row, TimedHeat heat)
{
    public LadleAssignment Row => row;

    public TimedHeat Heat => heat;

    public CrewJob? Job { get; } = CrewJob.Before(row, heat);

    public required IReadOnlyList<string> Faults { get; init; }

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

    public bool ComesFromCold => row.ColdSeconds > 0;

    /// <summary>A ladle in a long gap is cold first, and reheated for the end of it.</summary>
    public long HotFrom => heat.Leaves - row.WaitSeconds;

    public long GapFrom => HotFrom - row.ColdSeconds;

    public long From => Math.Min(GapFrom, Job?.Start ?? GapFrom);

    public long To => Math.Max(heat.Returns, Job?.End ?? heat.Returns);

    /// <summary>A few words for each mark, the most urgent first.</summary>
    public IEnumerable<(Topic Topic, string Text)> Notes()
    {
        if (Faults.Count > 0)
        {
            yield return (Topic.Fault, "Breaks a rule");
        }

        if (Change is not null)
        {
            yield return (Topic.Change, Change.Before is null ? "New heat"
                : Change.OfLadle ? $"Was {Words.Ladle(Change.Before.Ladle)}"
                : "Changed");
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
