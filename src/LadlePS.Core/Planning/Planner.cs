namespace LadlePS.Planning;

internal static class Planner
{
    public static Plan Solve(PlanRequest request, IMessages messages, CancellationToken cancellation) =>
        throw new NotImplementedException();
}
