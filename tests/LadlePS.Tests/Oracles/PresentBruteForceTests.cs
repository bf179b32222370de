using LadlePS.Checking;
using LadlePS.Evaluation;
using LadlePS.Peers;
using LadlePS.Peers.Exhaustive;
using LadlePS.Planning;
using static LadlePS.Tests.Oracles.ShopFeatures;

namespace LadlePS.Tests.Oracles;

/// <summary>The rule of the present and the preheaters, on shops small enough to try everything.</summary>
public sealed class PresentBruteForceTests
{
    [Theory]
    [InlineData(Fleet, false)]
    [InlineData(Fleet | Reheating, false)]
    [InlineData(Fleet | Reheating | Linings | Outages, false)]
    [InlineData(Fleet | Reheating, true)]
    public void PlansKeepThePresentAndTheirClaimsHold(ShopFeatures features, bool looksAhead)
    {
        (int ready, int best, int unready) = (0, 0, 0);
        Judge.EachShop(200, (1, 5), features, shop =>
        {
            DateTime now = shop.Heats.Min(shop.Plant.Leaves) is long first
                ? ClockTime.Of(first - (60 * (shop.Seed % 3)), null).Clock : default;
            int Outside(int heats, DateTime? present) =>
                new AllAssignments(shop.Heats.OrderBy(shop.Plant.Leaves)
                    .Take(heats), shop.Plant, shop.Fleet, shop.Events)
                {
                    Present = present,
                }.Scores()[0].Outside;
            var bound = new AllAssignments(shop.Heats, shop.Plant, shop.Fleet, shop.Events) { Present = now };
            Score[] scores = bound.Scores();
            Plan plan = Judge.Solve(shop.Request with { From = new ClockTime(now), LookAhead = looksAhead });
            var analysis = PlanAnalysis.Of(plan);
            Assert.All(analysis.Jobs.Where(job => job.At < now), job => AssertIsRoutine(job, shop.Plant));
            if (analysis.NotReady.Count > 0)
            {
                Assert.Contains(Enumerable.Range(1, shop.Heats.Length), heats =>
                    Outside(heats, now) > Outside(heats, null));
                Assert.False(plan.Report!.Proven);
                unready++;
                return;
            }

            Assert.Equal(Score.Of(plan), bound.ScoreOf(plan));
            Judge.AssertClaimsHold(plan, scores);
            (ready, best) = (ready + 1, best + (Score.Of(plan) == scores[0] ? 1 : 0));
        });
        Assert.True(unready >= 5
            && best >= (looksAhead ? 0.5 : 0.97) * ready, $"{best} of {ready} best, {unready} unready.");
    }

    [Fact]
    public void PreheatersCostOnlyWaitingAndAProofOnlyIfTheyCostNothing()
    {
        int dearer = 0;
        Judge.EachShop(300, (3, 7), Fleet | Reheating | Preheaters, shop =>
        {
            Score unlimited = shop.Scores()[0];
            Plan plan = Judge.Solve(shop.Request);
            Score score = Score.Of(plan);
            Assert.Equal(unlimited with { WaitSeconds = score.WaitSeconds }, score);
            Assert.Equal(
                (score == unlimited, unlimited.WaitSeconds), (plan.Report!.Proven, plan.Report.WaitLowerBound));
            Job[] lit = [.. PlanAnalysis.Of(plan).Jobs.Where(job => job.Job == JobKind.BurnerOn)];
            Assert.All(lit, job => Assert.InRange(job.Place!.Value, 1, shop.Plant.Preheaters!.Value));
            Assert.All(lit, job =>
                Assert.Single(lit, other => other.Place == job.Place && other.At <= job.At && job.At < other.Until));
            if (score != unlimited)
            {
                Plan usual = plan.With(plan.Events with { Orders = [] }, null);
                Assert.Contains(PlanChecker.Check(usual), fault => fault.Rule == PlanRule.PreheaterBusy);
                dearer++;
            }
        });
        Assert.True(dearer >= 10, $"The limit cost something only {dearer} times.");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ReplansPassTheCheckerUnderEveryRule(bool looksAhead) =>
        Judge.EachShop(50, (8, 16), (AllButStands & ~Pins) | Stands | Preheaters | Bays, shop =>
        {
            PlanRequest request = shop.Request with { LookAhead = looksAhead, TimeLimit = TimeSpan.FromSeconds(0.3) };
            ClockTime[] starts = [.. shop.Heats.Select(heat => heat.StartTime).OrderBy(start => start.Seconds)];
            Plan plan = Judge.Solve(request with { From = starts[0] });
            foreach (ClockTime now in (ClockTime[])[starts[2], starts[5]])
            {
                Outage failure = new(plan.Rows[6].Ladle, now, ClockTime.Of(now.Seconds + 900, null));
                plan = Judge.Solve(
                    request with { PreviousPlan = plan, From = now, Outages = [.. plan.Events.Outages, failure] });
                Job[] jobs = [.. PlanAnalysis.Of(plan).Jobs];
                Assert.Equal(jobs.OrderBy(job => job.At), jobs);
            }
        });

    private static void AssertIsRoutine(Job job, Plant plant)
    {
        Assert.Equal(JobKind.Repair, job.Job);
        Assert.All(job.Parts.Split('+'), part =>
            Assert.Equal(1, plant.Components.Single(one => one.Name == part).Life));
    }
}
