using LadlePS.Rules;
using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>
/// A ladle that may serve open heats both before and after an inspection. The solvers know one lining for each ladle,
/// so they get one that is safe for its plan, or one that is generous for a bound.
/// </summary>
/// <param name="State">When the open heats begin.</param>
/// <param name="Limits">From each instant on, the lining has so many heats left. In order of time.</param>
internal sealed record InspectedLadle(LadleState State, IReadOnlyList<(long At, int HeatsLeft)> Limits)
{
    /// <summary>
    /// Gives the shop's ladles the inspections that lie ahead of them. One that no heat of its ladle can precede is
    /// simply applied. So is one that brings a ladle back, which is taken to be away until then.
    /// </summary>
    public static Shop Apply(Shop shop)
    {
        TimedHeat[] open = OpenHeats(shop);
        long last = open.Length > 0 ? open[open.Length - 1].Start : long.MinValue;
        ILookup<string, Inspection> ahead = shop.InspectionsAhead.Where(line => line.At.Seconds <= last)
            .OrderBy(line => line.At.Seconds).ToLookup(line => line.Ladle, Names.Comparer);
        InspectedLadle[] ladles = [.. shop.AtHand.Where(state => ahead.Contains(state.Ladle))
            .Select(state => Of(state, [.. ahead[state.Ladle]], open, shop))];
        shop = shop with { Inspected = Array.FindAll(ladles, ladle => ladle.Limits.Count > 0) };
        return WithLinings(shop, ladles, ladle => ladle.SafeLining(shop));
    }

    /// <summary>
    /// A ladle whose lining may serve no heat is not at hand, since it is not in relining yet either.
    /// </summary>
    public static Shop WithLinings(Shop shop, IEnumerable<InspectedLadle> ladles, Func<InspectedLadle, int> lining)
    {
        var byName = ladles.ToDictionary(ladle => ladle.State.Ladle, Names.Comparer);
        LadleState? Limited(LadleState state) => !byName.TryGetValue(state.Ladle, out InspectedLadle? ladle) ? state
            : ladle.Limits.Count == 0 ? ladle.State
            : lining(ladle) is > 0 and int heats ? ladle.State.With(
                heatsLeft: heats, age: ladle.State.AgeIn(shop.Plant))
            : null;
        return shop with { AtHand = [.. shop.AtHand.Select(Limited).OfType<LadleState>()] };
    }

    public static TimedHeat[] OpenHeats(Shop shop) =>
        [.. shop.Timeline.Heats.Where((_, index) => shop.Previous?.IsFrozen(index) != true)];

    /// <summary>The most heats that obey every inspection wherever they lie, given the ones that are pinned.</summary>
    public int SafeLining(Shop shop)
    {
        HashSet<string> pinned =
            [.. shop.Events.Pins.Where(pin => Names.Same(pin.Ladle, State.Ladle)).Select(pin => pin.HeatId)];
        long[] starts =
            [.. OpenHeats(shop).Where(heat => pinned.Contains(heat.Heat.HeatId)).Select(heat => heat.Start)];
        return Limits.Select(limit => Sum(starts.Count(start => start < limit.At), limit.HeatsLeft))
            .Append(Lining(shop)).Min();
    }

    /// <summary>No plan that obeys the inspections gives it more heats.</summary>
    public int GenerousLining(Shop shop) =>
        Limits.Aggregate(Math.Min(MostHeatsBefore(shop), Lining(shop)), (heats, limit) => Sum(heats, limit.HeatsLeft));

    /// <summary>An inspection may find heats in a lining that counts as worn by then.</summary>
    public bool MayBeTakenBack(Shop shop) =>
        Limits.Skip(MostHeatsBefore(shop) < Lining(shop) ? 1 : 0).Any(limit => limit.HeatsLeft > 0);

    public int Lining(Shop shop) => State.HeatsLeft ?? shop.Plant.LiningHeats ?? Problem.Unlimited;

    private static int Sum(int heats, int more) => (int)Math.Min((long)heats + more, Problem.Unlimited);

    private static InspectedLadle Of(LadleState state, Inspection[] lines, TimedHeat[] open, Shop shop)
    {
        var ladle = new TrackedLadle(state.Ladle, state, shop.Timeline);
        bool MayServeBefore(long at) =>
            (ladle.HeatsLeft == 0 ? ladle.Back + shop.Plant.RelineSeconds : ladle.Back) is long back
            && Array.Exists(open, heat => heat.Start < at && heat.Leaves >= back + shop.Rules.ShortestGap);
        bool BringsItBack(int i) =>
            lines[i].HeatsLeft is null || (i > 0 && lines[i - 1].HeatsLeft == 0 && lines[i].HeatsLeft > 0
            && !(lines[i].At.Seconds - lines[i - 1].At.Seconds >= shop.Plant.RelineSeconds));
        int lastBack = Enumerable.Range(0, lines.Length).Where(BringsItBack).DefaultIfEmpty(-1).Last();

        // When a worn ladle gets a bay depends on what the plan does with the others.
        bool IsSettled(Inspection line) =>
            !MayServeBefore(line.At.Seconds)
                && (line.HeatsLeft > 0 || ladle.HeatsLeft == 0 || shop.Plant.RelineBays is null);
        int applied = 0;
        for (; applied < lines.Length && (applied <= lastBack || IsSettled(lines[applied])); applied++)
        {
            ladle.Inspect(lines[applied].At.Seconds, lines[applied].HeatsLeft);
        }

        ladle.Reline();
        return new(ladle.State, [.. lines.Skip(applied).Select(line => (line.At.Seconds, line.HeatsLeft!.Value))]);
    }

    /// <summary>Before its first inspection, if it takes each heat that frees it soonest.</summary>
    private int MostHeatsBefore(Shop shop)
    {
        (long back, int heats) = (shop.Timeline.ReadyAt(State), 0);
        foreach (TimedHeat heat in OpenHeats(shop).Where(one => one.Start < Limits[0].At).OrderBy(one => one.Returns))
        {
            if (heat.Leaves >= back + shop.Rules.ShortestGap)
            {
                (back, heats) = (heat.Returns, heats + 1);
            }
        }

        return heats;
    }
}
