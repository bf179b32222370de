using System.Diagnostics;
using LadlePS.Planning;

namespace LadlePS.Benchmarks;

internal static class Measure
{
    private const int MostRuns = 1_000_000;

    public static Plan Solve(PlanRequest request) => Planner.Solve(request, new MessageLog(), CancellationToken.None);

    public static double Seconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>The median of as many runs as begin within the time: one, if the work takes longer.</summary>
    public static double MedianSeconds(Action work, double forSeconds)
    {
        var runs = new List<double>();
        for (double spent = 0; spent < forSeconds && runs.Count < MostRuns; spent += runs[^1])
        {
            runs.Add(Seconds(work));
        }

        return Median(runs);
    }

    /// <summary>Repeats the work until the runtime has had time to compile it fully.</summary>
    public static void WarmUp(Action work) => MedianSeconds(work, forSeconds: 4);

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    public static double GeometricMean(IEnumerable<double> values) => Math.Exp(values.Average(Math.Log));
}
