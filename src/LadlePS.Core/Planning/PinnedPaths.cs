using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>
/// Refuses pins that no plan can meet. Leaving a heat off a ladle never takes room or life from the rest, so each ladle
/// must be able to serve its pinned heats alone. That is enough too, unless grade rules clash with the pins.
/// </summary>
internal static class PinnedPaths
{
    private const string Remedy = "Remove a pin, or pin the heat to another ladle.";

    /// <param name="mayReline">A relining may make room for the pins, so only what none can mend is refused.</param>
    public static void Check(Shop shop, bool fleetOnly, bool mayReline = false)
    {
        foreach (IGrouping<string, Pin> heat in shop.Events.Pins.GroupBy(pin => pin.HeatId))
        {
            if (heat.Select(pin => pin.Ladle).Distinct().Count() > 1)
            {
                throw EventRules.Clash(string.Join(", and ", heat), "Keep one of these pins.");
            }
        }

        var pins = shop.Events.Pins.GroupBy(pin => pin.HeatId).ToDictionary(heat => heat.Key, heat => heat.First());
        foreach (LadleAssignment row in shop.Previous?.FrozenRows ?? [])
        {
            if (pins.TryGetValue(row.HeatId, out Pin? pin) && !Names.Same(pin.Ladle, row.Ladle))
            {
                throw EventRules.Clash(
                    $"{pin}, but it has begun on ladle '{row.Ladle}'",
                    "Remove the pin. If the crew used another ladle, give a log of that with -AsRun.");
            }
        }

        foreach (TypeProblem type in shop.Problems())
        {
            Pin? PinOf(int heat) =>
                pins.TryGetValue(shop.Timeline.Heats[type.Positions[heat]].Heat.HeatId, out Pin? pin) ? pin : null;
            foreach (IGrouping<string?, int> path in Enumerable.Range(0, type.Problem.Count)
                .GroupBy(heat => PinOf(heat)?.Ladle).Where(path => path.Key is not null))
            {
                Pin[] itsPins = [.. path.Select(heat => PinOf(heat)!)];
                int index = LadleOf(shop, type, itsPins[0], fleetOnly);
                if (!mayReline)
                {
                    Check(shop, type, index, [.. path], itsPins);
                }
            }
        }
    }

    private static int LadleOf(Shop shop, TypeProblem type, Pin pin, bool fleetOnly)
    {
        int index = type.LadleNames.FindIndex(0, type.Problem.Fleet.Length, name => Names.Same(name, pin.Ladle));
        LadleState? state = shop.AtHand.FirstOrDefault(ladle => Names.Same(ladle.Ladle, pin.Ladle));
        string? unfit = state is null && shop.Inspected.Any(one => Names.Same(one.State.Ladle, pin.Ladle))
                ? "an inspection finds its lining worn before that heat"
            : state is null ? "that ladle was taken out of the fleet"
            : index < 0 ? $"the heat needs the ladle type '{type.Type}' and that ladle has '{state.LadleType}'"
            : fleetOnly && state.Outside ? "that ladle is from outside the fleet, which -FleetOnly forbids"
            : null;
        return unfit is null ? index : throw EventRules.Clash($"{pin}, but {unfit}", Remedy);
    }

    private static void Check(Shop shop, TypeProblem type, int index, int[] heats, Pin[] pins)
    {
        Problem problem = type.Problem;
        FleetLadle ladle = problem.Fleet[index];
        int[] sources = [problem.Count + index, .. heats];
        Gap[] gaps = [.. heats.Select((heat, turn) => problem.GapOf(sources[turn], heat))];
        for (int turn = 0; turn < heats.Length; turn++)
        {
            (long leaves, long returns) = (problem.Leaves[heats[turn]], problem.Returns[heats[turn]]);
            Outage? outage = shop.Events.Outages.FirstOrDefault(outage => Names.Same(outage.Ladle, pins[0].Ladle)
                && shop.Timeline.SpanOf(outage) is var time && time.From < returns && leaves < time.Until);
            if (outage is not null)
            {
                throw EventRules.Clash($"{pins[turn]}, but {outage}", "Remove the pin, or change the outage.");
            }

            if (gaps[turn].Length < problem.Rules.ShortestGap)
            {
                string both = turn == 0 ? $"{pins[0]}" : $"{pins[turn - 1]}, and {pins[turn]}";
                ClockTime ready = shop.Timeline.ToClock(leaves - gaps[turn].Length + problem.Rules.ShortestGap);
                ClockTime needed = shop.Timeline.ToClock(leaves);
                throw EventRules.Clash(
                    $"{both}, but the ladle is not ready until {ready} and must leave at {needed}", Remedy);
            }
        }

        int[] repairs = CheapestRepairs.For(problem.Rules, gaps, ladle.Wear);
        string? worn = heats.Length > ladle.HeatsLeft ? $"its lining has {Wording.Count(ladle.HeatsLeft, "heat")} left"
            : CheapestRepairs.Fit(problem.Rules, gaps, repairs, isNew: false) ? null
            : "the gaps are too short for the repairs that it needs";
        if (worn is not null)
        {
            throw EventRules.Clash($"{Wording.Series(pins.Select(pin => pin.ToString()))}, but {worn}", Remedy);
        }
    }
}
