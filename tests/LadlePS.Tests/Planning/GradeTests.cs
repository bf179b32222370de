using LadlePS.Checking;
using LadlePS.Evaluation;
using LadlePS.Peers;
using LadlePS.Planning;
using LadlePS.Tests.Oracles;

namespace LadlePS.Tests.Planning;

/// <summary>Small shops whose answers follow from docs/grades.md.</summary>
public sealed class GradeTests
{
    private static readonly GradeRule Clean = new(["IF*"], ["S*"]);

    /// <summary>Without rules, Q takes both heats: it came back later, and so waits less.</summary>
    private static readonly Heat[] Two = [Make.Heat("A", 60, 120, grade: "C"), Make.Heat("B", 150, 210, grade: "IF1")];

    [Fact]
    public void ALadleTakesAHeatOnlyToBeWashed() => Assert.Equal(
        ["P", "P"], Ladles(new GradeRule(["IF*"], ["S*"], ["P"]), Ladle("P", 0, "S1"), Ladle("Q", 50)));

    [Fact]
    public void ALadleTakesAHeatOnlyToAge() => Assert.Equal(
        ["P", "P"], Ladles(new GradeRule(["IF*"]) { MinLiningAge = 3 }, Ladle("P", 0, age: 2), Ladle("Q", 50)));

    [Fact]
    public void ALadleTakesAHeatOnlyToStayHot() => Assert.Equal(
        ["P", "P"],
        Ladles(new GradeRule(["IF*"], ladles: ["P"]) { MaxEmptyMinutes = 30 }, Ladle("P", 0), Ladle("Q", 50)));

    [Fact]
    public void APinIsMetWithTheHelpOfAWashHeat()
    {
        PlanRequest request = Request(Clean, Ladle("P", 0, "S1"), Ladle("Q", 50)) with { Pins = [new("B", "P")] };

        Assert.Equal(["P", "P"], Ask.Plan(request).Ladles());
        Assert.Matches(
            "proven. Heat 'B' .* held none of 'S\\*' in its last heat, given the pins.* grade rule 1",
            Ask.Refusal(ErrorId.GradeRulesClash, request with { Pins = [new("A", "Q"), new("B", "P")] }));
    }

    [Theory]
    [InlineData("S1;C", 9, 0, "P", "held 'S1' 3 heats before")]
    [InlineData("", 0, 0, "P", "has a lining age of 1")]
    [InlineData("", 20, 0, "P", "has a lining age of 21")]
    [InlineData("", 9, 1, "P", "has been empty for 31 min")]
    [InlineData("", 9, 0, "Q", "is not listed")]
    public void TheCheckerNamesEachKey(string grades, int age, int later, string name, string fault)
    {
        var rule = new GradeRule(["IF*"], ["S*"], ["P"])
        {
            WashHeats = 3,
            MinLiningAge = 2,
            MaxLiningAge = 20,
            MaxEmptyMinutes = 30,
        };
        LadleState[] fleet = [Ladle(name, 0, grades, age)];
        Heat[] heats = [Two[0], Make.Heat("B", 150 + later, 210, grade: "IF1")];
        Plan unruly = Ask.Plan(new PlanRequest(heats, Plant.Default) { Fleet = fleet });

        PlanViolation found = Assert.Single(PlanChecker.Check(new Plan(PlantOf(rule), fleet, unruly.Rows, null)));

        Assert.Equal((PlanRule.GradeRule, "B"), (found.Rule, found.HeatId));
        Assert.Contains($"which {fault}.", found.Message);
    }

    [Fact]
    public void AWaivedHeatKeepsAsManyWashHeatsAsItCan()
    {
        var rule = new GradeRule(["IF*"], ["S*"]) { WashHeats = 3 };
        PlanRequest request = Request(rule, Ladle("P", 0, "S1;C"), Ladle("Q", 50, "S1")) with { FleetOnly = true };
        var messages = new MessageLog();

        Plan plan = Ask.Plan(request with { Heats = [Two[1]], AllowGradeExceptions = true }, messages);

        Assert.Equal(["P"], plan.Ladles());
        Assert.Equal(PlanStatus.Feasible, PlanAnalysis.Of(plan).Summary.Status);
        Assert.Contains("Heat 'B' of grade 'IF1' is in ladle 'P'", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void AFleetThatIsTooSmallOnlyForTheRulesSaysSo() => Assert.Matches(
        "grade rules are the cause.* Heat 'B'",
        Ask.Refusal(
            ErrorId.FleetTooSmall, Request(Clean, Ladle("P", 0, "S1")) with { Heats = [Two[1]], FleetOnly = true }));

    [Fact]
    public void ALogThatBrokeARuleIsAFactAndItsGradeCounts()
    {
        Heat[] heats = [Make.Heat("X", 0, 20, grade: "IF1"), Make.Heat("Y", 30, 100, grade: "S1"), Two[1]];
        PlanRequest request = Request(Clean, Ladle("P", -60, "S1"), Ladle("Q", -70)) with
        {
            Heats = heats,
            AsRun = [new(heats[0], "P"), new(heats[1], "P")],
        };

        Assert.Equal(["Q"], Ask.Plan(request).Ladles());
    }

    [Fact]
    public void ThreeStepRefusesTheRulesByName() => Assert.Contains(
        "GradeRules",
        Ask.Refusal(ErrorId.UnsupportedRule, new(Two, PlantOf(Clean)) { Algorithm = LadleAlgorithm.ThreeStep }));

    [Fact]
    public void ARuleThatCannotBeAppliedIsNamed()
    {
        string Warning(PlanRequest request)
        {
            var messages = new MessageLog();
            Ask.Plan(request, messages);
            return Assert.Single(messages.Warnings);
        }

        LadleState unknown = new("P", "", Make.At(0), "");
        Assert.Contains("there is no fleet", Warning(Request(Clean)));
        Assert.Contains("no column LastGrades", Warning(Request(Clean, unknown)));
        Assert.Contains("that of 'P' is not known", Warning(Request(new(["IF*"]) { MinLiningAge = 9 }, unknown)));
    }

    [Theory]
    [InlineData(ShopFeatures.Fleet | ShopFeatures.Linings | ShopFeatures.Types)]
    [InlineData(ShopFeatures.NotAfter | ShopFeatures.Ages | ShopFeatures.Fleet | ShopFeatures.Outages)]
    [InlineData(ShopFeatures.NotAfter)]
    public void EachAlternativeAgreesWithASolveThatPinsItsLadle(ShopFeatures features)
    {
        (int possible, int refused) = (0, 0);
        Judge.EachShop(60, (5, 8), features, shop =>
        {
            if (shop.Scores().Length == 0)
            {
                return;
            }

            Plan plan = Judge.Solve(shop.Request);
            LadleAssignment row = plan.Rows[shop.Seed % plan.Rows.Count];
            Alternative[] list = Alternatives.For(plan, row.HeatId, null, Judge.AmpleTime, default);
            Assert.Equal(list.OrderBy(one => !one.Possible), list);
            foreach (Alternative one in list)
            {
                Pin[] pins = [.. shop.Events.Pins.Where(pin => pin.HeatId != row.HeatId), new(row.HeatId, one.Ladle)];
                Plan? pinned = Tried(shop.Request with { PreviousPlan = plan, From = row.Heat.StartTime, Pins = pins });
                Score? score = pinned is null ? null : Score.Of(pinned);

                Assert.Equal(score?.Ladles - Score.Of(plan).Ladles, one.ExtraLadles);
                Assert.Equal((score?.WaitSeconds - Score.Of(plan).WaitSeconds) / 60.0, one.ExtraWaitMinutes);
                Assert.Equal(pinned?.Ladles().Zip(plan.Ladles()).Count(two => two.First != two.Second), one.HeatsMoved);
                Assert.True(one.Possible || one.Reason.Length > 0);
                (possible, refused) = one.Possible ? (possible + 1, refused) : (possible, refused + 1);
            }

            Plan? Tried(PlanRequest request)
            {
                try
                {
                    Plan found = Ask.Plan(request);
                    return PlanAnalysis.Of(found).NotReady.Any(late => late.Row.HeatId == row.HeatId) ? null : found;
                }
                catch (LadleException clash) when (clash.Id is ErrorId.EventsClash or ErrorId.GradeRulesClash)
                {
                    return null;
                }
            }
        });
        Assert.True(possible >= 5 && refused >= 5, $"{possible} possible and {refused} refused.");
    }

    private static LadleState Ladle(string name, int back, string grades = "", int age = 0) =>
        new(name, "", Make.At(back), "") { LastGrades = grades, LiningAge = age };

    private static Plant PlantOf(GradeRule rule) => new(new PlantSettings { GradeRules = [rule] });

    private static PlanRequest Request(GradeRule rule, params LadleState[] fleet) =>
        new(Two, PlantOf(rule)) { Fleet = fleet };

    private static string[] Ladles(GradeRule rule, params LadleState[] fleet)
    {
        Assert.Equal(["Q", "Q"], Ask.Plan(new PlanRequest(Two, Plant.Default) { Fleet = fleet }).Ladles());
        return Ask.Plan(Request(rule, fleet)).Ladles();
    }
}
