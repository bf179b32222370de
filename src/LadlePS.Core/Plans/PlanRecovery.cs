namespace LadlePS.Plans;

internal static class PlanRecovery
{
    public static Plan FromRecords(IReadOnlyList<RecordedRow> rows, Plant? plant, IReadOnlyList<LadleState>? fleet, IMessages messages) => throw new NotImplementedException();

    public static Plan FromAssignments(IReadOnlyList<LadleAssignment> rows, Plant? plant, IReadOnlyList<LadleState>? fleet, IMessages messages) => throw new NotImplementedException();
}
