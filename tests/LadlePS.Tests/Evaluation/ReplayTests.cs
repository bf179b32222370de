using LadlePS.Evaluation;
using LadlePS.Rules;
using static LadlePS.Tests.Evaluation.Given;

namespace LadlePS.Tests.Evaluation;

public class ReplayTests
{
    [Fact]
    public void RowsShowTurnsWaitingAndWear()
    {
        var plant = new Plant(new() { ReheatMinutes = 40 });
        var timeline = Timeline.Of(Make.Heats((0, 60), (10, 70), (90, 150), (170, 200)), plant, new MessageLog());
        LadleState[] fleet = [Ladle("Old", -10, "SlidePlate=5;Nozzle=6")];
        LadleAssignment[] rows = new Replay(timeline, fleet, ShopEvents.None).Rows(
            [new("New"), new("Old", 0b011), new("New", 0b101, Make.At(65).Seconds), new("Old", 0b001)]);
        Assert.Equal(
            [
                (1, "", 0, null, 0, 0, "SlidePlate=1;Nozzle=1"),
                (1, "Sand+SlidePlate", 14, Make.At(-10).Clock, 20, 0, "SlidePlate=1;Nozzle=7"),
                (2, "Sand+Nozzle", 20, Make.At(65).Clock, 30, 0, "SlidePlate=2;Nozzle=1"),
                (2, "Sand", 2, Make.At(70).Clock, 40, 60, "SlidePlate=2;Nozzle=8"),
            ],
            rows.Select(r =>
                (r.Turn, r.Repairs, r.RepairMinutes, r.RepairStart, r.WaitMinutes, r.ColdMinutes, r.Wear)));
    }

    [Fact]
    public void WaitingIsTrueTimeAndARepairStartsOnThePlantsClock()
    {
        LadleAssignment row = Built(
            [new(AutumnHeat("A", "00:30", "01:30"), "L"), new(AutumnHeat("B", "03:30", "04:30"), "L")], Berlin).Rows[1];
        Assert.Equal((180, Autumn("01:30").Clock), (row.WaitMinutes, row.RepairStart));
    }

    [Fact]
    public void NamesSortAsPeopleCount()
    {
        string[] names = ["02", "2", "10", "99999999999999999999", "L", "L2", "l2", "L2a", "L10", "m"];
        Assert.Equal(names, Shuffled(names, 1).Order(NaturalOrder.Comparer));
    }
}
