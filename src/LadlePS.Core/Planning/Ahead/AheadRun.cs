using LadlePS.Rules;
using LadlePS.Solvers;
using LadlePS.Solvers.Ahead;
using LadlePS.Solvers.Bounds;

namespace LadlePS.Planning.Ahead;

/// <summary>
/// Plans under -LookAhead. Where the optimal solver needs fewer ladles from outside, its plan is taken.
/// </summary>
internal sealed class AheadRun(Shop shop, PlanRequest request, SolveBudget budget)
{
    /// <summary>The optimal solver is tried on a longer schedule only if the beam finds no plan at all.</summary>
    private const int MostHeatsForOptimal = 1000;

    /// <summary>
    /// A few heats say little about the hours after them, so they are not repeated more often than this.
    /// </summary>
    private const int MostRepeats = 4;

    private readonly DispatchBounds _bounds = new(shop);
    private bool _wasHurried;

    /// <param name="optimal">Plans the shop without looking ahead, or throws what stands in the way.</param>
    public Outcome Solve(Func<Outcome> optimal)
    {
        Shop own = OwnLadles.Own(shop);
        Dispatched found = WithinMaxLadles(own);
        if (own.AtHand.Count < shop.AtHand.Count && (!found.IsComplete || found.Score.Outside > 0))
        {
            found = WithinMaxLadles(shop);
        }

        if (!found.IsComplete)
        {
            return Adopted(optimal());
        }

        bool isShort = found.Score.Outside > (request.FleetOnly ? 0 : _bounds.FewestOutside);
        bool mayDoBetter = isShort && shop.Timeline.Heats.Length <= MostHeatsForOptimal;
        if (mayDoBetter && UnlessRefused(optimal) is Outcome plain && ScoreOf(plain).Outside < found.Score.Outside)
        {
            return Adopted(plain);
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

    /// <summary>The optimal solver's proof does not hold against plans that count on relinings.</summary>
    private Outcome Adopted(Outcome plain)
    {
        Proof report = plain.Report with { LooksAhead = true };
        if (_bounds.Relinings == 0)
        {
            return plain with { Report = report };
        }

        (_, _, int ladles, long wait, _, _) = _bounds.BySweep(request.Algorithm, ScoreOf(plain), budget);
        report = report with { Proven = false, LadlesLowerBound = ladles, WaitLowerBound = wait };
        return new Outcome(plain.Decisions, report, null);
    }

    /// <summary>The ladles that the open heats take into service. Their waiting is left out.</summary>
    private Score ScoreOf(Outcome plain)
    {
        string[] added = [.. plain.Decisions.Select(one => one.Ladle).Distinct().Where(name => !shop.HasServed(name))];
        return new Score(added.Except(shop.AtHand.Select(ladle => ladle.Ladle)).Count(), added.Length, 0);
    }

    private Outcome? UnlessRefused(Func<Outcome> optimal)
    {
        try
        {
            return optimal();
        }
        catch (LadleException) when (_bounds.Relinings > 0 || !request.FleetOnly)
        {
            // The beam has a plan, and what stands in the way of the other says nothing about relinings.
            return null;
        }
    }

    /// <summary>
    /// Under a limit, the first ladle type may take what a later one needs. So it is tried without one first.
    /// </summary>
    private Dispatched WithinMaxLadles(Shop of)
    {
        Dispatched free = Dispatch(of, null);
        return free.Score.Ladles + of.FrozenLadles > request.MaxLadles ? Dispatch(of, request.MaxLadles) : free;
    }

    /// <summary>The widest margin of the heats alone, or the widest below it that takes no more from outside.</summary>
    private (Dispatched, int) WithWidestMargin(Dispatched plain)
    {
        var endless = new Plant(
            shop.Plant.Settings with { LiningHeats = null, RelineHours = null, RelineBays = null, GradeRules = [] });
        Shop bare = Shop.Of(new PlanRequest(shop.Heats, endless), new MessageLog());
        var probe = new LadleProbe(budget.Share(MarginSearch.ShareWithoutMargin));
        Score fewest = probe.Fewest(bare.Problems().ConvertAll(type => type.Problem))
            .Aggregate(default(Score), (sum, one) => sum.Plus(one));
        int widest = new MarginSearch(bare, fewest, request.MaxLadles, fleetOnly: false, probe).Widest();
        Dispatched best = plain;
        int margin = MarginSearch.Greatest((int)shop.Plant.BufferMinutes, widest, minutes =>
        {
            Dispatched found = WithinMaxLadles(OwnLadles.Own(shop).WithMargin(minutes));
            bool fits = found.IsComplete && found.Score.Outside <= plain.Score.Outside;
            best = fits ? found : best;
            return fits;
        });
        return (best, margin);
    }

    private Dispatched Dispatch(Shop of, int? mostLadles)
    {
        var rhythm = new Rhythm(of.Timeline);
        Dictionary<string, int> fewest =
            of.Problems().ToDictionary(type => type.Type, type => new SweepBound(type.Problem).Ladles);
        int done = 0;
        return new Dispatched(of, Extended(of, rhythm, fewest.ContainsKey).Problems(), mostLadles, (type, yard) =>
        {
            var prices = new Prices(yard, rhythm.IntervalOf(type.Type), of.Plant.DelaySeconds);
            var search = new AheadSearch(type, yard, prices, budget)
            {
                Progress = heats => request.Progress?.Invoke(SolveProgress.After(done + heats)),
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
            .Where(heat => isOpen(heat.LadleType) && shop.Plant.Leaves(heat) > lastLeaving)
            .Take(MostRepeats * heats.Length);
        Heat[] all = [.. heats.Select(heat => heat.Heat), .. later];
        return shop with { Timeline = Timeline.OfRows(all, shop.Plant, new MessageLog()) };
    }
}
