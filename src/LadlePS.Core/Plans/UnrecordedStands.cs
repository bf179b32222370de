namespace LadlePS.Plans;

internal static class UnrecordedStands
{
    public static void Fill(
        RecordedPlan plan, Placement[] placements, long?[] backs, IReadOnlyList<LadleState> fleet, IMessages messages)
    {
    }
}
