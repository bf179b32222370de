using LadlePS.Evaluation;
using LadlePS.Rules;

namespace LadlePS.Planning;

/// <summary>What is allowed in a plan, but is more often a mistake than it is meant.</summary>
internal static class PlanWarnings
{
    public static void Give(Shop shop, Plan plan, IMessages messages)
    {
        if (plan.Plant.GradeRules.Count > 0)
        {
            GradeWarnings.Give(shop, plan, messages);
        }

        if (shop.Fleet.Count > 0)
        {
            OfUnfitFleet(shop, shop.Problems(), messages);
            OfOutsideLadles(plan, messages);
        }

        if (shop.Standing.Count > 0)
        {
            OfLadlesNotReady(shop, plan, messages);
        }

        for (int i = 0; i < plan.Rows.Count && plan.Plant.ReheatMinutes is null; i++)
        {
            if (plan.Rows[i].WaitSeconds > GapRules.IdleGap)
            {
                OfLongGaps(plan, messages);
                break;
            }
        }
    }

    private static void OfLadlesNotReady(Shop shop, Plan plan, IMessages messages)
    {
        NotReady[] heats = NotReady.In(plan.Rows, shop.Timeline, [.. plan.Events.Orders.Except(shop.Events.Orders)]);
        if (heats.Length > 0)
        {
            messages.Warning(
                $"{string.Join(" ", heats.AsEnumerable())} No ladle of the fleet can be ready sooner. Tap later, or "
                + "check with the crew whether the ladle can be used.");
        }
    }

    private static void OfOutsideLadles(Plan plan, IMessages messages)
    {
        string[] outside =
        [
            .. plan.Rows.GroupBy(row => row.Ladle).Where(ladle => plan.IsOutside(ladle.Key))
                .OrderBy(ladle => ladle.Key, NaturalOrder.Comparer)
                .Select(ladle => $"'{ladle.Key}' for {Wording.Count(ladle.Count(), "heat")}"),
        ];
        if (outside.Length > 0)
        {
            messages.Warning(
                $"The plan uses {Wording.Count(outside.Length, "ladle")} from outside the fleet: "
                + $"{Wording.Series(outside, outside.Length)}. The plant must provide such a ladle. Add it to the "
                + "fleet, or give -FleetOnly to forbid it.");
        }
    }

    private static void OfLongGaps(Plan plan, IMessages messages)
    {
        LadleAssignment[] rows =
            [.. plan.Rows.Where(row => row.WaitSeconds > GapRules.IdleGap).OrderByDescending(row => row.WaitSeconds)];
        messages.Warning(
            $"The plan counts {Wording.Count(rows.Length, "gap")} of over 12 hours as time under the burner. The "
            + $"longest is {Wording.Count(rows[0].WaitSeconds / Duration.Hour, "hour")}, on ladle '{rows[0].Ladle}' "
            + $"before heat '{rows[0].HeatId}'. If such ladles go cold, set the plant's ReheatMinutes."
            + (plan.Fleet.Count == 0 ? "" : " Without it, a spare counts as hot until it is used, and over many nights "
                + "the plans wait more than first in, first out does."));
    }

    /// <summary>The plan takes other ladles, but the cause is most often the wrong file or a mistyped column.</summary>
    public static void OfUnfitFleet(Shop shop, List<TypeProblem> types, IMessages messages)
    {
        var offered = new HashSet<string>(types.SelectMany(type => type.LadleNames.Take(type.Problem.Fleet.Length)));
        string[] unfit = [.. shop.AtHand.Select(ladle => ladle.Ladle).Where(name => !offered.Contains(name))];
        string[] unserved = [.. types.Where(type => type.Problem.Fleet.Length == 0).Select(type => type.Type)];
        bool IsUntypedAndUnfit(LadleState ladle) => ladle.LadleType.Length == 0 && !offered.Contains(ladle.Ladle);
        if (unfit.Length > 0 && unserved.Length > 0)
        {
            messages.Warning(
                $"The fleet has no ladle for heats of LadleType {Wording.List(unserved)}, so they get ladles from "
                + $"outside it, while its {Wording.List(unfit)} fit no heat. Check the fleet's LadleType column.");
        }
        else if (types.Count > 1 && shop.AtHand.Where(IsUntypedAndUnfit).ToArray() is { Length: > 0 } untyped)
        {
            messages.Warning(
                "The heats are of several ladle types, so ladles of the fleet without a LadleType serve none of them: "
                + $"{Wording.List(untyped.Select(ladle => ladle.Ladle))}. Fill in the fleet's LadleType column.");
        }

        if (offered.Count > 0 && shop.Past is null && types.TrueForAll(ComesTooLate))
        {
            messages.Warning(
                "No ladle of the fleet is ready before the last heat leaves, so none is used. Check that it is the "
                + "fleet from before this schedule, not from after it.");
        }
    }

    private static bool ComesTooLate(TypeProblem type) => Array.TrueForAll(
        type.Problem.Fleet, ladle => !ladle.Counted && ladle.ReadyAt > type.Problem.Leaves[type.Problem.Count - 1]);
}
