using LadlePS.Rules;
using LadlePS.Solvers;
using LadlePS.Solvers.Ahead;
using LadlePS.Solvers.Bounds;

namespace LadlePS.Planning.Ahead;

/// <summary>Plans under -LookAhead. Where the optimal solver needs fewer ladles from outside, its plan is taken.</summary>
internal sealed class AheadRun(Shop shop, PlanRequest request, SolveBudget budget)
{
    /// <summary>The optimal solver is tried on a longer schedule only if the beam finds no plan at all.</summary>
    private const int MostHeatsForOptimal = 1000;

    private readonly DispatchBounds _bounds = new(shop);
    private bool _wasHurried;

    /// <param name="optimal">Plans a shop without looking ahead, or throws what stands in the way.</param>
    public Outcome Solve(Func<SolveBudget, Outcome> optimal)
    {
        Shop own = OwnLadles.Own(shop);
        Dispatched found = Dispatch(own);
        if (own.AtHand.Count < shop.AtHand.Count && (!found.IsComplete || found.Score.Outside > 0))
        {
            found = Dispatch(shop);
        }

        bool isShort = found.Score.Outside > (request.FleetOnly ? 0 : _bounds.FewestOutside);
        if (!found.IsComplete)
        {
            return optimal(budget);
        }

        if (isShort && shop.Timeline.Heats.Length <= MostHeatsForOptimal && WithFewerOutside(found, optimal) is Outcome plain)
        {
            return plain;
        }

        if (isShort && request.FleetOnly)
        {
            throw Shortfalls.OfFleet(shop, found, _bounds.FewestOutside);
        }

        int? margin = null;
        if (request.WidestMargin)
        {
            (found, margin) = WithWidestMargin(found);
        }

        Proof report = _bounds.BySolver(found.Score, budget);
        report = report with { LooksAhead = true, WidestMargin = margin, Proven = report.Proven && margin is null };
        return new Outcome(found.Decisions(budget), report, _wasHurried ? OptimalRun.OutOfTime : null);
    }

    private Outcome? WithFewerOutside(Dispatched found, Func<SolveBudget, Outcome> optimal)
    {
        try
        {
            Outcome plain = optimal(budget);
            var known = new HashSet<string>(shop.AtHand.Select(ladle => ladle.Ladle), Names.Comparer);
            int outside = plain.Decisions.Where((_, place) => shop.Previous?.IsFrozen(place) != true)
                .Select(decision => decision.Ladle).Distinct(Names.Comparer).Count(ladle => !known.Contains(ladle));
            return outside < found.Score.Outside ? plain : null;
        }
        catch (LadleException) when (_bounds.Relinings > 0 || !request.FleetOnly)
        {
            // The beam has a plan, and what stands in the way of the other says nothing about relinings.
            return null;
        }
    }

    /// <summary>The widest margin of the heats alone, or the widest below it that takes no more from outside.</summary>
    private (Dispatched, int) WithWidestMargin(Dispatched plain)
    {
        var endless = new Plant(shop.Plant.Settings with { LiningHeats = null, RelineHours = null, RelineBays = null, GradeRules = [] });
        Shop bare = Shop.Of(new PlanRequest(shop.Heats, endless), new MessageLog());
        var probe = new LadleProbe(budget.Share(MarginSearch.ShareWithoutMargin));
        Score fewest = probe.Fewest(bare.Problems().ConvertAll(type => type.Problem)).Aggregate(default(Score), (sum, one) => sum.Plus(one));
        int widest = new MarginSearch(bare, fewest, request.MaxLadles, fleetOnly: false, probe).Widest();
        Dispatched best = plain;
        int margin = MarginSearch.Greatest((int)shop.Plant.BufferMinutes, widest, minutes =>
        {
            Dispatched found = Dispatch((plain.Score.Outside == 0 ? OwnLadles.Own(shop) : shop).WithMargin(minutes));
            bool fits = found.IsComplete && found.Score.Outside <= plain.Score.Outside;
            best = fits ? found : best;
            return fits;
        });
        return (best, margin);
    }

    private Dispatched Dispatch(Shop of)
    {
        var rhythm = new Rhythm(of.Timeline);
        Dictionary<string, int> fewest = of.Problems().ToDictionary(type => type.Type, type => new SweepBound(type.Problem).Ladles);
        int done = 0;
        return new Dispatched(of, Extended(of, rhythm, fewest.ContainsKey).Problems(), request.MaxLadles, (type, yard) =>
        {
            var prices = new Prices(yard, rhythm.IntervalOf(type.Type), of.Plant.DelaySeconds);
            var search = new AheadSearch(type, yard, prices, budget)
            {
                Progress = request.Progress is null ? null : heats => request.Progress(SolveProgress.After(done + heats)),
            };
            Dispatch dispatch = search.Run(fewest[type.Type]);
            (done, _wasHurried) = (done + yard.Heats, _wasHurried || search.WasHurried);
            return dispatch;
        });
    }

    /// <summary>The same shop with heats of the open types for the hours after its last.</summary>
    private static Shop Extended(Shop shop, Rhythm rhythm, Func<string, bool> isOpen)
    {
        TimedHeat[] heats = shop.Timeline.Heats;
        long lastLeaving = heats.Max(heat => heat.Leaves);
        long until = rhythm.LastStart + (2 * AheadBeam.SecondsBeyond) + Math.Min(shop.Rules.Reheat, GapRules.IdleGap);
        IEnumerable<Heat> later = rhythm.Following().TakeWhile(heat => heat.StartTime.Seconds < until)
            .Where(heat => isOpen(heat.LadleType) && shop.Plant.Leaves(heat) > lastLeaving);
        return shop with { Timeline = Timeline.OfRows([.. heats.Select(heat => heat.Heat), .. later], shop.Plant, new MessageLog()) };
    }
}
