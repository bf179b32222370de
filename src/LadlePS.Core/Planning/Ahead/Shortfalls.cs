using LadlePS.Solvers.Ahead;

namespace LadlePS.Planning.Ahead;

/// <summary>Says why a dispatch has run out of ladles.</summary>
internal static class Shortfalls
{
    /// <param name="proven">Every plan needs at least so many ladles from outside the fleet.</param>
    public static LadleException OfFleet(Shop shop, Dispatched found, int proven)
    {
        (TypeProblem type, int heat, Dispatch dispatch) = found.First(one => one.FirstShortHeat);
        (long leaves, long returns) = (type.Problem.Leaves[heat], type.Problem.Returns[heat]);
        string? StateOf(Slot ladle, int index) =>
            shop.IsOut(type.LadleNames[index], leaves, returns) ? "is out"
            : type.Problem.Fleet[index].IsOut(leaves, returns) ? "is not ready yet"
            : ladle.Lining == 0 ? "has a worn lining"
            : ladle.IsInRelining(leaves) ? $"is in relining until {shop.Timeline.ToClock(ladle.Back)}"
            : null;
        IEnumerable<string?> states = dispatch.Before(heat).Ladles.Take(type.Problem.Fleet.Length).Select(StateOf);
        return OwnLadles.TooSmall(shop, (type, heat), found.Score.Outside, proven, states, "");
    }

    public static LadleException OfFirstInFirstOut(Shop shop, Dispatched found, int? mostLadles)
    {
        (TypeProblem type, int index, _) = found.First(one => one.Turns.Count);
        Heat heat = shop.Timeline.Heats[type.Positions[index]].Heat;
        (ErrorId id, string rule) = type.Problem.IsPinned(index) ? (ErrorId.EventsClash, "as it is pinned")
            : type.Problem.Demands.Length > 0 ? (ErrorId.GradeRulesClash, "within the grade rules")
            : mostLadles is not null ? (ErrorId.MaxLadlesExceeded, "within -MaxLadles")
            : (ErrorId.UnsupportedRule, "without putting off another ladle's relining");
        return new LadleException(
            id,
            $"FirstInFirstOut finds no ladle that can serve heat '{heat.HeatId}' at {heat.StartTime} {rule}. It sees "
            + "one heat at a time. Use -Algorithm Optimal, which plans all heats together.");
    }
}
