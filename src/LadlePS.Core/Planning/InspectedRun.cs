using LadlePS.Rules;
using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>
/// Plans a shop in which an inspection lies among the open heats. A run with generous linings gives a bound, and shows
/// which heats such a ladle should serve before its inspection. With those pinned, its safe lining is as much longer.
/// </summary>
internal static class InspectedRun
{
    private const string AmongOpenHeats = "An inspection lies after heats that are still open. For a proof, give the "
        + "plan of those heats to -PreviousPlan, and the time of the inspection to -From.";

    /// <param name="shop">Its ladles have their safe linings.</param>
    public static RunResult Solve(Shop shop, Func<Shop, SolveBudget, RunResult> run, SolveBudget budget)
    {
        Shop whole = shop with { AtHand = Fleets.Join(shop.AtHand, shop.Inspected.Select(ladle => ladle.State)) };
        RunResult generous = run(Generous(whole), budget.Share(1.0 / 3));
        Shop pinned =
            whole with { Events = shop.Events with { Pins = [.. shop.Events.Pins, .. PinsOf(generous, shop)] } };
        RunResult best =
            run(InspectedLadle.WithLinings(pinned, shop.Inspected, one => one.SafeLining(pinned)), budget.Share(0.5));
        if (!(best.Score <= generous.Bound) && run(shop, budget) is var safe && safe.Score < best.Score)
        {
            best = safe;
        }

        // A ladle does not wait while it counts as worn, so one that is taken back may wait less than the bound has it.
        bool isTakenBack = shop.Inspected.Any(ladle => ladle.MayBeTakenBack(shop));
        Score bound = generous.Bound ?? default;
        return best with
        {
            Types = [.. best.Types.Select((type, i) => type with { FewestOutside = generous.Types[i].FewestOutside })],
            Bound = BoundFor(best.Score, isTakenBack ? new Score(bound.Outside, bound.Ladles, 0) : bound),
            Shortcoming = generous.Score <= generous.Bound ? AmongOpenHeats : generous.Shortcoming,
        };
    }

    /// <summary>A plan with more ladles may wait less, and one with more from outside may have fewer in all.</summary>
    private static Score BoundFor(Score score, Score bound) => score.HasLadlesOf(bound)
        ? bound
        : new Score(bound.Outside, score.Outside == bound.Outside ? bound.Ladles : 0, 0);

    /// <summary>A lining that is found worn serves no heat that returns after all those that began before.</summary>
    private static Shop Generous(Shop shop)
    {
        Outage Worn(InspectedLadle ladle)
        {
            long at = ladle.Limits[ladle.Limits.Count - 1].At;
            long back = shop.Timeline.Heats.Where(heat => heat.Start < at).Max(heat => heat.Returns);
            return new Outage(ladle.State.Ladle, shop.Timeline.ToClock(back), null);
        }

        IEnumerable<Outage> worn =
            shop.Inspected.Where(ladle => ladle.Limits[ladle.Limits.Count - 1].HeatsLeft == 0).Select(Worn);
        return InspectedLadle.WithLinings(shop, shop.Inspected, ladle => ladle.GenerousLining(shop)) with
        {
            Events = shop.Events with { Outages = [.. shop.Events.Outages, .. worn] },
        };
    }

    /// <summary>The first heats of each such ladle, up to its last inspection and while its lining lasts.</summary>
    private static IEnumerable<Pin> PinsOf(RunResult generous, Shop shop)
    {
        foreach (InspectedLadle ladle in shop.Inspected.Where(ladle => !shop.IsPinned(ladle.State.Ladle)))
        {
            TimedHeat[] heats =
            [
                .. from type in generous.Types
                   from path in type.Solution.Paths()
                   where path.FleetIndex >= 0 && Names.Same(type.Type.LadleNames[path.FleetIndex], ladle.State.Ladle)
                   from heat in path.Heats
                   select shop.Timeline.Heats[type.Type.Positions[heat]],
            ];
            int lasts = ladle.Limits.Select(limit => (long)heats.Count(heat => heat.Start < limit.At) + limit.HeatsLeft)
                .Append(ladle.Lining(shop)).Select(most => (int)Math.Min(most, heats.Length)).Min();
            foreach (TimedHeat heat in heats.Take(lasts)
                .Where(heat => heat.Start < ladle.Limits[ladle.Limits.Count - 1].At))
            {
                yield return new Pin(heat.Heat.HeatId, ladle.State.Ladle);
            }
        }
    }
}
