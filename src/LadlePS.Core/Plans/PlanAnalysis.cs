#pragma warning disable CA1822
namespace LadlePS.Plans;

internal sealed class PlanAnalysis
{
    public PlanSummary Summary => throw new NotImplementedException();

    public IReadOnlyList<LadleSummary> ByLadle => throw new NotImplementedException();

    public IReadOnlyList<PlanViolation> Violations => throw new NotImplementedException();

    public Timeline Timeline => throw new NotImplementedException();

    public IReadOnlyList<LadleAssignment> Rows => throw new NotImplementedException();

    public IReadOnlyList<Heat> PeakHeats => throw new NotImplementedException();

    public static PlanAnalysis Of(Plan plan) => throw new NotImplementedException();
}
