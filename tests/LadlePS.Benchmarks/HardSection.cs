using LadlePS.Peers;
using LadlePS.Planning;

namespace LadlePS.Benchmarks;

/// <summary>The hardest kinds of schedule, on seeds that the search was not tuned on.</summary>
internal static class HardSection
{
    private const int SeedsOfKind = 10;

    public static void Run(Cases cases)
    {
        Markdown.Heading(
            "Hard schedules",
            $"One solve of each, with the default limit of {PlanRequest.DefaultTimeLimitSeconds} s, on up to two "
            + "cores. The gap is the share of the waiting that lies above its bound. Waiting is in minutes.");
        PlanRequest warm = HardShops.SlowDays(1).Request;
        Measure.WarmUp(() => Measure.Solve(warm));
        LongSection.Report(cases.Chosen(HardShops.Of(HardShops.FirstUnseenSeed, SeedsOfKind)));
    }
}
