using LadlePS.Checking;
using LadlePS.Evaluation.AsRun;
using LadlePS.Peers;
using LadlePS.Planning;

namespace LadlePS.Tests.Oracles;

/// <summary>What the tests against the peers have in common.</summary>
internal static class Judge
{
    /// <summary>A limit that a busy machine does not reach: these tests are about results, not speed.</summary>
    public static readonly TimeSpan AmpleTime = TimeSpan.FromMinutes(3);

    /// <summary>For a longer hunt, set LADLEPS_SEEDS to a factor.</summary>
    public static int SeedFactor =>
        int.TryParse(Environment.GetEnvironmentVariable("LADLEPS_SEEDS"), out int given) ? given : 1;

    /// <summary>A plan that has passed the checker, whatever the planner did about that.</summary>
    public static Plan Solve(PlanRequest request)
    {
        Plan plan = Planner.Solve(request, new MessageLog(), CancellationToken.None);
        Assert.Empty(PlanChecker.Check(plan, request.Heats));
        return plan;
    }

    /// <summary>
    /// A replan that keeps the heats before -From, but may still order any repair, as <c>BruteForce</c> assumes.
    /// <see cref="PresentBruteForceTests"/> has the rule of the present.
    /// </summary>
    public static PlanRequest WithoutPresent(PlanRequest replan) => replan with
    {
        Situation = Shop.Of(replan, new MessageLog()).Situation! with { Now = Present.Unknown },
    };

    /// <summary>Runs a check on shops of these sizes, and names the first that fails.</summary>
    public static void EachShop(int count, (int Min, int Max) heats, ShopFeatures features, Action<RandomShop> check)
    {
        for (int seed = 0; seed < count * SeedFactor; seed++)
        {
            var shop = RandomShop.Draw(seed, heats.Min + (seed % (heats.Max - heats.Min + 1)), features);
            if (Record.Exception(() => check(shop)) is Exception failure)
            {
                Assert.Fail($"{failure}\n{shop}");
            }
        }
    }

    public static void AssertProven(Score optimum, Plan plan)
    {
        Assert.Equal(optimum, Score.Of(plan));
        Assert.True(plan.Report!.Proven, "The plan is optimal but not proven.");
        Assert.Equal((optimum.Ladles, optimum.WaitSeconds), (plan.Report.LadlesLowerBound, plan.Report.WaitLowerBound));
    }

    /// <summary>The plan's proof and bounds hold against plans known to exist. The first is the best.</summary>
    public static void AssertClaimsHold(Plan plan, params Score[] known)
    {
        Score score = Score.Of(plan);
        Proof report = plan.Report!;
        Assert.False(score.Beats(known[0]), $"{score} beats the optimum {known[0]}.");
        Assert.False(report.Proven && known[0].Beats(score), $"{score} is called optimal, but there is {known[0]}.");
        foreach (Score other in known.Append(score).Where(other => other.Outside <= score.Outside))
        {
            Assert.False(other.Ladles < report.LadlesLowerBound, $"{other} is below the ladles of {report}.");
            Assert.False(
                other.Ladles <= score.Ladles && other.WaitSeconds < report.WaitLowerBound,
                $"{other} is below the waiting of {report}.");
        }
    }
}
