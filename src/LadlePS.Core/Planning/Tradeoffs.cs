using LadlePS.Evaluation;
using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>What fewer ladles cost in later taps, and what more ladles buy in margin, in one time limit.</summary>
internal sealed class Tradeoffs
{
    private const int LadlesAbove = 2;

    /// <summary>Heats x width of the widest beam for later taps: a width of 1,024 for a day.</summary>
    private const int Work = 200_000;

    /// <summary>Of the time that is left, for one of the several plans that an answer needs.</summary>
    private const double ShareOfPlan = 0.3;

    private readonly PlanRequest _request;
    private readonly int _mostMinutes;
    private readonly IMessages _messages;
    private readonly SolveBudget _budget;
    private readonly Shop _shop;
    private readonly RunResult _onTime;
    private readonly Dictionary<int, TapSearch> _searches = [];

    /// <param name="request">Heats, a plant, a fleet with its outages and pins, and a time limit.</param>
    /// <param name="mostMinutes">The most by which one heat may be tapped later.</param>
    public Tradeoffs(PlanRequest request, int mostMinutes, IMessages messages, CancellationToken cancellation)
    {
        (_request, _mostMinutes, _messages) = (request, mostMinutes, messages);
        _budget = new SolveBudget(request.TimeLimit, cancellation);
        _shop = Shop.Of(request, messages);
        PinnedPaths.Check(_shop, fleetOnly: false);
        _onTime = Planner.Run(_shop, request, _budget.Share(ShareOfPlan), messages);
        if (request.Heats.Count == 0)
        {
            messages.Warning("The schedule has no heats, so the result is empty.");
        }
        else if (_shop.Fleet.Count > 0)
        {
            PlanWarnings.OfUnfitFleet(_shop, _shop.Problems(), messages);
        }
    }

    private int Fewest => _onTime.Score.Ladles;

    private List<Score> Scores => [.. _onTime.Types.Select(type => type.Solution.Score)];

    private string Allowance => $"taps that are up to {Wording.Span(60L * _mostMinutes)} later";

    /// <summary>The heats in order of start, as new objects, each with its delay in minutes.</summary>
    public (Heat Heat, int Minutes)[] HeatsFor(int ladles)
    {
        LaterTaps later = Later(ladles);
        if (later is not { Shop: Shop shop, Delays.Minutes: int[] minutes })
        {
            throw OutOfReach(ladles, later.Delays.IsProven);
        }

        if (!later.Delays.IsProven)
        {
            _messages.Warning(
                $"With these later taps, {Wording.Count(ladles, "ladle")} will do. It is not proven that their total "
                + $"of {Wording.Span(60L * minutes.Sum())} is the least.");
        }

        return Array.ConvertAll(shop.Timeline.Heats, heat => (shop.Heats[heat.Source], minutes[heat.Source]));
    }

    /// <summary>In order of ladles.</summary>
    public List<Tradeoff> Table()
    {
        var rows = new List<Tradeoff>();
        int most = Math.Min(Fewest + LadlesAbove, _request.Heats.Count);
        for (int ladles = Math.Max(Fewest, 1); ladles <= most; ladles++)
        {
            PlanRequest request = _request with { MaxLadles = ladles };
            var search = new MarginSearch(_shop, _onTime.Score, ladles, false, new(_budget.Share(ShareOfPlan)));
            rows.Add(Row(ladles, new LaterTaps(new([], IsProven: true), _shop, search.Widen(_onTime, request))));
        }

        for (int ladles = Fewest - 1; ladles > 0 && _mostMinutes > 0; ladles--)
        {
            LaterTaps later = Later(ladles);
            if (later.Shop is not null)
            {
                rows.Insert(0, Row(ladles, later));
                continue;
            }

            if (!later.Delays.IsProven)
            {
                _messages.Warning($"{NoneFound(ladles)} The table has no such row.");
            }

            break;
        }

        return rows;
    }

    private Tradeoff Row(int ladles, LaterTaps later)
    {
        Plan plan = Planner.Finish(later.Shop!, later.Result!, _request, _budget, new MessageLog());
        PlanSummary summary = PlanAnalysis.Of(plan).Summary;
        int[] minutes = later.Delays.Minutes!;
        return new Tradeoff(ladles, summary)
        {
            TapDelayMinutes = minutes.Sum(),
            DelayedHeats = string.Join(";", Enumerable.Range(0, minutes.Length).Where(position => minutes[position] > 0)
                .Select(position =>
                    $"{_shop.Timeline.Heats[position].Heat.HeatId}+{Wording.Number(minutes[position])}")),
            Status = later.Delays.IsProven ? summary.Status : PlanStatus.Feasible,
        };
    }

    /// <summary>
    /// Delays count only once the planner has a checked plan for them. If the stands or the time limit are in its way,
    /// they are sought again with more room in every gap.
    /// </summary>
    private LaterTaps Later(int ladles)
    {
        if (ladles >= Fewest)
        {
            int[] none = new int[_request.Heats.Count];
            return new LaterTaps(new(none, IsProven: true), TapSearch.Delayed(_shop, none, _shop.Plant), null);
        }

        // How many ladles may come from outside a fleet follows from the plan without delays.
        TapDelays least = Search(0).For(ladles);
        least = least with { IsProven = least.IsProven && (_onTime.HasFewestLadles || _shop.Fleet.Count == 0) };
        for (int spare = 0; Search(spare).For(ladles).Minutes is int[] minutes; spare = Math.Max(1, 2 * spare))
        {
            Shop shop = TapSearch.Delayed(_shop, minutes, _shop.Plant);
            if (Within(ladles, shop) is RunResult result)
            {
                return new LaterTaps(new(minutes, least.IsProven && minutes.Sum() == least.Total), shop, result);
            }

            if (spare >= _mostMinutes || _budget.IsSpent())
            {
                break;
            }
        }

        return new LaterTaps(new(null, least is { Minutes: null, IsProven: true }), null, null);
    }

    private TapSearch Search(int spareMinutes) => _searches.TryGetValue(spareMinutes, out TapSearch? search)
        ? search
        : _searches[spareMinutes] = new TapSearch(_shop, Scores, _mostMinutes, spareMinutes, new(_budget), Work);

    private RunResult? Within(int ladles, Shop shop)
    {
        try
        {
            RunResult result = LadleLimit.Within(ladles, shop, _request, _budget.Share(ShareOfPlan), new MessageLog());
            Planner.Finish(shop, result, _request with { ProofOnly = true }, _budget, new MessageLog());
            return result;
        }
        catch (LadleException tooFew)
            when (tooFew.Id is ErrorId.MaxLadlesExceeded or ErrorId.GradeRulesClash or ErrorId.EventsClash)
        {
            return null;
        }
    }

    private string NoneFound(int ladles) =>
        $"No {Allowance} were found with which {Wording.Count(ladles, "ladle")} will do, but there may be some.";

    private LadleException OutOfReach(int ladles, bool isProven)
    {
        int enough = ladles + 1;
        while (enough < Fewest && Later(enough).Shop is null)
        {
            enough++;
        }

        string cause = isProven ? $"Even with {Allowance}, the schedule needs more." : NoneFound(ladles);
        return new LadleException(
            ErrorId.MaxLadlesExceeded,
            $"-Ladles is {Wording.Number(ladles)}. {cause} Give -Ladles {Wording.Number(enough)}, which will do, or "
            + "a larger -MaxDelayMinutes.");
    }

    /// <param name="Shop">With the later taps; null if none were found.</param>
    private sealed record LaterTaps(TapDelays Delays, Shop? Shop, RunResult? Result);
}
