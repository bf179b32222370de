namespace LadlePS.Planning;

/// <summary>
/// A fleet that does not fit the schedule is no error: the plan takes other ladles. But it is far more often the wrong
/// file or a mistyped column than it is meant.
/// </summary>
internal static class FleetWarnings
{
    public static void Give(Shop shop, List<TypeProblem> types, IMessages messages)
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

        if (offered.Count > 0 && types.TrueForAll(ComesTooLate))
        {
            messages.Warning(
                "No ladle of the fleet is ready before the last heat leaves, so none is used. Check that it is the "
                + "fleet from before this schedule, not from after it.");
        }
    }

    private static bool ComesTooLate(TypeProblem type) => Array.TrueForAll(
        type.Problem.Fleet, ladle => !ladle.Counted && ladle.ReadyAt > type.Problem.Leaves[type.Problem.Count - 1]);
}
