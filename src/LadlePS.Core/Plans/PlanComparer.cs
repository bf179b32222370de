namespace LadlePS.Plans;

internal static class PlanComparer
{
    public static PlanComparison Compare(Plan plan, Plan against) => throw new NotImplementedException();
}
