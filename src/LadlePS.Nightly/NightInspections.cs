using LadlePS.Evaluation.AsRun;

namespace LadlePS.Nightly;

/// <summary>
/// The file of inspections is read on every run. Each line goes into the history once, when it is new.
/// </summary>
internal sealed class NightInspections
{
    /// <param name="file">Null without -Inspection. The lines that have counted then go on counting.</param>
    /// <param name="former">What the file had in the last run.</param>
    /// <param name="history">With all heats that are known.</param>
    public NightInspections(
        IReadOnlyList<Inspection>? file,
        IReadOnlyList<Inspection> former,
        History history,
        NightSchedule schedule,
        IMessages messages)
    {
        (ToRemember, Counted) = (file ?? former, history.Inspections);
        if (file is null)
        {
            return;
        }

        var rules = new InspectionRules(history, schedule.Plant, schedule.Clock.Clock);
        HashSet<string> old = [.. former.Select(rules.Settled).Select(InspectionRules.Key)];
        HashSet<string> counted = [.. history.Inspections.Select(InspectionRules.Key)];
        ILookup<bool, Inspection> isNew =
            file.Select(rules.Settled).ToLookup(line => !old.Contains(InspectionRules.Key(line)));
        bool IsForgotten(Inspection line) => line.At.Seconds < history.Since?.Seconds;
        string[] tooOld = [.. isNew[true].Where(IsForgotten).Select(line => $"{line}")];
        if (tooOld.Length > 0)
        {
            messages.Warning(
                $"These inspections are too old to count, since the heats before {history.Since} are closed: "
                + $"{Wording.Series(tooOld)}. Add a line with what the lining has left now.");
        }

        // A ladle that was inspected long before the first night may have left the fleet since.
        bool IsGone(Inspection line) => !rules.Knows(line.Ladle) && line.At.Seconds < schedule.First - Duration.Day;
        Inspection[] recent = [.. isNew[true].Where(line => !IsForgotten(line))];
        foreach (Inspection line in recent.Where(IsGone))
        {
            messages.Warning(Message.ForShift($"An inspection is ignored: {line}, but the fleet has no such ladle."));
        }

        News = rules.AfterFleet(rules.Named(recent.Where(line => !IsGone(line))), messages);
        bool StillCounts(Inspection line) => counted.Contains(InspectionRules.Key(line)) && rules.Knows(line.Ladle);
        Counted = rules.Named(isNew[false].Where(StillCounts).Concat(News));
        InspectionRules.WarnOfDeleted(history.Inspections.Where(line => rules.Knows(line.Ladle)), Counted, messages);
        HaveChanged = !counted.SetEquals(Counted.Select(InspectionRules.Key));
    }

    public IReadOnlyList<Inspection> ToRemember { get; }

    /// <summary>The lines that count for the first time.</summary>
    public IReadOnlyList<Inspection> News { get; } = [];

    public bool HaveChanged { get; }

    private IReadOnlyList<Inspection> Counted { get; }

    /// <summary>
    /// The newest word on a lining holds, even against an edit of the fleet that speaks of a later time.
    /// </summary>
    public History AddTo(History history) => history with
    {
        Inspections = Counted,
        Changes = [.. history.Changes.Select(change => change with
        {
            KeepsLining = change.KeepsLining
                || News.Any(line => Names.Same(line.Ladle, change.Ladle) && line.At.Seconds <= change.At.Seconds),
        })],
    };
}
