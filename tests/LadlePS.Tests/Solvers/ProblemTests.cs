using LadlePS.Rules;
using LadlePS.Solvers;

namespace LadlePS.Tests.Solvers;

public sealed class ProblemTests
{
    // With the buffer of 1 minute, the shortest gap is 2 + 1 minutes and a full gap is 2 + 12 + 1.
    private static readonly GapRules Rules = new(new Plant(new PlantSettings
    {
        Components = [new("Sand", 2, 1), new("Plate", 12, 2)],
        BufferMinutes = 1,
        ReheatMinutes = 20,
    }));

    [Theory]
    [InlineData(179, false, false, true, 179)]
    [InlineData(180, true, false, true, 180)]
    [InlineData(899, true, false, true, 899)]
    [InlineData(900, true, true, true, 900)]
    [InlineData(1200, true, true, true, 1200)]
    [InlineData(1201, true, true, false, 1200)]
    public void EachAnswerChangesAtTheExactSecond(long gap, bool reaches, bool renews, bool hot, long waiting)
    {
        // Source 0 is the first heat and source 2 the fleet's ladle. Both are back at 100.
        var problem = new Problem(Rules, [0, 100 + gap], [100, 9000], [new FleetLadle(100, [1, 0])]);

        Assert.All([0, 2], source =>
        {
            Assert.Equal((reaches, reaches), (problem.Reaches(source, 1), problem.FirstReachable(source) == 1));
            Assert.Equal((renews, renews), (problem.Renews(source, 1), problem.FirstRenewed(source) == 1));
            Assert.Equal(renews, problem.Fits(source, 1, Rules.All));
            Assert.Equal((hot, waiting), (problem.StaysHot(source, 1), problem.Waiting(source, 1)));
            Assert.Equal((100, 100 + gap - 60), problem.RepairWindow(source, 1, Rules.All));
        });
    }
}
