namespace LadlePS.Evaluation.AsRun;

/// <summary>One heat of a history, as it was counted.</summary>
/// <param name="Row">Null for a heat that lies before its ladle's ReadyAt, so that the fleet includes it.</param>
/// <param name="Before">Its ladle when it left for the heat; null for a new one.</param>
internal sealed record Fact(HeatEntry Entry, LadleAssignment? Row, LadleState? Before)
{
    /// <summary>Its row, with the repairs that were counted where the log has none.</summary>
    public RecordedRow Counted => Entry.Row with
    {
        Ladle = Row?.Ladle ?? Entry.Row.Ladle,
        Repairs = Row?.Repairs ?? Entry.Row.Repairs,
        FollowsFleet = Row is not null,
    };
}
