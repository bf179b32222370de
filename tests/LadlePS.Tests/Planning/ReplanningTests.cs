using LadlePS.Evaluation;
using LadlePS.Evaluation.Recovery;
using LadlePS.Peers;
using LadlePS.Planning;

namespace LadlePS.Tests.Planning;

public sealed class ReplanningTests
{
    private static readonly Heat[] Day = ShopGenerator.Sequences(60, 3);

    [Theory]
    [InlineData(null, 0)]
    [InlineData(null, 25)]
    [InlineData(1, 25)]
    [InlineData(3, 59)]
    public void AnUnchangedScheduleGivesBackTheSamePlan(int? stands, int begun)
    {
        var request = new PlanRequest(Day, new Plant(new PlantSettings { RepairStands = stands }));
        Plan first = Ask.Plan(request);
        var log = new MessageLog();

        Plan again = Ask.Plan(request with { PreviousPlan = first, From = Day[begun].StartTime }, log);

        Assert.Equal(first.Rows.Select(Decisions), again.Rows.Select(Decisions));
        Assert.True(again.Report!.Proven);
        Assert.Empty(log.Warnings);
    }

    [Fact]
    public void ADelayMovesFewerHeatsThanPlanningAfresh()
    {
        Plan first = Ask.Plan(new PlanRequest(Day, Plant.Default));
        Heat[] delayed = [.. Day.Select((heat, i) => i >= 20 && heat.Caster == "CC1" ? heat.Moved(25, 25) : heat)];
        var request = new PlanRequest(delayed, Plant.Default);

        Plan replanned = Ask.Plan(request with { PreviousPlan = first, From = Day[20].StartTime });

        int Moved(Plan plan) => Day.Length - LadlePairing.MostHeatsKept(
            plan.Rows.Select(row => (row.Ladle, first.Rows.Single(old => old.HeatId == row.HeatId).Ladle)));
        Assert.Equal(first.Rows.Take(20).Select(Decisions), replanned.Rows.Take(20).Select(Decisions));
        Assert.InRange(Moved(replanned), 0, Moved(Ask.Plan(request)) / 2);
    }

    [Fact]
    public void ARunningHeatThatEndsLateHandsItsNextHeatToAnotherLadle()
    {
        Heat[] heats = Ask.Chain(600);

        Plan plan = Replan(heats, [heats[0].Moved(0, 9), heats[1]], from: 30);

        Assert.Equal(["L01", "L02"], plan.Ladles());
    }

    [Fact]
    public void AFrozenRepairMovesWithItsGap()
    {
        Heat[] heats = Ask.Chain(600);

        Plan plan = Replan(heats, [heats[0].Moved(0, 8), heats[1]], from: 100);

        Assert.Equal(("L01", Make.At(68).Clock), (plan.Rows[1].Ladle, plan.Rows[1].RepairStart));
    }

    [Theory]
    [InlineData(9)]
    [InlineData(20)]
    public void APastThatNoLongerFitsNamesBothHeats(int late)
    {
        Heat[] heats = Ask.Chain(600);

        LadleException error =
            Assert.Throws<LadleException>(() => Replan(heats, [heats[0].Moved(0, late), heats[1]], from: 100));

        Assert.Equal(ErrorId.FrozenHeatsClash, error.Id);
        Assert.Matches("(?=.*'H1')(?=.*'H2').*-From of 2026-03-16 07:10:00", error.Message);
    }

    [Fact]
    public void ABegunHeatWithoutALadleIsRefused()
    {
        Heat[] heats = Ask.Chain(600);

        LadleException error =
            Assert.Throws<LadleException>(() => Replan(heats, [.. heats, Make.Heat("X", 5, 50)], from: 30));

        Assert.Matches("no ladle for 1 heat.*'X'", error.Message);
    }

    [Fact]
    public void ABegunHeatStaysWhenTheScheduleDropsItAndALaterOneGoes()
    {
        Heat[] heats = Ask.Chain(600, 600);
        var log = new MessageLog();

        Plan plan = Replan(heats, [heats[2], Make.Heat("X", 300, 360)], from: 30, log);

        Assert.Equal(["H1 on L01", "H3 on L01", "X on L01"], plan.Rows.Select(row => row.ToString()));
        Assert.Contains("'H1'", Assert.Single(log.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ARoutineRepairThatHadToBeginAlreadyCountsAsDone()
    {
        Heat[] heats = Ask.Chain();
        var log = new MessageLog();

        Plan plan = Replan(heats, [heats[0], Make.Heat("X", 70, 130)], from: 69, log);

        Assert.Equal(("L01", "Sand"), (plan.Rows[1].Ladle, plan.Rows[1].Repairs));
        Assert.Empty(log.Warnings);
    }

    [Fact]
    public void AnExcerptOfAPlanKeepsTheWearOfItsEarlierHeats()
    {
        Heat[] heats = Ask.Chain(120, 120, 120, 120);
        Plan whole = Ask.Plan(new PlanRequest(heats, Plant.Default));
        Plan excerpt = PlanRecovery.FromAssignments([.. whole.Rows.Skip(3)], null, null, new MessageLog());

        var request = new PlanRequest([.. heats[3..], Make.Heat("X", 310, 370)], Plant.Default);

        Plan plan = Ask.Plan(request with { PreviousPlan = excerpt, From = Make.At(300) });

        Assert.Equal(["L01", "L01", "L02"], plan.Ladles());
    }

    private static string Decisions(LadleAssignment row) =>
        $"{row} {row.Repairs} {row.RepairStartTime} {row.RepairStand}";

    private static Plan Replan(Heat[] before, Heat[] after, int from, MessageLog? log = null) => Ask.Plan(
        new PlanRequest(after, Plant.Default)
        {
            PreviousPlan = Ask.Plan(new PlanRequest(before, Plant.Default)),
            From = Make.At(from),
        },
        log);
}
