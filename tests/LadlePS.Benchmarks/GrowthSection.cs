using LadlePS.Peers;
using LadlePS.Planning;
using LadlePS.Simulation;

namespace LadlePS.Benchmarks;

/// <summary>What ten times the heats cost.</summary>
internal static class GrowthSection
{
    private static readonly int[] Sizes = [2_000, 20_000, 200_000];

    private static readonly (string Name, Func<int, IReadOnlyList<Heat>> Generate)[] Kinds =
    [
        ("Casting sequences", heats => ShopGenerator.Sequences(heats, seed: 1)),
        ("The paper's", heats => PaperGenerator.Generate(heats, 15, ScheduleDensity.Medium, 1, ShopGenerator.Origin)),
    ];

    public static void Run()
    {
        Markdown.Heading(
            "Growth",
            "Warm medians of the whole solve on generated schedules and the default plant. Memory is all that a solve "
            + "allocates, which is more than it holds at any time. Steps are against the row above.");
        Markdown.Table(["Schedule", "Algorithm", "Proven"], ["Heats", "Time", "Step", "Memory", "Step"]);
        foreach ((string name, Func<int, IReadOnlyList<Heat>> generate) in Kinds)
        {
            foreach (LadleAlgorithm algorithm in Enum.GetValues<LadleAlgorithm>())
            {
                Run(name, size => new PlanRequest(generate(size), Plant.Default) { Algorithm = algorithm });
            }
        }
    }

    private static void Run(string name, Func<int, PlanRequest> requestFor)
    {
        PlanRequest smallest = requestFor(Sizes[0]);
        Measure.WarmUp(() => Measure.Solve(smallest));
        (double Seconds, double Bytes)? above = null;
        foreach (PlanRequest request in Sizes.Select(requestFor))
        {
            GC.Collect();
            double bytes = -GC.GetTotalAllocatedBytes(precise: true);
            bool proven = Measure.Solve(request).Report!.Proven;
            bytes += GC.GetTotalAllocatedBytes(precise: true);
            double seconds = Measure.MedianSeconds(() => Measure.Solve(request), forSeconds: 3);
            Markdown.Row(
                name,
                request.Algorithm,
                proven ? "yes" : "no",
                $"{request.Heats.Count:N0}",
                Markdown.Time(seconds),
                above is null ? "" : Markdown.Times(seconds / above.Value.Seconds),
                Markdown.Megabytes(bytes),
                above is null ? "" : Markdown.Times(bytes / above.Value.Bytes));
            above = (seconds, bytes);
        }
    }
}
