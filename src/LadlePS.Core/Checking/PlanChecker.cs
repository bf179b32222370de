namespace LadlePS.Checking;

internal static class PlanChecker
{
    public static IReadOnlyList<PlanViolation> Check(Plan plan, IReadOnlyList<Heat>? schedule = null) => throw new NotImplementedException();

    public static void Certify(Plan plan, IReadOnlyList<Heat> schedule) => throw new NotImplementedException();
}
