using LadlePS.Rules;
using LadlePS.Solvers;
using LadlePS.Solvers.Optimal;
using LadlePS.Solvers.Taps;

namespace LadlePS.Planning;

/// <summary>
/// Finds the later taps that save ladles, over all ladle types. It does not know the stands. The first ladles to be
/// saved are those from outside the fleet, as far as later taps can do without them.
/// </summary>
internal sealed class TapSearch
{
    /// <summary>A beam that has no plan at this width first asks the solver whether there is one.</summary>
    private const int WidthBeforeAsking = 16;

    private readonly LadleProbe _probe;
    private readonly int _widest;
    private readonly int _heats;
    private readonly List<Part> _types = [];

    /// <summary>By type and ladles saved: on that type alone, and on all after it.</summary>
    private readonly Dictionary<(int, int), TapDelays> _onType = [];
    private readonly Dictionary<(int, int), TapDelays> _onLaterTypes = [];

    /// <param name="scores">For each of the shop's ladle types, the score of its plan without delays.</param>
    /// <param name="spareMinutes">Room in every gap beyond the plant's buffer.</param>
    /// <param name="work">Heats x width of the widest beam.</param>
    public TapSearch(Shop shop, List<Score> scores, int mostMinutes, int spareMinutes, LadleProbe probe, int work)
    {
        (_probe, _heats) = (probe, shop.Timeline.Heats.Length);
        _widest = Math.Max(WidthBeforeAsking, work / _heats);

        // A heat must start before it ends. Reheating changes only the waiting, and would limit the buffer.
        int[] most = Array.ConvertAll(
            shop.Timeline.Heats, heat => (int)Math.Min(mostMinutes, (heat.End - heat.Start - 1) / 60));
        var plant = new Plant(
            shop.Plant.Settings with { ReheatMinutes = null, BufferMinutes = shop.Plant.BufferMinutes + spareMinutes });
        Shop latest = Delayed(shop, most, plant);
        var types = latest.Problems().ToDictionary(type => type.Type);
        foreach (TypeProblem type in shop.Problems().Select(type => types[type.Type]))
        {
            Score score = scores[_types.Count];
            int[] positions = Array.ConvertAll(type.Positions, position => latest.Timeline.Heats[position].Source);
            var taps = new TapProblem(type.Problem, Array.ConvertAll(positions, position => most[position]), score);
            _types.Add(new Part(taps, positions, FewestOutside(taps.Easiest, score)));
        }
    }

    /// <summary>The shop with later taps. Its heats are new objects, in the order of this one's timeline.</summary>
    public static Shop Delayed(Shop shop, int[] minutes, Plant plant)
    {
        Heat Later(TimedHeat heat, int position) => shop.Heats[heat.Source].WithTimes(
            minutes[position] == 0
                ? heat.Heat.StartTime
                : shop.Timeline.ToClock(heat.Start + (60L * minutes[position])),
            heat.Heat.EndTime);
        var request = new PlanRequest([.. shop.Timeline.Heats.Select(Later)], plant) { Fleet = shop.Fleet };
        return Shop.Of(request, new MessageLog()) with { Events = shop.Events };
    }

    public TapDelays For(int ladles) => Saving(0, Math.Max(_types.Sum(type => type.Taps.Most.Ladles) - ladles, 0));

    private int FewestOutside(Problem latest, Score score) => latest.Fleet.Length == 0 || score.Outside == 0 ? 0
        : Math.Min(score.Outside, _probe.FewestOutside([latest]));

    /// <summary>The best way to save ladles on the types from this one on.</summary>
    private TapDelays Saving(int type, int ladles)
    {
        if (ladles == 0 || type == _types.Count)
        {
            return new TapDelays(ladles == 0 ? new int[_heats] : null, IsProven: true);
        }

        var best = new TapDelays(null, IsProven: true);
        for (int here = type == _types.Count - 1 ? ladles : 0; here <= ladles; here++)
        {
            TapDelays own = Once(_onType, (type, here), () => here == 0 ? Saving(type, 0) : SavingOn(type, here));
            if (own.Minutes is null)
            {
                return best.Or(own);
            }

            best = best.Or(own.And(Once(_onLaterTypes, (type, ladles - here), () => Saving(type + 1, ladles - here))));
        }

        return best;
    }

    private static TapDelays Once(Dictionary<(int, int), TapDelays> known, (int, int) key, Func<TapDelays> find) =>
        known.TryGetValue(key, out TapDelays? found) ? found : known[key] = find();

    private TapDelays SavingOn(int index, int saved)
    {
        Part type = _types[index];
        int ladles = type.Taps.Most.Ladles - saved;
        int outside = Math.Min(ladles, Math.Max(type.Taps.Most.Outside - saved, type.FewestOutside));
        if (ladles < 1)
        {
            return new TapDelays(null, IsProven: true);
        }

        TapProblem taps = type.Taps with { Most = new Score(outside, ladles, 0) };
        var solver = new TapSolver(taps, _probe.Budget.Share(0.5));
        solver.Search(WidthBeforeAsking);
        if (solver is { Best: null, IsProven: false })
        {
            Ask(solver, taps);
        }

        solver.Search(_widest);
        int[]? minutes = solver.Best is null ? null : new int[_heats];
        for (int heat = 0; minutes is not null && heat < type.Positions.Length; heat++)
        {
            minutes[type.Positions[heat]] = solver.Best![heat];
        }

        // Where gaps are limited, the easiest problem may do with fewer ladles from outside than any delays can.
        bool outsideIsKnown = taps.Latest.EarlierIsNeverWorse || outside == type.Taps.Most.Outside
            || taps.Latest.Fleet.Length == 0;
        return new TapDelays(minutes, solver.IsProven && outsideIsKnown);
    }

    /// <summary>Whether any delays will do is a problem for the solver.</summary>
    private void Ask(TapSolver solver, TapProblem taps)
    {
        (bool? fits, List<OptimalSolver> found) = _probe.Allows([taps.Easiest], taps.Most);
        if (fits == true)
        {
            solver.Offer(taps.DelaysOf(found[0].Best!.WithCheapestRepairs(_probe.Budget)));
        }
        else if (fits == false)
        {
            solver.RuleOut();
        }
    }

    /// <param name="Taps">With the ladles of the plan without delays.</param>
    /// <param name="Positions">For each heat of the problem, its position in the shop's timeline.</param>
    private sealed record Part(TapProblem Taps, int[] Positions, int FewestOutside);
}
