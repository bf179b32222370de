#pragma warning disable CA1822
namespace LadlePS.Plans;

internal sealed class Timeline
{
    public TimedHeat[] Heats { get; } = [];

    public static Timeline Of(IReadOnlyList<Heat> heats, Plant plant, IMessages messages) => throw new NotImplementedException();

    public long ToInstant(ClockTime time, string what) => throw new NotImplementedException();

    public ClockTime ToClock(long instant) => throw new NotImplementedException();
}

internal static class Fleets
{
    public static IReadOnlyList<LadleState> Validate(IReadOnlyList<LadleState> fleet, Plant plant) => throw new NotImplementedException();

    public static IReadOnlyList<LadleState> After(Plan plan, ClockTime? at, IMessages messages) => throw new NotImplementedException();
}

internal static class WearText
{
    public static int[] Parse(string text, Plant plant) => throw new NotImplementedException();
}

internal static class RepairText
{
    public static int Parse(string text, Plant plant) => throw new NotImplementedException();

    public static string Format(int repairs, Plant plant) => throw new NotImplementedException();
}

internal static class StandsText
{
    public static (int Stand, ClockTime Until)[] Parse(string text) => throw new NotImplementedException();
}

internal static class PlanBuilder
{
    public static LadleAssignment[] Rows(Timeline timeline, Placement[] placements, Plant plant, IReadOnlyList<LadleState> fleet) => throw new NotImplementedException();
}
