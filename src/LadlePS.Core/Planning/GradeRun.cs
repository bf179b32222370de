using LadlePS.Checking;
using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>What the planner does where the grade rules cannot all be met: it refuses, or waives a few.</summary>
internal static class GradeRun
{
    /// <summary>Of the time limit, for finding what to waive, and on top of it for naming a clash.</summary>
    private const double ShareForWaivers = 0.5;
    private const double ShareForNaming = 0.15;

    private const string Remedy = "Change the rule or the fleet, or move the heat. With -AllowGradeExceptions, the "
        + "plan breaks the rules for few heats and names them.";

    /// <summary>Plans with as few waivers as are found to be enough.</summary>
    public static (Shop Shop, RunResult Result) WithExceptions(
        Shop shop, bool fleetOnly, SolveBudget budget, Func<Shop, RunResult> run)
    {
        SolveBudget share = budget.Share(ShareForWaivers);
        List<TypeProblem> types = shop.Problems();
        IEnumerable<Waiver> waivers = types.SelectMany(type => new GradeClashes(type, fleetOnly, share).Mildest());
        shop = shop with { Waivers = [.. waivers] };

        // The stands or the time limit may still be in the way. Then whole keys give way, the mildest first.
        Refusal[] kinds = [.. types.SelectMany(type => type.Problem.Demands).Select(demand => demand.Kind).Distinct()];
        foreach (Refusal kind in kinds.OrderByDescending(kind => kind))
        {
            if (UnlessClashing(() => run(shop)) is RunResult result)
            {
                return (shop, result);
            }

            shop = shop with { Waivers = [.. shop.Waivers, .. types.SelectMany(type => AllOf(kind, type))] };
        }

        return (shop, run(shop));
    }

    /// <summary>For a run on a narrowed shop, whose clash says nothing of the whole one.</summary>
    public static RunResult? UnlessClashing(Func<RunResult> run)
    {
        try
        {
            return run();
        }
        catch (LadleException clash) when (clash.Id == ErrorId.GradeRulesClash)
        {
            return null;
        }
    }

    public static string[] WaivedHeats(Shop shop) =>
        [.. shop.Waivers.Select(waiver => shop.Timeline.Heats[waiver.Position].Heat.HeatId).Distinct()];

    /// <summary>
    /// The same plan, whose proof names only those of the waived heats that do break a rule. If none does, what was
    /// proven under fewer rules holds under all.
    /// </summary>
    public static Plan WithBrokenRulesOnly(Plan plan)
    {
        string[] broken = [.. PlanChecker.GradeExceptions(plan).Select(found => found.HeatId).Distinct()];
        Proof report = broken.Length == 0
            ? plan.Report! with { GradeExceptions = null }
            : plan.Report! with { GradeExceptions = broken, Proven = false };
        return plan.With(plan.Events, report);
    }

    /// <param name="isProven">It is known that the type has no plan.</param>
    /// <param name="shortcoming">Why that may not be known.</param>
    public static LadleException Clash(
        Shop shop, TypeProblem type, bool isProven, string shortcoming, SolveBudget budget)
    {
        string verdict = isProven
            ? "The grade rules cannot all be met; that is proven."
            : $"No plan was found that meets the grade rules, but one may exist. {shortcoming}";
        string first = FirstClash(shop, type, fleetOnly: false, budget);
        return new LadleException(ErrorId.GradeRulesClash, $"{verdict} {first}{Remedy}") { Cause = first.Trim() };
    }

    /// <param name="heat">That at which the search for stands got stuck.</param>
    public static LadleException ClashWithStands(Shop shop, TypeProblem type, int heat)
    {
        Demand[] demands = type.Problem.Demands;
        bool Binds(int one) => Array.Exists(demands, demand => demand.Binds[one]);
        heat = Enumerable.Range(0, type.Problem.Count).Where(Binds).OrderBy(one => Math.Abs(one - heat)).First();
        Demand first = demands.First(demand => demand.Binds[heat]);
        return new LadleException(
            ErrorId.GradeRulesClash,
            "No plan was found that meets the grade rules and fits the repair stands, but one may exist. "
            + $"{Describe(shop, new Waiver(type.Positions[heat], first.Rule, first.Kind))}{Remedy}");
    }

    /// <summary>Sentences on the first heat and rule that are in the way, or nothing if the rules are not.</summary>
    public static string FirstClash(Shop shop, TypeProblem type, bool fleetOnly, SolveBudget budget) =>
        new GradeClashes(type, fleetOnly, budget.Anew().Share(ShareForNaming)).Find().FirstOrDefault() is Waiver first
            ? Describe(shop, first)
            : "";

    /// <summary>What a rule asks, as the end of "a ladle that".</summary>
    public static string Need(GradeRule rule, Refusal kind) => kind switch
    {
        Refusal.NotWashed => $"held none of {Wording.List(rule.NotAfter)} in its last "
            + (rule.WashHeats == 1 ? "heat" : Wording.Count(rule.WashHeats, "heat")),
        Refusal.NotNamed => $"is one of the fleet's {Wording.List(rule.Ladles)}",
        Refusal.LiningTooNew => $"has served at least {Wording.Count(rule.MinLiningAge ?? 0, "heat")} on its lining",
        Refusal.LiningTooOld => $"has served at most {Wording.Count(rule.MaxLiningAge ?? 0, "heat")} on its lining",
        _ => $"has been empty for at most {Wording.Span(rule.MaxEmptySeconds ?? 0)}",
    };

    private static string Describe(Shop shop, Waiver clash)
    {
        (Heat heat, GradeRule rule) = (shop.Timeline.Heats[clash.Position].Heat, shop.Plant.GradeRules[clash.Rule]);
        string pins = shop.Events.Pins.Count > 0 ? ", given the pins" : "";
        return $"Heat '{heat.HeatId}' of grade '{heat.Grade}' at {heat.StartTime} finds no ladle that "
            + $"{Need(rule, clash.Kind)}{pins}. That is asked by {rule.NameIn(shop.Plant)}. ";
    }

    private static IEnumerable<Waiver> AllOf(Refusal kind, TypeProblem type) =>
        from demand in type.Problem.Demands
        where demand.Kind == kind
        from heat in Enumerable.Range(0, type.Problem.Count)
        where demand.Binds[heat]
        select new Waiver(type.Positions[heat], demand.Rule, kind);
}
