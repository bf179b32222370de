using LadlePS.Peers;
using LadlePS.Planning;

namespace LadlePS.Benchmarks;

/// <summary>What each way of planning uses.</summary>
internal static class QualitySection
{
    // Its waiting would drown that of the other cases in its set.
    private const int LongLogHeats = 10_000;

    public static void Run(Cases cases)
    {
        Markdown.Heading(
            "Ladles, waiting and plates",
            "Sums over each set. First in, first out takes the ladle that has been back longest, takes a new one only "
            + "when none can be made ready, and replaces a part when its life has run out.");
        ReferenceCase[] chosen = cases.Of("day", "tight", "week", "public");
        Markdown.Table(["Set", "Planner"], ["Ladles", "Waiting, min", "Against Optimal", "Slide plates"]);
        foreach (IGrouping<string, ReferenceCase> set in chosen.GroupBy(
            known => known.Heats.Count > LongLogHeats ? known.Name : known.Set))
        {
            Plan[] optimal = [.. set.Select(known => Solve(known, LadleAlgorithm.Optimal))];
            Print("Optimal", optimal);
            Print("ThreeStep", [.. set.Select(known => Solve(known, LadleAlgorithm.ThreeStep))]);
            Print("First in, first out", [.. set.Select(known => FirstInFirstOut.Dispatch(known.Heats, known.Plant))]);

            void Print(string planner, Plan[] plans) => Markdown.Row(
                plans == optimal ? $"{set.Key} ({plans.Length})" : "",
                planner,
                plans.Sum(plan => Score.Of(plan).Ladles),
                Markdown.Minutes(Wait(plans)),
                plans == optimal ? "" : $"{(100.0 * Wait(plans) / Wait(optimal)) - 100:+0.0;-0.0} %",
                $"{plans.Sum(plan => plan.Rows.Count(row => row.Repairs.Split('+').Contains("SlidePlate"))):N0}");
        }
    }

    private static Plan Solve(ReferenceCase known, LadleAlgorithm algorithm) =>
        Measure.Solve(new PlanRequest(known.Heats, known.Plant) { Algorithm = algorithm });

    private static long Wait(Plan[] plans) => plans.Sum(plan => Score.Of(plan).WaitSeconds);
}
