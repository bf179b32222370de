using LadlePS.Planning;

namespace LadlePS.Tests.Planning;

internal static class Ask
{
    public static Plan Plan(PlanRequest request, MessageLog? log = null) =>
        Planner.Solve(request, log ?? new MessageLog(), CancellationToken.None);

    public static string Refusal(ErrorId id, PlanRequest request)
    {
        LadleException error = Assert.Throws<LadleException>(() => Plan(request));
        Assert.Equal(id, error.Id);
        return error.Message;
    }

    public static string[] Ladles(this Plan plan) => [.. plan.Rows.Select(row => row.Ladle)];

    /// <summary>Heats of an hour, one after another, with these gaps in seconds.</summary>
    public static Heat[] Chain(params int[] gaps) => Make.Heats(
    [
        .. Enumerable.Range(0, gaps.Length + 1)
            .Select(i => (60.0 * i) + (gaps.Take(i).Sum() / 60.0))
            .Select(start => (start, start + 60)),
    ]);

    public static Heat Moved(this Heat heat, int startMinutes, int endMinutes) => new(
        heat.HeatId,
        new ClockTime(heat.Start.AddMinutes(startMinutes)),
        new ClockTime(heat.End.AddMinutes(endMinutes)),
        heat.Furnace,
        heat.Caster);
}
